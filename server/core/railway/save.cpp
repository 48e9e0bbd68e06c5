// The saved form of a railway. Each value has one `Fields` function, which both writes and reads.

#include <algorithm>
#include <array>
#include <concepts>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <utility>

#include "server/core/railway/railway.h"
#include "server/core/railway/requests.h"

namespace seinhuis {
namespace railway {
namespace {

using Json = nlohmann::json;

constexpr int kFormat = 1;

// What ids and enumerators are called, in order of their numbers.
template <typename Id, typename Row, typename Name>
std::vector<std::string> NamesIn(const Table<Id, Row>& table, Name name) {
  std::vector<std::string> names(table.size());
  std::ranges::transform(table, names.begin(), name);
  return names;
}
std::vector<std::string> Names(const Layout& layout, TrackId /*tag*/) {
  return NamesIn(layout.tracks, &Track::name);
}
std::vector<std::string> Names(const Layout& layout, SectionId /*tag*/) {
  return NamesIn(layout.sections, &Section::id);
}
std::vector<std::string> Names(const Layout& layout, SignalId /*tag*/) {
  return NamesIn(layout.signals, &Signal::id);
}
std::vector<std::string> Names(const Layout& layout, MarkerId /*tag*/) {
  return NamesIn(layout.markers, [](const Marker& marker) {
    return std::string(NameOf(marker.kind)) + " " + marker.id;
  });
}
std::vector<std::string> Names(const Layout& /*layout*/, Direction /*tag*/) {
  return {"up", "down"};
}
std::vector<std::string> Names(const Layout& layout, StopId /*tag*/) {
  return NamesIn(layout.stops, [&](const Stop& stop) {
    constexpr std::array kFor = {"", " for starters", " for shunts"};
    return stop.name + " on " + layout.tracks[stop.place.track].name + " at " +
           FormatKm(stop.place.km) + (stop.facing == Direction::kUp ? " up" : " down") +
           kFor.at(static_cast<std::size_t>(stop.applies));
  });
}
std::vector<std::string> Names(const Layout& /*layout*/, Halt::Then /*tag*/) {
  return {"go-on", "reverse", "stay"};
}
std::vector<std::string> Names(const Layout& /*layout*/, Wait /*tag*/) {
  std::vector<std::string> names;
  for (int i = 0; i <= static_cast<int>(Wait::kCollision); ++i) {
    names.emplace_back(NameOf(static_cast<Wait>(i)));
  }
  return names;
}

void Fields(Place& place, auto field) {
  field("track", place.track);
  field("km", place.km);
}
void Fields(Presence& presence, auto field) {
  field("section", presence.section);
  field("entered", presence.entered);
  field("counts", presence.counts);
}
void Fields(Leg& leg, auto field) {
  field("start", leg.start);
  field("energy", leg.energy);
  field("per_metre", leg.per_metre);
  field("metres", leg.metres);
}
void Fields(Regime& regime, auto field) {
  field("on_sight", regime.on_sight);
  field("shunting", regime.shunting);
  field("starter", regime.starter);
  field("entering", regime.entering);
}
void Fields(WrittenOrder& order, auto field) {
  field("signal", order.signal);
  field("kmh", order.kmh);
}
void Fields(OrderedSpeed& speed, auto field) {
  field("kmh", speed.kmh);
  field("until", speed.until);
}
void Fields(Halt& halt, auto field) {
  field("spoor", halt.spoor);
  field("until", halt.until);
  field("dwell", halt.dwell);
  field("then", halt.then);
}
void Fields(Trail& trail, auto field) {
  field("from", trail.from);
  field("markers", trail.markers);
  field("sections", trail.sections);
}
void Fields(Train& train, auto field) {
  field("number", train.number);
  field("length", train.length);
  field("top_kmh", train.top_kmh);
  field("direction", train.direction);
  field("head", train.head);
  field("path", train.path);
  field("presences", train.presences);
  field("leg", train.leg);
  field("due", train.due);
  field("rolling", train.rolling);
  field("wait", train.wait);
  field("regime", train.regime);
  field("stood_at", train.stood_at);
  field("headway_until", train.headway_until);
  field("orders", train.orders);
  field("ordered_speed", train.ordered_speed);
  field("halts", train.halts);
  field("ready_at", train.ready_at);
  field("held", train.held);
  field("collided", train.collided);
  field("overran", train.overran);
  field("head_trail", train.head_trail);
  field("tail_trail", train.tail_trail);
}
void Fields(RailwayState& state, auto field) {
  field("now", state.now);
  field("trains", state.trains);
  field("departed", state.departed);
}

template <typename T>
concept Plain = std::integral<T> || std::same_as<T, std::string>;
template <typename T>
concept Optional = std::same_as<T, std::optional<typename T::value_type>>;
template <typename T>
concept List = std::same_as<T, std::vector<typename T::value_type>>;

template <typename T>
Json Write(const Layout& layout, T& value) {
  if constexpr (Plain<T>) {
    return value;
  } else if constexpr (std::same_as<T, std::chrono::milliseconds>) {
    return value.count();
  } else if constexpr (std::is_enum_v<T>) {
    return Names(layout, value).at(static_cast<std::size_t>(value));
  } else if constexpr (Optional<T>) {
    return value ? Write(layout, *value) : Json();
  } else if constexpr (List<T>) {
    Json list = Json::array();
    for (auto& item : value) list.push_back(Write(layout, item));
    return list;
  } else {
    Json object;
    Fields(value, [&](const char* key, auto& field) { object[key] = Write(layout, field); });
    return object;
  }
}

// Throws, as the JSON library does.
template <typename T>
void Read(const Layout& layout, const Json& json, T& value) {
  if constexpr (Plain<T>) {
    json.get_to(value);
  } else if constexpr (std::same_as<T, std::chrono::milliseconds>) {
    value = T(json.get<std::int64_t>());
  } else if constexpr (std::is_enum_v<T>) {
    const std::vector<std::string> names = Names(layout, value);
    const auto found = std::ranges::find(names, json.get<std::string>());
    if (found == names.end()) throw std::runtime_error("the layout has no " + json.dump());
    value = static_cast<T>(found - names.begin());
  } else if constexpr (Optional<T>) {
    if (!json.is_null()) Read(layout, json, value.emplace());
  } else if constexpr (List<T>) {
    for (const Json& item : json) Read(layout, item, value.emplace_back());
  } else {
    Fields(value, [&](const char* key, auto& field) { Read(layout, json.at(key), field); });
  }
}

bool IsSound(const TrackMap& map, const Train& train) {
  const Leg& leg = train.leg;
  return !train.path.empty() && train.length > 0 && leg.metres >= 0 && leg.energy >= 0 &&
         leg.EnergyAfter(leg.metres) >= 0 && (leg.metres == 0 || train.due) &&
         (!train.ready_at || !train.halts.empty()) && !CheckHalts(map, train.halts);
}

}  // namespace
}  // namespace railway

std::string Railway::Save() const {
  railway::RailwayState state = state_;
  railway::Json json = railway::Write(map_->layout(), state);
  json["format"] = railway::kFormat;
  return json.dump(-1, ' ', false, railway::Json::error_handler_t::replace);
}

tl::expected<Railway, std::string> Railway::Restore(const Layout& layout, TrackInputs inputs,
                                                    std::string_view saved) {
  const auto fail = [](const std::string& cause) {
    return tl::unexpected("the saved railway cannot be read: " + cause);
  };
  Railway railway(layout);
  railway::RailwayState& state = railway.state_;
  state.inputs = std::move(inputs);
  try {
    const railway::Json json = railway::Json::parse(saved);
    if (json.at("format") != railway::kFormat)
      return fail("its format is " + json["format"].dump());
    railway::Read(layout, json, state);
  } catch (const std::exception& error) {
    return fail(error.what());
  }
  for (const railway::Train& train : state.trains) {
    if (!railway::IsSound(*railway.map_, train))
      return fail("train " + train.number + " is damaged");
    for (const railway::Presence& in : train.presences) {
      if (in.counts) ++state.trains_in[in.section];
    }
  }
  return railway;
}

}  // namespace seinhuis
