#include <algorithm>

#include "server/loading/station/passes.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

ElementId AddMarker(StationDraft& draft, Kind kind, std::vector<Place> places,
                    const yaml::Node& entry) {
  const ElementId element = draft.DeclareBreakable(kind, entry.key, entry);
  draft.station.appearances[element].lettering = entry.TextOr("label");
  draft.layout.markers.Add({kind, entry.key, std::move(places)});
  draft.station.wiring.markers.Add(element);
  return element;
}

Signal::Form ReadForm(const yaml::Node& form) {
  return static_cast<Signal::Form>(form.Choice({"arm", "light", "lantern", "board"}));
}

Signal::Form UsualForm(const StationDraft& draft, Signal::Type type) {
  if (type == Signal::Type::kBoard) return Signal::Form::kBoard;
  const yaml::Node* form = draft.header().Find("signal-form");
  return form != nullptr ? ReadForm(*form) : Signal::Form::kArm;
}

std::vector<Place> JointsOf(const StationDraft& draft, const Signal& signal,
                            const yaml::Node& entry) {
  const yaml::Node* offset = draft.header().Find("joint-offset");
  const auto metres = static_cast<Metres>(offset != nullptr ? offset->Integer(0, 200) : 0);
  std::vector<Place> joints;
  joints.reserve(signal.places.size());
  for (const Place& place : signal.places) {
    const Track& track = draft.layout.tracks[place.track];
    const Metres km = place.km + Sign(signal.facing) * metres;
    if (km < track.from || km > track.to) {
      entry.Fail(fmt::format("its joint, {} m further on, is off track {}", metres, track.name));
    }
    joints.push_back({place.track, km});
  }
  return joints;
}

void AddSignal(StationDraft& draft, const yaml::Node& entry) {
  entry.AllowKeys({"track", "km", "facing", "type", "form", "halts", "order", "label"});
  const yaml::Node& facing = entry.Require("facing");
  if (entry.Find("track") == nullptr) entry.Fail("'track' is missing");
  Signal signal{.id = entry.key,
                .facing = ReadDirection(draft.layout, facing.String(), facing),
                .places = ReadPlaces(draft.layout, entry)};
  if (const yaml::Node* type = entry.Find("type")) {
    signal.type = static_cast<Signal::Type>(type->Choice({"main", "distant", "shunt", "board"}));
  }
  const yaml::Node* form = entry.Find("form");
  signal.form = form != nullptr ? ReadForm(*form) : UsualForm(draft, signal.type);
  draft.station.wiring.signals.Add(
      AddMarker(draft, Kind::kSein, JointsOf(draft, signal, entry), entry));
  draft.layout.signals.Add(std::move(signal));
}

// Empty for "nobody".
std::optional<Stop::Applies> ReadHalts(const yaml::Node& entry, bool by_default) {
  const yaml::Node* halts = entry.Find("halts");
  if (halts == nullptr) return by_default ? std::optional(Stop::Applies::kAll) : std::nullopt;
  const std::size_t choice = halts->Choice({"nobody", "all", "starters", "shunts"});
  if (choice == 0) return std::nullopt;
  return static_cast<Stop::Applies>(choice - 1);
}

std::optional<OrderClause> ReadOrderClause(const yaml::Node& entry) {
  const yaml::Node* order = entry.Find("order");
  if (order == nullptr) return std::nullopt;
  order->AllowKeys({"speed", "until", "note"});
  OrderClause clause{.note = order->TextOr("note")};
  if (order->Find("speed") != nullptr || order->Find("until") != nullptr) {
    clause.kmh = static_cast<int>(order->Require("speed").Integer(5, 200));
    clause.until = ReadKm(order->Require("until"));
  }
  return clause;
}

void AddStop(StationDraft& draft, Stop stop, std::string id, const yaml::Node& at) {
  draft.station.wiring.stops.Add(draft.Declare(Kind::kStop, std::nullopt, std::move(id), at));
  draft.layout.stops.Add(std::move(stop));
}

// The stop that a signal makes at one of its places, unless it halts nobody.
std::optional<Stop> StopOf(const StationDraft& draft, SignalId id, Place place) {
  const Signal& signal = draft.layout.signals[id];
  const yaml::Node& entry = draft.DeclarationOf(draft.station.wiring.signals[id]);
  const auto applies = ReadHalts(entry, signal.type != Signal::Type::kDistant);
  if (!applies) {
    if (const yaml::Node* order = entry.Find("order")) order->Fail("this signal halts nobody");
    return std::nullopt;
  }
  return Stop{.name = signal.id,
              .place = place,
              .facing = signal.facing,
              .applies = *applies,
              .signal = id,
              .order = ReadOrderClause(entry)};
}

Stop ReadSignalsStop(const StationDraft& draft, const yaml::Node& entry) {
  const Layout& layout = draft.layout;
  for (const char* key : {"km", "facing", "name", "halts"}) {
    if (const yaml::Node* given = entry.Find(key)) given->Fail("the signal says this already");
  }
  const yaml::Node& name = entry.Require("signal");
  const SignalId id = RowNamed(layout.signals, &Signal::id, "signal", name.String(), name);
  const std::vector<Place>& places = layout.signals[id].places;
  Place place = places.front();
  if (places.size() > 1 || entry.Find("track") != nullptr) {
    const yaml::Node& track = entry.Require("track");
    place = PlaceOn(layout, track.String(), place.km, track);
    if (std::ranges::find(places, place) == places.end()) {
      track.Fail(fmt::format("sein {} does not serve this track", name.String()));
    }
  }
  const std::optional<Stop> stop = StopOf(draft, id, place);
  if (!stop) name.Fail("this signal halts nobody");
  return *stop;
}

Stop ReadMark(const Layout& layout, const yaml::Node& entry) {
  const yaml::Node& track = entry.Require("track");
  const yaml::Node& facing = entry.Require("facing");
  const std::optional<Stop::Applies> applies = ReadHalts(entry, true);
  if (!applies) entry.Fail("a stop must halt somebody");
  Stop stop{.place = PlaceOn(layout, track.String(), ReadKm(entry.Require("km")), track),
            .facing = ReadDirection(layout, facing.String(), facing),
            .applies = *applies};
  if (const yaml::Node* name = entry.Find("name")) {
    const SignalId id = RowNamed(layout.signals, &Signal::id, "signal", name->String(), *name);
    stop.name = layout.signals[id].id;
  }
  return stop;
}

bool HasStop(const Layout& layout, SignalId signal, Place place) {
  return std::ranges::any_of(
      layout.stops, [&](const Stop& stop) { return stop.signal == signal && stop.place == place; });
}

void AddWrittenStop(StationDraft& draft, const yaml::Node& entry) {
  entry.AllowKeys({"signal", "track", "km", "facing", "name", "halts", "applies", "proceed",
                   "on-sight", "shunt", "proceed-from-stand", "shunt-from-stand"});
  Stop stop = entry.Find("signal") != nullptr ? ReadSignalsStop(draft, entry)
                                              : ReadMark(draft.layout, entry);
  if (stop.signal && HasStop(draft.layout, *stop.signal, stop.place)) {
    entry.Fail("this signal has a stop on this track already");
  }
  AddStop(draft, std::move(stop), CheckedId(entry.key, entry), entry);
}

void AddRemainingStops(StationDraft& draft, SignalId id) {
  const Signal& signal = draft.layout.signals[id];
  const yaml::Node& entry = draft.DeclarationOf(draft.station.wiring.signals[id]);
  for (const Place& place : signal.places) {
    const std::optional<Stop> stop = StopOf(draft, id, place);
    if (!stop || HasStop(draft.layout, id, place)) continue;
    AddStop(draft, *stop, signal.id + "/" + draft.layout.tracks[place.track].name, entry);
  }
}

void AddCrossing(StationDraft& draft, const yaml::Node& entry) {
  entry.AllowKeys({"km", "track", "worked-by", "seconds"});
  const std::vector<Place> places = ReadPlaces(draft.layout, entry);
  draft.station.wiring.crossings.Add(AddMarker(draft, Kind::kOverweg, places, entry));
  draft.layout.crossings.Add({entry.key, places, !entry.Get("worked-by").Items().empty()});
}

Scenery ReadScenery(const Layout& layout, const yaml::Node& item) {
  item.AllowKeys({"kind", "beside", "side"});
  const std::initializer_list<std::string_view> kinds = {"platform", "station", "box",
                                                         "hut",      "shed",    "bridge"};
  const std::string_view kind = std::data(kinds)[item.Require("kind").Choice(kinds)];
  const Stretch beside = ReadStretch(layout, item.Require("beside"));
  Scenery scenery{
      .kind = std::string(kind), .track = beside.track, .from = beside.from, .to = beside.to};
  if (kind != "bridge") {
    scenery.above = item.Require("side").Choice({"above", "below"}) == 0;
  } else if (const yaml::Node* side = item.Find("side")) {
    side->Fail("a bridge carries its track, so it has no side");
  }
  return scenery;
}

}  // namespace

void ReadLineside(StationDraft& draft) {
  for (const SectionItem& entry : draft.Entries("joints")) {
    entry.node.AllowKeys({"km", "track", "label"});
    AddMarker(draft, Kind::kLas, ReadPlaces(draft.layout, entry.node), entry.node);
  }
  for (const SectionItem& entry : draft.Entries("signals")) AddSignal(draft, entry.node);
  for (const SectionItem& entry : draft.Entries("stops")) AddWrittenStop(draft, entry.node);
  for (const SignalId signal : draft.layout.signals.ids()) AddRemainingStops(draft, signal);
  for (const SectionItem& entry : draft.Entries("crossings")) AddCrossing(draft, entry.node);
  for (const SectionItem& item : draft.Items("scenery")) {
    draft.station.scenery.push_back(ReadScenery(draft.layout, item.node));
  }
}

}  // namespace seinhuis::station
