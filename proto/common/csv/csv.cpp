#include "proto/common/csv/csv.h"

#include <algorithm>
#include <array>

#include "proto/common/text/words.h"

namespace seinhuis::csv {
namespace {

// Takes the quoted part off the front of `text`. Returns whether its quote was closed.
bool TakeQuoted(std::string_view& text, std::string& cell) {
  while (text.starts_with('"')) {
    const std::size_t close = text.find('"', 1);
    cell += text.substr(1, close - 1);
    if (close == std::string_view::npos) {
      text = {};
      return false;
    }
    text.remove_prefix(close + 1);
    if (text.starts_with('"')) cell += '"';
  }
  return true;
}

// Takes one cell off the front of `text`, up to the separator or the line end.
void TakeCell(std::string_view& text, char separator, Row& row) {
  std::string& cell = row.cells.emplace_back();
  const std::size_t first = text.find_first_not_of(' ');
  const bool quoted = first != std::string_view::npos && text[first] == '"';
  bool sound = true;
  if (quoted) {
    text.remove_prefix(first);
    sound = TakeQuoted(text, cell);
  }
  const std::array ends = {separator, '\n'};
  const std::string_view rest = text.substr(0, text.find_first_of(ends.data(), 0, ends.size()));
  text.remove_prefix(rest.size());
  cell += rest;
  if (quoted && rest.find_first_not_of(' ') != std::string_view::npos) sound = false;
  if (!sound && !row.misquoted) row.misquoted = row.cells.size() - 1;
}

}  // namespace

std::optional<Row> Reader::Next() {
  if (text_.empty()) return std::nullopt;
  Row row{.number = ++rows_read_};
  for (bool more = true; more;) {
    TakeCell(text_, separator_, row);
    if (row.cells.size() > kMostCells) {
      if (!Trim(row.cells.back()).empty()) row.too_wide = true;
      row.cells.pop_back();
    }
    more = text_.starts_with(separator_);
    text_.remove_prefix(std::min<std::size_t>(1, text_.size()));
  }
  return row;
}

std::vector<Row> Read(std::string_view text, char separator) {
  std::vector<Row> rows;
  Reader reader(text, separator);
  while (std::optional<Row> row = reader.Next()) rows.push_back(std::move(*row));
  return rows;
}

std::string WriteCell(std::string_view cell) {
  // A spreadsheet that is set up for Dutch splits at semicolons.
  if (cell.find_first_of(",;\t\"\r\n") == std::string_view::npos) return std::string(cell);
  std::string quoted = "\"";
  for (const char c : cell) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string WriteRow(std::span<const std::string> cells) {
  std::string row;
  for (const std::string& cell : cells) {
    if (&cell != cells.data()) row += ',';
    row += WriteCell(cell);
  }
  return row + "\r\n";
}

std::string Defuse(std::string cell) {
  if (Trim(cell).find_first_of("=+-@") == 0) cell.insert(0, "'");
  return cell;
}

std::string MarkEncoding(std::string text) {
  const bool is_ascii = std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
  if (!is_ascii) text.insert(0, "\ufeff");
  return text;
}

std::string ColumnLetters(std::size_t index) {
  constexpr std::size_t kLetters = 26;
  const char last = static_cast<char>('A' + index % kLetters);
  return (index < kLetters ? "" : ColumnLetters(index / kLetters - 1)) + last;
}

}  // namespace seinhuis::csv
