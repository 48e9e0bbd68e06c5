#include "server/tools/rehearse/incidents.h"

#include <algorithm>
#include <chrono>

#include "server/core/station/moves.h"
#include "server/tools/rehearse/cases.h"

namespace seinhuis::rehearse {
namespace {

constexpr std::chrono::seconds kSignalsBackAfter{3};
constexpr std::chrono::hours kAllStandWithin{1};

bool Involves(const Entry& entry, std::string_view train) {
  const TrainEvent::Incident* incident = entry.incident();
  if (incident == nullptr) return false;
  return std::get<TrainEvent>(entry.what).train == train ||
         (incident->type == TrainEvent::Incident::Type::kCollision && incident->subject == train);
}

// Whether the apparatus lets this action move a control back, and a signal then goes to stop.
bool PutsSignalBack(const Logic& logic, const State& state, ActionId id) {
  const Action& action = logic.actions[id];
  if (action.verb != Verb::kSet || action.state >= state[action.subjects.front()]) return false;
  State after = state;
  const auto step = Take(logic, after, id);
  return step && SignalDroppedBy(logic, *step);
}

History PutSignalsBack(Exercise& exercise) {
  const Logic& logic = exercise.scenario().station(kStation).logic;
  History history;
  for (const ActionId id : logic.actions.ids()) {
    if (!PutsSignalBack(logic, exercise.state(kStation), id)) continue;
    const ElementId control = logic.actions[id].subjects.front();
    auto done = exercise.Act("", {kStation, logic.elements[control].post.value()},
                             MoveTo(logic, control, logic.actions[id].state).action);
    if (done) std::ranges::move(*done, std::back_inserter(history));
  }
  return history;
}

enum class Response : std::uint8_t { kStandStill, kSignalsBack };

bool HasIncidentDespite(Response response, Exercise exercise, std::span<const Repair> repairs,
                        std::string_view train) {
  bool happened = false;
  const auto watch = [&](const History& history) {
    happened |= std::ranges::any_of(history, [&](const Entry& e) { return Involves(e, train); });
  };
  watch(exercise.AdvanceTo(exercise.now() + kSignalsBackAfter));
  if (response == Response::kSignalsBack) watch(PutSignalsBack(exercise));
  for (const Repair& repair : repairs) {
    watch(exercise.AdvanceTo(repair.time));
    watch(exercise.Intervene("", language::Fault{repair.part, false}).value());
  }
  watch(exercise.AdvanceTo(exercise.now() + kAllStandWithin));
  return happened;
}

}  // namespace

void Incidents::EndSlip(const Exercise& exercise, std::span<const Repair> repairs) {
  --slips_under_way_;
  aftermath_ = std::make_shared<Aftermath>(Aftermath{exercise, {repairs.begin(), repairs.end()}});
}

void Incidents::Observe(const Station& station, const Entry& entry) {
  if (const TrainEvent::Incident* incident = entry.incident()) {
    seen_.push_back(
        {entry, slips_under_way_ > 0 || IsOverrunByFault(station, *incident), aftermath_});
  }
  const auto* intervention = std::get_if<language::Intervention>(&entry.what);
  const bool fault =
      intervention != nullptr && std::holds_alternative<language::Fault>(*intervention);
  for (const Change& change : entry.changes) {
    if (fault) {
      changed_by_fault_.insert(change.element);
    } else {
      changed_by_fault_.erase(change.element);
    }
  }
}

bool Incidents::IsOverrunByFault(const Station& station,
                                 const TrainEvent::Incident& incident) const {
  if (incident.type != TrainEvent::Incident::Type::kOverrun) return false;
  for (const StopId stop : station.layout.stops.ids()) {
    if (station.layout.stops[stop].name != incident.subject) continue;
    if (changed_by_fault_.contains(station.wiring.stops[stop])) return true;
  }
  return false;
}

const Entry* Incidents::FirstAvoidable() const {
  for (const Seen& seen : seen_) {
    if (seen.excused) continue;
    if (!seen.aftermath) return &seen.entry;
    for (const Response response : {Response::kStandStill, Response::kSignalsBack}) {
      if (!HasIncidentDespite(response, seen.aftermath->exercise, seen.aftermath->repairs,
                              std::get<TrainEvent>(seen.entry.what).train)) {
        return &seen.entry;
      }
    }
  }
  return nullptr;
}

}  // namespace seinhuis::rehearse
