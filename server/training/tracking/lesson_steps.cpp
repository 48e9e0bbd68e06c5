#include "server/training/tracking/lesson_steps.h"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "server/core/interlocking/search.h"
#include "server/core/station/moves.h"
#include "server/training/tracking/judge.h"

namespace seinhuis::tracking {
namespace {

// What must hold for the step to come out as the lesson means it to.
Condition ComesOutAsMeant(const Logic& logic, const LessonStep& step) {
  if (!step.move.step) return Always();
  const Action& action = logic.actions[*step.move.step];
  std::vector<Condition> guards;
  std::ranges::transform(action.guards, std::back_inserter(guards), &Guard::allows);
  const Condition allowed = All(std::move(guards));
  return All({Not(action.idle), step.refused ? Not(allowed) : allowed});
}

// The controls stand where the steps before this one have put them.
Condition AsEarlierStepsLeftIt(const Logic& logic, const Lesson& lesson, std::size_t index) {
  std::map<ElementId, StateIndex> positions;
  for (const LessonStep& step : std::span(lesson.steps).first(index)) {
    if (step.move.control && !step.refused && step.when.IsAlways()) {
      positions[*step.move.control] = logic.actions[*step.move.step].state;
    }
  }
  std::vector<Condition> all;
  all.reserve(positions.size());
  for (const auto& [control, position] : positions) all.push_back(Is(control, position));
  return All(std::move(all));
}

// The first move of the shortest way to a state in which `wanted` holds, by the trainee alone.
std::optional<Move> FirstMoveTowards(const Logic& logic, const State& state, PostId post,
                                     const Condition& wanted) {
  const Goal goal = [&](const State& reached) {
    return wanted.Holds(reached) ? std::nullopt : std::optional(Lack{wanted});
  };
  const SearchRules rules{
      .usable = [&](ActionId id) { return PostOf(logic, id) == post && !IsEmergency(logic, id); },
      .lawful = [](const Step&, const State&) { return true; }};
  const auto way = Search(logic, state, goal, rules);
  if (!way || way->empty()) return std::nullopt;
  return MoveOf(logic, way->front());
}

}  // namespace

std::optional<LessonMove> DueLessonMove(const Exercise& exercise, std::size_t first) {
  using enum LessonMove::Type;
  const Lesson* const lesson = exercise.scenario().lesson.get();
  if (lesson == nullptr || first >= lesson->steps.size()) return std::nullopt;
  const auto [station, post] = lesson->post;
  const Logic& logic = exercise.scenario().station(station).logic;
  const State& state = exercise.state(station);
  const State settled = WithPartsArrived(logic, state);
  const bool has_trains = exercise.railway(station).train_count() > 0;

  for (std::size_t index = first; index < lesson->steps.size(); ++index) {
    const LessonStep& step = lesson->steps[index];
    const Condition as_meant = ComesOutAsMeant(logic, step);
    const Condition is_due = All({step.when, as_meant});
    if (is_due.Holds(state)) return LessonMove{kStep, index, step.move};
    // Trains must not be kept waiting for a step, and the search knows nothing of them.
    if (has_trains) continue;
    if (is_due.Holds(settled)) return LessonMove{kWait, index, step.move};

    // A step with a condition has its own moment, and nothing leads back to that.
    const bool stands_there = step.move.step && logic.actions[*step.move.step].idle.Holds(state);
    if (!step.when.IsAlways() || (stands_there && !step.refused)) continue;
    const Condition wanted = All({AsEarlierStepsLeftIt(logic, *lesson, index), as_meant});
    if (const auto move = FirstMoveTowards(logic, settled, post, wanted)) {
      return LessonMove{Allows(logic, state, *move->step) ? kWayBack : kWait, index, *move};
    }
  }
  return std::nullopt;
}

bool Answers(const Entry& entry, const Lesson& lesson, const LessonMove& asked) {
  if (entry.post() != lesson.post || asked.type == LessonMove::Type::kWait) return false;
  const auto& operation = std::get<Entry::Operation>(entry.what);
  const bool to_be_refused =
      asked.type == LessonMove::Type::kStep && lesson.steps[asked.step].refused;
  if (entry.refused.has_value() != to_be_refused) return false;
  if (!asked.move.rings) return Fulfils({operation.action, operation.step}, asked.move);
  return std::holds_alternative<language::Ring>(operation.action) &&
         entry.messages.front().to.post == asked.move.rings;
}

}  // namespace seinhuis::tracking
