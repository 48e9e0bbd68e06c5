#pragma once

#include <chrono>
#include <string_view>

#include "proto/common/wire/wire.h"
#include "seinhuis/v1/audit.pb.h"
#include "seinhuis/v1/server.pb.h"

// The server's method for each request. gRPC's generated stubs would take far longer to compile.
namespace seinhuis::terminal {

// How long to wait for an answer.
inline constexpr std::chrono::seconds kAtOnce{1};
inline constexpr std::chrono::seconds kUsual{30};
inline constexpr std::chrono::minutes kLargeMessage{3};  // 4 MB at 256 kbit/s.
inline constexpr std::chrono::minutes kWholeJournal{15};

template <typename Answer>
struct Method {
  using Response = Answer;
  std::string_view name;                        // Without the package.
  std::chrono::milliseconds patience = kUsual;  // Of a stream: for each message.
};

// A request that has no entry does not compile. Those of classes are in class_methods.h.
template <typename Request>
inline constexpr std::nullptr_t kMethod = nullptr;

template <typename Request>
using ResponseTo = typename decltype(kMethod<Request>)::Response;

// clang-format off
template <> inline constexpr auto kMethod<v1::IdentifyRequest> =
    Method<v1::IdentifyResponse>{"ServerService/Identify"};
template <> inline constexpr auto kMethod<v1::ReadLogbookRequest> =
    Method<v1::ReadLogbookResponse>{"ServerService/ReadLogbook"};
template <> inline constexpr auto kMethod<v1::BackupRequest> =
    Method<v1::BackupChunk>{"ServerService/Backup", kWholeJournal};

template <> inline constexpr auto kMethod<v1::JoinRequest> =
    Method<v1::Update>{"SeatService/Join", wire::kSilence};
template <> inline constexpr auto kMethod<v1::WatchRequest> =
    Method<v1::Update>{"SeatService/Watch", wire::kSilence};
template <> inline constexpr auto kMethod<v1::ActRequest> =
    Method<v1::ActResponse>{"SeatService/Act", wire::kSilence};
template <> inline constexpr auto kMethod<v1::LeaveRequest> =
    Method<v1::LeaveResponse>{"SeatService/Leave", kAtOnce};
template <> inline constexpr auto kMethod<v1::GetHintRequest> =
    Method<v1::GetHintResponse>{"SeatService/GetHint", wire::kSilence};
template <> inline constexpr auto kMethod<v1::ReadRegisterRequest> =
    Method<v1::ReadRegisterResponse>{"SeatService/ReadRegister"};

template <> inline constexpr auto kMethod<v1::GetCourseRequest> =
    Method<v1::Course>{"CourseService/GetCourse"};

template <> inline constexpr auto kMethod<v1::GetCatalogueRequest> =
    Method<v1::GetCatalogueResponse>{"ExerciseService/GetCatalogue"};
template <> inline constexpr auto kMethod<v1::StartRequest> =
    Method<v1::Invitations>{"ExerciseService/Start", kLargeMessage};
template <> inline constexpr auto kMethod<v1::RewindRequest> =
    Method<v1::Invitations>{"ExerciseService/Rewind"};
template <> inline constexpr auto kMethod<v1::InviteRequest> =
    Method<v1::Invitations>{"ExerciseService/Invite"};
template <> inline constexpr auto kMethod<v1::RevokeRequest> =
    Method<v1::Invitations>{"ExerciseService/Revoke"};
template <> inline constexpr auto kMethod<v1::ListRequest> =
    Method<v1::ListResponse>{"ExerciseService/List"};
template <> inline constexpr auto kMethod<v1::EndRequest> =
    Method<v1::EndResponse>{"ExerciseService/End", kWholeJournal};
template <> inline constexpr auto kMethod<v1::DeleteRequest> =
    Method<v1::DeleteResponse>{"ExerciseService/Delete", kWholeJournal};
template <> inline constexpr auto kMethod<v1::DeleteOldRequest> =
    Method<v1::DeleteResponse>{"ExerciseService/DeleteOld", kWholeJournal};
template <> inline constexpr auto kMethod<v1::ExportTimetableRequest> =
    Method<v1::File>{"ExerciseService/ExportTimetable", kLargeMessage};
template <> inline constexpr auto kMethod<v1::StepRequest> =
    Method<v1::StepResponse>{"ExerciseService/Step"};

template <> inline constexpr auto kMethod<v1::ReadRequest> =
    Method<v1::ReadResponse>{"AuditService/Read", kLargeMessage};
template <> inline constexpr auto kMethod<v1::VerifyRequest> =
    Method<v1::VerifyResponse>{"AuditService/Verify", kWholeJournal};
template <> inline constexpr auto kMethod<v1::ReportRequest> =
    Method<v1::File>{"AuditService/Report", kWholeJournal};
template <> inline constexpr auto kMethod<v1::ReplayRequest> =
    Method<v1::Update>{"AuditService/Replay"};
// clang-format on

}  // namespace seinhuis::terminal
