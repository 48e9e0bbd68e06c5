#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace seinhuis {

// Verbs, kinds, ids and states are ASCII and match without regard to letter case.
[[nodiscard]] std::string Lower(std::string_view word);
[[nodiscard]] bool SameWord(std::string_view a, std::string_view b);

[[nodiscard]] std::string_view Trim(std::string_view text);

// The non-empty pieces of `text` between any of `separators`.
[[nodiscard]] std::vector<std::string> Split(std::string_view text,
                                             std::string_view separators = " \t\r\n");
[[nodiscard]] std::string Join(std::span<const std::string> words, std::string_view separator);

// The candidate that `word` is most likely a slip for, if any is close. The first wins a tie.
[[nodiscard]] std::optional<std::string> Nearest(std::string_view word,
                                                 std::span<const std::string> candidates);

// "; did you mean 'x'?" or nothing, to end an error message with.
[[nodiscard]] std::string DidYouMean(std::string_view word,
                                     std::span<const std::string> candidates);

}  // namespace seinhuis
