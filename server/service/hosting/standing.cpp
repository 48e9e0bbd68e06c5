#include "server/service/hosting/standing.h"

namespace seinhuis::hosting {

void Standing::Absorb(const v1::Record& record, const Amendment& amendment) {
  seq = record.seq();
  commands.Add(record.post(), record.command_id(), seq);
  for (const v1::Incident& incident : record.incidents()) {
    if (incidents.size() >= kIncidentsKept) incidents.pop_front();
    incidents.push_back(incident);
  }
  if (amendment.pace) pace = *amendment.pace;
  if (amendment.seat) {
    const auto& [post, tenancy] = *amendment.seat;
    seats[post] = tenancy;
    shift.SetTaken(post, tenancy.hold != Tenancy::Hold::kFree);
  }
}

}  // namespace seinhuis::hosting
