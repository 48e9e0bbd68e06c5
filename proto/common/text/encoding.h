#pragma once

#include <string>
#include <string_view>
#include <tl/expected.hpp>

namespace seinhuis {

// Turns the bytes of a file that a person saved into UTF-8 with "\n" line ends. Takes UTF-8 and
// UTF-16, with or without a byte-order mark, and Windows-1252. The error says what else it is.
[[nodiscard]] tl::expected<std::string, std::string> DecodeText(std::string_view bytes);

}  // namespace seinhuis
