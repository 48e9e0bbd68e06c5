#include "tests/durability/audit.h"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace seinhuis::durability {

std::vector<AuditLine> ReadAudit(const support::TestServer& server, const std::string& exercise) {
  const support::Finished audit = server.Client({"audit", exercise, "--format", "jsonl"});
  EXPECT_EQ(audit.status, 0) << audit.err;
  std::vector<AuditLine> lines;
  for (const std::string& text : audit.Lines()) {
    const nlohmann::json line = nlohmann::json::parse(text);
    EXPECT_EQ(line.at("seq"), lines.size() + 1);
    lines.push_back({line.at("post"), line.at("action"), line.at("outcome"),
                     line.contains("changes") ? line.at("changes").size() : 0});
  }
  return lines;
}

int CountRecords(const support::TestServer& server, const std::string& exercise,
                 std::string_view outcome, std::string_view text) {
  const auto matches = [&](const AuditLine& line) {
    return line.outcome == outcome && line.action.find(text) != std::string::npos;
  };
  return static_cast<int>(std::ranges::count_if(ReadAudit(server, exercise), matches));
}

std::string StatusOf(const support::TestServer& server, const std::string& exercise) {
  for (const auto& listed :
       nlohmann::json::parse(server.Client({"exercise", "list", "--json"}).out)) {
    if (listed.at("exercise") == exercise) return listed.at("status");
  }
  return "not listed";
}

testing::AssertionResult Verifies(const support::TestServer& server, const std::string& exercise) {
  const support::Finished verify = server.Client({"verify", exercise});
  return testing::AssertionResult(verify.status == 0) << verify.out << verify.err;
}

}  // namespace seinhuis::durability
