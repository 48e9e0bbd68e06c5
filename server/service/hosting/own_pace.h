#pragma once

#include <optional>
#include <string>

#include "server/service/hosting/recorder.h"

// What somebody who works alone with robots may do to the clock.
namespace seinhuis::hosting {

// What is absent stays as it is.
struct PaceWish {
  std::optional<bool> paused;
  std::optional<bool> runs_ahead;
};

// Journals the change, if it is one, in the name of whoever has that seat. An error is bilingual.
[[nodiscard]] rpc::Result<> SetOwnPace(Recorder& recorder, PostRef post, ConnectionId connection,
                                       const PaceWish& wish);

}  // namespace seinhuis::hosting
