#include "tests/benchmark/figures.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <fstream>

namespace seinhuis::bench {

double Milliseconds(Clock::duration time) {
  return std::chrono::duration<double, std::milli>(time).count();
}

double Percentile(std::vector<double> samples, double percent) {
  if (samples.empty()) throw std::runtime_error("nothing was measured");
  std::ranges::sort(samples);
  const double rank = std::ceil(percent / 100 * static_cast<double>(samples.size()));
  return samples[static_cast<std::size_t>(std::max(rank, 1.0)) - 1];
}

double Megabytes(pid_t process, std::string_view field) {
  std::ifstream status(fmt::format("/proc/{}/status", process));
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(field)) return std::stod(line.substr(field.size() + 1)) * 1024 / 1e6;
  }
  throw std::runtime_error(fmt::format("process {} has no {}", process, field));
}

double ProcessorSeconds(pid_t process) {
  clockid_t clock = 0;
  timespec used{};
  if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &used) != 0) {
    throw std::runtime_error(fmt::format("process {} has no clock", process));
  }
  return static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) / 1e9;
}

void Figures::Add(const std::string& name, double value) {
  auto row = std::ranges::find_if(rows_, [&](const auto& known) { return known.first == name; });
  if (row == rows_.end()) row = rows_.insert(row, {name, {}});
  row->second.push_back(value);
}

void Figures::Print() const {
  for (const auto& [name, values] : rows_) {
    fmt::print("{:<66} {:>10.2f}  ({:.2f} to {:.2f}, n={})\n", name, Percentile(values, 50),
               Percentile(values, 0), Percentile(values, 100), values.size());
  }
}

}  // namespace seinhuis::bench
