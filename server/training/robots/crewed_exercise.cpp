#include "server/training/robots/crewed_exercise.h"

#include <algorithm>

#include "server/core/exercise/names.h"
#include "server/core/exercise/random.h"
#include "server/training/robots/coach.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;

// A robot's pace: the time between two controls, and the time to react when it was idle.
constexpr std::pair<ExerciseTime, ExerciseTime> kNextControl = {1500ms, 4s};
constexpr std::pair<ExerciseTime, ExerciseTime> kFromRest = {4s, 12s};
// It rings a person again after this long.
constexpr ExerciseTime kRemindAfter = 3min;

ExerciseTime ReactionTime(const Exercise& exercise, PostRef post, Robot& robot) {
  const auto [least, most] = robot.last_acted == exercise.now() ? kNextControl : kFromRest;
  Random random(exercise.seed(), "reaction " + NameOf(exercise.scenario(), post),
                robot.reactions++);
  return ExerciseTime(random.Between(least.count(), most.count()));
}

Task Saying(language::Action action) {
  return {.type = Task::Type::kStep, .move = {.action = std::move(action)}};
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
  if (!RobotWorks(post)) return {};
  const tracking::StationNow station_now(exercise(), post.station);
  const std::vector<Task> agenda = AgendaOf(station_now, tracked_.tracker(post.station), post.post);
  if (agenda.empty() || agenda.front().type != Task::Type::kWait) return {};
  return DescribeWait(station_now, agenda.front());
}

Hint CrewedExercise::Coach(PostRef post, std::string_view train) const {
  return HintFor(tracking::StationNow(exercise(), post.station), tracked_.tracker(post.station),
                 post.post, train);
}

std::vector<language::Action> CrewedExercise::Advice(PostRef post) const {
  const Hint hint = Coach(post);
  return hint.action ? std::vector{*hint.action} : std::vector<language::Action>();
}

void CrewedExercise::Rouse() {
  for (auto& [post, robot] : robots_) {
    if (robot.relieved || robot.acts_at || !NextTask(post, robot)) continue;
    robot.acts_at = exercise().now() + ReactionTime(exercise(), post, robot);
  }
}

std::optional<Task> CrewedExercise::NextTask(PostRef post, const Robot& robot) const {
  const tracking::StationNow station_now(exercise(), post.station);
  std::vector<Task> agenda = AgendaOf(station_now, tracked_.tracker(post.station), post.post);
  if (!agenda.empty() && agenda.front().type != Task::Type::kWait) return std::move(agenda.front());
  if (!robot.caller) return Reminder(post, robot);

  const Text news = agenda.empty() ? Text{"I have no train to do anything for just now",
                                          "Ik heb nu voor geen trein iets te doen"}
                                   : DescribeWait(station_now, agenda.front());
  return Saying(
      language::Phone{station_now.station.posts[*robot.caller].name, news.en + " / " + news.nl});
}

std::optional<Task> CrewedExercise::Reminder(PostRef post, const Robot& robot) const {
  const ExerciseTime now = exercise().now();
  if (now - robot.last_acted < kRemindAfter) return std::nullopt;
  for (const tracking::Job& job : tracked_.tracker(post.station).jobs()) {
    for (std::size_t i = 0; i < job.marks.size(); ++i) {
      const Duty& answer = job.duty(i);
      if (!answer.rung || job.marks[i].done || RobotWorks({post.station, answer.post})) continue;
      const Duty& ring = job.duty(*answer.rung);
      const tracking::Mark& rung = job.marks[*answer.rung];
      if (ring.post == post.post && rung.done && now - rung.since.value_or(now) >= kRemindAfter) {
        return Saying(ring.move->action);
      }
    }
  }
  return std::nullopt;
}

History CrewedExercise::Work(PostRef post, Robot& robot) {
  robot.acts_at.reset();
  const std::optional<Task> task = NextTask(post, robot);
  if (!task) return {};
  robot.last_acted = exercise().now();
  if (std::holds_alternative<language::Phone>(task->move.action)) robot.caller.reset();

  tracking::Tracker& tracker = tracked_.tracker(post.station);
  if (task->type == Task::Type::kReroute) {
    tracker.Reroute(tracking::StationNow(exercise(), post.station), *task->job, task->itinerary);
    return {};
  }
  if (task->type == Task::Type::kCancelRoute) {
    tracker.CancelRoute(*task->job);
    return {};
  }
  if (task->job != nullptr && task->HasMove() && task->job->IsDecidedBy(task->duty())) {
    tracker.Engage(*task->job, task->duty().part);
  }
  using language::HandleTrain;
  auto result = task->type == Task::Type::kTurn
                    ? tracked_.Intervene(kRobotName, HandleTrain{HandleTrain::Handling::kReverse,
                                                                 task->job->train})
                    : tracked_.Act(kRobotName, post, task->move.action);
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
