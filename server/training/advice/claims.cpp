#include "server/training/advice/claims.h"

#include <algorithm>

#include "server/training/advice/dispatching.h"

namespace seinhuis::advice {
namespace {

bool ClosesARoad(const Logic& logic, ElementId control) {
  return std::ranges::any_of(logic.drives, [&](const Drive& drive) {
    return logic.elements[drive.element].kind == Kind::kOverweg &&
           Mentions(drive.wanted_on, control);
  });
}

}  // namespace

bool Claims::IsOpen(const Job& job, std::size_t index) const {
  return advice::IsOpen(station_now_.station, jobs_, job, GrantOf(job), job.duty(index));
}

bool Claims::Holds(const Job& job, ElementId control) const {
  for (std::size_t i = 0; i < job.size(); ++i) {
    const Duty& duty = job.duty(i);
    if (duty.control() != control || !duty.IsStanding()) continue;
    if (!duty.done->Holds(station_now_.state)) continue;
    if (!job.over[i]) {
      if (IsOpen(job, i)) return true;
    } else if (!duty.undo) {
      if (!job.IsRestored()) return true;
    } else if (!job.over[*duty.undo] && !(IsOpen(job, *duty.undo) && job.HasReached(*duty.undo))) {
      return true;
    }
  }
  return false;
}

bool Claims::Minds(const Job& job, ElementId control) const {
  const Grant& grant = GrantOf(job);
  const bool is_next = grant.hold_up && grant.hold_up->IsOnlyEarly();
  bool worked = false;
  for (std::size_t i = 0; i < job.size(); ++i) {
    const Duty& duty = job.duty(i);
    if (duty.holding == control && IsOpen(job, i) && job.IsNext(i, station_now_.state)) return true;
    if (duty.control() != control) continue;
    if (job.over[i]) {
      worked = true;
    } else if (worked || (IsOpen(job, i) && job.HasReached(i))) {
      return true;
    }
  }
  return Holds(job, control) || (is_next && IsReadyFor(*job.procedure, control));
}

bool Claims::IsReadyFor(const Procedure& procedure, ElementId control) const {
  const auto wants_it_so = [&](const Duty& duty) {
    return duty.part == Part::kSet && duty.control() == control &&
           duty.done->Holds(station_now_.state);
  };
  return std::ranges::any_of(procedure.duties, wants_it_so) &&
         (station_now_.IsSet(*procedure.route) ||
          !ClosesARoad(station_now_.station.logic, control));
}

}  // namespace seinhuis::advice
