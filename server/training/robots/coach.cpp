#include "server/training/robots/coach.h"

#include <algorithm>
#include <cctype>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/post_view.h"
#include "server/training/robots/idea.h"
#include "server/training/robots/purpose.h"
#include "server/training/robots/waits.h"

namespace seinhuis::robots {
namespace {

using advice::StationNow;
using advice::Task;

// A time is given for a step that is at least this far off.
constexpr std::chrono::seconds kWorthATime{60};

Text Verbatim(const std::string& words) { return {words, words}; }

Text InLowerCase(Text text) {
  for (std::string* words : {&text.en, &text.nl}) {
    if (!words->empty())
      words->front() = static_cast<char>(std::tolower(static_cast<unsigned char>(words->front())));
  }
  return text;
}

// The train that a hint is about, and its route. Either may be absent.
struct Heading {
  std::string train;
  const Procedure* procedure = nullptr;

  // "Train 12 (from North onto I): "
  [[nodiscard]] Text ForPanel() const {
    if (train.empty() || procedure == nullptr || procedure->route == nullptr) return AsTyped();
    return InBoth("Train {} ({}): ", "Trein {} ({}): ", train, procedure->route->title);
  }

  // "Train 12 (N to I): ", which programs read.
  [[nodiscard]] Text AsTyped() const {
    if (train.empty()) return {};
    if (procedure == nullptr) return InBoth("Train {}: ", "Trein {}: ", train);
    return InBoth("Train {} ({} to {}): ", "Trein {} ({} naar {}): ", train, procedure->from.id,
                  procedure->to.id);
  }
};

// What the post's own slip was. Of another post's it can know only that there was one.
Text WhatWentWrong(const StationNow& station_now, const tracking::Tracker& tracker, PostId post,
                   bool mending) {
  const auto own = std::ranges::find(tracker.slips(), post, &tracking::Tracker::Slip::post);
  if (own != tracker.slips().end())
    return Text{"That went wrong: ", "Dit ging mis: "} + own->what + Verbatim(". ");
  if (!mending || tracker.slips().empty()) return {};
  return InBoth("Something went wrong at {}. ", "Er ging iets mis bij {}. ",
                station_now.station.posts[tracker.slips().front().post].name);
}

bool LetsGo(const Task& task) {
  const auto* push = std::get_if<language::Push>(&task.move.action);
  return push != nullptr && push->gesture == language::Push::Gesture::kRelease;
}

Heading HeadingOfTrainInHand(const StationNow& station_now, const tracking::Tracker& tracker,
                             PostId post) {
  for (const Task& task : tracker.tasks()) {
    if (task.post == post && !task.train.empty()) return {task.train, task.procedure};
  }
  const std::optional<Waiting> waiting = WaitingAt(station_now, tracker, post, "");
  return waiting ? Heading{waiting->job->train, waiting->job->procedure} : Heading();
}

Text Instruction(const StationNow& station_now, const Task& task) {
  Text purpose = PurposeOfTask(station_now, task);
  switch (task.type) {
    case Task::Type::kProtect:
      return Text{"Danger: ", "Gevaar: "} + task.why + Verbatim(". ") + purpose;
    case Task::Type::kMend:
      if (task.duty) return purpose;
      if (!task.why.empty())
        return task.why + Text{". Secure its way first. ", ". Verzeker eerst zijn weg. "} + purpose;
      return Text{"First put things right. ", "Eerst rechtzetten. "} + purpose;
    case Task::Type::kTidy:
      if (LetsGo(task)) return {"The button has done its work", "De knop heeft zijn werk gedaan"};
      return Text{"Something is set that no train needs. ",
                  "Er is iets bediend wat geen trein nodig heeft. "} +
             purpose;
    case Task::Type::kOrder:
      return task.why + Text{"; give the driver an order", "; licht de machinist in"};
    case Task::Type::kStep:
      break;
  }
  if (task.duty) return purpose;
  return {"Hold the button down for the next step",
          "Houd de knop ingedrukt voor de volgende handeling"};
}

Hint HintOf(const StationNow& station_now, const Task& task) {
  return {.instruction = Instruction(station_now, task),
          .train = task.train,
          .action = task.move.action,
          .source = task.duty ? task.step()->source : Text(),
          .elements = ThingsToWork(station_now.station.logic, task.post, task.move)};
}

// The step for which the post is next needed, and when at the soonest: other trains may hold it up.
Text NextNeeded(const StationNow& station_now, PostId post, const Waiting& waiting) {
  const std::vector<Duty>& duties = waiting.job->procedure->duties;
  const auto from = duties.begin() + (waiting.duty - duties.data());
  const auto next = std::find_if(from, duties.end(), [&](const Duty& duty) {
    const auto index = static_cast<std::size_t>(&duty - duties.data());
    return duty.post == post && duty.move && !waiting.job->IsDone(index, station_now.state);
  });
  if (next == duties.end()) return {};
  const bool later = waiting.until && *waiting.until - station_now.now >= kWorthATime;
  return (later ? InBoth(". From about {}: ", ". Vanaf ongeveer {}: ", FormatMinute(*waiting.until))
                : Text{". Then: ", ". Daarna: "}) +
         InLowerCase(next->say);
}

Hint HintOf(const StationNow& station_now, PostId post, const Waiting& waiting) {
  return {.instruction = waiting.words + NextNeeded(station_now, post, waiting),
          .train = waiting.job->train,
          .source = waiting.duty->source,
          .elements = waiting.to_watch};
}

// Of a train in view, for which the post has no step.
Text NothingFor(const StationNow& station_now, const railway::Train& train) {
  const auto say = [&](std::string_view en, std::string_view nl) {
    return InBoth(en, nl, train.number);
  };
  if (train.collided) {
    return say("Train {} has collided, and only the instructor can remove it",
               "Trein {} is gebotst, en alleen de instructeur kan hem weghalen");
  }
  if (station_now.Stands(train)) {
    return say("Train {} is standing, and this post has nothing to do for it just now",
               "Trein {} staat stil, en deze post heeft er nu niets voor te doen");
  }
  const std::optional<Berth> berth = station_now.BerthOf(train);
  if (berth && berth->line &&
      station_now.station.layout.lines[*berth->line].inward != train.direction) {
    return say("Train {} is on its way out of the station", "Trein {} rijdt van het station weg");
  }
  return say("Nothing to do for train {} just now", "Er is nu niets te doen voor trein {}");
}

Text NothingToDo(const StationNow& station_now, PostId post, std::string_view train) {
  constexpr std::size_t kTrainsLookedAt = 8;
  if (!train.empty()) {
    return InBoth("Nothing to do for train {} just now", "Er is nu niets te doen voor trein {}",
                  train);
  }
  Text nothing{"Nothing to do just now", "Er is nu niets te doen"};
  for (const TrainView& seen : VisibleTrains(station_now.exercise, {station_now.id, post})) {
    const railway::Train* in_view = station_now.FindTrain(seen.number);
    if (in_view == nullptr) continue;
    nothing = NothingFor(station_now, *in_view);
    if (station_now.Stands(*in_view)) break;
  }
  for (const NextTrain& next :
       NextTrains(station_now.exercise, {station_now.id, post}, kTrainsLookedAt)) {
    if (next.status == NextTrain::Status::kHere) continue;
    return nothing + InBoth("; the next train, {}, is due at {}",
                            "; de volgende trein, {}, wordt om {} verwacht", next.number,
                            FormatMinute(next.due));
  }
  return nothing;
}

// Puts `preamble` and the heading before the instruction, and makes the whole text.
Hint WithText(Hint hint, const Text& preamble = {}, const Heading& heading = {}) {
  hint.text = preamble + heading.AsTyped() + hint.instruction;
  hint.instruction = preamble + heading.ForPanel() + hint.instruction;
  if (hint.action) hint.text = hint.text + Verbatim(": " + language::Format(*hint.action));
  if (!hint.source.empty()) hint.text = hint.text + Verbatim(" (") + hint.source + Verbatim(")");
  return hint;
}

// The part to work follows an instruction, after a colon.
Text WithoutFullStop(Text text) {
  for (std::string* words : {&text.en, &text.nl}) {
    if (words->ends_with('.')) words->pop_back();
  }
  return text;
}

}  // namespace

Hint HintFor(const StationNow& station_now, const tracking::Tracker& tracker, PostId post,
             std::string_view train) {
  const auto task = std::ranges::find_if(tracker.tasks(), [&](const Task& any) {
    return any.post == post && (train.empty() || SameWord(any.train, train));
  });
  const bool has_task = task != tracker.tasks().end();
  Hint hint;
  Heading heading;
  if (station_now.procedures.all.empty()) {
    hint.instruction = {"This station has no procedures to go by",
                        "Dit station heeft geen handelingen om op af te gaan"};
  } else if (has_task) {
    hint = HintOf(station_now, *task);
    hint.idea = IdeaOf(station_now.station, *task);
    heading = LetsGo(*task) && task->train.empty()
                  ? HeadingOfTrainInHand(station_now, tracker, post)
                  : Heading{task->train, task->procedure};
  } else if (const std::optional<Waiting> waiting = WaitingAt(station_now, tracker, post, train)) {
    hint = HintOf(station_now, post, *waiting);
    hint.idea = IdeaOf(station_now.station, tracker, *waiting);
    heading = {waiting->job->train, waiting->job->procedure};
  } else {
    hint.instruction = NothingToDo(station_now, post, train);
  }
  const bool is_mending = has_task && task->type < Task::Type::kStep;
  return WithText(std::move(hint), WhatWentWrong(station_now, tracker, post, is_mending), heading);
}

Hint HintFor(const StationNow& station_now, const Lesson& lesson,
             const tracking::LessonMove& asked) {
  using enum tracking::LessonMove::Type;
  if (asked.type == kWait) {
    return WithText({.instruction = {"Wait until everything has stopped moving",
                                     "Wacht tot alles tot stilstand is gekomen"},
                     .from_lesson = true});
  }
  const Text leading_back{"First set things as the lesson had them",
                          "Zet eerst alles weer zoals de les het had"};
  return WithText(
      {.instruction =
           asked.type == kWayBack ? leading_back : WithoutFullStop(lesson.steps[asked.step].say),
       .action = asked.move.action,
       .elements = ThingsToWork(station_now.station.logic, lesson.post.post, asked.move),
       .from_lesson = true});
}

Text DescribeWait(const StationNow& station_now, const tracking::Tracker& tracker, PostId post) {
  const std::optional<Waiting> waiting = WaitingAt(station_now, tracker, post, "");
  if (!waiting) return {};
  return Heading{waiting->job->train, waiting->job->procedure}.ForPanel() + waiting->words;
}

}  // namespace seinhuis::robots
