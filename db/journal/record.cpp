#include "db/journal/record.h"

#include <fmt/format.h>

#include <charconv>

namespace seinhuis::db {

std::string ToHex(const Hash& hash) { return fmt::format("{:02x}", fmt::join(hash, "")); }

std::optional<Hash> HashFromHex(std::string_view hex) {
  Hash hash{};
  if (hex.size() != 2 * hash.size()) return std::nullopt;
  const char* digits = hex.data();
  for (std::uint8_t& byte : hash) {
    if (std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2) return std::nullopt;
    digits += 2;
  }
  return hash;
}

}  // namespace seinhuis::db
