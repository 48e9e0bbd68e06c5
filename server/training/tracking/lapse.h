#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "proto/common/text/text.h"
#include "server/core/exercise/scenario.h"

namespace seinhuis::tracking {

// Something that a post did or left undone, other than what was called for.
struct Lapse {
  enum class Type : std::uint8_t {
    kHazard,       // It put a train in danger, or took away a safeguard.
    kWrongRoute,   // The route does not take the train where it has to go.
    kTakenBack,    // A signal was put back in front of its train.
    kOrder,        // A driver got an order that was not needed.
    kSeal,         // A seal was broken, or an emergency button used.
    kSkipped,      // A step was left out, or left undone for minutes.
    kOutOfOrder,   // A step came before one that the sheet puts first.
    kBlockMisuse,  // A line was released or reported for no train, or unasked.
    kUncalledFor,  // It served no train.
    kSound,        // It was not the usual way, but a sound choice. It is held against nobody.
  };

  Type type{};
  ExerciseTime time{0};
  bool omission = false;
  bool misdirects = false;  // It sends its train where that should not go.
  // The entry that showed it, in the history that it came with: the operator's own action, or for
  // an omission the latest entry, which is 0 in an empty history.
  std::size_t entry = 0;
  PostRef post;
  std::string train;  // May be empty.
  Text what;          // A sentence without a full stop.
  Text rule;          // "sheet 4, step 14", or a rule of our own.

  [[nodiscard]] bool IsDeparture() const { return type != Type::kSound; }
};

}  // namespace seinhuis::tracking
