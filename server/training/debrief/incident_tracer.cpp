#include "server/training/debrief/incident_tracer.h"

#include <algorithm>
#include <vector>

#include "proto/common/text/words.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/reword.h"

namespace seinhuis::debrief {
namespace {

using IncidentType = TrainEvent::Incident::Type;

// Only the action that led straight to an incident may be older than this.
constexpr std::chrono::minutes kLongestChain{20};
constexpr std::size_t kMostDeparturesKept = 256;

Text RuleAgainst(IncidentType type) {
  switch (type) {
    case IncidentType::kCollision:
      return {"a train is let go only onto track that is clear",
              "een trein wordt alleen op vrij spoor toegelaten"};
    case IncidentType::kRunThrough:
      return {"all points lie for a train before it is let go",
              "alle wissels liggen goed voordat een trein mag rijden"};
    case IncidentType::kPointsMoved:
      return {"points stay as they are until the whole train is clear of them",
              "een wissel blijft liggen tot de hele trein eraf is"};
    case IncidentType::kOpenCrossing:
      return {"the barriers are closed until the whole train has passed",
              "de bomen zijn gesloten tot de hele trein voorbij is"};
    case IncidentType::kOverrun:
      break;
  }
  return {"a signal is put back in front of a train only in danger",
          "een sein wordt alleen bij gevaar voor een naderende trein teruggezet"};
}

}  // namespace

void IncidentTracer::Observe(const tracking::Lapse& lapse, const Roster::Who& who,
                             Citation record) {
  if (!lapse.IsDeparture()) return;
  if (departures_.size() == kMostDeparturesKept) departures_.pop_front();
  departures_.push_back({{who, record.seq},
                         lapse.time,
                         lapse.train,
                         lapse.type == tracking::Lapse::Type::kHazard,
                         lapse.omission});
}

void IncidentTracer::Observe(const Entry& entry, Citation record) {
  const LastAction action{entry.post() ? Roster::Who{entry.post(), entry.who} : Roster::Who(),
                          record.seq, std::holds_alternative<language::Intervention>(entry.what)};
  // When points arrive, the blame stays with whoever moved their control.
  if (!std::holds_alternative<Entry::Settled>(entry.what)) {
    for (const Change& change : entry.changes) worked_[{entry.station, change.element}] = action;
  }

  if (const auto* operation = std::get_if<Entry::Operation>(&entry.what)) {
    const auto* order = std::get_if<language::Order>(&operation->action);
    if (order != nullptr && !entry.refused) ordered_[Lower(order->train)] = action;
  } else if (const auto* transfer = std::get_if<Entry::Transfer>(&entry.what)) {
    ordered_.erase(Lower(transfer->train));
    let_go_.erase(Lower(transfer->train));
    if (transfer->type == Entry::Transfer::Type::kLeft) handled_at_.erase(Lower(transfer->train));
  } else if (const auto* intervention = std::get_if<language::Intervention>(&entry.what)) {
    const auto* added = std::get_if<language::AddTrain>(intervention);
    const auto* handled = std::get_if<language::HandleTrain>(intervention);
    if (added != nullptr || handled != nullptr) {
      handled_at_[Lower(added != nullptr ? added->train : handled->train)] = entry.time;
    }
  } else if (entry.incident() != nullptr) {
    Investigate(entry, record);
  } else if (const auto* event = std::get_if<TrainEvent>(&entry.what)) {
    if (const auto* passed = std::get_if<TrainEvent::Passed>(&event->what)) {
      const ElementId stop = scenario_.station(entry.station).wiring.stops[passed->stop];
      const std::string train = Lower(event->train);
      let_go_[train] = passed->by_order ? ordered_[train] : LastActionOn(entry.station, stop);
    }
  }
}

void IncidentTracer::Investigate(const Entry& entry, Citation record) {
  const std::string& train = std::get<TrainEvent>(entry.what).train;
  LastAction cause = let_go_[Lower(train)];
  if (const std::optional<ElementId> subject = SubjectOf(entry)) {
    LastAction last = LastActionOn(entry.station, *subject);
    if (last.seq > cause.seq || entry.incident()->type == IncidentType::kOverrun) {
      cause = std::move(last);
    }
  }
  Text what = Reword(scenario_, Describe(scenario_, entry), {entry.station});
  const Departure* departure = DepartureBehind(entry, cause);
  if (departure != nullptr) {
    what = what + (departure->omission
                       ? InBoth(", after what was left undone at record {}",
                                ", na wat bij record {} achterwege bleef", departure->action.seq)
                       : InBoth(", after the action in record {}", ", na de handeling in record {}",
                                departure->action.seq));
  }
  roster_.Add(departure != nullptr ? departure->action.who : Roster::Who(),
              {Finding::Type::kIncident, record, train, std::move(what),
               RuleAgainst(entry.incident()->type)});
}

const IncidentTracer::Departure* IncidentTracer::DepartureBehind(const Entry& entry,
                                                                 const LastAction& last) const {
  const IncidentType type = entry.incident()->type;
  if (type == IncidentType::kOverrun && last.by_instructor) return nullptr;
  std::vector<std::string> trains = {std::get<TrainEvent>(entry.what).train};
  if (type == IncidentType::kCollision) trains.push_back(entry.incident()->subject);

  // Nothing from before the instructor moved one of the trains can be the cause.
  ExerciseTime earliest = entry.time - kLongestChain;
  for (const std::string& train : trains) {
    const auto handled = handled_at_.find(Lower(train));
    if (handled != handled_at_.end()) earliest = std::max(earliest, handled->second);
  }
  const auto is_recent = [&](const Departure& one) {
    return one.time >= earliest && one.action.who.post->station == entry.station;
  };
  const auto is_for_it = [&](const Departure& one) {
    return is_recent(one) && std::ranges::count(trains, one.train) > 0;
  };
  const auto is_its_hazard = [&](const Departure& one) { return one.hazard && is_for_it(one); };
  const auto latest = [&](const auto& matches) -> const Departure* {
    const auto found = std::ranges::find_if(departures_.rbegin(), departures_.rend(), matches);
    return found != departures_.rend() ? &*found : nullptr;
  };

  // A collision takes more than one step. It goes to the first that took away a safeguard.
  const auto first = std::ranges::find_if(departures_, is_its_hazard);
  if (type == IncidentType::kCollision && first != departures_.end()) return &*first;
  for (const Departure* found :
       {latest([&](const Departure& one) { return !one.omission && one.action.seq == last.seq; }),
        latest(is_its_hazard),
        latest([&](const Departure& one) { return one.hazard && is_recent(one); }),
        latest(is_for_it)}) {
    if (found != nullptr) return found;
  }
  return nullptr;
}

IncidentTracer::LastAction IncidentTracer::LastActionOn(StationId station,
                                                        ElementId element) const {
  const auto found = worked_.find({station, element});
  return found == worked_.end() ? LastAction() : found->second;
}

std::optional<ElementId> IncidentTracer::SubjectOf(const Entry& entry) const {
  const auto& [type, subject] = *entry.incident();
  const Layout& layout = scenario_.station(entry.station).layout;
  const Wiring& wiring = scenario_.station(entry.station).wiring;
  if (type == IncidentType::kRunThrough || type == IncidentType::kPointsMoved) {
    for (const PointsId id : layout.points.ids()) {
      if (layout.points[id].id == subject) return wiring.points[id];
    }
  } else if (type == IncidentType::kOpenCrossing) {
    for (const CrossingId id : layout.crossings.ids()) {
      if (layout.crossings[id].id == subject) return wiring.crossings[id];
    }
  } else if (type == IncidentType::kOverrun) {
    // A signal that serves several tracks has a stop on each.
    std::optional<ElementId> latest;
    for (const StopId id : layout.stops.ids()) {
      if (layout.stops[id].name != subject) continue;
      const ElementId stop = wiring.stops[id];
      if (!latest ||
          LastActionOn(entry.station, stop).seq > LastActionOn(entry.station, *latest).seq) {
        latest = stop;
      }
    }
    return latest;
  }
  return std::nullopt;
}

}  // namespace seinhuis::debrief
