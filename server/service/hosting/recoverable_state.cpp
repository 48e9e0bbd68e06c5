#include "server/service/hosting/recoverable_state.h"

#include <algorithm>

#include "server/core/exercise/lesson.h"

namespace seinhuis::hosting {

std::string Occupant::NameOf(ConnectionId join) const {
  return join == connection ? name : join == former_connection ? former_name : "";
}

bool RecoverableState::IsSomebodyAlone() const {
  std::vector<PostRef> posts = PostsOf(scenario());
  std::erase_if(posts, [&](PostRef post) { return crewed.RobotWorks(post); });
  const auto seat = posts.size() == 1 ? seats.find(posts.front()) : seats.end();
  return seat != seats.end() && seat->second.hold != Occupant::Hold::kFree;
}

robots::Pacer::Rules RecoverableState::RulesOfPace() const {
  const Lesson* const lesson = scenario().lesson.get();
  if (lesson == nullptr) return {settings.speed_percent, settings.runs_ahead && IsSomebodyAlone()};
  const auto seat = seats.find(lesson->post);
  const bool is_absent =
      seat == seats.end() || seat->second.hold != Occupant::Hold::kPresent || !seat->second.looking;
  const bool is_guided = lesson->help == Lesson::Help::kEveryStep && settings.coaching;
  // In an examination, looking away must not be a way to pause.
  return {settings.speed_percent, settings.runs_ahead,
          (is_absent || is_guided) && !settings.examination};
}

void RecoverableState::Absorb(const v1::Record& record, const StateChange& change) {
  seq = record.seq();
  commands.Add(record.post(), record.command_id(), seq);
  for (const v1::Incident& incident : record.incidents()) {
    if (incidents.size() >= kIncidentsKept) incidents.pop_front();
    incidents.push_back(incident);
  }
  if (change.settings) settings = *change.settings;
  if (change.seat) {
    const auto& [post, occupant] = *change.seat;
    seats[post] = occupant;
    crewed.SetTaken(post, occupant.hold != Occupant::Hold::kFree);
  }
}

RecoverableState StateAtStart(Exercise exercise) {
  const InstructorSettings settings{.coaching = exercise.scenario().coach,
                                    .runs_ahead = exercise.scenario().lesson != nullptr};
  return {.crewed = robots::CrewedExercise::Start(std::move(exercise)), .settings = settings};
}

}  // namespace seinhuis::hosting
