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

  explicit Roster(const Scenario& scenario) : scenario_(scenario) {}

  // An empty name leaves the post to its robot, if it has one.
  void Seat(PostRef post, const std::string& name);
  void NoteAction(const Who& who);
  void NoteRight(const Who& who);  // An action, noted already, was called for.
  // `train` went by the post, and has left the station.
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
  std::map<PostRef, std::string> seated_;
  std::map<PostRef, std::string> last_to_act_;
  std::map<Who, Operator> operators_;
  std::map<Who, Trains> trains_;
};

}  // namespace seinhuis::debrief
