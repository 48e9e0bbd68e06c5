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

// Quoted if need be.
[[nodiscard]] std::string WriteCell(std::string_view cell);

// With commas, and "\r\n" at the end.
[[nodiscard]] std::string WriteRow(std::span<const std::string> cells);

// With an apostrophe in front if a spreadsheet would run it as a formula.
[[nodiscard]] std::string Defuse(std::string cell);

// A whole file, with a byte-order mark unless it is all ASCII: without one, a spreadsheet takes
// UTF-8 for Windows-1252.
[[nodiscard]] std::string MarkEncoding(std::string text);

// "A" for 0, "AA" for 26.
[[nodiscard]] std::string ColumnLetters(std::size_t index);

}  // namespace seinhuis::csv
