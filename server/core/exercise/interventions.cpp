#include <algorithm>
#include <iterator>

#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/inputs.h"
#include "server/core/exercise/messages.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/stepping.h"
#include "server/core/exercise/traffic.h"
#include "server/core/interlocking/lookup.h"

namespace seinhuis {
namespace {

// Carries out one intervention. Each case looks up every name before it changes anything.
class Intervener {
 public:
  using Done = tl::expected<void, Text>;

  Intervener(World& world, std::string_view who, Entry::Outcome outcome)
      : world_(world),
        scenario_(*world.scenario),
        entry_{.time = world.now, .outcome = outcome, .who = std::string(who)} {}

  Done operator()(const language::AddTrain& add) {
    Journey journey{.number = add.train, .length = add.length_m.value_or(NewTrain().length)};
    language::AddTrain spelt{.train = add.train, .length_m = add.length_m};
    const auto start = StartOf(add);
    if (!start) return tl::unexpected(start.error());
    journey.station = start->line.station;
    (start->spoor.empty() ? journey.from : journey.to) = start->line.line;
    spelt.line = Spell(start->line);
    if (!start->spoor.empty()) spelt.track = Qualify(scenario_, journey.station, start->spoor);

    for (const std::string& name : add.via) {
      const auto line = ResolveLine(scenario_, name);
      if (!line) return tl::unexpected(line.error());
      if (!LinkBeyond(scenario_, *line)) {
        return Mistake("no link leads to line {}", "geen verbinding leidt naar lijn {}", name);
      }
      journey.via.push_back(*line);
      spelt.via.push_back(Spell(*line));
    }
    Note(journey.station, std::move(spelt));
    return BeginJourney(world_, std::move(journey), start->spoor, sequel_);
  }

  Done operator()(const language::HandleTrain& handle) {
    using Handling = language::HandleTrain::Handling;
    const auto found = RequireJourney(world_, handle.train);
    if (!found) return tl::unexpected(found.error());
    Journey& journey = **found;
    Note(journey.station, language::HandleTrain{handle.handling, journey.number});
    if (handle.handling == Handling::kReverse) return Reverse(journey);
    if (handle.handling == Handling::kRemove) {
      RemoveTrain(world_, journey, sequel_);
    } else {
      SetHeld(journey, handle.handling == Handling::kHold);
    }
    return {};
  }

  Done operator()(const language::Fault& fault) {
    const auto thing = ResolveThing(scenario_, fault.thing);
    if (!thing) return tl::unexpected(thing.error());
    const language::Thing spelt = Spell(*thing);
    const auto step = StepOn(*thing, fault.broken ? Verb::kFault : Verb::kRepair);
    if (!step) {
      return Mistake("{} {} has nothing that can fail", "aan {} {} kan niets gestoord raken",
                     NameOf(spelt.kind), spelt.id);
    }
    // A new fault or repair cancels the repair that an earlier fault had scheduled.
    std::erase_if(world_.repairs,
                  [&](const PendingRepair& repair) { return repair.thing == spelt; });
    Note(thing->station, language::Fault{spelt, fault.broken});
    ApplyStep(world_, *step, entry_);
    return {};
  }

  Done operator()(const language::Reseal& reseal) {
    const auto post = ResolvePost(scenario_, reseal.post);
    if (!post) return tl::unexpected(post.error());
    const auto element = ResolveAtPost(scenario_, *post, reseal.sealed.kind, reseal.sealed.id);
    if (!element) return tl::unexpected(element.error());
    const Element& sealed = scenario_.station(post->station).logic.elements[*element];
    const auto step = StepOn({post->station, *element}, Verb::kReseal);
    if (!step) return Mistake("{} has no seal", "{} heeft geen zegel", NameOf(sealed));

    Note(post->station, language::Reseal{NameOf(scenario_, *post), {sealed.kind, sealed.id}});
    ApplyStep(world_, *step, entry_);
    return {};
  }

  Done operator()(const language::Announce& announce) {
    std::vector<PostRef> listeners = PostsOf(scenario_);
    language::Announce spelt = announce;
    if (!announce.to.empty()) {
      const auto post = ResolvePost(scenario_, announce.to);
      if (!post) return tl::unexpected(post.error());
      listeners = {*post};
      spelt.to = NameOf(scenario_, *post);
    }
    Note(listeners.front().station, std::move(spelt));
    for (const PostRef listener : listeners) {
      Send(world_,
           PostMessage{
               .medium = PostMessage::Medium::kInstructor, .to = listener, .text = announce.text},
           entry_);
    }
    return {};
  }

  Done operator()(const language::Occupy& occupy) {
    const auto section = ResolveThing(scenario_, {Kind::kSectie, occupy.section});
    if (!section) return tl::unexpected(section.error());
    Note(section->station, language::Occupy{Spell(*section).id, occupy.occupied});
    ApplyIfAny(StepOn(*section, occupy.occupied ? Verb::kOccupy : Verb::kVacate));
    return {};
  }

  Done operator()(const language::Trip& trip) {
    const auto place = ResolveThing(scenario_, trip.place);
    if (!place) return tl::unexpected(place.error());
    Note(place->station, language::Trip{Spell(*place), trip.axle, trip.heading});

    const Verb verb = trip.axle == language::Axle::kHead ? Verb::kHead : Verb::kTail;
    const auto up = StepOn(*place, verb, static_cast<StateIndex>(Direction::kUp));
    const auto down = StepOn(*place, verb, static_cast<StateIndex>(Direction::kDown));
    const bool up_is_east = scenario_.station(place->station).layout.up_is_east;
    const bool goes_up =
        trip.heading ? (*trip.heading == language::Heading::kEast) == up_is_east : up.has_value();
    ApplyIfAny(goes_up ? up : down);
    return {};
  }

  Done operator()(const language::AutoSettle& settle) {
    Note(StationId{}, settle);
    world_.settles = settle.on;
    for (const StationId station : world_.running_stations.ids()) TimeDrives(world_, station);
    return {};
  }

  Done operator()(const language::SettlePart& settle) {
    const auto part = ResolveThing(scenario_, settle.part);
    if (!part) return tl::unexpected(part.error());
    Note(part->station, language::SettlePart{Spell(*part)});
    ApplyIfAny(StepOn(*part, Verb::kSettle));
    return {};
  }

  History Finish() && {
    History history;
    Commit(world_, std::move(entry_), history);
    std::ranges::move(sequel_, std::back_inserter(history));
    return history;
  }

 private:
  struct Start {
    LineRef line;       // That the train comes from; or that it faces,
    std::string spoor;  // if it starts on this track.
  };

  Done Reverse(const Journey& journey) {
    if (journey.on_link()) {
      return Mistake("train {} is running between two stations",
                     "trein {} rijdt tussen twee stations", journey.number);
    }
    const Railway::Result events =
        world_.running_stations[journey.station].railway.Reverse(journey.number);
    if (!events) return tl::unexpected(events.error());
    Deliver(world_, journey.station, *events, sequel_);
    return {};
  }

  // A train on a link is held when it comes off it.
  void SetHeld(Journey& journey, bool held) {
    journey.held = held;
    journey.put_away.reset();  // It is no longer to be put away.
    if (journey.on_link()) return;
    Railway& railway = world_.running_stations[journey.station].railway;
    const Railway::Result events =
        held ? railway.Hold(journey.number) : railway.Release(journey.number);
    Deliver(world_, journey.station, events.value(), sequel_);
  }

  // The track and the line are at one station, so only one of their names has to be unambiguous.
  [[nodiscard]] Named<Start> StartOf(const language::AddTrain& add) const {
    auto line = ResolveLine(scenario_, add.line);
    if (add.track.empty()) return line.map([](LineRef from) { return Start{from}; });
    const auto spoor =
        ResolveSpoor(scenario_, add.track, line ? std::optional(line->station) : std::nullopt);
    if (!spoor) return tl::unexpected(spoor.error());
    line = ResolveLine(scenario_, add.line, spoor->station);
    if (!line) return tl::unexpected(line.error());
    if (line->station != spoor->station) {
      return Mistake("track {} and line {} are at different stations",
                     "spoor {} en lijn {} horen bij verschillende stations", add.track, add.line);
    }
    return Start{*line, spoor->spoor->id};
  }

  [[nodiscard]] std::string Spell(LineRef line) const {
    return Qualify(scenario_, line.station,
                   scenario_.station(line.station).layout.lines[line.line].id);
  }

  [[nodiscard]] language::Thing Spell(ElementRef thing) const {
    const Element& element = scenario_.station(thing.station).logic.elements[thing.element];
    return {element.kind, Qualify(scenario_, thing.station, element.id)};
  }

  [[nodiscard]] std::optional<ActionId> StepOn(ElementRef thing, Verb verb,
                                               StateIndex state = 0) const {
    return FindAction(scenario_.station(thing.station).logic, verb, thing.element, state);
  }

  void Note(StationId station, language::Intervention spelt) {
    entry_.station = station;
    entry_.what = std::move(spelt);
  }

  // An input that no rule listens for is accepted, and does nothing.
  void ApplyIfAny(std::optional<ActionId> step) {
    if (step) ApplyStep(world_, *step, entry_);
  }

  World& world_;
  const Scenario& scenario_;
  Entry entry_;
  History sequel_;  // What follows the entry.
};

}  // namespace

Exercise::Result ApplyIntervention(World& world, std::string_view who, Entry::Outcome outcome,
                                   const language::Intervention& intervention) {
  Intervener intervener(world, who, outcome);
  if (auto done = std::visit(intervener, intervention); !done) {
    return tl::unexpected(std::move(done.error()));
  }
  return std::move(intervener).Finish();
}

}  // namespace seinhuis
