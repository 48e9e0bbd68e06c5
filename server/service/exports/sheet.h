#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

// A table whose cells know what they hold, so that a spreadsheet can sort them and add them up.
namespace seinhuis::exports {

// A time on an exercise's clock, which counts from the midnight before its start.
struct ClockTime {
  std::chrono::milliseconds since_midnight{};
};

// Text stays text, whatever it looks like. Milliseconds are a duration.
using Cell = std::variant<std::monostate, std::string, std::int64_t, bool,
                          std::chrono::year_month_day, std::chrono::milliseconds, ClockTime>;

struct Sheet {
  std::string name;  // Of its tab: at most 31 characters, and none of []:*?/\.
  std::vector<std::string> headings;
  std::vector<std::vector<Cell>> rows;  // A row may be shorter than the headings.
};

// As CSV has it: "yes" or "no", "2030-01-31", a duration in whole seconds, a time as "07:05:00".
[[nodiscard]] std::string PlainText(const Cell& cell);

// A whole file, with the headings in its first row. No cell of it is a formula.
[[nodiscard]] std::string WriteCsv(const Sheet& sheet);

}  // namespace seinhuis::exports
