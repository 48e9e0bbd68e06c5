#pragma once

#include <string>

#include "proto/language/command.h"

// The canonical spelling of a statement, which `Parse` reads back to an equal one.
namespace seinhuis::language {

[[nodiscard]] std::string Format(const Thing& thing);
[[nodiscard]] std::string Format(const Action& action);
[[nodiscard]] std::string Format(const PostAction& action);
[[nodiscard]] std::string Format(const Intervention& intervention);
[[nodiscard]] std::string Format(const Steering& steering);
[[nodiscard]] std::string Format(const Advance& advance);
[[nodiscard]] std::string Format(const Expectation& expectation);
[[nodiscard]] std::string FormatStatement(const Statement& statement);

}  // namespace seinhuis::language
