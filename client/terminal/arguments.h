#pragma once

#include <CLI/CLI.hpp>
#include <functional>
#include <string>
#include <vector>

#include "client/terminal/link/failure.h"

// What the parts of the command line share.
namespace seinhuis::terminal {

using Command = std::function<Result<Exit>()>;

// Remembers which command was asked for, so that it runs once the whole line has been read.
class CommandChoice {
 public:
  CLI::App& Add(CLI::App& parent, const char* name, const char* about, Command command) {
    CLI::App& sub = *parent.add_subcommand(name, about);
    sub.footer("The options of 'seinhuis --help', such as --server, go with every command.");
    return *sub.callback([this, command = std::move(command)] { chosen_ = command; });
  }

  [[nodiscard]] const Command& chosen() const { return chosen_; }

 private:
  Command chosen_;
};

inline CLI::Option* Choice(CLI::App& sub, const char* name, std::string& value,
                           const std::vector<std::string>& choices, const char* about) {
  return sub.add_option(name, value, about)->transform(CLI::IsMember(choices, CLI::ignore_case));
}

}  // namespace seinhuis::terminal
