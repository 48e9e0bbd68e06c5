// The members of `Railway` that answer questions about trains.

#include <algorithm>

#include "server/core/railway/look_ahead.h"
#include "server/core/railway/occupied_track.h"
#include "server/core/railway/railway.h"
#include "server/core/railway/requests.h"

namespace seinhuis {
namespace railway {
namespace {

Wait WaitOf(const TrackMap& map, const RailwayState& state, const Train& train) {
  if (train.leg.energy > 0 || train.leg.metres > 0) return Wait::kNothing;
  // A driver who is due now has not yet reacted to this instant's changes, so look ahead afresh.
  return train.due == state.now ? LookAhead(map, state, train).wait : train.wait;
}

TrainView ViewOf(const TrackMap& map, const RailwayState& state, const Train& train) {
  TrainView view{.number = train.number,
                 .length = train.length,
                 .direction = train.direction,
                 .head = {train.path.back().track, HeadAt(train, state.now)},
                 .body = BodyAt(train, state.now),
                 .kmh = KmhOf(train.leg.EnergyAfter(train.leg.RunBy(state.now))),
                 .standing = IsStanding(train, state.now),
                 .wait = WaitOf(map, state, train),
                 .on_sight = train.regime.on_sight,
                 .shunting = train.regime.shunting,
                 .ready_at = train.ready_at};
  if (const Spoor* spoor = map.SpoorAt(view.head)) view.spoor = spoor->id;
  if (const std::optional<StopAhead> next = NextStop(map, state, train)) {
    view.next_stop = next->stop;
    view.to_next_stop = next->distance;
  }
  if (!train.halts.empty()) view.halt = train.halts.front();
  return view;
}

}  // namespace
}  // namespace railway

bool Railway::Has(std::string_view number) const {
  return railway::FindTrain(state_.trains, number) != nullptr;
}

std::optional<TrainView> Railway::Find(std::string_view number) const {
  const railway::Train* train = railway::FindTrain(state_.trains, number);
  if (train == nullptr) return std::nullopt;
  return railway::ViewOf(*map_, state_, *train);
}

std::vector<TrainView> Railway::Trains() const {
  std::vector<TrainView> views;
  views.reserve(state_.trains.size());
  for (const railway::Train& train : state_.trains) {
    views.push_back(railway::ViewOf(*map_, state_, train));
  }
  return views;
}

bool Railway::HasDrawnUp(std::string_view number) const {
  const railway::Train* train = railway::FindTrain(state_.trains, number);
  while (train != nullptr) {
    const TrainView view = railway::ViewOf(*map_, state_, *train);
    if (view.wait != Wait::kTrainAhead) return view.stopped();
    const railway::Train* ahead = railway::LookAhead(*map_, state_, *train).train_ahead;
    if (ahead != nullptr && ahead->direction != train->direction) return true;
    train = ahead;
  }
  return false;
}

bool Railway::HasPassed(std::string_view number, Axle axle, Landmark landmark) const {
  const railway::Train* train = railway::FindTrain(state_.trains, number);
  if (train == nullptr) train = railway::FindTrain(state_.departed, number);
  return train != nullptr && railway::HasPassed(*train, axle, landmark, state_.now);
}

std::optional<Railway::Time> Railway::NextTime(std::string_view number, Axle axle,
                                               Metres km) const {
  const std::optional<Time> next = NextTime();
  const railway::Train* train = railway::FindTrain(state_.trains, number);
  if (train == nullptr) return next;
  const Metres to_go =
      railway::Ahead(train->direction, axle == Axle::kHead ? train->head : train->tail(), km);
  if (to_go <= train->leg.RunBy(state_.now) || to_go > train->leg.metres) return next;
  return std::min(*next, train->leg.TimeAfter(to_go));
}

}  // namespace seinhuis
