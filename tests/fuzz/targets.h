#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The readers of what users write, each with what must hold whatever the bytes. They are run from
// the project's root, and take their first inputs from stations/.
namespace seinhuis::fuzz {

struct Verdict {
  bool accepted = false;  // The reader made something of the input.
  std::string broken;     // The promise that it broke, if any.
};

struct Target {
  std::string_view name;
  std::vector<std::string> (*seeds)();
  Verdict (*run)(std::string_view input);
};

[[nodiscard]] std::span<const Target> AllTargets();

}  // namespace seinhuis::fuzz
