#include "server/service/classes/monitor.h"

#include <algorithm>
#include <utility>

#include "server/service/classes/on_exercises.h"

namespace seinhuis::classes {
namespace {

// Nobody asks while a class is not watched.
constexpr std::chrono::seconds kSeatsKnownFor{5};

}  // namespace

void Monitor::Refresh(std::span<const Crew> crews, bool for_the_wall) {
  std::vector<std::string> exercises;
  for (const Crew& crew : crews) {
    if (crew.is_at_work()) exercises.push_back(crew.exercise);
  }
  auto statuses = OnExercises(registry_, exercises, [=](hosting::JobContext& hosted) {
    return rpc::Result<ExerciseStatus>(ReadStatus(hosted.recorder, for_the_wall));
  });
  for (std::size_t i = 0; i < exercises.size(); ++i) {
    const auto host = registry_.Find(exercises[i]);
    if (!statuses[i] || !host) continue;
    Followed& followed = followed_[exercises[i]];
    followed.asked = Clock::now();
    followed.status = std::move(*statuses[i]);
    if (!for_the_wall) continue;
    if (!followed.assessment) {
      followed.assessment =
          std::make_unique<hosting::RunningAssessment>(exercises[i], host->presenter());
    }
    auto operators = followed.assessment->Follow(reader_, followed.status.seq, followed.status.now);
    if (operators) followed.operators = std::move(*operators);
  }
}

void Monitor::Prune(const ClassState& state) {
  std::erase_if(followed_, [&](const auto& entry) {
    const Crew* crew = state.FindCrew(entry.first);
    return crew == nullptr || crew->ended;
  });
}

const Monitor::Followed& Monitor::Of(const Crew& crew) const {
  static const Followed never_asked;
  const auto found = followed_.find(crew.exercise);
  return found == followed_.end() ? never_asked : found->second;
}

const ExerciseStatus& Monitor::StatusOf(const Crew& crew) const { return Of(crew).status; }

std::span<const debrief::Operator> Monitor::OperatorsIn(const Crew& crew) const {
  return Of(crew).operators;
}

v1::Crew::Phase Monitor::PhaseOf(const Crew& crew) const {
  if (crew.ended) return v1::Crew::PHASE_ENDED;
  const ExerciseStatus& status = StatusOf(crew);
  if (!status.paused) return v1::Crew::PHASE_RUNNING;
  return status.now > crew.begins ? v1::Crew::PHASE_PAUSED : v1::Crew::PHASE_GETTING_READY;
}

bool Monitor::IsSeated(const Crew& crew, const Trainee& trainee) const {
  const Followed& followed = Of(crew);
  return Clock::now() < followed.asked + kSeatsKnownFor &&
         std::ranges::any_of(followed.status.posts, [&](const auto& post) {
           return post.second.holder == trainee.pseudonym();
         });
}

}  // namespace seinhuis::classes
