#pragma once

#include <string_view>

namespace seinhuis::hosting {

// Whether somebody could read `text` as `word`, which is in lower-case ASCII letters. Letter case,
// accents, punctuation, spaces and invisible characters make no difference; nor do letters of the
// same shape from other scripts, or digits that stand for letters.
[[nodiscard]] bool LooksLike(std::u32string_view text, std::string_view word);

// Whether two people with these names could not be told apart on a list. Letter case, spacing and
// letters of the same shape make no difference. Accents do.
[[nodiscard]] bool IsSameName(std::string_view a, std::string_view b);

// In the order of a register, in any script.
[[nodiscard]] bool ComesBefore(std::string_view a, std::string_view b);

}  // namespace seinhuis::hosting
