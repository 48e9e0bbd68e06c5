#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

namespace seinhuis::proof {

// The path of a program that can be run, given a path or a name to look for on the PATH.
[[nodiscard]] std::optional<std::string> FindProgram(const std::string& name);

// Runs `command`, whose first word is a path, with `input` as its standard input (a file that it
// can seek in), and returns all that it printed. It is an error if the program does not end by
// itself, within `limit`, with status 0. Touches no disk; safe to call from several threads.
[[nodiscard]] tl::expected<std::string, std::string> RunProgram(std::vector<std::string> command,
                                                                std::string_view input,
                                                                std::chrono::seconds limit);

}  // namespace seinhuis::proof
