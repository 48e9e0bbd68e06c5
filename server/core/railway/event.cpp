#include "server/core/railway/event.h"

#include <fmt/core.h>

#include <array>
#include <cstdlib>

namespace seinhuis {
namespace {

// Words an event, after "train N".
class EventWords {
 public:
  explicit EventWords(const Layout& layout) : layout_(layout) {}

  Text operator()(const TrainEvent::AtMarker& event) const {
    const Marker& marker = layout_.markers[event.marker];
    const std::string what = fmt::format("{} {}", NameOf(marker.kind), marker.id);
    if (event.axle == Axle::kHead) return {"reached " + what, "bereikte " + what};
    return {"cleared " + what, "is voorbij " + what};
  }
  Text operator()(const TrainEvent::AtSection& event) const {
    const std::string what = "sectie " + layout_.sections[event.section].id;
    if (event.axle == Axle::kHead) return {"ran into " + what, "reed " + what + " in"};
    return {"ran out of " + what, "reed " + what + " uit"};
  }
  Text operator()(const TrainEvent::Occupancy& event) const {
    const std::string what = "sectie " + layout_.sections[event.section].id;
    if (event.occupied) return {"occupied " + what, "bezette " + what};
    return {"vacated " + what, "maakte " + what + " vrij"};
  }
  Text operator()(const TrainEvent::Started& /*event*/) const {
    return {"started", "zette zich in beweging"};
  }
  Text operator()(const TrainEvent::Stopped& event) const {
    switch (event.wait) {
      case Wait::kAuthority: {
        const Text stop = event.stop ? NameOfStop(*event.stop) : Text{"a signal", "een sein"};
        return {"stands at " + stop.en, "staat voor " + stop.nl};
      }
      case Wait::kTrackEnd:
        return {"stands at the end of the track", "staat aan het einde van het spoor"};
      case Wait::kTrainAhead:
      case Wait::kHeadway:
        return {"waits for the train ahead", "wacht op de trein ervoor"};
      case Wait::kHalt:
        return {"waits for its departure time", "wacht op zijn vertrektijd"};
      case Wait::kJourneyEnd:
        return {"has ended its journey", "is op zijn eindbestemming"};
      case Wait::kInstructor:
        return {"is held by the instructor", "wordt door de instructeur opgehouden"};
      case Wait::kOverrun:
        return {"stands beyond the signal that it overran", "staat voorbij het stoptonende sein"};
      case Wait::kCollision:
        return {"stands after a collision", "staat stil na een botsing"};
      case Wait::kNothing:
        break;
    }
    return {"stands", "staat stil"};
  }
  Text operator()(const TrainEvent::Called& event) const {
    return {"arrived on spoor " + event.spoor, "kwam aan op spoor " + event.spoor};
  }
  Text operator()(const TrainEvent::Passed& event) const {
    const Text stop = NameOfStop(event.stop);
    return {"passed " + stop.en + (event.by_order ? " on a written order" : ""),
            "passeerde " + stop.nl + (event.by_order ? " met een lastgeving" : "")};
  }
  Text operator()(const TrainEvent::Left& event) const {
    const std::string& line = layout_.lines[event.line].id;
    return {"left by line " + line, "verdween over baanvak " + line};
  }
  Text operator()(const TrainEvent::Incident& event) const {
    const std::string& id = event.subject;
    switch (event.type) {
      case TrainEvent::Incident::Type::kCollision:
        if (id.empty()) return {"ran into a buffer stop", "reed op een stootjuk"};
        return {"collided with train " + id, "botste op trein " + id};
      case TrainEvent::Incident::Type::kRunThrough:
        return {"ran through wissel " + id, "reed wissel " + id + " open"};
      case TrainEvent::Incident::Type::kPointsMoved:
        return {"had wissel " + id + " moved under it", "was op wissel " + id + " toen dat omging"};
      case TrainEvent::Incident::Type::kOpenCrossing:
        return {"was on overweg " + id + " while it was open", "was op de open overweg " + id};
      case TrainEvent::Incident::Type::kOverrun:
        break;
    }
    if (id.empty()) return {"overran a stop mark", "reed een stopplaats voorbij"};
    return {"passed sein " + id + " at stop", "reed door stoptonend sein " + id};
  }

 private:
  [[nodiscard]] Text NameOfStop(StopId id) const {
    const Stop& stop = layout_.stops[id];
    if (!stop.name.empty()) return {"sein " + stop.name, "sein " + stop.name};
    const std::string km = FormatKm(stop.place.km);
    return {"the stop mark at km " + km, "de stopplaats bij km " + km};
  }

  const Layout& layout_;
};

}  // namespace

std::string_view NameOf(TrainEvent::Incident::Type type) {
  constexpr std::array<std::string_view, 5> kNames = {"collision", "run-through", "points-moved",
                                                      "open-crossing", "overrun"};
  return kNames.at(static_cast<std::size_t>(type));
}

std::string_view NameOf(Wait wait) {
  constexpr std::array<std::string_view, 10> kNames = {
      "nothing", "authority",   "track-end",  "train-ahead", "headway",
      "halt",    "journey-end", "instructor", "overrun",     "collision"};
  return kNames.at(static_cast<std::size_t>(wait));
}

Text Describe(const Layout& layout, const TrainEvent& event) {
  const Text words = std::visit(EventWords(layout), event.what);
  return {fmt::format("train {} {}", event.train, words.en),
          fmt::format("trein {} {}", event.train, words.nl)};
}

std::string FormatKm(Metres km) {
  return fmt::format("{}{}.{:03}", km < 0 ? "-" : "", std::abs(km) / 1000, std::abs(km) % 1000);
}

}  // namespace seinhuis
