#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "proto/language/command.h"

namespace seinhuis::language {

// The names that someone at a prompt can use.
struct Vocabulary {
  struct Entry {
    std::string post;  // Empty for the railway.
    Thing thing;
    std::vector<std::string> states;
  };
  std::vector<Entry> things;
  std::string own_post;  // Meant where a line names none.
  std::vector<std::string> posts;
  std::vector<std::string> trains;
  std::vector<std::string> lines;
  std::vector<std::string> tracks;
  bool instructor = false;  // May name any post, and use the live controls.
};

// The words that could stand where the last word of `line` is being typed, and begin like it.
[[nodiscard]] std::vector<std::string> Complete(std::string_view line,
                                                const Vocabulary& vocabulary);

}  // namespace seinhuis::language
