#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>
#include <type_traits>

#include "proto/common/text/text.h"

namespace seinhuis {

[[nodiscard]] inline Text operator+(const Text& left, const Text& right) {
  return {left.en + right.en, left.nl + right.nl};
}

// Fills words into an English and a Dutch sentence. Of a word that is a `Text`, each sentence takes
// its own language.
template <typename... Words>
[[nodiscard]] Text InBoth(std::string_view en, std::string_view nl, const Words&... words) {
  const auto in = []<typename Word>(std::string Text::*language, const Word& word) -> const auto& {
    if constexpr (std::is_same_v<Word, Text>) {
      return word.*language;
    } else {
      return word;
    }
  };
  static_cast<void>(in);  // There may be no words.
  return {.en = fmt::vformat(en, fmt::make_format_args(in(&Text::en, words)...)),
          .nl = fmt::vformat(nl, fmt::make_format_args(in(&Text::nl, words)...))};
}

}  // namespace seinhuis
