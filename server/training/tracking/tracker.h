#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

#include "server/training/tracking/findings.h"
#include "server/training/tracking/itinerary.h"
#include "server/training/tracking/job.h"
#include "server/training/tracking/station_now.h"

namespace seinhuis::tracking {

// Follows the procedures of one station from what happens there, whoever acts. Each train gets a
// job for every route of its way; when another route is set for it, the plan follows.
class Tracker {
 public:
  explicit Tracker(std::shared_ptr<const Procedures> procedures);

  // JSON that names procedures by their ids.
  [[nodiscard]] std::string Save() const;
  [[nodiscard]] tl::expected<void, std::string> Restore(std::string_view saved);

  // Plans for the trains that are there already.
  void Begin(const StationNow& station_now);

  // Takes in what happened at one instant, from `first` on; `station_now` is how that left things.
  // A `tick` is a look round that is due by the clock. Returns whether an operation among the
  // entries was a step that was due.
  bool Observe(const StationNow& station_now, const History& history, std::size_t first, bool tick,
               std::vector<Lapse>& lapses);

  // Whether nothing can change but by an entry, so that ticks are of no use.
  [[nodiscard]] bool IsAtRest() const { return jobs_.empty() && suspected_.empty(); }

  // Whether something has to be put right on this line before a train can leave by it.
  [[nodiscard]] bool HasChoreOn(const StationNow& station_now, LineId line) const;

  [[nodiscard]] Jobs jobs() const { return jobs_; }
  [[nodiscard]] const Procedures& procedures() const { return *procedures_; }

  // ---- A robot's decisions, which cannot be seen until it has acted. `job` is one of `jobs()`.

  // The job is the reason for the steps of this part that follow.
  void Engage(const Job& job, Part part);
  // The train takes this way from where the job starts.
  void Reroute(const StationNow& station_now, const Job& job, const Itinerary& itinerary);
  // The route that was chosen for it is to be taken back.
  void CancelRoute(const Job& job);

 private:
  [[nodiscard]] std::size_t IndexOf(const Job& job) const;

  // In tracker.cpp.
  bool TakeIn(const StationNow& station_now, const Entry& entry, Findings& findings);
  void Welcome(const StationNow& station_now, const std::string& train);
  void SeeOff(const std::string& train);
  void PlanFromWhereItStands(const StationNow& station_now, const std::string& train,
                             bool reversed);
  void Replace(const StationNow& station_now, const std::string& train, std::size_t at,
               const Itinerary& itinerary);

  // In tracker_choices.cpp.
  void FollowChoices(const StationNow& station_now);
  [[nodiscard]] bool IsExplained(const StationNow& station_now, const Procedure& procedure) const;
  bool AdoptOne(const StationNow& station_now);
  void LookForChores(const StationNow& station_now);
  [[nodiscard]] bool IsCalledFor(const StationNow& station_now, const Chore& chore) const;

  std::shared_ptr<const Procedures> procedures_;
  std::vector<Job> jobs_;
  std::map<std::size_t, ExerciseTime> suspected_;  // Since when each chore has been called for.
};

}  // namespace seinhuis::tracking
