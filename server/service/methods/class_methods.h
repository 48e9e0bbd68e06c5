#pragma once

#include <utility>

#include "seinhuis/v1/class.pb.h"
#include "server/service/classes/enrolment.h"
#include "server/service/methods/methods.h"

// The methods of ClassService.
namespace seinhuis::methods {

Method<v1::CreateClassRequest> CreateClass;
Method<v1::ListClassesRequest> ListClasses;
Method<v1::UpdateClassRequest> UpdateClass;
Method<v1::DeleteClassRequest> DeleteClass;
Method<v1::EnrolRequest> Enrol;
Method<v1::LearnRequest> Learn;
Method<v1::UpdateTraineeRequest> UpdateTrainee;
Method<v1::ForgetRequest> Forget;

Method<v1::AssignRequest> Assign;
Method<v1::MoveRequest> Move;
Method<v1::RotateRequest> Rotate;
Method<v1::InstructRequest> Instruct;
Method<v1::EndAssignmentRequest> EndAssignment;

Method<v1::WatchRoomRequest> WatchRoom;
Method<v1::WatchWallRequest> WatchWall;
Method<v1::WatchDeskRequest> WatchDesk;
Method<v1::UpdateDeskRequest> UpdateDesk;

Method<v1::GetResultsRequest> GetResults;
Method<v1::ExportResultsRequest> ExportResults;
Method<v1::ReviewAttemptRequest> ReviewAttempt;
Method<v1::ReplayAttemptRequest> ReplayAttempt;

// Runs `work` on the classes' thread, with the class that the request names.
template <typename Request, typename Work>
rpc::Result<> InClass(const CallContext& context, const Request& request, Work work,
                      std::size_t cost = 1) {
  const auto task = [context, named = request.class_id(), work = std::move(work)] {
    return context.server.classes.Find(context.caller, named).and_then([&](auto* live) {
      return work(*live);
    });
  };
  context.server.classes.Submit(context.caller, context.call, request.language(), task, cost);
  return {};
}

// Likewise, with the trainee that it names too.
template <typename Request, typename Work>
rpc::Result<> ForTrainee(const CallContext& context, const Request& request, Work work,
                         std::size_t cost = 1) {
  const auto with_trainee = [named = request.trainee(),
                             work = std::move(work)](classes::LiveClass& live) {
    // A copy, because a commit replaces the class's own.
    return classes::ResolveTrainee(live.state(), named).and_then([&](const auto* trainee) {
      return work(live, classes::Trainee(*trainee));
    });
  };
  return InClass(context, request, with_trainee, cost);
}

// Replies once the exercises of the class that are being ended have been marked.
rpc::Result<> ReplyWhenSettled(classes::LiveClass& live, const rpc::CallPtr& call,
                               const google::protobuf::Message& response);

}  // namespace seinhuis::methods
