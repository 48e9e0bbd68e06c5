#pragma once

#include <gmock/gmock.h>

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/training/debrief/assessor.h"
#include "server/training/robots/crewed_exercise.h"

namespace seinhuis::debrief {

using std::chrono_literals::operator""s;
using std::chrono_literals::operator""min;
using std::chrono_literals::operator""h;

inline constexpr std::string_view kTrainee = "Trainee";

// An exercise with robots and at most one trainee, journalled as the server would.
class Lesson {
 public:
  // A bundled exercise or station; with `timetable`, those trains instead of its own.
  explicit Lesson(std::string_view name, std::string timetable = "");
  explicit Lesson(std::shared_ptr<const Scenario> scenario);

  void Sit(std::string_view post);
  void Leave();
  // Goes on from here with a new journal, as after a rewind.
  void BeginAnew();

  // Each returns the number of its record.
  std::uint64_t Do(std::string_view action);
  std::uint64_t Instruct(std::string_view statement);  // Or an action at a post: "T: block 18".

  void Wait(ExerciseTime time);
  // The trainee does as the coach says, until the coach says `action`.
  void FollowCoachUpTo(std::string_view action);
  void FollowCoachFor(ExerciseTime time);

  [[nodiscard]] Metres HeadOf(std::string_view train) const {
    return crewed_.exercise().railway(StationId{}).Find(train).value().head.km;
  }
  [[nodiscard]] robots::Hint Hint() const { return crewed_.Coach(seat_.value()); }
  [[nodiscard]] const Exercise& exercise() const { return crewed_.exercise(); }
  [[nodiscard]] Debrief Assess() const;
  [[nodiscard]] std::vector<JournalLine>& journal() { return journal_; }

 private:
  [[nodiscard]] std::string Advice() const;
  void Write(const History& history);
  void Write(JournalLine record);

  std::shared_ptr<const Scenario> scenario_;
  robots::CrewedExercise crewed_;
  tracking::TrackedExercise start_ = crewed_.tracked();
  std::optional<PostRef> seat_;
  std::vector<JournalLine> journal_;
};

}  // namespace seinhuis::debrief
