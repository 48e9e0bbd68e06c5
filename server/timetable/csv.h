#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Separated values as spreadsheets write them (RFC 4180, with any separator).
namespace seinhuis::csv {

struct Row {
  int number = 0;  // From 1, as a spreadsheet counts: a quoted line break starts no row.
  std::vector<std::string> cells;
  // The first cell whose quote is never closed, or that goes on after it is.
  std::optional<std::size_t> misquoted;
};

// `text` has "\n" line ends.
[[nodiscard]] std::vector<Row> Read(std::string_view text, char separator);

// With commas, and "\r\n" at the end.
[[nodiscard]] std::string WriteRow(std::span<const std::string> cells);

// "A" for 0, "AA" for 26.
[[nodiscard]] std::string ColumnLetters(std::size_t index);

}  // namespace seinhuis::csv
