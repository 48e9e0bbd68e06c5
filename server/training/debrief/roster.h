#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "server/core/exercise/scenario.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::debrief {

// Who had which post, and what has been found about each of them.
class Roster {
 public:
  struct Who {
    std::optional<PostRef> post;  // Without one: no operator at all.
    std::string name;
    auto operator<=>(const Who&) const = default;
  };

  Roster(const Scenario& scenario, ExerciseTime start) : scenario_(scenario), start_(start) {}

  // An empty name leaves the post to its robot, if it has one.
  void Seat(PostRef post, const std::string& name, ExerciseTime now);
  // When its holder took the post over; nothing if they have had it from the start.
  [[nodiscard]] std::optional<ExerciseTime> TakenOverAt(PostRef post) const;
  void NoteAction(const Who& who);
  void NoteRight(const Who& who);  // An action, noted already, was called for.
  void NoteStepFor(const Who& who, const std::string& train);
  // `train` went by the post, and has been sent on. It counts for each who took a step for it
  // there, unless the robot took more. If nobody had to, it counts for whoever has the post.
  void NoteTrain(PostRef post, const std::string& train);

  // Who answers for what is left undone: the person in the seat, or else the last to act there.
  [[nodiscard]] Who HolderOf(PostRef post) const;

  Operator& operator[](const Who& who);
  void Add(const Who& who, Finding finding);
  void Note(const Who& who, Finding note);  // A sound alternative, which is no finding.

  // People first, and otherwise by post.
  [[nodiscard]] std::vector<Operator> Finish() &&;

 private:
  struct Trains {
    std::set<std::string> passed;
    std::set<std::string> with_finding;
  };

  const Scenario& scenario_;
  const ExerciseTime start_;
  std::map<PostRef, std::string> seated_;
  std::map<PostRef, ExerciseTime> taken_over_;
  std::map<PostRef, std::string> last_to_act_;
  std::map<Who, Operator> operators_;
  std::map<Who, Trains> trains_;
  // For each train that has yet to leave, how many steps everybody at a post took for it.
  std::map<std::pair<PostRef, std::string>, std::map<std::string, int>> steps_;
};

}  // namespace seinhuis::debrief
