#pragma once

#include <string>
#include <string_view>
#include <tl/expected.hpp>

#include "proto/common/text/text.h"
#include "proto/language/command.h"

namespace seinhuis::language {

inline constexpr std::size_t kLongestLine = 2000;  // Bytes.

// Whether `line` holds nothing but space and a comment.
[[nodiscard]] bool IsBlank(std::string_view line);

// Reads one line of UTF-8. The error says what is wrong and gives the nearest valid form.
[[nodiscard]] tl::expected<Statement, std::string> Parse(std::string_view line);

// Likewise, with the error in both languages.
[[nodiscard]] tl::expected<Statement, Text> ParseBilingual(std::string_view line);

// Reads an operator's action that does not name its post: "set handel 1 reversed".
[[nodiscard]] tl::expected<Action, std::string> ParseAction(std::string_view line);

}  // namespace seinhuis::language
