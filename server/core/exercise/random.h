#pragma once

#include <cstdint>
#include <string_view>

namespace seinhuis {

// SplitMix64. Unlike the distributions of <random>, it draws the same numbers with every compiler.
// Each purpose has a stream of its own, so that one draw more never shifts the others.
class Random {
 public:
  constexpr Random(std::uint64_t seed, std::string_view purpose, std::uint64_t occasion = 0)
      : state_(seed) {
    for (const char letter : purpose) state_ = Next() ^ static_cast<unsigned char>(letter);
    state_ = Next() ^ occasion;
  }

  constexpr std::uint64_t Next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }

  // Both ends are included. Requires `least <= most`.
  constexpr std::int64_t Between(std::int64_t least, std::int64_t most) {
    return least + static_cast<std::int64_t>(Next() % static_cast<std::uint64_t>(most - least + 1));
  }

 private:
  std::uint64_t state_;
};

}  // namespace seinhuis
