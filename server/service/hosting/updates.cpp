#include "server/service/hosting/updates.h"

#include "server/service/views/lesson.h"
#include "server/service/views/panel_wording.h"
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

v1::Update Stamped(const RecoverableState& state) {
  return Stamped(state.seq, state.exercise().now());
}

v1::Clock ClockOf(const RecoverableState& state) {
  v1::Clock clock;
  clock.set_paused(state.settings.paused);
  clock.set_usual_speed_percent(state.settings.speed_percent);
  clock.set_speed_percent(state.pace ? state.pace->speed_percent : state.settings.speed_percent);
  if (state.pace && state.pace->type == robots::Pace::Type::kAhead) {
    clock.set_pace(v1::Clock::PACE_AHEAD);
    clock.set_pace_until_ms(state.pace->until->count());
  } else if (state.pace && state.pace->type == robots::Pace::Type::kWaiting) {
    clock.set_pace(v1::Clock::PACE_WAITING);
  }
  clock.set_alone(state.IsSomebodyAlone() && !state.settings.examination);
  clock.set_runs_ahead(state.settings.runs_ahead);
  clock.set_seat_may_resume(state.settings.seat_may_resume);
  clock.set_simulated(state.exercise().is_drill());
  clock.set_coaching(state.settings.coaching);
  return clock;
}

v1::View::Seats SeatsIn(const views::Viewpoint& viewpoint, const RecoverableState& state) {
  // What a robot waits for is often the trainee's next step.
  const bool tells_waits = state.settings.coaching || !viewpoint.post;
  v1::View::Seats seats;
  for (const PostRef post : PostsOf(state.scenario())) {
    if (!viewpoint.Sees(post.station)) continue;
    v1::Seat& seat = *seats.add_seats();
    seat.set_post(NameOf(state.scenario(), post));
    views::Fill(seat.mutable_title(), state.scenario().post(post).title);
    const auto occupant = state.seats.find(post);
    if (occupant != state.seats.end() && occupant->second.hold != Occupant::Hold::kFree) {
      const bool away = occupant->second.hold == Occupant::Hold::kAway;
      seat.set_holder(away ? v1::Seat::HOLDER_PERSON_AWAY : v1::Seat::HOLDER_PERSON);
      seat.set_name(occupant->second.name);
      seat.set_not_looking(!away && !occupant->second.looking);
    } else if (state.crewed.RobotWorks(post)) {
      seat.set_holder(v1::Seat::HOLDER_ROBOT);
      seat.set_name(std::string(robots::kRobotName));
      const Text waiting = tells_waits ? state.crewed.WaitingFor(post) : Text();
      if (!waiting.empty()) views::Fill(seat.mutable_waiting_for(), waiting);
    } else {
      seat.set_holder(v1::Seat::HOLDER_NOBODY);
    }
  }
  return seats;
}

void SetTrains(v1::View::Trains trains, const RecoverableState& state, v1::View& view) {
  for (v1::Train& train : *trains.mutable_trains()) {
    train.set_time_ms(state.exercise().now().count());
  }
  *view.mutable_trains() = std::move(trains);
}

void AddLists(const views::Viewpoint& viewpoint, const RecoverableState& state, v1::View& view) {
  *view.mutable_clock() = ClockOf(state);
  SetTrains(views::TrainsIn(viewpoint, state.exercise()), state, view);
  *view.mutable_next_trains() = views::NextTrainsIn(viewpoint, state.exercise());
  *view.mutable_seats() = SeatsIn(viewpoint, state);
}

bool Concerns(const views::Viewpoint& viewpoint, const v1::Incident& incident) {
  return !viewpoint.post || incident.station() == viewpoint.description.stations(0).name();
}

v1::Update SnapshotOf(const std::string& exercise, const views::Presenter& presenter,
                      const views::Viewpoint& viewpoint, const RecoverableState& state) {
  v1::Update update = Stamped(state);
  v1::Snapshot& snapshot = *update.mutable_snapshot();
  *snapshot.mutable_description() = viewpoint.description;
  snapshot.mutable_description()->set_exercise(exercise);
  if (state.scenario().lesson) *snapshot.mutable_lesson() = views::WholeLesson(presenter);

  v1::View& view = *snapshot.mutable_view();
  views::AddAllStates(presenter, viewpoint, state.exercise(), view);
  AddLists(viewpoint, state, view);
  views::AddLatestMessages(viewpoint, state.exercise(), view);
  for (const v1::Incident& incident : state.incidents) {
    if (Concerns(viewpoint, incident)) *view.add_incidents() = incident;
  }
  views::AddWording(presenter, view);
  return update;
}

}  // namespace seinhuis::hosting
