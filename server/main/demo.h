#pragma once

#include <string>
#include <tl/expected.hpp>

#include "server/service/service.h"

namespace seinhuis {

// Starts the demonstration afresh, in place of one that an earlier start left, and returns the
// instructions for joining it. They hold its codes and the token.
[[nodiscard]] tl::expected<std::string, std::string> StartDemo(service::Service& service,
                                                               const std::string& token,
                                                               const service::Whereabouts& here);

}  // namespace seinhuis
