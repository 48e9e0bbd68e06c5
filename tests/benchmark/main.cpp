#include <absl/synchronization/mutex.h>

#include <iostream>
#include <map>

#include "tests/benchmark/parts.h"

int main(int argc, char** argv) {
  namespace bench = seinhuis::bench;
  const std::map<std::string, void (*)(bench::Figures&)> parts = {
      {"comparison", bench::MeasureComparison},
      {"pauses", bench::MeasurePauses},
      {"school", bench::MeasureSchool},
      {"history", bench::MeasureHistory},
      {"programs", bench::MeasurePrograms},
      {"echo-server", [](bench::Figures&) { bench::ServeEcho(); }}};
  const auto part = parts.find(argc == 2 ? argv[1] : "");
  if (part == parts.end()) {
    std::cerr << "usage: load_benchmark comparison|pauses|school|history|programs\n";
    return 2;
  }
  absl::SetMutexDeadlockDetectionMode(absl::OnDeadlockCycle::kIgnore);  // As in the server.
  bench::Figures figures;
  int status = 0;
  try {
    part->second(figures);
  } catch (const std::exception& error) {
    std::cerr << part->first << " failed: " << error.what() << '\n';
    status = 1;
  }
  figures.Print();
  return status;
}
