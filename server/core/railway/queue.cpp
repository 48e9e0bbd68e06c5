#include "server/core/railway/queue.h"

#include <algorithm>

#include "server/core/railway/driver.h"
#include "server/core/railway/look_ahead.h"
#include "server/core/railway/occupied_track.h"

namespace seinhuis::railway {
namespace {

bool IsAtRest(const Train& train) { return train.leg.metres == 0 && train.leg.energy == 0; }

bool OnlyQueues(const Train& train) {
  return train.wait == Wait::kTrainAhead && train.regime.entering && IsAtRest(train) &&
         !train.held && !train.collided && !train.overran && !train.ready_at;
}

bool IsRightBehind(const Train& train, const Train* other) {
  return other != nullptr && IsAtRest(*other) &&
         other->tail() == Moved(train.direction, train.head, kTrainGap) &&
         other->path.front().track == train.path.back().track;
}

}  // namespace

StandingQueues::StandingQueues(const TrackMap& map, const RailwayState& state)
    : map_(map), state_(state), sight_(SightOn(map.layout())) {
  for (const Train& train : state.trains) {
    if (train.regime.entering) continue;
    Metres& from = HeadingOf(train).others_from;
    from = std::min(from, Ahead(train.direction, 0, train.tail()));
  }
}

bool StandingQueues::KeepWaiting(Train& train) {
  if (!OnlyQueues(train)) return false;
  Heading& heading = HeadingOf(train);
  if (!IsRightBehind(train, heading.last_kept)) {
    const std::optional<Metres> stop = StopQueuedFor(train, heading.others_from);
    if (!stop) return false;
    heading.its_stop = *stop;
  }
  heading.last_kept = &train;
  const bool sees_stop = Ahead(train.direction, train.head, heading.its_stop) <= sight_;
  train.headway_until = sees_stop ? state_.now + kHeadway : std::chrono::milliseconds(0);
  train.due.reset();
  return true;
}

static_assert(kTrainGap >= kStandOff, "Otherwise a train in a queue could be at the stop itself.");

std::optional<Metres> StandingQueues::StopQueuedFor(const Train& train, Metres others_from) const {
  const std::optional<Approach>& approach =
      map_.ApproachOf(train.path.back().track, train.direction);
  if (!approach || state_.inputs.authorities[approach->stop] == Authority::kNotApplicable ||
      !IsRightBehind(train, QueuedBefore(train))) {
    return std::nullopt;
  }
  const Metres plain_until =
      std::min(Ahead(train.direction, 0, approach->plain_until), others_from);
  if (Ahead(train.direction, 0, train.head) + kTrainGap >= plain_until) return std::nullopt;
  return map_.layout().stops[approach->stop].place.km;
}

// Trains join a queue at its back, so that is the youngest of the older ones.
const Train* StandingQueues::QueuedBefore(const Train& train) const {
  for (const Train* older = &train; older != state_.trains.data();) {
    --older;
    if (older->direction == train.direction && older->regime.entering &&
        older->path.front().track == train.path.back().track) {
      return older;
    }
  }
  return nullptr;
}

}  // namespace seinhuis::railway
