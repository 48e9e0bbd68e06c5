#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "server/training/advice/detours.h"
#include "server/training/advice/grant.h"
#include "server/training/advice/safety.h"
#include "server/training/advice/station_now.h"
#include "server/training/advice/task.h"

// What every post of a station should do now. The robots do it, the coach says it, and the debrief
// measures by it. See docs/robots.md.
namespace seinhuis::advice {

// Marks the steps behind trains whose effect is there already. Returns whether there were any.
bool NoteWhatIsDone(const StationNow& station_now, std::span<Job> jobs, const Grants& grants);

struct Agenda {
  std::vector<Task> tasks;  // The most pressing first.
  // A step behind a train that can never be taken. What it leaves undone is tidied, or is mended
  // for the next train. Mark it as over, and ask again.
  std::optional<std::pair<const Job*, std::size_t>> hopeless;
  // Trains wait, and nothing will change by itself or by any step. Try other plans.
  bool standstill = false;
  std::vector<const Job*> with_a_way;  // To their next signal, by the usual steps or a detour.
};

// `detours` are those of the last look, and become those of this one. As a `last_resort`, a
// standstill is broken by orders to the drivers.
[[nodiscard]] Agenda MakeAgenda(const StationNow& station_now, const Safety& safety, Jobs jobs,
                                const Grants& grants, Detours& detours, bool last_resort = false);

}  // namespace seinhuis::advice
