#include <fmt/core.h>

#include "proto/common/text/words.h"
#include "server/core/exercise/drilling.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/post_view.h"

namespace seinhuis {
namespace {

using Checked = Named<language::Answer>;

language::Answer Found(bool as_expected, std::string found) {
  if (as_expected) return {};
  return {language::Answer::Outcome::kFailed, std::move(found)};
}

// Compares with a state that is not the element's own, such as a window's colour.
Checked JudgeAs(Element element, std::vector<std::string> states, std::string_view expected,
                std::string_view found) {
  element.states = std::move(states);
  return ResolveState(element, expected).map([&](StateIndex) {
    return Found(SameWord(expected, found), std::string(found));
  });
}

Named<ElementRef> SubjectOf(const Scenario& scenario, const language::ExpectState& expect) {
  if (expect.post.empty()) return ResolveThing(scenario, expect.thing);
  const auto post = ResolvePost(scenario, expect.post);
  if (!post) return tl::unexpected(post.error());
  if (!BelongsToPost(expect.thing.kind)) return ResolveThing(scenario, expect.thing, post->station);
  return ResolveAtPost(scenario, *post, expect.thing.kind, expect.thing.id).map([&](ElementId id) {
    return ElementRef{post->station, id};
  });
}

Checked Judge(Exercise& exercise, const language::ExpectState& expect) {
  const auto subject = SubjectOf(exercise.scenario(), expect);
  if (!subject) return tl::unexpected(subject.error());
  const Station& station = exercise.scenario().station(subject->station);
  const Element& element = station.logic.elements[subject->element];
  const StateIndex state = exercise.state(subject->station)[subject->element];

  if (element.kind == Kind::kWekker) {
    const bool rung = exercise.TakeRung(subject->station, subject->element);
    return JudgeAs(element, {"rung", "silent"}, expect.state, rung ? "rung" : "silent");
  }
  if (element.kind == Kind::kVenster) {
    const bool by_colour = SameWord(expect.state, "red") || SameWord(expect.state, "white");
    return JudgeAs(element, {"red", "white", "free", "blocked"}, expect.state,
                   by_colour ? WindowColour(station, subject->element, state)
                             : std::string_view(element.states[state]));
  }
  // Any signal can be asked for any aspect, even one that it never shows.
  return JudgeAs(element,
                 element.kind == Kind::kSein
                     ? std::vector<std::string>{"stop", "proceed", "on-sight"}
                     : element.states,
                 expect.state, element.states[state]);
}

struct Sighting {
  std::optional<StationId> station;  // Empty if it has left, or is on a link.
  TrainView train;
};

Named<Sighting> Sight(const Exercise& exercise, std::string_view train) {
  const Journey* journey = exercise.FindJourney(train);
  if (journey == nullptr && !exercise.HasLeft(train)) {
    return tl::unexpected(NoSuchTrain(exercise.journeys(), train));
  }
  if (journey == nullptr || journey->on_link()) return Sighting();
  return Sighting{journey->station, *exercise.railway(journey->station).Find(train)};
}

Checked Judge(const Exercise& exercise, const language::ExpectOnTrack& expect) {
  const auto seen = Sight(exercise, expect.train);
  if (!seen) return tl::unexpected(seen.error());
  return ResolveSpoor(exercise.scenario(), expect.track, seen->station).map([&](SpoorRef track) {
    return Found(seen->station == track.station && Contains(track.spoor->stretch, seen->train.head),
                 WhereIs(exercise, expect.train));
  });
}

Checked Judge(const Exercise& exercise, const language::ExpectAtSignal& expect) {
  const auto seen = Sight(exercise, expect.train);
  if (!seen) return tl::unexpected(seen.error());
  const auto signal =
      ResolveThing(exercise.scenario(), {Kind::kSein, expect.signal}, seen->station);
  if (!signal) return tl::unexpected(signal.error());

  const Station& station = exercise.scenario().station(signal->station);
  const TrainView& train = seen->train;
  const bool there =
      seen->station == signal->station && train.standing && train.next_stop &&
      station.layout.stops[*train.next_stop].name == station.logic.elements[signal->element].id;
  return Found(there, WhereIs(exercise, expect.train));
}

}  // namespace

language::Answer CheckExpectation(Exercise& exercise, const language::Expectation& expectation) {
  const Checked verdict =
      std::visit([&](const auto& expect) { return Judge(exercise, expect); }, expectation);
  if (!verdict) return {language::Answer::Outcome::kInvalid, verdict.error().en};
  return *verdict;
}

std::string WhereIs(const Exercise& exercise, std::string_view train) {
  const Journey* journey = exercise.FindJourney(train);
  if (journey == nullptr) return fmt::format("train {} gone", train);
  const Scenario& scenario = exercise.scenario();
  const Station& station = scenario.station(journey->station);
  if (journey->on_link()) return fmt::format("train {} on its way to {}", train, station.name);

  const TrainView view = *exercise.railway(journey->station).Find(train);
  std::string words = fmt::format("train {} {}", train, view.standing ? "standing" : "running");
  if (!view.spoor.empty()) words += " on spoor " + Qualify(scenario, journey->station, view.spoor);
  words += " at km " + Qualify(scenario, journey->station, FormatKm(view.head.km));
  if (view.next_stop && !station.layout.stops[*view.next_stop].name.empty()) {
    words += ", before sein " + station.layout.stops[*view.next_stop].name;
  }
  return words;
}

}  // namespace seinhuis
