#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "server/core/exercise/exercise.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::debrief {

// Collects the time-distance graph of each station.
class GraphCollector {
 public:
  explicit GraphCollector(const Exercise& exercise);

  void Observe(const Entry& entry);
  // What is still going on is drawn up to the exercise's present.
  [[nodiscard]] std::vector<Graph> Finish() &&;

 private:
  void Plot(StationId station, const std::string& train, Graph::Point point);
  void ObserveCrossings(const Entry& entry);

  const Exercise& exercise_;
  ExerciseTime last_drawn_;
  Table<StationId, Graph> graphs_;
  // Indexes of the runs and closures that have not ended.
  std::map<std::pair<StationId, std::string>, std::size_t> running_;
  std::map<std::pair<StationId, CrossingId>, std::size_t> shut_;
};

}  // namespace seinhuis::debrief
