#include "server/service/classes/class_views.h"

#include <optional>

#include "proto/common/wire/wire.h"
#include "server/service/classes/going_alone.h"
#include "server/service/classes/tile.h"
#include "server/service/classes/tries.h"
#include "server/service/hosting/updates.h"
#include "server/service/views/attempt.h"
#include "server/service/views/values.h"

namespace seinhuis::classes {
namespace {

v1::Room RoomOf(const LiveClass& live) {
  const access::JoinAddresses here = live.services().join_addresses();
  v1::Room room;
  room.set_class_id(live.state().id);
  room.set_name(live.state().name);
  room.set_code(live.services().shared.authenticator.CodeOf(live.RoomCaller()));
  room.set_link(here.panel + "#room=" + room.code());
  // A browser assumes plain HTTP, and only that can be left out.
  std::string_view address = here.panel;
  if (constexpr std::string_view kPlain = "http://"; address.starts_with(kPlain)) {
    address.remove_prefix(kPlain.size());
  }
  room.set_address(std::string(address) + room.code());
  room.set_invitation(wire::Format({room.code(), here.server, here.fingerprint}));
  room.set_open(live.state().open);
  for (const Trainee& trainee : live.state().trainees) {
    if (trainee.removed) continue;
    room.set_enrolled(room.enrolled() + 1);
    if (live.LinkOf(trainee) == v1::Tile::LINK_UP) room.set_present(room.present() + 1);
  }
  return room;
}

v1::Crew CrewView(const LiveClass& live, const Crew& crew) {
  const Assignment& assignment = live.state().AssignmentOf(crew);
  v1::Crew out;
  out.set_exercise(crew.exercise);
  out.set_lesson(assignment.lesson);
  views::Fill(out.mutable_title(), assignment.title);
  views::Fill(out.mutable_about(), assignment.about);
  out.set_examination(assignment.examination);
  out.set_on_instructors_word(assignment.on_instructors_word);
  out.set_phase(live.monitor().PhaseOf(crew));
  out.set_trains_through(live.monitor().StatusOf(crew).trains_through);
  if (assignment.ends_by_itself()) *out.mutable_course_lesson() = assignment.course_lesson;
  out.set_chosen(assignment.chosen);
  for (const DealtPost& post : assignment.posts) {
    v1::Crew::Post& item = *out.add_posts();
    item.set_post(post.post);
    views::Fill(item.mutable_title(), post.title);
    item.set_robot(post.robot);
  }
  for (const Member& member : crew.members) {
    v1::Crew::Member& item = *out.add_members();
    item.set_trainee(member.trainee);
    item.set_name(live.state().FindTrainee(member.trainee)->name());
    item.set_post(member.post);
    item.set_looks_on(member.looks_on);
    item.set_ready(member.ready);
  }
  return out;
}

v1::Tile TileOf(const LiveClass& live, const Trainee& trainee) {
  v1::Tile tile;
  tile.set_trainee(trainee.id);
  tile.set_name(trainee.name());
  tile.set_link(live.LinkOf(trainee));
  tile.set_hand_raised_ms(trainee.hand_raised_ms);
  const Crew* crew = live.state().CrewOf(trainee.id);
  if (crew == nullptr) return tile;
  tile.set_crew(crew->exercise);
  if (const v1::Attempt* attempt = live.FindAttempt(trainee.id, crew->exercise)) {
    *tile.mutable_mark() = attempt->mark();
    tile.set_passed(attempt->passed());
    tile.set_dangerous(attempt->mark().dangerous());
    tile.set_faults(attempt->mark().faults());
    tile.set_untidy(attempt->mark().untidy());
  }
  if (crew->ended) return tile;

  const Member& member = *live.state().MemberOf(trainee.id);
  const ExerciseStatus& status = live.monitor().StatusOf(*crew);
  if (const auto post = status.posts.find(member.post);
      post != status.posts.end() && !member.looks_on) {
    tile.set_not_looking(post->second.holder == trainee.pseudonym() && !post->second.looking);
    tile.set_train(post->second.train);
    views::Fill(tile.mutable_step(), post->second.step);
    tile.set_waited_ms(post->second.waited.count());
  }
  AddFindingsAndNeed(live.monitor().OperatorsIn(*crew), trainee.pseudonym(), status.now,
                     status.trains_through, tile);
  if (member.looks_on) tile.clear_need();
  return tile;
}

v1::Wall WallOf(const LiveClass& live) {
  const ClassState& state = live.state();
  v1::Wall wall;
  *wall.mutable_room() = RoomOf(live);
  for (const Trainee& trainee : state.trainees) {
    if (!trainee.removed) *wall.add_tiles() = TileOf(live, trainee);
  }
  Rank(wall);
  for (const Crew& crew : state.crews) {
    if (!crew.members.empty()) *wall.add_crews() = CrewView(live, crew);
  }
  if (state.for_everybody != 0) {
    views::Fill(wall.mutable_assigned(), state.assignments.at(state.for_everybody).title);
  }
  return wall;
}

v1::Desk DeskOf(const LiveClass& live, const Trainee& trainee) {
  v1::Desk desk;
  *desk.mutable_trainee() = TraineeOf(live, trainee);
  desk.set_class_name(live.state().name);
  desk.set_hand_raised(trainee.hand_raised_ms != 0);
  desk.set_barred(IsBarred(live, trainee.id));
  desk.set_self_study(live.state().self_study);
  desk.set_may_choose(MayChoose(live, trainee.id).has_value());
  for (v1::Progress& progress : ProgressOf(live, trainee.id))
    *desk.add_progress() = std::move(progress);
  if (const auto said = live.messages().find(trainee.id); said != live.messages().end()) {
    desk.set_message(said->second);
  }
  const Crew* crew = live.state().CrewOf(trainee.id);
  if (crew == nullptr) return desk;
  *desk.mutable_crew() = CrewView(live, *crew);
  // "You are the dispatcher" is not for the keeper to read.
  const std::string& own_post = live.state().MemberOf(trainee.id)->post;
  for (const DealtPost& post : live.state().AssignmentOf(*crew).posts) {
    if (post.post == own_post && !post.seat) desk.mutable_crew()->clear_about();
  }
  if (const v1::Attempt* attempt = live.FindAttempt(trainee.id, crew->exercise)) {
    *desk.mutable_attempt() = *attempt;
  }
  desk.set_may_hand_in(MayHandIn(live, trainee.id).has_value());
  desk.set_may_try_again(MayTryAgain(live, trainee.id).has_value());
  desk.set_may_try_from_mistake(MayTryFromMistake(live, trainee.id).has_value());
  return desk;
}

}  // namespace

v1::Class ClassOf(const LiveClass& live) {
  v1::Class out;
  *out.mutable_room() = RoomOf(live);
  out.set_created_ms(live.state().created_ms);
  for (const Trainee& trainee : live.state().trainees)
    *out.add_trainees() = TraineeOf(live, trainee);
  *out.mutable_rubric() = views::ToWire(live.state().rubric);
  *out.mutable_usual_rubric() = views::ToWire(marks::Rubric());
  out.set_go_on_alone(live.state().go_on_alone);
  out.set_self_study(live.state().self_study);
  return out;
}

v1::Trainee TraineeOf(const LiveClass& live, const Trainee& trainee) {
  v1::Trainee out;
  out.set_trainee(trainee.id);
  out.set_name(trainee.name());
  out.set_class_id(live.state().id);
  out.set_removed(trainee.removed);
  if (trainee.removed) return out;
  const access::JoinAddresses here = live.services().join_addresses();
  out.set_code(live.services().shared.authenticator.CodeOf(live.CallerOf(trainee)));
  out.set_link(here.panel + "#code=" + out.code());
  out.set_invitation(wire::Format({out.code(), here.server, here.fingerprint}));
  return out;
}

void Publish(LiveClass& live) {
  using enum Watcher::Subject;
  std::optional<std::string> room;
  std::optional<std::string> wall;
  const auto show = [&](const Watcher& watcher) {
    if (watcher.subject == kDesk) {
      return DeskOf(live, *live.state().FindTrainee(watcher.trainee)).SerializeAsString();
    }
    if (watcher.subject == kRoom && !room) room = RoomOf(live).SerializeAsString();
    if (watcher.subject == kWall && !wall) wall = WallOf(live).SerializeAsString();
    return watcher.subject == kRoom ? *room : *wall;
  };
  const auto stamp = [](const Watcher& watcher, std::string& message) {
    if (watcher.subject != kWall) return;
    v1::Wall time;
    time.set_server_time_ms(hosting::ServerTimeMs());
    time.AppendToString(&message);  // Encoded messages, joined, are read as one.
  };
  live.watchers().Show(show, stamp);
}

}  // namespace seinhuis::classes
