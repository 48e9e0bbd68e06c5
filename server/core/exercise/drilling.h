#pragma once

#include "proto/language/command.h"
#include "proto/language/drill.h"
#include "server/core/exercise/exercise.h"

// The statements that only drills have, and what a drill makes of the others.
namespace seinhuis {

inline constexpr std::chrono::minutes kLongestUntil{30};

struct DrillRun {
  language::Answer answer;
  History history;  // What happened meanwhile, even if the answer is a failure.
};

// `until` and `wait`. Stops at a collision, a run-through or points moved under a train.
[[nodiscard]] DrillRun RunAdvance(Exercise& exercise, const language::Advance& advance);

// `expect`. It changes nothing, except that asking about a wekker resets it.
[[nodiscard]] language::Answer CheckExpectation(Exercise& exercise,
                                                const language::Expectation& expectation);

// As a drill reports what it found: "train 1 standing on spoor I at km 18.240, before sein C".
[[nodiscard]] std::string WhereIs(const Exercise& exercise, std::string_view train);

// The drill's verdict on a statement: invalid, refused, failed or done. It fails on a collision, a
// run-through or points moved under a train.
[[nodiscard]] language::Answer AnswerTo(const Exercise& exercise, const Exercise::Result& result);

}  // namespace seinhuis
