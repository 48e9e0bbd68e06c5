#include "server/service/hosting/recoverable_state.h"

namespace seinhuis::hosting {

std::string Occupant::NameOf(ConnectionId join) const {
  return join == connection ? name : join == former_connection ? former_name : "";
}

void RecoverableState::Absorb(const v1::Record& record, const StateChange& change) {
  seq = record.seq();
  commands.Add(record.post(), record.command_id(), seq);
  for (const v1::Incident& incident : record.incidents()) {
    if (incidents.size() >= kIncidentsKept) incidents.pop_front();
    incidents.push_back(incident);
  }
  if (change.settings) settings = *change.settings;
  if (change.seat) {
    const auto& [post, occupant] = *change.seat;
    seats[post] = occupant;
    crewed.SetTaken(post, occupant.hold != Occupant::Hold::kFree);
  }
}

}  // namespace seinhuis::hosting
