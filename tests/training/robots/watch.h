#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "server/training/robots/crewed_exercise.h"

namespace seinhuis::robots {

inline const std::vector<std::string> kDays = {
    "best-day", "raalte-day", "bilthoven-day", "barneveld-day", "rotterdam-noord-day", "corridor"};

// A bundled exercise.
std::shared_ptr<const Scenario> Bundled(std::string_view name);
// One station with a robot at every post and no timetable.
std::shared_ptr<const Scenario> Quiet(std::string_view station);

// A crewed exercise, with the verbs of the tests.
class Watch {
 public:
  explicit Watch(std::shared_ptr<const Scenario> scenario, std::uint64_t seed = 1);

  [[nodiscard]] PostRef Post(std::string_view name) const;
  void Take(std::string_view post) { crewed.SetTaken(Post(post), true); }
  void HandBack(std::string_view post) { crewed.SetTaken(Post(post), false); }

  // Actions of people and of the instructor, a line each, which must be accepted.
  void Do(std::string_view statements);
  void Run(ExerciseTime duration);
  // Whether `done` came true within that time.
  bool RunUntil(const std::function<bool()>& done, ExerciseTime most = std::chrono::hours(1));
  bool RunUntilAllHaveLeft(ExerciseTime most = std::chrono::hours(1));
  // Whether somebody then does this: "T: block 18".
  bool RunUntilSomeoneDoes(std::string_view action);
  // The person at that post does what the coach says, if it says anything.
  bool FollowCoach(PostRef post);

  // "T handel 1 normal and ..."
  [[nodiscard]] bool Holds(std::string_view condition) const;
  [[nodiscard]] bool IsAtRest() const;  // Every control and window; seals apart.
  [[nodiscard]] std::string WaitingFor(std::string_view post) const;
  // All accepted actions of that post so far.
  [[nodiscard]] std::vector<std::string> ActionsOf(std::string_view post) const;
  // What an assessment of the history so far finds, as "POST: what".
  [[nodiscard]] std::vector<std::string> Lapses() const;
  // The latest entries and what each post would do next, for a test that fails.
  [[nodiscard]] std::string Account() const;

  [[nodiscard]] const Exercise& exercise() const { return crewed.exercise(); }

  CrewedExercise crewed;
  History history;

 private:
  void Keep(History more);
};

}  // namespace seinhuis::robots
