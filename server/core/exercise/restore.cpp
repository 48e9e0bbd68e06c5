#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <unordered_map>

#include "server/core/exercise/exercise.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/stepping.h"
#include "server/core/exercise/world.h"
#include "server/core/interlocking/lookup.h"

// Reads what save.cpp writes. The JSON library throws, so the checks here do too; `Restore` turns
// both into a value.
namespace seinhuis {
namespace {

using Json = nlohmann::json;

template <typename T>
T Known(Named<T> found) {
  if (!found) throw std::runtime_error(found.error().en);
  return std::move(*found);
}

std::string WordsAt(const Json& object, const char* key) {
  return object.at(key).get<std::string>();
}

ExerciseTime TimeAt(const Json& object, const char* key) {
  return ExerciseTime(object.at(key).get<std::int64_t>());
}

std::optional<ExerciseTime> TimeIfAny(const Json& object, const char* key) {
  if (!object.contains(key)) return std::nullopt;
  return TimeAt(object, key);
}

void RestoreSite(const Station& station, const Json& json, RunningStation& running_station) {
  const Logic& logic = station.logic;
  std::unordered_map<std::string, ElementId> by_name;
  for (const ElementId id : logic.elements.ids()) by_name[FullNameOf(logic, id)] = id;
  const auto element = [&](const std::string& name) {
    const auto found = by_name.find(name);
    if (found == by_name.end()) throw std::runtime_error(station.name + " has no " + name);
    return found->second;
  };

  for (const auto& memory : json.at("memory").items()) {
    const ElementId id = element(memory.key());
    running_station.state[id] =
        Known(ResolveState(logic.elements[id], memory.value().get<std::string>()));
  }
  Settle(logic, running_station.state);
  for (std::size_t index = 0; index < logic.drives.size(); ++index) {
    running_station.arrivals[index] =
        TimeIfAny(json.at("moving"), FullNameOf(logic, logic.drives[index].element).c_str());
  }
  for (const Json& wekker : json.at("rung")) running_station.rung.push_back(element(wekker));

  auto railway = Railway::Restore(station.layout, InputsOf(station, running_station.state),
                                  json.at("railway").dump());
  if (!railway) throw std::runtime_error(railway.error());
  running_station.railway = std::move(*railway);
}

class Restorer {
 public:
  explicit Restorer(World& world) : world_(world), scenario_(*world.scenario) {
    for (const BookedTrain& train : scenario_.timetable.trains) bookings_[train.number] = &train;
  }

  void Read(const Json& json) {
    world_.seed = json.at("seed");
    world_.drill = json.at("drill");
    world_.settles = json.at("settles");
    world_.now = TimeAt(json, "now");
    world_.left_lately = json.at("left_lately").get<std::vector<std::string>>();
    world_.entered = json.at("entered");
    world_.left = json.at("left");
    world_.incidents = json.at("incidents");
    world_.cues_done = json.at("cues_done");
    for (const StationId id : world_.running_stations.ids()) {
      const Station& station = scenario_.station(id);
      RestoreSite(station, json.at("stations").at(station.name), world_.running_stations[id]);
    }
    for (const Json& item : json.at("journeys")) world_.journeys.push_back(ReadJourney(item));
    for (const Json& item : json.at("awaited")) {
      world_.awaited.push_back({Booking(item), Day(item), TimeAt(item, "enters")});
    }
    for (const Json& item : json.at("fault_draws")) {
      world_.fault_draws.push_back({TimeAt(item, "next"), item.at("made")});
    }
    for (const Json& item : json.at("repairs")) {
      world_.repairs.push_back(
          {TimeAt(item, "time"),
           {language::ParseKind(WordsAt(item, "kind")).value(), WordsAt(item, "id")}});
    }
    for (const Json& item : json.at("apparatus_messages")) {
      world_.apparatus_messages.push_back(ReadMessage(item));
    }
    for (const Json& item : json.at("calls")) world_.calls.push_back(ReadMessage(item));
    CheckConsistency();
  }

 private:
  static std::chrono::days Day(const Json& json) {
    return std::chrono::days(json.at("day").get<int>());
  }

  [[nodiscard]] const BookedTrain* Booking(const Json& json) const {
    const std::string number = WordsAt(json, "train");
    const auto found = bookings_.find(number);
    if (found == bookings_.end()) throw std::runtime_error("the timetable has no train " + number);
    return found->second;
  }

  [[nodiscard]] LineRef ReadLine(const Json& name) const {
    return Known(ResolveLine(scenario_, name.get<std::string>()));
  }

  [[nodiscard]] Journey ReadJourney(const Json& json) const {
    Journey journey{.number = WordsAt(json, "train"),
                    .length = json.at("length"),
                    .station = Known(ResolveStation(scenario_, WordsAt(json, "station"))),
                    .since = TimeAt(json, "since"),
                    .arrives = TimeIfAny(json, "arrives"),
                    .held = json.at("held"),
                    .put_away = TimeIfAny(json, "put_away"),
                    .day = Day(json),
                    .late = std::chrono::seconds(json.at("late_seconds").get<std::int64_t>())};
    if (json.contains("from")) journey.from = ReadLine(json["from"]).line;
    if (json.contains("to")) journey.to = ReadLine(json["to"]).line;
    for (const Json& line : json.at("via")) journey.via.push_back(ReadLine(line));
    if (json.contains("visit")) {
      journey.booking = Booking(json);
      journey.visit_index = json["visit"];
      if (journey.visit_index >= journey.booking->visits.size()) {
        throw std::runtime_error("train " + journey.number + " is past its last visit");
      }
    }
    return journey;
  }

  [[nodiscard]] PostMessage ReadMessage(const Json& json) const {
    PostMessage message{.time = TimeAt(json, "time"),
                        .to = Known(ResolvePost(scenario_, WordsAt(json, "to"))),
                        .line = json.value("line", ""),
                        .train = json.value("train", ""),
                        .text = json.value("text", "")};
    if (json.contains("from")) message.from = Known(ResolvePost(scenario_, WordsAt(json, "from")));
    const std::string meaning = WordsAt(json, "meaning");
    const auto names = MeaningNames();
    if (const auto found = std::ranges::find(names, meaning); found != names.end()) {
      message.meaning = static_cast<Meaning>(found - names.begin());
    } else if (meaning == "bell") {
      message.medium = PostMessage::Medium::kBell;
    } else if (meaning == "telephone") {
      message.medium = PostMessage::Medium::kTelephone;
    } else if (meaning == "instructor") {
      message.medium = PostMessage::Medium::kInstructor;
    } else {
      throw std::runtime_error("a message has the unknown meaning " + meaning);
    }
    return message;
  }

  // Checks the invariants that the rest of this folder relies on.
  void CheckConsistency() const {
    std::size_t unaccounted = 0;
    for (const RunningStation& running_station : world_.running_stations)
      unaccounted += running_station.railway.train_count();
    for (const Journey& journey : world_.journeys) {
      if (journey.on_link() ==
          world_.running_stations[journey.station].railway.Has(journey.number)) {
        throw std::runtime_error("train " + journey.number + " is not where its journey has it");
      }
      if (!journey.on_link()) --unaccounted;
    }
    if (unaccounted != 0) throw std::runtime_error("there is a train without a journey");
    if (world_.fault_draws.size() > scenario_.random_faults.size()) {
      throw std::runtime_error("it has random faults that the exercise file has not");
    }
  }

  World& world_;
  const Scenario& scenario_;
  std::unordered_map<std::string_view, const BookedTrain*> bookings_;
};

}  // namespace

tl::expected<Exercise, std::string> Exercise::Restore(std::shared_ptr<const Scenario> scenario,
                                                      std::string_view saved) {
  // A drill starts with nothing planned; what is planned comes from the saved form.
  Exercise exercise(std::move(scenario), {.drill = true});
  try {
    const Json json = Json::parse(saved);
    if (json.at("format") != kSavedExerciseFormat) {
      return tl::unexpected(
          fmt::format("the saved exercise has format {}, and this version reads {}",
                      json["format"].dump(), kSavedExerciseFormat));
    }
    Restorer(*exercise.world_).Read(json);
    FindSoonest(*exercise.world_);
  } catch (const std::exception& damage) {
    return tl::unexpected(fmt::format("the saved exercise cannot be read: {}", damage.what()));
  }
  return exercise;
}

}  // namespace seinhuis
