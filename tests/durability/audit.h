#pragma once

#include <gmock/gmock.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "tests/support/programs.h"

// What the instructor can find out, by the public commands alone.
namespace seinhuis::durability {

inline auto IsOk() { return testing::StartsWith("ok"); }

struct AuditLine {
  std::string post;
  std::string action;
  std::string outcome;
  std::size_t changes = 0;
};

[[nodiscard]] std::vector<AuditLine> ReadAudit(const support::TestServer& server,
                                               const std::string& exercise);

// How many records with that outcome have `text` in their action.
[[nodiscard]] int CountRecords(const support::TestServer& server, const std::string& exercise,
                               std::string_view outcome, std::string_view text);

// As `exercise list` has it: running, paused or broken.
[[nodiscard]] std::string StatusOf(const support::TestServer& server, const std::string& exercise);

[[nodiscard]] testing::AssertionResult Verifies(const support::TestServer& server,
                                                const std::string& exercise);

}  // namespace seinhuis::durability
