#include "server/training/debrief/graph_collector.h"

#include <algorithm>

#include "server/core/exercise/names.h"

namespace seinhuis::debrief {

GraphCollector::GraphCollector(const Exercise& exercise)
    : exercise_(exercise), last_drawn_(exercise.now() + Graph::kLongest) {
  const Scenario& scenario = exercise.scenario();
  for (const StationId id : scenario.stations.ids()) {
    const Station& station = scenario.station(id);
    Graph graph{.title = station.title,
                .from = std::ranges::min(station.layout.tracks, {}, &Track::from).from,
                .to = std::ranges::max(station.layout.tracks, {}, &Track::to).to};
    for (const PostId post : station.posts.ids()) {
      graph.boxes.push_back({NameOf(scenario, {id, post}), station.posts[post].km});
    }
    graphs_.Add(std::move(graph));
  }
}

void GraphCollector::Observe(const Entry& entry) {
  if (entry.time > last_drawn_) return;
  ObserveCrossings(entry);
  if (const auto* event = std::get_if<TrainEvent>(&entry.what)) {
    Plot(entry.station, event->train, {entry.time, event->km});
  }
  const auto* transfer = std::get_if<Entry::Transfer>(&entry.what);
  if (transfer == nullptr) return;
  if (const auto run = running_.extract({entry.station, transfer->train})) {
    std::vector<Graph::Point>& points = graphs_[entry.station].runs[run.mapped()].points;
    points.push_back({entry.time, points.back().km});
  }
  if (const auto train = exercise_.railway(entry.station).Find(transfer->train)) {
    Plot(entry.station, train->number, {entry.time, train->head.km});
  }
}

void GraphCollector::Plot(StationId station, const std::string& train, Graph::Point point) {
  std::vector<Graph::Run>& runs = graphs_[station].runs;
  const auto [run, is_new] = running_.try_emplace({station, train}, runs.size());
  if (is_new) runs.push_back({train});
  std::vector<Graph::Point>& points = runs[run->second].points;
  if (points.empty() || points.back().time != point.time || points.back().km != point.km) {
    points.push_back(point);
  }
}

void GraphCollector::ObserveCrossings(const Entry& entry) {
  const Station& station = exercise_.scenario().station(entry.station);
  std::vector<Graph::Closure>& closures = graphs_[entry.station].closures;
  for (const CrossingId id : station.layout.crossings.ids()) {
    const auto change =
        std::ranges::find(entry.changes, station.wiring.crossings[id], &Change::element);
    if (change == entry.changes.end()) continue;
    if (change->to != kOff) {
      if (!shut_.try_emplace({entry.station, id}, closures.size()).second) continue;
      closures.push_back({station.layout.crossings[id].places.front().km, entry.time, entry.time});
    } else if (const auto closure = shut_.extract({entry.station, id})) {
      closures[closure.mapped()].to = entry.time;
    }
  }
}

std::vector<Graph> GraphCollector::Finish() && {
  const ExerciseTime now = exercise_.now();
  for (const auto& [key, index] : shut_) graphs_[key.first].closures[index].to = now;
  for (const StationId station : graphs_.ids()) {
    if (now > last_drawn_) break;
    for (const TrainView& train : exercise_.railway(station).Trains()) {
      Plot(station, train.number, {now, train.head.km});
    }
  }
  return {std::make_move_iterator(graphs_.begin()), std::make_move_iterator(graphs_.end())};
}

}  // namespace seinhuis::debrief
