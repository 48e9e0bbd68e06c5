#include "server/service/hosting/picture.h"

#include "server/service/views/values.h"
#include "server/service/views/view.h"

namespace seinhuis::hosting {

std::int64_t ServerTimeMs() {
  const auto now = std::chrono::system_clock::now().time_since_epoch();
  return std::chrono::duration_cast<std::chrono::milliseconds>(now).count();
}

v1::Update Stamped(db::Seq seq, ExerciseTime time) {
  v1::Update update;
  update.set_seq(seq);
  update.set_time_ms(time.count());
  update.set_server_time_ms(ServerTimeMs());
  return update;
}

v1::Update Stamped(const Standing& standing) {
  return Stamped(standing.seq, standing.exercise().now());
}

v1::Clock ClockOf(const Standing& standing) {
  v1::Clock clock;
  clock.set_paused(standing.pace.paused);
  clock.set_speed_percent(standing.pace.speed_percent);
  clock.set_simulated(standing.exercise().is_drill());
  clock.set_coaching(standing.pace.coaching);
  return clock;
}

v1::View::Seats SeatsIn(const views::Sight& sight, const Standing& standing) {
  v1::View::Seats seats;
  for (const PostRef post : PostsOf(standing.scenario())) {
    if (!sight.Sees(post.station)) continue;
    v1::Seat& seat = *seats.add_seats();
    seat.set_post(NameOf(standing.scenario(), post));
    views::Fill(seat.mutable_title(), standing.scenario().post(post).title);
    const auto tenancy = standing.seats.find(post);
    if (tenancy != standing.seats.end() && tenancy->second.hold != Tenancy::Hold::kFree) {
      const bool away = tenancy->second.hold == Tenancy::Hold::kAway;
      seat.set_holder(away ? v1::Seat::HOLDER_PERSON_AWAY : v1::Seat::HOLDER_PERSON);
      seat.set_name(tenancy->second.name);
    } else if (standing.shift.RobotWorks(post)) {
      seat.set_holder(v1::Seat::HOLDER_ROBOT);
      seat.set_name(std::string(kRobotName));
      const Text waiting = standing.shift.WaitingFor(post);
      if (!waiting.empty()) views::Fill(seat.mutable_waiting_for(), waiting);
    } else {
      seat.set_holder(v1::Seat::HOLDER_NOBODY);
    }
  }
  return seats;
}

void SetTrains(v1::View::Trains trains, const Standing& standing, v1::View& view) {
  for (v1::Train& train : *trains.mutable_trains()) {
    train.set_time_ms(standing.exercise().now().count());
  }
  *view.mutable_trains() = std::move(trains);
}

void AddLists(const views::Sight& sight, const Standing& standing, v1::View& view) {
  *view.mutable_clock() = ClockOf(standing);
  SetTrains(views::TrainsIn(sight, standing.exercise()), standing, view);
  *view.mutable_next_trains() = views::NextTrainsIn(sight, standing.exercise());
  *view.mutable_seats() = SeatsIn(sight, standing);
}

bool Concerns(const views::Sight& sight, const v1::Incident& incident) {
  return !sight.post || incident.station() == sight.description.stations(0).name();
}

v1::Update SnapshotOf(const std::string& exercise, const views::Presenter& presenter,
                      const views::Sight& sight, const Standing& standing) {
  v1::Update update = Stamped(standing);
  v1::Snapshot& snapshot = *update.mutable_snapshot();
  *snapshot.mutable_description() = sight.description;
  snapshot.mutable_description()->set_exercise(exercise);

  v1::View& view = *snapshot.mutable_view();
  views::AddAllStates(presenter, sight, standing.exercise(), view);
  AddLists(sight, standing, view);
  views::AddLatestMessages(sight, standing.exercise(), view);
  for (const v1::Incident& incident : standing.incidents) {
    if (Concerns(sight, incident)) *view.add_incidents() = incident;
  }
  return update;
}

}  // namespace seinhuis::hosting
