#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "proto/common/text/text.h"
#include "server/core/exercise/scenario.h"

namespace seinhuis::tracking {

// A departure from a procedure that the equipment allowed.
struct Lapse {
  enum class Type : std::uint8_t {
    kSkipped,        // The train went by without the step, or it was left undone for minutes.
    kOutOfOrder,     // The step came after one that the sheet puts later.
    kTooSoon,        // The step came before the train was where it has to be for it.
    kOccupiedTrack,  // A signal was cleared onto a track that holds another train.
    kRashOrder,      // An order stood in for the route or the release, though nothing had failed.
  };

  Type type{};
  ExerciseTime time{0};
  // The entry that showed it, in the history that it came with. The operator's own action, but for
  // kSkipped: that has the latest entry, or 0 in an empty history.
  std::size_t entry = 0;
  PostRef post;
  std::string train;
  std::string route;
  std::string action;  // The step, in the operator language.
  Text what;           // A sentence without a full stop.
  Text rule;           // "sheet 4, step 14"; empty where the regulation is silent.
};

}  // namespace seinhuis::tracking
