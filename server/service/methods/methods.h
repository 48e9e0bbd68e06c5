#pragma once

#include "seinhuis/v1/audit.pb.h"
#include "seinhuis/v1/server.pb.h"
#include "server/service/methods/context.h"

// The methods of the protocol. Each is called on a transport's thread, once routes.cpp has checked
// the caller's role and exercise. It sees that the call is answered, unless it returns an error.
namespace seinhuis::methods {

template <typename Request>
using Method = rpc::Result<>(const CallContext& context, const Request& request);

Method<v1::JoinRequest> Join;
Method<v1::LeaveRequest> Leave;
Method<v1::AttendRequest> Attend;
Method<v1::WatchRequest> Watch;
Method<v1::ActRequest> Act;
Method<v1::ExplainRequest> Explain;
Method<v1::GetHintRequest> GetHint;
Method<v1::ReadRegisterRequest> ReadRegister;
Method<v1::SetPaceRequest> SetPace;

Method<v1::GetCourseRequest> GetCourse;

Method<v1::GetCatalogueRequest> GetCatalogue;
Method<v1::StartRequest> Start;
Method<v1::RewindRequest> Rewind;
Method<v1::ListRequest> List;
Method<v1::EndRequest> End;
Method<v1::InviteRequest> Invite;
Method<v1::RevokeRequest> Revoke;
Method<v1::ExportTimetableRequest> ExportTimetable;
Method<v1::StepRequest> Step;

Method<v1::ReadRequest> Read;
Method<v1::VerifyRequest> Verify;
Method<v1::ReportRequest> Report;
Method<v1::ReplayRequest> Replay;

Method<v1::IdentifyRequest> Identify;

Method<v1::BackupRequest> Backup;
Method<v1::DeleteRequest> Delete;
Method<v1::DeleteOldRequest> DeleteOld;
Method<v1::ReadLogbookRequest> ReadLogbook;

}  // namespace seinhuis::methods
