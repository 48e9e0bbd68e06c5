#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "server/training/debrief/debrief.h"
#include "server/training/tracking/tracked_exercise.h"

namespace seinhuis::debrief {

// What the assessor needs of a journal's record.
struct JournalLine {
  enum class Type : std::uint8_t {
    kAccepted,  // These two are the inputs that `Exercise::Replay` takes.
    kRefused,
    kSeated,  // `who` took `post`; or, without a name, it was left.
    kHinted,  // `who` at `post` asked the coach, for the first time in a while.
    kOther,   // Only there to be cited.
  };

  std::uint64_t seq = 0;
  ExerciseTime time{0};
  Type type = Type::kOther;
  std::string who;
  std::string post;    // "station.POST", or empty.
  std::string action;  // From `ActionText`, where the record is of an entry.
};

// For a run that has no journal. The assessor needs only the inputs.
[[nodiscard]] JournalLine LineOfInput(const Scenario& scenario, const Entry& input,
                                      std::uint64_t seq);

// Makes the debrief of a journal by running the exercise again. The caller checks that it comes out
// as journalled. Its memory does not grow with the number of records.
class Assessor {
 public:
  // `start` is the exercise as it was before the first record.
  explicit Assessor(tracking::TrackedExercise start);
  Assessor(Assessor&& other) noexcept;
  Assessor& operator=(Assessor&& other) noexcept;
  ~Assessor();

  void Add(JournalLine record);  // Every record, in order.

  // How everybody stands at `now`, before which no further record may lie. What is still being
  // timed is left out.
  [[nodiscard]] std::vector<Operator> SoFar(ExerciseTime now);

  // `now` is the exercise's clock, which may have run on since the last record: a train that has
  // been kept waiting all that time leaves no record of it.
  [[nodiscard]] Debrief Finish(ExerciseTime now) &&;

 private:
  class Work;
  std::unique_ptr<Work> work_;
};

}  // namespace seinhuis::debrief
