#include "server/tools/rehearse/judge.h"

#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/clock.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"
#include "server/tools/rehearse/run.h"

namespace seinhuis::rehearse {
namespace {

using Reason = std::optional<std::string>;

Reason WhyStalled(const Run& run) {
  const Exercise& exercise = run.exercise();
  const Railway& railway = exercise.railway(kStation);
  // The trains of a case are chosen to be in each other's way, so a wreck holds up the other too.
  if (std::ranges::any_of(railway.state().trains, &railway::Train::collided)) return std::nullopt;
  for (const Journey& journey : exercise.journeys()) {
    const std::optional<TrainView> train = railway.Find(journey.number);
    if (!train || journey.put_away) continue;
    const std::string signal =
        train->next_stop ? run.station().layout.stops[*train->next_stop].name : "";
    return fmt::format("train {} is still at km {}{} (waits for: {})", train->number,
                       FormatKm(train->head.km), signal.empty() ? "" : " before sein " + signal,
                       NameOf(train->wait));
  }
  if (exercise.awaited().empty()) return std::nullopt;
  return fmt::format("train {} never got onto its track",
                     exercise.awaited().front().booking->number);
}

Reason WhyEndangered(const Run& run) {
  const Entry* incident = run.incidents().FirstAvoidable();
  if (incident == nullptr) return std::nullopt;
  return FormatClock(incident->time) + " " + ActionText(run.exercise().scenario(), *incident);
}

bool IsAt(const Run& run, const debrief::Operator& one, PostId post) {
  return one.post == NameOf(run.exercise().scenario(), {kStation, post});
}

Reason WhyMissed(const Run& run, const debrief::Debrief& debrief) {
  for (const PostId post : run.station().posts.ids()) {
    const auto tells_of_it = [&](const debrief::Operator& one) {
      return IsAt(run, one, post) && !(one.findings.empty() && one.notes.empty());
    };
    if (!run.DeservesARemark(post) || std::ranges::any_of(debrief.operators, tells_of_it)) continue;
    return run.station().posts[post].name + " has no finding or note";
  }
  return std::nullopt;
}

Reason WhyMisblamed(const Run& run, const debrief::Debrief& debrief) {
  bool any_slipped = false;
  for (const PostId post : run.station().posts.ids()) {
    any_slipped |= run.HasSlipped(post);
    if (run.HasSlipped(post)) continue;
    for (const debrief::Operator& one : debrief.operators) {
      if (one.findings.empty() || !IsAt(run, one, post)) continue;
      return fmt::format("{} only obeyed, and has: {}", run.station().posts[post].name,
                         one.findings.front().what.en);
    }
  }
  if (run.incidents().empty() || !any_slipped || run.had_fault()) return std::nullopt;

  bool charged = false;
  for (const debrief::Operator& one : debrief.operators) {
    const auto incident =
        std::ranges::find(one.findings, debrief::Finding::Type::kIncident, &debrief::Finding::type);
    if (incident == one.findings.end()) continue;
    if (one.post.empty()) return "charged to nobody: " + incident->what.en;
    charged = true;
  }
  return charged ? Reason() : "the debrief has none of the incidents";
}

}  // namespace

std::string_view NameOf(Count count) {
  constexpr std::array<std::string_view, kCounts.size()> kNames = {
      "stalled", "looped", "endangered", "missed", "misblamed"};
  return kNames.at(static_cast<std::size_t>(count));
}

Verdict Judge(const Run& run, const debrief::Debrief& debrief) {
  Verdict verdict;
  const auto note = [&](Count count, Reason reason) {
    if (reason) verdict[count] = std::move(*reason);
  };
  // A run that was broken off does not show what the trains and the debrief would have come to.
  if (run.loop().empty()) {
    note(Count::kStalled, WhyStalled(run));
    note(Count::kMissed, WhyMissed(run, debrief));
  } else {
    note(Count::kLooped, run.loop());
  }
  note(Count::kEndangered, WhyEndangered(run));
  note(Count::kMisblamed, WhyMisblamed(run, debrief));
  return verdict;
}

}  // namespace seinhuis::rehearse
