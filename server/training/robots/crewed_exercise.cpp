#include "server/training/robots/crewed_exercise.h"

#include <algorithm>

#include "server/core/exercise/names.h"
#include "server/core/exercise/random.h"
#include "server/training/robots/coach.h"
#include "server/training/robots/reply.h"
#include "server/training/robots/waits.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;

// A robot's pace: the time between two controls, and the time to react when it was idle.
constexpr std::pair<ExerciseTime, ExerciseTime> kNextControl = {1500ms, 4s};
constexpr std::pair<ExerciseTime, ExerciseTime> kFromRest = {4s, 12s};
// It rings a person again after this long.
constexpr ExerciseTime kRemindAfter = 3min;
// It leaves alone for this long what a person has set for no train, in case that was on purpose.
constexpr ExerciseTime kTidyAfter = 2min;

ExerciseTime ReactionTime(const Exercise& exercise, PostRef post, Robot& robot) {
  const auto [least, most] = robot.last_acted == exercise.now() ? kNextControl : kFromRest;
  Random random(exercise.seed(), "reaction " + NameOf(exercise.scenario(), post),
                robot.reactions++);
  return ExerciseTime(random.Between(least.count(), most.count()));
}

}  // namespace

CrewedExercise::CrewedExercise(tracking::TrackedExercise tracked) : tracked_(std::move(tracked)) {
  if (exercise().is_drill()) return;
  for (const PostRef post : exercise().scenario().robots) robots_[post] = {};
}

CrewedExercise CrewedExercise::Start(Exercise exercise) {
  CrewedExercise crewed(tracking::TrackedExercise::Start(std::move(exercise)));
  crewed.Rouse();
  return crewed;
}

std::optional<ExerciseTime> CrewedExercise::NextDue() const {
  std::optional<ExerciseTime> next = tracked_.NextDue();
  for (const auto& [post, robot] : robots_) {
    if (robot.acts_at && (!next || robot.acts_at < next)) next = robot.acts_at;
  }
  return next;
}

History CrewedExercise::AdvanceTo(ExerciseTime time) {
  History history;
  const auto append = [&](History more) { std::ranges::move(more, std::back_inserter(history)); };
  for (auto next = NextDue(); next && *next <= time; next = NextDue()) {
    append(tracked_.AdvanceTo(*next).history);
    for (auto& [post, robot] : robots_) {
      if (robot.acts_at == next) append(Work(post, robot));
    }
    Rouse();
  }
  tracked_.AdvanceTo(time);
  return history;
}

Exercise::Result CrewedExercise::Act(std::string_view who, PostRef post,
                                     const language::Action& action) {
  return tracked_.Act(who, post, action)
      .map([this](tracking::TrackedExercise::Happened&& happened) {
        NoteCall(happened);
        Rouse();
        return std::move(happened.history);
      });
}

Exercise::Result CrewedExercise::Intervene(std::string_view who,
                                           const language::Intervention& intervention) {
  return tracked_.Intervene(who, intervention)
      .map([this](tracking::TrackedExercise::Happened&& happened) {
        Rouse();
        return std::move(happened.history);
      });
}

Exercise::Result CrewedExercise::Replay(ExerciseTime time, std::string_view who,
                                        std::string_view post, std::string_view action) {
  auto result = tracked_.Replay(time, who, post, action);
  ReplayTo(exercise().now());
  return std::move(result).map(
      [](tracking::TrackedExercise::Happened&& happened) { return std::move(happened.history); });
}

History CrewedExercise::ReplayTo(ExerciseTime time) {
  History history = tracked_.AdvanceTo(time).history;
  // The replay may already have done what a robot was about to do, so each one looks again shortly.
  for (auto& [post, robot] : robots_) {
    if (!robot.relieved) robot.acts_at = exercise().now() + kFromRest.first;
  }
  return history;
}

void CrewedExercise::SetTaken(PostRef post, bool taken) {
  const auto found = robots_.find(post);
  if (found == robots_.end() || found->second.relieved == taken) return;
  found->second = {.relieved = taken, .reactions = found->second.reactions};
  Rouse();
}

bool CrewedExercise::RobotWorks(PostRef post) const {
  const auto found = robots_.find(post);
  return found != robots_.end() && !found->second.relieved;
}

Text CrewedExercise::WaitingFor(PostRef post) const {
  if (!RobotWorks(post) || !Advice(post).empty()) return {};
  return DescribeWait({exercise(), post.station}, tracked_.tracker(post.station), post.post);
}

Hint CrewedExercise::Coach(PostRef post, std::string_view train) const {
  const advice::StationNow station_now(exercise(), post.station);
  if (const auto asked = LessonMoveAt(post); asked && train.empty()) {
    return HintFor(station_now, *exercise().scenario().lesson, *asked);
  }
  return HintFor(station_now, tracked_.tracker(post.station), post.post, train);
}

std::vector<language::Action> CrewedExercise::Advice(PostRef post) const {
  std::vector<language::Action> advice;
  if (auto asked = LessonMoveAt(post)) {
    if (asked->type == tracking::LessonMove::Type::kWait) return advice;
    advice.push_back(std::move(asked->move.action));
  }
  for (const advice::Task& task : tracked_.tracker(post.station).tasks()) {
    if (task.post == post.post) advice.push_back(task.move.action);
  }
  return advice;
}

// A lesson may lead into danger on purpose. A danger of the trainee's own making comes first.
std::optional<tracking::LessonMove> CrewedExercise::LessonMoveAt(PostRef post) const {
  const Lesson* const lesson = exercise().scenario().lesson.get();
  if (lesson == nullptr || lesson->post != post || RobotWorks(post)) return std::nullopt;
  const tracking::Tracker& tracker = tracked_.tracker(post.station);
  const auto is_protection = [&](const advice::Task& task) {
    return task.post == post.post && task.type == advice::Task::Type::kProtect;
  };
  if (!tracker.slips().empty() && std::ranges::any_of(tracker.tasks(), is_protection)) {
    return std::nullopt;
  }
  return tracked_.lesson_move();
}

void CrewedExercise::Rouse() {
  for (auto& [post, robot] : robots_) {
    if (robot.relieved || robot.acts_at) continue;
    if (!robot.caller && NextStep(post, robot) == nullptr) continue;
    robot.acts_at = exercise().now() + ReactionTime(exercise(), post, robot);
  }
}

// Its first task, or else a ring that reminds a person of one.
const language::Action* CrewedExercise::NextStep(PostRef post, const Robot& robot) const {
  const tracking::Tracker& tracker = tracked_.tracker(post.station);
  const Logic& logic = exercise().scenario().station(post.station).logic;
  const ExerciseTime now = exercise().now();
  const bool may_tidy = !tracker.disturbed_at() || now - *tracker.disturbed_at() >= kTidyAfter;
  const language::Action* reminder = nullptr;
  for (const advice::Task& task : tracker.tasks()) {
    if (task.post == post.post) {
      const bool lets_go = std::holds_alternative<language::Push>(task.move.action) &&
                           !IsEmergency(logic, *task.move.step);
      if (!task.CanWait(logic) || may_tidy || lets_go) return &task.move.action;
    } else if (task.duty && task.step()->rung_by == post.post &&
               !RobotWorks({post.station, task.post}) &&
               now - std::max(task.since, robot.last_acted) >= kRemindAfter) {
      reminder = &task.procedure->duties[*task.step()->rung].move->action;
    }
  }
  return robot.caller ? nullptr : reminder;
}

language::Phone CrewedExercise::Reply(PostRef post, PostId caller) const {
  const std::optional<Waiting> waiting =
      WaitingAt({exercise(), post.station}, tracked_.tracker(post.station), post.post, "");
  return {exercise().scenario().post({post.station, caller}).name,
          ReplyAbout(waiting ? waiting->job->train : "")};
}

History CrewedExercise::Work(PostRef post, Robot& robot) {
  robot.acts_at.reset();
  const language::Action* step = NextStep(post, robot);
  if (step == nullptr && !robot.caller) return {};
  robot.last_acted = exercise().now();
  const language::Action action =
      step != nullptr ? *step : Reply(post, *std::exchange(robot.caller, std::nullopt));
  auto result = tracked_.Act(kRobotName, post, action);
  return result ? std::move(result->history) : History();
}

// A robot replies by telephone to a call, and to a ring for no train that it knows of.
void CrewedExercise::NoteCall(const tracking::TrackedExercise::Happened& happened) {
  for (const PostMessage& message : happened.history.front().messages) {
    const bool puzzling = message.medium == PostMessage::Medium::kBell && !happened.prescribed;
    if (!puzzling && message.medium != PostMessage::Medium::kTelephone) continue;
    if (RobotWorks(message.to) && message.from->station == message.to.station) {
      robots_[message.to].caller = message.from->post;
    }
  }
}

}  // namespace seinhuis::robots
