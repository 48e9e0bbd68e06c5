#include "server/training/robots/coach.h"

#include <algorithm>
#include <cctype>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/post_view.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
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

// "Train 12 (FROM to TO): "
Text Heading(const std::string& train, const Procedure* procedure) {
  if (train.empty()) return {};
  if (procedure == nullptr) return InBoth("Train {}: ", "Trein {}: ", train);
  return InBoth("Train {} ({} to {}): ", "Trein {} ({} naar {}): ", train, procedure->from.id,
                procedure->to.id);
}

// What the post's own slip was. Of another post's it can know only that there was one.
Text WhatWentWrong(const StationNow& station_now, const tracking::Tracker& tracker, PostId post,
                   bool mending) {
  const auto own = std::ranges::find(tracker.slips(), post, &tracking::Tracker::Slip::post);
  if (own != tracker.slips().end())
    return Text{"That went wrong: ", "Dat ging mis: "} + own->what + Verbatim(". ");
  if (!mending || tracker.slips().empty()) return {};
  return InBoth("Something went wrong at {}. ", "Er ging iets mis bij {}. ",
                station_now.station.posts[tracker.slips().front().post].name);
}

Text Instruction(const Station& station, const Task& task) {
  const Text purpose = task.duty        ? task.step()->say
                       : task.move.step ? PurposeOf(station, task.move)
                                        : Text();
  switch (task.type) {
    case Task::Type::kProtect:
      return Text{"Danger: ", "Gevaar: "} + task.why + Verbatim(". ") + purpose;
    case Task::Type::kMend:
      if (task.duty) return purpose;
      if (!task.why.empty())
        return task.why + Text{". Secure its way first. ", ". Verzeker eerst zijn weg. "} + purpose;
      return Text{"To get back to the usual steps, ",
                  "Om weer op de gewone handelingen te komen: "} +
             InLowerCase(purpose);
    case Task::Type::kTidy:
      if (std::holds_alternative<language::Push>(task.move.action) && !task.move.gesture().press)
        return purpose;
      return Text{"No train needs the apparatus as it stands, so ",
                  "Geen trein heeft het toestel zo nodig, dus "} +
             InLowerCase(purpose);
    case Task::Type::kOrder:
      return task.why + Text{"; give the driver an order", "; geef de machinist opdracht"};
    case Task::Type::kStep:
      break;
  }
  return task.duty ? purpose
                   : Text{"Hold the button down for the next step",
                          "Houd de knop ingedrukt voor de volgende handeling"};
}

std::vector<ElementId> ThingsToWork(const Logic& logic, PostId post, const Move& move) {
  if (move.step) return logic.actions[*move.step].subjects;
  const auto bell =
      move.rings ? FindElement(logic, post, Kind::kWekker, logic.posts[*move.rings]) : std::nullopt;
  return bell ? std::vector{*bell} : std::vector<ElementId>();
}

Hint HintOf(const StationNow& station_now, const Task& task) {
  return {
      .instruction = Heading(task.train, task.procedure) + Instruction(station_now.station, task),
      .train = task.train,
      .action = task.move.action,
      .source = task.duty ? task.step()->source : Text(),
      .elements = ThingsToWork(station_now.station.logic, task.post, task.move)};
}

// The step for which the post is next needed, and when.
Text NextNeeded(const StationNow& station_now, PostId post, const Waiting& waiting) {
  const std::vector<Duty>& duties = waiting.job->procedure->duties;
  const auto from = duties.begin() + (waiting.duty - duties.data());
  const auto next = std::find_if(from, duties.end(), [&](const Duty& duty) {
    const auto index = static_cast<std::size_t>(&duty - duties.data());
    return duty.post == post && duty.move && !waiting.job->IsDone(index, station_now.state);
  });
  if (next == duties.end()) return {};
  const bool later = waiting.until && *waiting.until - station_now.now >= kWorthATime;
  return (later ? InBoth(". At about {}: ", ". Omstreeks {}: ", FormatMinute(*waiting.until))
                : Text{". Then: ", ". Daarna: "}) +
         InLowerCase(next->say);
}

Hint HintOf(const StationNow& station_now, PostId post, Waiting waiting) {
  return {.instruction = Heading(waiting.job->train, waiting.job->procedure) + waiting.words +
                         NextNeeded(station_now, post, waiting),
          .train = waiting.job->train,
          .source = waiting.duty->source,
          .elements = std::move(waiting.to_watch)};
}

Text NothingToDo(const StationNow& station_now, PostId post, std::string_view train) {
  constexpr std::size_t kTrainsLookedAt = 8;
  if (!train.empty()) {
    return InBoth("Nothing to do for train {} just now", "Er is nu niets te doen voor trein {}",
                  train);
  }
  Text nothing{"Nothing to do just now", "Er is nu niets te doen"};
  const std::vector<TrainView> in_view =
      VisibleTrains(station_now.exercise, {station_now.id, post});
  if (!in_view.empty()) {
    nothing = InBoth("Train {} needs nothing more from this post",
                     "Trein {} heeft van deze post niets meer nodig", in_view.front().number);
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

}  // namespace

Hint HintFor(const StationNow& station_now, const tracking::Tracker& tracker, PostId post,
             std::string_view train) {
  const auto task = std::ranges::find_if(tracker.tasks(), [&](const Task& any) {
    return any.post == post && (train.empty() || SameWord(any.train, train));
  });
  const bool has_task = task != tracker.tasks().end();
  Hint hint;
  if (station_now.procedures.all.empty()) {
    hint.instruction = {"This station has no procedures to go by",
                        "Dit station heeft geen handelingen om op af te gaan"};
  } else if (has_task) {
    hint = HintOf(station_now, *task);
  } else if (std::optional<Waiting> waiting = WaitingAt(station_now, tracker, post, train)) {
    hint = HintOf(station_now, post, std::move(*waiting));
  } else {
    hint.instruction = NothingToDo(station_now, post, train);
  }
  hint.instruction =
      WhatWentWrong(station_now, tracker, post, has_task && task->type < Task::Type::kStep) +
      hint.instruction;
  hint.text = hint.instruction;
  if (hint.action) hint.text = hint.text + Verbatim(": " + language::Format(*hint.action));
  if (!hint.source.empty()) hint.text = hint.text + Verbatim(" (") + hint.source + Verbatim(")");
  return hint;
}

Text DescribeWait(const StationNow& station_now, const tracking::Tracker& tracker, PostId post) {
  const std::optional<Waiting> waiting = WaitingAt(station_now, tracker, post, "");
  return waiting ? Heading(waiting->job->train, waiting->job->procedure) + waiting->words : Text();
}

}  // namespace seinhuis::robots
