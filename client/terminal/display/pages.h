#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"

// What the console shows on request, in place of the overview.
namespace seinhuis::terminal {

// The words that the console answers itself, beside the operator language.
[[nodiscard]] std::vector<std::string> ConsoleVerbs();

// `language::Complete`, with those words too.
[[nodiscard]] std::vector<std::string> CompleteAtConsole(std::string_view line,
                                                         const language::Vocabulary& vocabulary);

[[nodiscard]] Lines DrawTrackPage(const Viewing& viewing);
[[nodiscard]] Lines DrawTrainsPage(const Viewing& viewing);

// What can be typed, with an example from the post itself.
[[nodiscard]] Lines DrawHelp(const Viewing& viewing, bool may_act, bool instructor);
// What a trainee in a class can type besides.
[[nodiscard]] Lines DrawHelpInClass(const Viewing& viewing);

// Each element in sight, with its state, positions and meaning; or only those whose kind or id each
// of `words` is.
[[nodiscard]] Lines DrawInventory(const Viewing& viewing, std::span<const std::string> words);

// The post's train register, latest first.
[[nodiscard]] Lines DrawRegister(const Viewing& viewing, std::span<const v1::PostMessage> messages);

}  // namespace seinhuis::terminal
