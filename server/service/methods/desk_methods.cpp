#include "server/service/classes/assigning.h"
#include "server/service/classes/going_alone.h"
#include "server/service/classes/instructing.h"
#include "server/service/classes/refuse.h"
#include "server/service/classes/tries.h"
#include "server/service/hosting/updates.h"
#include "server/service/methods/class_methods.h"

namespace seinhuis::methods {
namespace {

using classes::ClassState;
using classes::LiveClass;
using classes::Watcher;

// A fresh copy is an exercise on the disk, so asking for one uses up two seconds' calls.
constexpr std::size_t kCostOfTryingAgain = std::size_t{2} * classes::Classes::kCallsPerSecond;

bool OpensCopy(const v1::UpdateDeskRequest& request) {
  return request.try_again() || request.try_from_mistake() || request.has_take_lesson();
}

// The stream gets its first message when the task is over, as every later one.
rpc::Result<> BeginStream(const CallContext& context, LiveClass& live, Watcher::Subject subject,
                          std::string trainee = "") {
  return live.watchers().Add({subject, context.caller, context.call, std::move(trainee)}).map([&] {
    const auto is_this_one = [call = context.call](const Watcher& one) { return one.call == call; };
    context.call->WhenDropped([post = live.services().post, id = live.state().id, is_this_one] {
      post(id, [is_this_one](LiveClass& later) { later.watchers().Dismiss(is_this_one, {}); });
    });
  });
}

rpc::Result<> SetHand(LiveClass& live, const classes::Trainee& trainee, bool raised) {
  if (raised == (trainee.hand_raised_ms != 0)) return {};
  ClassState draft = live.state();
  draft.FindTrainee(trainee.id)->hand_raised_ms = raised ? hosting::ServerTimeMs() : 0;
  return live.Commit(std::move(draft));
}

rpc::Result<> SetReady(LiveClass& live, const std::string& trainee, bool ready) {
  if (live.state().MemberOf(trainee)->ready == ready) return {};
  ClassState draft = live.state();
  draft.MemberOf(trainee)->ready = ready;
  return live.Commit(std::move(draft)).map([&] { StartCrewsThatAreReady(live); });
}

rpc::Result<> ChangeDesk(LiveClass& live, const classes::Trainee& trainee,
                         const v1::UpdateDeskRequest& request) {
  using classes::Refuse;
  if (request.change_case() == v1::UpdateDeskRequest::kHandRaised) {
    return SetHand(live, trainee, request.hand_raised());
  }
  if (!request.has_ready() && !request.hand_in() && !OpensCopy(request)) {
    return Refuse(rpc::Code::kInvalidArgument, "say what is to change",
                  "zeg wat er moet veranderen");
  }
  const classes::Crew* crew = live.state().CrewOf(trainee.id);
  if (crew != nullptr) live.Refresh(*crew);
  const bool is_where_they_think =
      request.crew().empty() || (crew != nullptr && request.crew() == crew->exercise);
  if (request.has_take_lesson() && is_where_they_think)
    return TakeLesson(live, trainee.id, request.take_lesson());
  if (crew == nullptr || !is_where_they_think) {
    return Refuse(rpc::Code::kFailedPrecondition, "you have no place in that exercise",
                  "u hebt geen plaats in die oefening");
  }
  if (request.has_ready()) return SetReady(live, trainee.id, request.ready());
  if (request.try_again()) return TryAgain(live, trainee.id);
  if (request.try_from_mistake()) return TryFromMistake(live, trainee.id);
  return MayHandIn(live, trainee.id).map([&] { live.endings().End(crew->exercise); });
}

}  // namespace

rpc::Result<> WatchRoom(const CallContext& context, const v1::WatchRoomRequest& request) {
  return InClass(context, request, [context](LiveClass& live) {
    return BeginStream(context, live, Watcher::Subject::kRoom);
  });
}

rpc::Result<> WatchWall(const CallContext& context, const v1::WatchWallRequest& request) {
  return InClass(context, request, [context](LiveClass& live) {
    return BeginStream(context, live, Watcher::Subject::kWall).map([&] { live.Refresh(); });
  });
}

rpc::Result<> WatchDesk(const CallContext& context, const v1::WatchDeskRequest& request) {
  return ForTrainee(context, request, [context](LiveClass& live, const classes::Trainee& trainee) {
    if (const classes::Crew* crew = live.state().CrewOf(trainee.id)) live.Refresh(*crew);
    return BeginStream(context, live, Watcher::Subject::kDesk, trainee.id);
  });
}

rpc::Result<> UpdateDesk(const CallContext& context, const v1::UpdateDeskRequest& request) {
  const auto update = [context, request](LiveClass& live, const classes::Trainee& trainee) {
    return ChangeDesk(live, trainee, request).and_then([&] {
      return request.hand_in() || OpensCopy(request)
                 ? ReplyWhenSettled(live, context.call, v1::UpdateDeskResponse())
                 : Reply(context.call, v1::UpdateDeskResponse());
    });
  };
  return ForTrainee(context, request, update, OpensCopy(request) ? kCostOfTryingAgain : 1);
}

}  // namespace seinhuis::methods
