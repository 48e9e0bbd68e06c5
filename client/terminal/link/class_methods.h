#pragma once

#include "client/terminal/link/methods.h"
#include "seinhuis/v1/class.pb.h"

namespace seinhuis::terminal {

// Whatever can end an exercise may have to wait for its debrief.
// clang-format off
template <> inline constexpr auto kMethod<v1::CreateClassRequest> =
    Method<v1::Class>{"ClassService/CreateClass"};
template <> inline constexpr auto kMethod<v1::ListClassesRequest> =
    Method<v1::ListClassesResponse>{"ClassService/ListClasses"};
template <> inline constexpr auto kMethod<v1::UpdateClassRequest> =
    Method<v1::Class>{"ClassService/UpdateClass"};
template <> inline constexpr auto kMethod<v1::DeleteClassRequest> =
    Method<v1::DeleteClassResponse>{"ClassService/DeleteClass", kWholeJournal};

template <> inline constexpr auto kMethod<v1::WatchRoomRequest> =
    Method<v1::Room>{"ClassService/WatchRoom"};
template <> inline constexpr auto kMethod<v1::EnrolRequest> =
    Method<v1::Trainee>{"ClassService/Enrol"};
template <> inline constexpr auto kMethod<v1::UpdateTraineeRequest> =
    Method<v1::Trainee>{"ClassService/UpdateTrainee"};
template <> inline constexpr auto kMethod<v1::ForgetRequest> =
    Method<v1::ForgetResponse>{"ClassService/Forget", kWholeJournal};

template <> inline constexpr auto kMethod<v1::AssignRequest> =
    Method<v1::AssignResponse>{"ClassService/Assign", kWholeJournal};
template <> inline constexpr auto kMethod<v1::MoveRequest> =
    Method<v1::MoveResponse>{"ClassService/Move", kWholeJournal};
template <> inline constexpr auto kMethod<v1::RotateRequest> =
    Method<v1::RotateResponse>{"ClassService/Rotate"};
template <> inline constexpr auto kMethod<v1::InstructRequest> =
    Method<v1::InstructResponse>{"ClassService/Instruct"};
template <> inline constexpr auto kMethod<v1::EndAssignmentRequest> =
    Method<v1::EndAssignmentResponse>{"ClassService/EndAssignment", kWholeJournal};
template <> inline constexpr auto kMethod<v1::WatchWallRequest> =
    Method<v1::Wall>{"ClassService/WatchWall"};

template <> inline constexpr auto kMethod<v1::WatchDeskRequest> =
    Method<v1::Desk>{"ClassService/WatchDesk"};
template <> inline constexpr auto kMethod<v1::UpdateDeskRequest> =
    Method<v1::UpdateDeskResponse>{"ClassService/UpdateDesk"};

template <> inline constexpr auto kMethod<v1::GetResultsRequest> =
    Method<v1::Results>{"ClassService/GetResults", kLargeMessage};
template <> inline constexpr auto kMethod<v1::ExportResultsRequest> =
    Method<v1::File>{"ClassService/ExportResults", kLargeMessage};
template <> inline constexpr auto kMethod<v1::ReviewAttemptRequest> =
    Method<v1::Attempt>{"ClassService/ReviewAttempt"};
template <> inline constexpr auto kMethod<v1::ReplayAttemptRequest> =
    Method<v1::Update>{"ClassService/ReplayAttempt"};
// clang-format on

}  // namespace seinhuis::terminal
