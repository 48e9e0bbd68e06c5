#pragma once

#include <memory>
#include <string>

#include "server/transport/rpc/call.h"
#include "server/transport/rpc/gateway.h"

namespace seinhuis::rpc {

// With this many unary calls unanswered, or this many bytes unsent, a session stops reading.
inline constexpr std::size_t kMostUnansweredCalls = 128;
inline constexpr std::size_t kMostUnsentBytes = std::size_t{1} << 20;
inline constexpr std::size_t kMostOpenCalls = 1024;

// Turns one client's frames into calls on `handler`, which must outlive the session. Destroying the
// session drops its open calls.
[[nodiscard]] std::unique_ptr<Session> OpenFrameSession(Handler& handler, std::string peer,
                                                        std::shared_ptr<FrameSink> sink);

}  // namespace seinhuis::rpc
