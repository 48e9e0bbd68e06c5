#pragma once

#include <string>
#include <string_view>

// Text that somebody else wrote goes through here before it is shown, so that it stays text.
namespace seinhuis {

// Whether it could steer a terminal, start a line, or change the direction of the text around it.
[[nodiscard]] bool IsControlCharacter(char32_t character);

// One line of UTF-8, with every control character spelt out: "\x1b", "\u202e". A byte that is not
// UTF-8 becomes U+FFFD. Doing this twice changes nothing more.
[[nodiscard]] std::string Printable(std::string_view text);
// Likewise, but line ends and tabs stay.
[[nodiscard]] std::string PrintableLines(std::string_view text);

}  // namespace seinhuis
