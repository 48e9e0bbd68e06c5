#pragma once

#include <cstdint>
#include <string_view>

#include "proto/common/text/text.h"
#include "server/core/interlocking/condition.h"
#include "server/core/railway/state.h"
#include "server/core/station/station.h"

namespace seinhuis::advice {

// It refers to the railway and its layout, and lasts until the railway changes.
struct Danger {
  enum class Type : std::uint8_t {
    // In the way that a train has been given.
    kTrainAhead,  // `subject` is the other train,
    kSharedWay,   // and here that has been given the same track.
    kPoints,
    kCrossing,
    kOverrun,  // It cannot stand at that signal.
    // Of a step.
    kPointsMoved,
    kCrossingOpened,
    kLineGivenUp,  // The line is released, or reported clear, with the train on it or bound for it.
  };

  Type type{};
  const railway::Train* train = nullptr;
  std::string_view subject;
  Condition cure = Never();  // What would remove it.

  // If so, `subject` is the other train.
  [[nodiscard]] bool IsBetweenTrains() const {
    return type == Type::kTrainAhead || type == Type::kSharedWay;
  }
};

// "train 7 is on crossing 18.246". Without a full stop.
[[nodiscard]] Text Describe(const Station& station, const Danger& danger);

}  // namespace seinhuis::advice
