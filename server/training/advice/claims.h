#pragma once

#include <cstddef>

#include "server/training/advice/grant.h"
#include "server/training/advice/station_now.h"

namespace seinhuis::advice {

// Which job has a say over which control.
class Claims {
 public:
  Claims(const StationNow& station_now, Jobs jobs, const Grants& grants)
      : station_now_(station_now), jobs_(jobs), grants_(grants) {}

  [[nodiscard]] const Grant& GrantOf(const Job& job) const { return grants_[&job - jobs_.data()]; }
  [[nodiscard]] bool IsOpen(const Job& job, std::size_t index) const;

  // Whether the job needs the control to stay as it is.
  [[nodiscard]] bool Holds(const Job& job, ElementId control) const;
  // Whether the job will work the control itself, or will soon want it as it lies.
  [[nodiscard]] bool Minds(const Job& job, ElementId control) const;
  // Whether it lies ready for that route. Barriers never do, because the road would wait.
  [[nodiscard]] bool IsReadyFor(const Procedure& procedure, ElementId control) const;

 private:
  const StationNow& station_now_;
  Jobs jobs_;
  const Grants& grants_;
};

}  // namespace seinhuis::advice
