#pragma once

#include <string_view>

namespace seinhuis::hosting {

// Whether somebody could read `text` as `word`, which is in lower-case ASCII letters. Letter case,
// accents, punctuation, spaces and invisible characters make no difference; nor do letters of the
// same shape from other scripts, or digits that stand for letters.
[[nodiscard]] bool LooksLike(std::u32string_view text, std::string_view word);

}  // namespace seinhuis::hosting
