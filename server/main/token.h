#pragma once

#include <string>
#include <string_view>
#include <tl/expected.hpp>

namespace seinhuis {

// SEINHUIS_TOKEN; or else the one in this user's token file, which is made if there is none.
[[nodiscard]] tl::expected<std::string, std::string> FindOrMakeToken();

// Whether it is short, or mostly repeats and runs such as "aaaa", "abab" and "1234".
[[nodiscard]] bool IsWeakToken(std::string_view token);

// The variable's name, or the file's.
[[nodiscard]] std::string WhereTheTokenIs();

}  // namespace seinhuis
