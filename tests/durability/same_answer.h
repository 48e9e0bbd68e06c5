#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <string_view>

namespace seinhuis::durability {

enum class Notation : std::uint8_t {
  kText,       // Each line must be the same.
  kJsonLines,  // Each line is JSON, whose objects may have gained fields.
};

enum class Ending : std::uint8_t { kSame, kMayGoOn };

// Whether today's answer has the lines of the kept one. A failure shows the first that differs.
[[nodiscard]] testing::AssertionResult SameAnswer(std::string_view kept, std::string_view today,
                                                  Notation notation = Notation::kText,
                                                  Ending ending = Ending::kSame);

}  // namespace seinhuis::durability
