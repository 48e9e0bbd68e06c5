#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <utility>
#include <vector>

namespace seinhuis::proof {

// ABC's `pdr`: an unbounded model checker, run as a program of its own.
class Solver {
 public:
  // The inputs at each tick, as a binary number with the first input lowest.
  using Inputs = std::vector<unsigned>;

  // An empty `program` stands for ABC under its usual names. The error says how to install it.
  [[nodiscard]] static tl::expected<Solver, std::string> Find(const std::string& program,
                                                              std::chrono::seconds limit);

  // Inputs that make the one output of the circuit true at their last tick; or none, if it is
  // proved that none do. Anything else that the program does or says is an error.
  [[nodiscard]] tl::expected<std::optional<Inputs>, std::string> Solve(
      std::string_view aiger) const;

 private:
  Solver(std::string program, std::chrono::seconds limit)
      : program_(std::move(program)), limit_(limit) {}

  std::string program_;
  std::chrono::seconds limit_;
};

}  // namespace seinhuis::proof
