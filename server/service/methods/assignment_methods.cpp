#include <vector>

#include "server/service/classes/assigning.h"
#include "server/service/classes/dealing.h"
#include "server/service/classes/instructing.h"
#include "server/service/classes/refuse.h"
#include "server/service/methods/class_methods.h"
#include "server/service/methods/scenario_for.h"

namespace seinhuis::methods {
namespace {

using classes::ClassState;
using classes::Crew;
using classes::LiveClass;
using classes::Refuse;

}  // namespace

rpc::Result<> ReplyWhenSettled(LiveClass& live, const rpc::CallPtr& call,
                               const google::protobuf::Message& response) {
  live.endings().WhenSettled(
      [call, bytes = response.SerializeAsString()](const auto&) { call->Reply(bytes); });
  return {};
}

rpc::Result<> Assign(const CallContext& context, const v1::AssignRequest& request) {
  return context.InBackground([context, request] {
    return ScenarioFor(context.server.catalogue, request.start())
        .and_then([&](const auto& scenario) {
          return InClass(context, request, [context, request, scenario](LiveClass& live) {
            return classes::Assign(live, scenario, request).and_then([&](const auto& response) {
              return ReplyWhenSettled(live, context.call, response);
            });
          });
        });
  });
}

rpc::Result<> Move(const CallContext& context, const v1::MoveRequest& request) {
  const auto move = [context, request](LiveClass& live,
                                       const classes::Trainee& trainee) -> rpc::Result<> {
    ClassState draft = live.state();
    Crew* crew = request.crew().empty() ? draft.CrewOf(trainee.id) : draft.FindCrew(request.crew());
    if (trainee.removed || crew == nullptr || !crew->is_at_work()) {
      return Refuse(rpc::Code::kFailedPrecondition,
                    "choose a crew that is at work, for somebody who is in the class",
                    "kies een ploeg die aan het werk is, voor iemand die in de klas zit");
    }
    return classes::ResolveDealtPost(draft.AssignmentOf(*crew).posts, request.post())
        .and_then([&](const std::string& post) {
          classes::Move(draft, trainee.id, *crew, post, request.looks_on());
          return live.Commit(std::move(draft));
        })
        .and_then([&] { return ReplyWhenSettled(live, context.call, v1::MoveResponse()); });
  };
  return ForTrainee(context, request, move);
}

rpc::Result<> Rotate(const CallContext& context, const v1::RotateRequest& request) {
  return InClass(context, request, [context, request](LiveClass& live) -> rpc::Result<> {
    ClassState draft = live.state();
    const auto exercises = CrewsAskedFor(
        draft, request.crew().empty() ? std::vector<std::string>() : std::vector{request.crew()});
    if (!exercises) return tl::unexpected(exercises.error());
    for (const std::string& exercise : *exercises) {
      Crew& crew = *draft.FindCrew(exercise);
      classes::Rotate(crew.members, draft.AssignmentOf(crew).posts);
    }
    return live.Commit(std::move(draft)).and_then([&] {
      return Reply(context.call, v1::RotateResponse());
    });
  });
}

rpc::Result<> Instruct(const CallContext& context, const v1::InstructRequest& request) {
  return InClass(context, request, [context, request](LiveClass& live) {
    return classes::Instruct(live, request).and_then([&](const v1::InstructResponse& response) {
      return Reply(context.call, response);
    });
  });
}

rpc::Result<> EndAssignment(const CallContext& context, const v1::EndAssignmentRequest& request) {
  return InClass(context, request, [context, language = request.language()](LiveClass& live) {
    return EndAssignments(live).map([&] {
      live.endings().WhenSettled([call = context.call, language](const rpc::Result<>& ended) {
        ended ? (void)Reply(call, v1::EndAssignmentResponse())
              : call->Finish(ended.error().In(language));
      });
    });
  });
}

}  // namespace seinhuis::methods
