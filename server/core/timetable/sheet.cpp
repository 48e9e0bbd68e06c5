#include "server/core/timetable/sheet.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "proto/common/text/encoding.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"
#include "server/core/timetable/timetable.h"

namespace seinhuis::timetable {
namespace {

// By `Column`. The first is the one that is written.
constexpr std::array<std::string_view, kColumnCount> kHeadings = {
    "train|trein|number|nummer|train number|treinnummer|nr|no",
    "kind|soort|type|treinsoort",
    "length|lengte",
    "speed|snelheid|top speed|max speed",
    "station",
    "from|van",
    "enters|verschijnt|entry|entry time",
    "track|spoor",
    "arrival|aankomst|arrives|arr|aank",
    "departure|vertrek|departs|dep|vertr",
    "to|naar",
    "note|opmerking|notes|opmerkingen|remark|remarks|comment|comments",
};

// Trims white space, including the invisible kinds, and spells out control characters.
std::string Tidy(std::string_view cell) {
  constexpr std::u32string_view kSpaces = U"\u00a0\u202f\u200b\ufeff";
  std::string spaced;
  while (!cell.empty()) {
    const char32_t c = TakeCharacter(cell).value_or(kReplacementCharacter);
    spaced += ToUtf8(kSpaces.find(c) == std::u32string_view::npos ? c : U' ');
  }
  return PrintableLines(Trim(spaced));
}

// Takes "Length (m)", "Train_number" and "Dep." too.
std::optional<Column> ColumnHeaded(std::string_view heading) {
  static const auto kColumns = [] {
    std::map<std::string, Column> columns;
    for (std::size_t i = 0; i < kHeadings.size(); ++i) {
      for (std::string& name : Split(kHeadings[i], "|")) {
        columns.emplace(std::move(name), static_cast<Column>(i));
      }
    }
    return columns;
  }();
  constexpr std::size_t kLongestHeading = 1000;
  const std::string tidy = Tidy(heading.substr(0, heading.find_first_of("([")));
  if (tidy.empty() || tidy.size() > kLongestHeading) return std::nullopt;
  const auto found = kColumns.find(Join(Split(Lower(tidy), " \n_-.:*"), " "));
  return found == kColumns.end() ? std::nullopt : std::optional(found->second);
}

bool IsHeader(const csv::Row& row) {
  const auto is_heading = [](const std::string& cell) { return ColumnHeaded(cell).has_value(); };
  return row.cells.size() >= 3 && std::ranges::count_if(row.cells, is_heading) >= 3;
}

std::optional<int> FindHeader(csv::Reader reader) {
  while (const std::optional<csv::Row> row = reader.Next()) {
    if (IsHeader(*row)) return row->number;
  }
  return std::nullopt;
}

std::string UnknownHeading(const std::string& heading) {
  std::vector<std::string> all;
  std::vector<std::string> written;
  for (const std::string_view headings : kHeadings) {
    const std::vector<std::string> names = Split(headings, "|");
    all.insert(all.end(), names.begin(), names.end());
    written.push_back(names.front());
  }
  const std::string hint = DidYouMean(heading, all);
  return fmt::format("'{}' is not a column of a timetable{}", heading,
                     hint.empty() ? "; the columns are " + Join(written, ", ") : hint);
}

}  // namespace

std::string_view HeadingOf(Column column) {
  const std::string_view headings = kHeadings.at(static_cast<std::size_t>(column));
  return headings.substr(0, headings.find('|'));
}

Row::Row(int number, const std::array<std::string_view, kColumnCount>& cells) : number_(number) {
  for (const std::string_view cell : cells) cells_.append(cell).push_back('\0');
}

std::string_view Row::Cell(Column column) const {
  std::string_view rest = cells_;
  for (int i = 0; i < static_cast<int>(column); ++i) rest.remove_prefix(rest.find('\0') + 1);
  return rest.substr(0, rest.find('\0'));
}

Loaded<Sheet> Sheet::Read(std::string_view file, std::string_view bytes) {
  Sheet sheet;
  sheet.file_ = file;
  const tl::expected<std::string, std::string> text = DecodeText(bytes);
  if (!text) return tl::unexpected(FileError{.file = sheet.file_, .cause = text.error()});

  // The right separator is the one with which some row reads as a header.
  for (const char separator : {',', ';', '\t'}) {
    const csv::Reader reader(*text, separator);
    if (const std::optional<int> header = FindHeader(reader)) {
      return sheet.TakeRows(reader, *header, separator).map([&] { return std::move(sheet); });
    }
  }
  return tl::unexpected(FileError{
      .file = sheet.file_,
      .cause = "no header found; a timetable needs a row such as 'train,from,track,arrival,"
               "departure,to', with commas, semicolons or tabs"});
}

Loaded<void> Sheet::TakeRows(csv::Reader reader, int header, char separator) {
  while (std::optional<csv::Row> row = reader.Next()) {
    if (row->too_wide) {
      return tl::unexpected(
          FileError{.file = file_,
                    .line = row->number,
                    .cause = fmt::format("this row has more than {} columns", csv::kMostCells)});
    }
    Loaded<void> taken = row->number < header    ? TakeTitle(*row, separator)
                         : row->number == header ? TakeHeader(*row)
                                                 : TakeRow(std::move(*row));
    if (!taken) return taken;
  }
  return {};
}

Loaded<void> Sheet::TakeTitle(const csv::Row& row, char separator) {
  const auto is_time = [](const std::string& cell) { return ParseTimeOfDay(cell).has_value(); };
  if (row.cells.size() > 3 && std::ranges::count_if(row.cells, is_time) >= 2) {
    return tl::unexpected(
        ErrorAt(row.number, 0, "this looks like a train, but the header is below it"));
  }
  std::vector<std::string> cells = row.cells;
  std::erase_if(cells, [](const std::string& cell) { return Tidy(cell).empty(); });
  const std::string line = Tidy(Join(cells, std::string(1, separator)));
  // "sep=;" is a hint for spreadsheets.
  if (!line.empty() && !line.starts_with("sep=")) title_ += (title_.empty() ? "" : "\n") + line;
  return {};
}

Loaded<void> Sheet::TakeHeader(const csv::Row& row) {
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const std::string heading = Tidy(row.cells[i]);
    const std::optional<Column> column = ColumnHeaded(heading);
    if (!column && !heading.empty())
      return tl::unexpected(ErrorAt(row.number, i, UnknownHeading(heading)));
    headings_.push_back(heading);
    if (!column) continue;
    std::optional<std::size_t>& index = indexes_.at(static_cast<std::size_t>(*column));
    if (index && column == Column::kNote) continue;
    if (index) {
      return tl::unexpected(
          ErrorAt(row.number, i,
                  fmt::format("column {} means the same; keep one", csv::ColumnLetters(*index))));
    }
    index = i;
  }
  if (CellOf(row, Column::kTrain).empty()) {
    return tl::unexpected(Error(row.number, Column::kTrain, "the header lacks this column"));
  }
  return {};
}

Loaded<void> Sheet::TakeRow(csv::Row row) {
  if (row.misquoted) {
    return tl::unexpected(ErrorAt(row.number, *row.misquoted,
                                  "a cell that starts with a quote (\") must end with one"));
  }
  for (std::string& cell : row.cells) {
    cell = Tidy(cell);
    if (cell == "-" || cell == "\u2013" || cell == "\u2014") cell.clear();
  }
  const bool is_empty = std::ranges::all_of(row.cells, &std::string::empty);
  // Not any '#': a spreadsheet's errors, such as #REF!, start with one too.
  const bool is_comment = (row.cells.front() + ' ').starts_with("# ");
  if (is_empty || is_comment || ColumnHeaded(CellOf(row, Column::kTrain)) == Column::kTrain) {
    return {};
  }
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    if (!row.cells[i].empty() && (i >= headings_.size() || headings_[i].empty())) {
      return tl::unexpected(ErrorAt(
          row.number, i, fmt::format("'{}' stands in a column without a heading", row.cells[i])));
    }
  }
  if (rows_.size() == kMostRows) {
    return tl::unexpected(
        FileError{.file = file_,
                  .line = row.number,
                  .cause = fmt::format("a timetable has at most {} rows of trains", kMostRows)});
  }
  std::array<std::string_view, kColumnCount> cells;
  for (std::size_t i = 0; i < cells.size(); ++i) cells.at(i) = CellOf(row, static_cast<Column>(i));
  for (const Column column : {Column::kTrain, Column::kTrack}) {
    // Names that some programs take for numbers, and save as 3612.0.
    std::string_view& cell = cells.at(static_cast<std::size_t>(column));
    if (cell.ends_with(".0") || cell.ends_with(",0")) cell.remove_suffix(2);
  }
  rows_.emplace_back(row.number, cells);
  return {};
}

std::string_view Sheet::CellOf(const csv::Row& row, Column column) const {
  const std::optional<std::size_t> index = indexes_.at(static_cast<std::size_t>(column));
  if (!index || *index >= row.cells.size()) return {};
  return row.cells[*index];
}

FileError Sheet::Error(int row, Column column, std::string cause) const {
  const std::optional<std::size_t> index = indexes_.at(static_cast<std::size_t>(column));
  if (index) return ErrorAt(row, *index, std::move(cause));
  return {file_, row, fmt::format("column '{}'", HeadingOf(column)), std::move(cause)};
}

FileError Sheet::ErrorAt(int row, std::size_t index, std::string cause) const {
  std::string column = "column " + csv::ColumnLetters(index);
  if (index < headings_.size() && !headings_[index].empty())
    column += " (" + headings_[index] + ")";
  return {file_, row, std::move(column), std::move(cause)};
}

}  // namespace seinhuis::timetable
