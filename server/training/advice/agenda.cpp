#include "server/training/advice/agenda.h"

#include <algorithm>

#include "server/training/advice/agenda_maker.h"
#include "server/training/advice/claims.h"
#include "server/training/advice/dispatching.h"

namespace seinhuis::advice {

bool NoteWhatIsDone(const StationNow& station_now, std::span<Job> jobs, const Grants& grants) {
  const Claims claims(station_now, jobs, grants);
  bool any = false;
  for (Job& job : jobs) {
    for (std::size_t i = 0; job.entered && i < job.size(); ++i) {
      const Duty& duty = job.duty(i);
      if (job.over[i] || duty.IsStanding() || !claims.IsOpen(job, i)) continue;
      // A control may lie that way before its step is due, so that alone is not enough.
      if (!job.IsUnhindered(i, station_now.state) || !job.HasReached(i)) continue;
      const bool needed_elsewhere =
          duty.control() && std::ranges::any_of(jobs, [&](const Job& other) {
            return &other != &job && claims.Holds(other, *duty.control());
          });
      job.over[i] =
          needed_elsewhere || (duty.done ? duty.done->Holds(station_now.state) : !duty.move);
      any |= job.over[i];
    }
  }
  return any;
}

Agenda MakeAgenda(const StationNow& station_now, const Safety& safety, Jobs jobs,
                  const Grants& grants, Detours& detours, bool last_resort) {
  return AgendaMaker(station_now, safety, jobs, grants, detours).Finish(last_resort);
}

}  // namespace seinhuis::advice
