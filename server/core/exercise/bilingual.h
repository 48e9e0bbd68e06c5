#pragma once

#include <fmt/core.h>

#include <string_view>
#include <tl/expected.hpp>

#include "proto/common/text/text.h"

namespace seinhuis {

[[nodiscard]] inline Text operator+(const Text& left, const Text& right) {
  return {left.en + right.en, left.nl + right.nl};
}

// Fills the same words into an English and a Dutch sentence.
template <typename... Words>
[[nodiscard]] Text InBoth(std::string_view en, std::string_view nl, const Words&... words) {
  return {.en = fmt::vformat(en, fmt::make_format_args(words...)),
          .nl = fmt::vformat(nl, fmt::make_format_args(words...))};
}

template <typename... Words>
[[nodiscard]] tl::unexpected<Text> Mistake(std::string_view en, std::string_view nl,
                                           const Words&... words) {
  return tl::unexpected(InBoth(en, nl, words...));
}

}  // namespace seinhuis
