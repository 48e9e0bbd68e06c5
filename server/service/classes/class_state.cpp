#include "server/service/classes/class_state.h"

#include <algorithm>
#include <utility>

namespace seinhuis::classes {
namespace {

template <typename Items, typename Projection>
auto* FindIn(Items& items, std::string_view key, Projection projection) {
  const auto found = std::ranges::find(items, key, projection);
  return found == items.end() ? nullptr : &*found;
}

template <typename Crews>
auto* CrewWith(Crews& crews, std::string_view trainee) {
  const auto found = std::ranges::find_if(crews, [&](const Crew& crew) {
    return FindIn(crew.members, trainee, &Member::trainee) != nullptr;
  });
  return found == crews.end() ? nullptr : &*found;
}

template <typename Crews>
auto* MemberAmong(Crews& crews, std::string_view trainee) {
  auto* crew = CrewWith(crews, trainee);
  return crew == nullptr ? nullptr : FindIn(crew->members, trainee, &Member::trainee);
}

}  // namespace

Trainee* ClassState::FindTrainee(std::string_view trainee) {
  return FindIn(trainees, trainee, &Trainee::id);
}

const Trainee* ClassState::FindTrainee(std::string_view trainee) const {
  return FindIn(trainees, trainee, &Trainee::id);
}

Crew* ClassState::FindCrew(std::string_view exercise) {
  return FindIn(crews, exercise, &Crew::exercise);
}

const Crew* ClassState::FindCrew(std::string_view exercise) const {
  return FindIn(crews, exercise, &Crew::exercise);
}

Crew* ClassState::CrewOf(std::string_view trainee) { return CrewWith(crews, trainee); }

const Crew* ClassState::CrewOf(std::string_view trainee) const { return CrewWith(crews, trainee); }

Member* ClassState::MemberOf(std::string_view trainee) { return MemberAmong(crews, trainee); }

const Member* ClassState::MemberOf(std::string_view trainee) const {
  return MemberAmong(crews, trainee);
}

AssignmentNumber ClassState::Add(Assignment assignment) {
  assignments[++latest] = std::move(assignment);
  return latest;
}

void ClassState::Unplace(std::string_view trainee) {
  Crew* const crew = CrewOf(trainee);
  if (crew == nullptr) return;
  const Member gone = *MemberOf(trainee);
  std::erase_if(crew->members,
                [&](const Member& member) { return member.trainee == gone.trainee; });
  const auto onlooker = std::ranges::find(crew->members, true, &Member::looks_on);
  if (gone.looks_on || crew->ended || onlooker == crew->members.end()) return;
  *onlooker = {.trainee = onlooker->trainee, .post = gone.post};
}

void ClassState::Prune() {
  std::erase_if(crews, [](const Crew& crew) { return crew.ended && crew.members.empty(); });
  std::erase_if(assignments, [&](const auto& entry) {
    return entry.first != for_everybody &&
           std::ranges::count(crews, entry.first, &Crew::assignment) == 0;
  });
}

}  // namespace seinhuis::classes
