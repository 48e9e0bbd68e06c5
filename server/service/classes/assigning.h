#pragma once

#include <memory>
#include <string>

#include "seinhuis/v1/class.pb.h"
#include "server/service/classes/live_class.h"

// Opening exercises for a class, and starting their clocks.
namespace seinhuis::classes {

[[nodiscard]] rpc::Result<v1::AssignResponse> Assign(
    LiveClass& live, const std::shared_ptr<const Scenario>& scenario,
    const v1::AssignRequest& request);

// Gives them what everybody was given, if they have yet to get it.
[[nodiscard]] rpc::Result<> PlaceLatecomer(LiveClass& live, const std::string& trainee);

// Whether they may not take what everybody was given, because it is an examination that they took.
[[nodiscard]] bool IsBarred(const LiveClass& live, const std::string& trainee);

// These two fail with the reason why not. They go by the latest look at the exercise.
[[nodiscard]] rpc::Result<> MayHandIn(const LiveClass& live, const std::string& trainee);
[[nodiscard]] rpc::Result<> MayTryAgain(const LiveClass& live, const std::string& trainee);
[[nodiscard]] rpc::Result<> TryAgain(LiveClass& live, const std::string& trainee);

// Moves the people of exercise `from` to `to`, which was rewound from it.
[[nodiscard]] rpc::Result<> TakeAlong(LiveClass& live, const std::string& from,
                                      const std::string& to);

void StartCrewsThatAreReady(LiveClass& live);

}  // namespace seinhuis::classes
