#pragma once

#include <string>
#include <tl/expected.hpp>

namespace seinhuis {

// SEINHUIS_TOKEN; or else the one in this user's token file, which is made if there is none.
[[nodiscard]] tl::expected<std::string, std::string> FindOrMakeToken();

// The variable's name, or the file's.
[[nodiscard]] std::string WhereTheTokenIs();

}  // namespace seinhuis
