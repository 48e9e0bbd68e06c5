#pragma once

#include <string>
#include <vector>

#include "seinhuis/v1/class.pb.h"
#include "server/service/classes/live_class.h"

// Starting, steering and ending many exercises at once.
namespace seinhuis::classes {

// The exercises that are named, or else all in which a crew is at work.
[[nodiscard]] rpc::Result<std::vector<std::string>> CrewsAskedFor(
    const ClassState& state, const std::vector<std::string>& named);

[[nodiscard]] rpc::Result<v1::InstructResponse> Instruct(LiveClass& live,
                                                         const v1::InstructRequest& request);

// It does not wait for the endings.
[[nodiscard]] rpc::Result<> EndAssignments(LiveClass& live);

void StartCrewsThatAreReady(LiveClass& live);

}  // namespace seinhuis::classes
