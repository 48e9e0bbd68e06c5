#pragma once

#include <memory>
#include <string>

#include "seinhuis/v1/class.pb.h"
#include "server/service/classes/live_class.h"

// Opening exercises for a class.
namespace seinhuis::classes {

[[nodiscard]] rpc::Result<v1::AssignResponse> Assign(
    LiveClass& live, const std::shared_ptr<const Scenario>& scenario,
    const v1::AssignRequest& request);

// Gives them what everybody was given, if they have yet to get it.
[[nodiscard]] rpc::Result<> PlaceLatecomer(LiveClass& live, const std::string& trainee);

// Gives somebody who works alone a fresh copy.
[[nodiscard]] rpc::Result<> TryAgain(LiveClass& live, const std::string& trainee);

// Moves the people of exercise `from` to `to`, which was rewound from it.
[[nodiscard]] rpc::Result<> TakeAlong(LiveClass& live, const std::string& from,
                                      const std::string& to);

}  // namespace seinhuis::classes
