#pragma once

#include <memory>

#include "seinhuis/v1/exercise.pb.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::methods {

// The exercise that a request names or brings along. It may read the disk.
[[nodiscard]] rpc::Result<std::shared_ptr<const Scenario>> ScenarioFor(
    const catalogue::Catalogue& catalogue, const v1::StartRequest& request);

}  // namespace seinhuis::methods
