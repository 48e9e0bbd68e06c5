#pragma once

#include <string>

namespace seinhuis {

// `seinhuis-server backup`, which works whether or not a server has the database. Returns the exit
// status.
[[nodiscard]] int BackUp(const std::string& database, const std::string& copy);

}  // namespace seinhuis
