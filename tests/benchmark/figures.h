#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

#include "tests/benchmark/loop.h"

namespace seinhuis::bench {

inline constexpr int kRounds = 5;

[[nodiscard]] double Milliseconds(Clock::duration time);
[[nodiscard]] double Percentile(std::vector<double> samples, double percent);

template <typename Work>
[[nodiscard]] double MillisecondsFor(const Work& work) {
  const Clock::time_point start = Clock::now();
  work();
  return Milliseconds(Clock::now() - start);
}

// From /proc: `field` is such as "VmHWM", the most that the process has had resident.
[[nodiscard]] double Megabytes(pid_t process, std::string_view field);
[[nodiscard]] double ProcessorSeconds(pid_t process);

// Gathers a value per round under each name.
class Figures {
 public:
  void Add(const std::string& name, double value);
  // A line per name: the median, and the least and the most.
  void Print() const;

 private:
  std::vector<std::pair<std::string, std::vector<double>>> rows_;
};

}  // namespace seinhuis::bench
