#include <nlohmann/json.hpp>

#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/exercise.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/world.h"
#include "server/core/interlocking/lookup.h"

// The saved form of an exercise. Times are milliseconds on its clock; what is empty is left out.
namespace seinhuis {
namespace {

using Json = nlohmann::json;

void PutTime(Json& object, const char* key, std::optional<ExerciseTime> time) {
  if (time) object[key] = time->count();
}

void PutWords(Json& object, const char* key, const std::string& words) {
  if (!words.empty()) object[key] = words;
}

Json Saved(const Station& station, const RunningStation& running_station) {
  const Logic& logic = station.logic;
  Json json = {{"memory", Json::object()},
               {"moving", Json::object()},
               {"rung", Json::array()},
               {"railway", Json::parse(running_station.railway.Save())}};
  for (const ElementId id : logic.elements.ids()) {
    const Element& element = logic.elements[id];
    if (element.IsDerived() || running_station.state[id] == logic.rest[id]) continue;
    json["memory"][FullNameOf(logic, id)] = element.states[running_station.state[id]];
  }
  for (std::size_t index = 0; index < logic.drives.size(); ++index) {
    if (!running_station.arrivals[index]) continue;
    json["moving"][FullNameOf(logic, logic.drives[index].element)] =
        running_station.arrivals[index]->count();
  }
  for (const ElementId wekker : running_station.rung)
    json["rung"].push_back(FullNameOf(logic, wekker));
  return json;
}

Json Saved(const Scenario& scenario, const Journey& journey) {
  const auto name = [&](LineRef line) {
    const Station& station = scenario.station(line.station);
    return station.name + "." + station.layout.lines[line.line].id;
  };
  Json json = {{"train", journey.number},
               {"length", journey.length},
               {"station", scenario.station(journey.station).name},
               {"since", journey.since.count()},
               {"held", journey.held},
               {"day", journey.day.count()},
               {"late_seconds", journey.late.count()},
               {"via", Json::array()}};
  if (journey.from) json["from"] = name({journey.station, *journey.from});
  if (journey.to) json["to"] = name({journey.station, *journey.to});
  PutTime(json, "arrives", journey.arrives);
  PutTime(json, "put_away", journey.put_away);
  if (journey.booking != nullptr) json["visit"] = journey.visit_index;
  for (const LineRef line : journey.via) json["via"].push_back(name(line));
  return json;
}

Json Saved(const Scenario& scenario, const PostMessage& message) {
  Json json = {{"time", message.time.count()},
               {"to", NameOf(scenario, message.to)},
               {"meaning", MeaningName(message)}};
  if (message.from) json["from"] = NameOf(scenario, *message.from);
  PutWords(json, "line", message.line);
  PutWords(json, "train", message.train);
  PutWords(json, "text", message.text);
  return json;
}

Json Saved(const Scenario& /*scenario*/, const AwaitedTrain& train) {
  return {{"train", train.booking->number},
          {"day", train.day.count()},
          {"enters", train.enters.count()}};
}

Json Saved(const Scenario& /*scenario*/, const FaultDraws& draws) {
  return {{"next", draws.next.count()}, {"made", draws.made}};
}

Json Saved(const Scenario& /*scenario*/, const PendingRepair& repair) {
  return {
      {"time", repair.time.count()}, {"kind", NameOf(repair.thing.kind)}, {"id", repair.thing.id}};
}

template <typename Item>
Json SavedList(const Scenario& scenario, const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(Saved(scenario, item));
  return list;
}

}  // namespace

std::string Exercise::Save() const {
  const World& world = *world_;
  const Scenario& plan = scenario();
  Json json = {{"format", kSavedExerciseFormat}, {"seed", world.seed},
               {"drill", world.drill},           {"settles", world.settles},
               {"now", world.now.count()},       {"left_lately", world.left_lately},
               {"entered", world.entered},       {"left", world.left},
               {"incidents", world.incidents},   {"cues_done", world.cues_done}};
  for (const StationId station : world.running_stations.ids()) {
    json["stations"][plan.station(station).name] =
        Saved(plan.station(station), world.running_stations[station]);
  }
  json["journeys"] = SavedList(plan, world.journeys);
  json["awaited"] = SavedList(plan, world.awaited);
  json["fault_draws"] = SavedList(plan, world.fault_draws);
  json["repairs"] = SavedList(plan, world.repairs);
  json["apparatus_messages"] = SavedList(plan, world.apparatus_messages);
  json["calls"] = SavedList(plan, world.calls);
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace seinhuis
