#include "server/tools/check/warnings.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "proto/common/text/clock.h"
#include "proto/language/format.h"
#include "server/core/exercise/names.h"
#include "server/training/advice/itinerary.h"

namespace seinhuis::check {
namespace {

// Whether routes lead from one line or track to another, by way of tracks only.
bool Leads(const Procedures& procedures, const std::string& from, const std::string& to) {
  std::vector<std::string> reached = {from};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const Procedure& route : procedures.all) {
      if (route.from.id != reached[i]) continue;
      if (route.to.id == to) return true;
      if (!route.to.line && std::ranges::count(reached, route.to.id) == 0) {
        reached.push_back(route.to.id);
      }
    }
  }
  return false;
}

// The lines and tracks that a row takes its train over, in order.
std::vector<std::string> PlacesOf(const BookedTrain& train, std::size_t index) {
  const Visit& visit = train.visits[index];
  const bool from_a_track = index > 0 && visit.from.empty();
  std::vector places = {from_a_track ? train.visits[index - 1].track : visit.from, visit.track,
                        visit.to};
  std::erase(places, "");
  return places;
}

class Warner {
 public:
  explicit Warner(const Scenario& scenario) : scenario_(scenario) {}

  std::vector<std::string> Warn() && {
    if (!scenario_.timetable.trains.empty()) {
      for (const PostRef post : PostsOf(scenario_)) LookAt(post);
    }
    for (const BookedTrain& train : scenario_.timetable.trains) LookAt(train);
    for (const Cue& cue : scenario_.cues) {
      if (!IsLeftForTomorrow(cue.time)) continue;
      Add("'{}' at {} is before the start, and so waits for the next day",
          language::Format(cue.intervention), FormatMinute(cue.time));
    }
    return std::move(warnings_);
  }

 private:
  template <typename... Words>
  void Add(fmt::format_string<Words...> sentence, Words&&... words) {
    warnings_.push_back(fmt::format(sentence, std::forward<Words>(words)...));
  }

  // Whether this time has slipped to the next day. An exercise that only runs past midnight is no
  // mistake.
  [[nodiscard]] bool IsLeftForTomorrow(ExerciseTime time) const {
    return !scenario_.daily && time >= std::chrono::days(1) &&
           time - scenario_.start > std::chrono::hours(20);
  }

  void LookAt(PostRef post) {
    const std::string name = NameOf(scenario_, post);
    if (std::ranges::count(scenario_.robots, post) > 0) {
      if (!scenario_.procedures[post.station]->all.empty()) return;
      Add("the robot at {} will do nothing, as its station has no procedures", name);
    } else if (std::ranges::count(scenario_.seats, post) == 0) {
      Add("{} is in neither 'seats' nor 'robots', so only the instructor can work it", name);
    }
  }

  void LookAt(const BookedTrain& train) {
    const auto start = std::chrono::floor<TimeOfDay>(scenario_.start);
    if (IsLeftForTomorrow(train.enters + FirstDayOf(train, start))) {
      Add("train {} (row {}) is booked before the start, and so waits for the next day",
          train.number, train.visits.front().row);
    }
    for (std::size_t index = 0; index < train.visits.size(); ++index) LookAt(train, index);
  }

  void LookAt(const BookedTrain& train, std::size_t index) {
    const Visit& visit = train.visits[index];
    const StationId station = ResolveStation(scenario_, visit.station).value();
    const Procedures& procedures = *scenario_.procedures[station];
    const std::vector<std::string> places = PlacesOf(train, index);
    for (std::size_t i = 1; i < places.size() && !procedures.all.empty(); ++i) {
      if (Leads(procedures, places[i - 1], places[i])) continue;
      Add("train {} (row {}): {} has no route from {} to {}", train.number, visit.row,
          visit.station, places[i - 1], places[i]);
    }
    if (!visit.halts) return;
    const Metres room =
        advice::RoomOn(*advice::FindSpoor(scenario_.station(station).layout, visit.track));
    if (train.length > room) {
      Add("train {} (row {}) is {} m long, and halts on spoor {}, which holds {} m", train.number,
          visit.row, train.length, visit.track, room);
    }
  }

  const Scenario& scenario_;
  std::vector<std::string> warnings_;
};

}  // namespace

std::vector<std::string> WarningsAbout(const Scenario& scenario) { return Warner(scenario).Warn(); }

}  // namespace seinhuis::check
