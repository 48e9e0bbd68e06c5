// libFuzzer's way in. SEINHUIS_FUZZ_TARGET names the target; SEINHUIS_FUZZ_CORPUS, if set, a folder
// that is given its seeds first.

#include <fmt/core.h>

#include <cstdint>
#include <cstdlib>
#include <fstream>

#include "tests/fuzz/targets.h"

namespace {

const seinhuis::fuzz::Target* chosen = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  const char* name = std::getenv("SEINHUIS_FUZZ_TARGET");
  for (const seinhuis::fuzz::Target& target : seinhuis::fuzz::AllTargets()) {
    if (name != nullptr && target.name == name) chosen = &target;
  }
  if (chosen == nullptr) {
    fmt::print(stderr, "set SEINHUIS_FUZZ_TARGET to language, station or timetable\n");
    std::exit(2);
  }
  if (const char* corpus = std::getenv("SEINHUIS_FUZZ_CORPUS")) {
    int number = 0;
    for (const std::string& seed : chosen->seeds()) {
      std::ofstream(fmt::format("{}/seed-{}", corpus, ++number), std::ios::binary) << seed;
    }
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string broken = chosen->run({reinterpret_cast<const char*>(data), size}).broken;
  if (broken.empty()) return 0;
  fmt::print(stderr, "{}\n", broken);
  std::abort();
}
