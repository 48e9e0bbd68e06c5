#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/common/csv/csv.h"
#include "server/base/file_error.h"

namespace seinhuis::timetable {

// In the order in which they are written.
enum class Column : std::uint8_t {
  kTrain,
  kKind,
  kLength,
  kSpeed,
  kStation,
  kFrom,
  kEnters,
  kTrack,
  kArrival,
  kDeparture,
  kTo,
  kNote,  // There may be several, of which the first is kept.
};
inline constexpr auto kColumnCount = static_cast<std::size_t>(Column::kNote) + 1;

[[nodiscard]] std::string_view HeadingOf(Column column);

// Far more than a day's trains. Empty rows and comments do not count.
inline constexpr std::size_t kMostRows = 100'000;

// A row below the header, in no more memory than its text needs.
class Row {
 public:
  Row(int number, const std::array<std::string_view, kColumnCount>& cells);

  [[nodiscard]] int number() const { return number_; }
  // Empty also when the sheet has no such column.
  [[nodiscard]] std::string_view Cell(Column column) const;

 private:
  int number_;
  std::string cells_;  // By `Column`, each followed by a zero byte, which no text holds.
};

// The table in a timetable file: its separator and header found, its cells tidied.
class Sheet {
 public:
  [[nodiscard]] static Loaded<Sheet> Read(std::string_view file, std::string_view bytes);

  [[nodiscard]] const std::string& title() const { return title_; }
  // Below the header, without empty rows, comments and repeats of the header.
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }

  [[nodiscard]] FileError Error(int row, Column column, std::string cause) const;

 private:
  [[nodiscard]] Loaded<void> TakeRows(csv::Reader reader, int header, char separator);
  [[nodiscard]] Loaded<void> TakeTitle(const csv::Row& row, char separator);
  [[nodiscard]] Loaded<void> TakeHeader(const csv::Row& row);
  [[nodiscard]] Loaded<void> TakeRow(csv::Row row);
  [[nodiscard]] std::string_view CellOf(const csv::Row& row, Column column) const;
  [[nodiscard]] FileError ErrorAt(int row, std::size_t index, std::string cause) const;

  std::string file_;
  std::string title_;
  std::vector<std::string> headings_;  // As written.
  std::array<std::optional<std::size_t>, kColumnCount> indexes_;
  std::vector<Row> rows_;
};

}  // namespace seinhuis::timetable
