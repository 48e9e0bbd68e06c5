#pragma once

#include <cstddef>
#include <vector>

#include "server/training/tracking/job.h"
#include "server/training/tracking/lapse.h"
#include "server/training/tracking/station_now.h"

namespace seinhuis::tracking {

// Puts lapses into words. Chores have none.
class Findings {
 public:
  Findings(const StationNow& station_now, std::vector<Lapse>& lapses)
      : station_now_(station_now), lapses_(lapses) {}

  // The entry that the next lapses are blamed on.
  void set_entry(std::size_t entry) { entry_ = entry; }

  void Skipped(const Job& job, const Duty& duty);
  void OutOfOrder(const Job& job, const Duty& duty, const Duty& later);
  void TooSoon(const Job& job, const Duty& duty);
  void OccupiedTrack(const Job& job, const Duty& duty, const std::string& occupant);
  void RashOrder(const Job& job, const Duty& duty, PostId by);

 private:
  void Add(Lapse::Type type, const Job& job, const Duty& duty, Text what);

  const StationNow& station_now_;
  std::vector<Lapse>& lapses_;
  std::size_t entry_ = 0;
};

}  // namespace seinhuis::tracking
