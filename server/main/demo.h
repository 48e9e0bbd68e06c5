#pragma once

#include <string>
#include <tl/expected.hpp>

#include "server/service/methods/service.h"

namespace seinhuis {

// Starts the demonstration afresh, in place of one that an earlier start left, and returns the
// instructions for joining it. They hold its codes and the token. `client_options` is what an
// instructor's client needs to get `here`.
[[nodiscard]] tl::expected<std::string, std::string> StartDemo(methods::Service& service,
                                                               const std::string& token,
                                                               const methods::JoinAddresses& here,
                                                               const std::string& client_options);

}  // namespace seinhuis
