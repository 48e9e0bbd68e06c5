#pragma once

#include <string_view>

#include "server/core/exercise/bilingual.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::classes {

// An error in both languages, with the same words filled into each.
template <typename... Words>
[[nodiscard]] tl::unexpected<rpc::Status> Refuse(rpc::Code code, std::string_view en,
                                                 std::string_view nl, const Words&... words) {
  Text text = InBoth(en, nl, words...);
  return tl::unexpected(rpc::Status{code, std::move(text.en), std::move(text.nl)});
}

}  // namespace seinhuis::classes
