#include "server/service/classes/assigning.h"
#include "server/service/classes/attempt.h"
#include "server/service/classes/class_views.h"
#include "server/service/classes/refuse.h"
#include "server/service/methods/class_methods.h"

namespace seinhuis::methods {
namespace {

using classes::ClassState;
using classes::LiveClass;

rpc::Result<> ReplyWithTrainee(const CallContext& context, const LiveClass& live,
                               const std::string& trainee) {
  return Reply(context.call, TraineeOf(live, *live.state().FindTrainee(trainee)));
}

// Wiping reads the whole file, so it is not for the classes' thread.
rpc::Result<> ReplyWhenWiped(const CallContext& context,
                             const google::protobuf::Message& response) {
  context.server.housekeeper.MustWipe();
  return context.OnSlowPool([context, bytes = response.SerializeAsString()] {
    return context.server.housekeeper.Wipe().map([&] { context.call->Reply(bytes); });
  });
}

}  // namespace

rpc::Result<> CreateClass(const CallContext& context, const v1::CreateClassRequest& request) {
  context.server.classes.Submit(context.caller, context.call, request.language(), [=] {
    return context.server.classes.Create({.name = request.name()})
        .and_then([&](const LiveClass* live) { return Reply(context.call, ClassOf(*live)); });
  });
  return {};
}

rpc::Result<> ListClasses(const CallContext& context, const v1::ListClassesRequest&) {
  context.server.classes.Submit(context.caller, context.call, "", [context] {
    v1::ListClassesResponse response;
    for (const auto& live : context.server.classes.all()) {
      if (!live->is_deleted()) *response.add_classes() = ClassOf(*live);
    }
    return Reply(context.call, response);
  });
  return {};
}

rpc::Result<> UpdateClass(const CallContext& context, const v1::UpdateClassRequest& request) {
  return InClass(context, request, [context, request](LiveClass& live) {
    ClassState draft = live.state();
    rpc::Result<> done;
    if (request.has_name()) {
      done = context.server.classes.FreeName(request.name(), draft.id).map([&](std::string name) {
        draft.name = std::move(name);
      });
    }
    if (done && request.has_rubric()) {
      done = classes::CheckRubric(request.rubric()).map([&](const marks::Rubric& rubric) {
        draft.rubric = rubric;
      });
    }
    if (request.has_open()) draft.open = request.open();
    if (request.has_go_on_alone()) draft.go_on_alone = request.go_on_alone();
    if (request.replace_code()) ++draft.revocations;
    const bool changes = request.has_name() || request.has_rubric() || request.has_open() ||
                         request.has_go_on_alone() || request.replace_code();
    if (done && changes) done = live.Commit(std::move(draft));
    return done.and_then([&] { return Reply(context.call, ClassOf(live)); });
  });
}

rpc::Result<> DeleteClass(const CallContext& context, const v1::DeleteClassRequest& request) {
  return InClass(context, request, [context](LiveClass& live) {
    return live.Delete().map([&] {
      context.server.housekeeper.MustWipe();
      live.endings().WhenSettled([context](const rpc::Result<>&) {
        (void)ReplyWhenWiped(context, v1::DeleteClassResponse());
      });
    });
  });
}

rpc::Result<> Enrol(const CallContext& context, const v1::EnrolRequest& request) {
  return InClass(context, request, [context, request](LiveClass& live) -> rpc::Result<> {
    if (const auto* known = EnrolledBy(live.state(), request.request_id(), request.name())) {
      return ReplyWithTrainee(context, live, known->id);
    }
    if (!live.state().open && !context.caller.is_instructor()) {
      return classes::Refuse(rpc::Code::kFailedPrecondition,
                             "the door is closed; ask the instructor to open it",
                             "de deur is dicht; vraag de instructeur hem te openen");
    }
    ClassState draft = live.state();
    const auto trainee = classes::Enrol(draft, request.name(), request.request_id());
    if (!trainee) return tl::unexpected(trainee.error());
    return live.Commit(std::move(draft)).and_then([&] {
      // They are enrolled either way, and get their place once their desk is watched.
      if (!context.caller.is_instructor()) std::ignore = PlaceLatecomer(live, *trainee);
      return ReplyWithTrainee(context, live, *trainee);
    });
  });
}

rpc::Result<> Learn(const CallContext& context, const v1::LearnRequest& request) {
  const auto enrol = [context, request](LiveClass* live) -> rpc::Result<> {
    ClassState draft = live->state();
    draft.go_on_alone = true;
    const auto known = classes::ResolveTrainee(draft, request.name());
    const rpc::Result<std::string> trainee =
        known ? SetRemoved(draft, (*known)->id, false).map([&] { return (*known)->id; })
              : classes::Enrol(draft, request.name(), "");
    return trainee.and_then([&](const auto&) { return live->Commit(std::move(draft)); })
        .and_then([&] { return ReplyWithTrainee(context, *live, *trainee); });
  };
  context.server.classes.Submit(context.caller, context.call, request.language(), [=] {
    return classes::CheckName(request.name())
        .and_then([&](const auto&) {
          return context.server.classes.SelfStudy(context.caller, request.language());
        })
        .and_then(enrol);
  });
  return {};
}

rpc::Result<> UpdateTrainee(const CallContext& context, const v1::UpdateTraineeRequest& request) {
  return ForTrainee(
      context, request, [context, request](LiveClass& live, const classes::Trainee& trainee) {
        ClassState draft = live.state();
        rpc::Result<> done;
        if (request.has_name()) done = Rename(draft, trainee.id, request.name());
        if (done && request.has_removed()) done = SetRemoved(draft, trainee.id, request.removed());
        if (request.replace_code()) ++draft.FindTrainee(trainee.id)->revocations;
        return done.and_then([&] { return live.Commit(std::move(draft)); }).and_then([&] {
          return ReplyWithTrainee(context, live, trainee.id);
        });
      });
}

rpc::Result<> Forget(const CallContext& context, const v1::ForgetRequest& request) {
  return ForTrainee(context, request, [context](LiveClass& live, const classes::Trainee& trainee) {
    ClassState draft = live.state();
    classes::Forget(draft, trainee.id);
    return live.Commit(std::move(draft)).and_then([&] {
      return ReplyWhenWiped(context, v1::ForgetResponse());
    });
  });
}

}  // namespace seinhuis::methods
