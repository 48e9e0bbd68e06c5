#pragma once

#include <cstdint>
#include <string_view>

namespace seinhuis {

inline constexpr std::uint64_t kFnvOfNothing = 0xcbf29ce484222325;

// One round of FNV-1a. It takes a whole number or an id as it would a byte.
template <typename Number>
[[nodiscard]] constexpr std::uint64_t FnvMix(std::uint64_t hash, Number value) {
  constexpr std::uint64_t kPrime = 0x100000001b3;
  return (hash ^ static_cast<std::uint64_t>(value)) * kPrime;
}

// The 64-bit FNV-1a hash of `bytes`, going on from `hash`. Unlike std::hash it is the same in every
// build, so it can be stored.
[[nodiscard]] constexpr std::uint64_t Fnv1a(std::string_view bytes,
                                            std::uint64_t hash = kFnvOfNothing) {
  for (const char byte : bytes) hash = FnvMix(hash, static_cast<unsigned char>(byte));
  return hash;
}

static_assert(Fnv1a("foobar") == 0x85944171f73967e8);

}  // namespace seinhuis
