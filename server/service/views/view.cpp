#include "server/service/views/view.h"

#include <algorithm>

#include "server/core/exercise/post_view.h"
#include "server/service/views/link_trains.h"
#include "server/service/views/record.h"
#include "server/service/views/values.h"

namespace seinhuis::views {
namespace {

constexpr std::size_t kNextTrainsShown = 8;
constexpr float kKmhPerMetreASecond = 3.6F;

void AddTrain(const Exercise& exercise, StationId id, const TrainView& train, v1::Train& out) {
  const Station& station = exercise.scenario().station(id);
  out.set_number(train.number);
  out.set_station(station.name);
  out.set_length_m(train.length);
  out.set_direction(ToWire(train.direction));
  Fill(out.mutable_head(), train.head);
  Fill(out.mutable_occupies(), train.body);
  out.set_speed(static_cast<float>(train.kmh) / kKmhPerMetreASecond);
  if (train.standing && train.next_stop)
    out.set_at_signal(station.layout.stops[*train.next_stop].name);
  if (const Journey* journey = exercise.FindJourney(train.number)) {
    out.set_held(journey->held);
    if (journey->booking != nullptr) out.set_category(std::string(NameOf(journey->booking->kind)));
  }
}

// The post that hears of every train at the station.
PostRef DispatcherOf(const Scenario& scenario, StationId station) {
  for (const PostId post : scenario.station(station).posts.ids()) {
    if (scenario.post({station, post}).role == Post::Role::kDispatcher) return {station, post};
  }
  return {station, PostId{}};
}

}  // namespace

void AddState(const Presenter& presenter, ElementRef element, StateIndex state, v1::View& view) {
  v1::ElementState& item = *view.add_states();
  item.set_element(presenter.KeyOf(element));
  item.set_state(presenter.StateName(element, state));
  const Station& station = presenter.scenario().station(element.station);
  if (station.logic.elements[element.element].kind == Kind::kVenster) {
    item.set_colour(std::string(WindowColour(station, element.element, state)));
  }
}

void AddAllStates(const Presenter& presenter, const Viewpoint& viewpoint, const Exercise& exercise,
                  v1::View& view) {
  for (const StationId station : exercise.scenario().stations.ids()) {
    const State& state = exercise.state(station);
    for (const ElementId element : state.ids()) {
      if (viewpoint.Sees({station, element}))
        AddState(presenter, {station, element}, state[element], view);
    }
  }
}

void AddLatestMessages(const Viewpoint& viewpoint, const Exercise& exercise, v1::View& view) {
  std::vector<const PostMessage*> seen;
  for (const auto messages : {exercise.apparatus_messages(), exercise.calls()}) {
    for (const PostMessage& message : messages) {
      if (!viewpoint.post || message.from == viewpoint.post || message.to == viewpoint.post) {
        seen.push_back(&message);
      }
    }
  }
  std::ranges::stable_sort(seen, {}, &PostMessage::time);
  for (const PostMessage* message : seen) {
    *view.add_messages() = MessageOf(exercise.scenario(), *message);
  }
}

v1::View::Trains TrainsIn(const Viewpoint& viewpoint, const Exercise& exercise) {
  v1::View::Trains out;
  for (const StationId station : exercise.scenario().stations.ids()) {
    if (!viewpoint.Sees(station)) continue;
    for (const TrainView& train : viewpoint.post ? VisibleTrains(exercise, *viewpoint.post)
                                                 : exercise.railway(station).Trains()) {
      AddTrain(exercise, station, train, *out.add_trains());
    }
  }
  AddLinkTrains(viewpoint, exercise, out);
  return out;
}

v1::View::NextTrains NextTrainsIn(const Viewpoint& viewpoint, const Exercise& exercise) {
  const Scenario& scenario = exercise.scenario();
  v1::View::NextTrains out;
  for (const StationId station : scenario.stations.ids()) {
    if (!viewpoint.Sees(station)) continue;
    const PostRef post = viewpoint.post.value_or(DispatcherOf(scenario, station));
    for (const NextTrain& train : NextTrains(exercise, post, kNextTrainsShown)) {
      v1::NextTrain& item = *out.add_trains();
      item.set_number(train.number);
      item.set_station(scenario.station(station).name);
      if (train.kind) item.set_category(std::string(NameOf(*train.kind)));
      item.set_from(train.from);
      item.set_to(train.to);
      item.set_track(train.track);
      if (train.arrival) item.set_arrival_ms(train.arrival->count());
      if (train.departure) item.set_departure_ms(train.departure->count());
      item.set_delay_ms(std::chrono::milliseconds(train.late).count());
    }
  }
  return out;
}

}  // namespace seinhuis::views
