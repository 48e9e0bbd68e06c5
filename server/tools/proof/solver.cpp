#include "server/tools/proof/solver.h"

#include <fmt/core.h>

#include <charconv>
#include <limits>

#include "proto/common/text/words.h"
#include "server/tools/proof/process.h"

namespace seinhuis::proof {
namespace {

std::optional<unsigned> NumberIn(std::string_view digits, unsigned limit) {
  unsigned number = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), number);
  if (error != std::errc() || end != digits.end() || number >= limit) return std::nullopt;
  return number;
}

// Reads lines such as "pi03@5=1": input 3 is true at tick 5.
Solver::Inputs InputsIn(const std::vector<std::string>& lines) {
  constexpr unsigned kMostTicks = 1'000'000;
  Solver::Inputs inputs;
  for (const std::string& line : lines) {
    if (!line.starts_with("pi")) continue;
    const auto parts = Split(std::string_view(line).substr(2), "@=");
    if (parts.size() != 3) continue;
    const auto input = NumberIn(parts[0], std::numeric_limits<unsigned>::digits);
    const auto tick = NumberIn(parts[1], kMostTicks);
    if (!input || !tick) continue;
    if (*tick >= inputs.size()) inputs.resize(*tick + 1);
    if (parts[2] == "1") inputs[*tick] |= 1U << *input;
  }
  return inputs;
}

}  // namespace

tl::expected<Solver, std::string> Solver::Find(const std::string& program,
                                               std::chrono::seconds limit) {
  const auto names = program.empty() ? std::vector<std::string>{"berkeley-abc", "yosys-abc"}
                                     : std::vector{program};
  for (const std::string& name : names) {
    if (auto path = FindProgram(name)) return Solver(std::move(*path), limit);
  }
  return tl::make_unexpected(fmt::format(
      "the model checker '{}' was not found; install it (apt install berkeley-abc) or name it with "
      "--solver",
      names.front()));
}

tl::expected<std::optional<Solver::Inputs>, std::string> Solver::Solve(
    std::string_view aiger) const {
  // ABC's own limit is there to end it if this process is killed.
  const std::string script =
      fmt::format("read_aiger /dev/stdin; pdr -T {}; write_cex -n /dev/stdout", limit_.count());
  const auto output = RunProgram({program_, "-s", "-c", script}, aiger, limit_);
  if (!output) return tl::make_unexpected("the model checker " + output.error());

  // ABC exits with status 0 whatever happened, so the result is read from its output.
  const std::vector<std::string> lines = Split(*output, "\n");
  if (Inputs inputs = InputsIn(lines); !inputs.empty()) return inputs;
  for (const std::string& line : lines) {
    if (line.starts_with("Property proved.")) return std::nullopt;
  }
  return tl::make_unexpected("the model checker did not decide: " + Join(lines, " "));
}

}  // namespace seinhuis::proof
