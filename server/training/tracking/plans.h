#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "server/training/advice/itinerary.h"
#include "server/training/advice/job.h"
#include "server/training/advice/station_now.h"

namespace seinhuis::tracking {

// The trains that wait to be let onto each line, behind the first. They get their jobs when their
// turn comes, so a long queue costs nothing.
using Queues = std::map<LineId, std::deque<std::string>>;

// Keeps a station's jobs in step with its trains. Each train has a job for every route of its way;
// when it is sent another way, the plan follows.
class Plans {
 public:
  Plans(const advice::StationNow& station_now, std::vector<advice::Job>& jobs)
      : station_now_(station_now), jobs_(jobs) {}

  void Welcome(const std::string& number, Queues& queues);
  void CallUp(Queues& queues);
  void SeeOff(const std::string& train);
  void NoteStop(const std::string& number, bool reversed);
  void NotePassing(const std::string& number, TrainEvent::Passed passed);

  // Notes how far each train has come. Returns whether that is news.
  bool FollowTrains();
  // Gives the routes that somebody has chosen to the trains that can use them.
  void AdoptChoices();
  void LookForChores(bool quiet);

  // The train takes this way in place of its jobs from `at` on.
  void Replace(const std::string& train, std::size_t at, const advice::Itinerary& itinerary);
  // It takes this route in place of the job's, and the best way from there.
  void TakeRoute(const advice::Job& job, const Procedure& procedure);

 private:
  bool FollowTrain(advice::Job& job);
  [[nodiscard]] bool KeepsItsPlan(const railway::Train& train, const std::optional<Berth>& here,
                                  bool reversed) const;
  void PlanFrom(const railway::Train& train, std::size_t at, const Berth& berth);
  [[nodiscard]] advice::Itinerary BestWay(const std::string& train,
                                          const advice::TrainPosition& start) const;

  const advice::StationNow& station_now_;
  std::vector<advice::Job>& jobs_;
};

}  // namespace seinhuis::tracking
