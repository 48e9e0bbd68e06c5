#pragma once

#include <string_view>
#include <tl/expected.hpp>

#include "server/base/in_both.h"

namespace seinhuis {

template <typename... Words>
[[nodiscard]] tl::unexpected<Text> Mistake(std::string_view en, std::string_view nl,
                                           const Words&... words) {
  return tl::unexpected(InBoth(en, nl, words...));
}

}  // namespace seinhuis
