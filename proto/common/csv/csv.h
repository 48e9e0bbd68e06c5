#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Separated values as spreadsheets write them (RFC 4180, with any separator).
namespace seinhuis::csv {

// As many columns as a spreadsheet has. It bounds the memory that a row takes.
inline constexpr std::size_t kMostCells = 16'384;

struct Row {
  int number = 0;  // From 1, as a spreadsheet counts: a quoted line break starts no row.
  std::vector<std::string> cells;
  // The first cell whose quote is never closed, or that goes on after it is.
  std::optional<std::size_t> misquoted;
  bool too_wide = false;  // Cells beyond `kMostCells` are left out, and one of them held something.
};

// Gives one row at a time, so that a file takes no more memory than the rows that are kept.
class Reader {
 public:
  // `text` has "\n" line ends, and must outlive the reader.
  Reader(std::string_view text, char separator) : text_(text), separator_(separator) {}

  [[nodiscard]] std::optional<Row> Next();

 private:
  std::string_view text_;
  char separator_;
  int rows_read_ = 0;
};

// All rows at once, for text of our own making.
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
