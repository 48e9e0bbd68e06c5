#include "tests/durability/same_answer.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>

namespace seinhuis::durability {
namespace {

// With its end, so that a change to that shows too.
std::string_view TakeLine(std::string_view& text) {
  const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
  text.remove_prefix(line.size());
  return line;
}

// The first step from `kept` to `today` that is not the adding of a field.
std::optional<std::string> JsonDifference(std::string_view kept, std::string_view today) {
  using nlohmann::json;
  const json before = json::parse(kept);
  const json after = json::parse(today, nullptr, /*allow_exceptions=*/false);
  if (after.is_discarded()) return "it is not JSON: " + std::string(today);
  for (const json& step : json::diff(before, after)) {
    const json::json_pointer path(step.at("path").get<std::string>());
    if (step.at("op") != "add") return "it was " + before.at(path).dump() + "; now " + step.dump();
    if (!before.at(path.parent_pointer()).is_object()) return "a list has grown: " + step.dump();
  }
  return std::nullopt;
}

}  // namespace

testing::AssertionResult SameAnswer(std::string_view kept, std::string_view today,
                                    Notation notation, Ending ending) {
  if (kept.empty()) return testing::AssertionFailure() << "nothing was kept";
  for (int number = 1; !kept.empty(); ++number) {
    const std::string_view was = TakeLine(kept);
    const std::string_view now = TakeLine(today);
    if (was == now) continue;
    if (notation == Notation::kText) {
      return testing::AssertionFailure() << "line " << number << "\nwas: " << was << "now: " << now;
    }
    if (const auto difference = JsonDifference(was, now)) {
      return testing::AssertionFailure() << "line " << number << ": " << *difference;
    }
  }
  if (ending == Ending::kSame && !today.empty()) {
    return testing::AssertionFailure() << "it now goes on with: " << TakeLine(today);
  }
  return testing::AssertionSuccess();
}

}  // namespace seinhuis::durability
