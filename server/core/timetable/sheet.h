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

// The table in a timetable file: its separator and header found, its cells tidied.
class Sheet {
 public:
  [[nodiscard]] static Loaded<Sheet> Read(std::string_view file, std::string_view bytes);

  [[nodiscard]] const std::string& title() const { return title_; }
  // Below the header, without empty rows, comments and repeats of the header.
  [[nodiscard]] const std::vector<csv::Row>& rows() const { return rows_; }

  // Empty also when there is no such column.
  [[nodiscard]] std::string_view Cell(const csv::Row& row, Column column) const;
  [[nodiscard]] FileError Error(const csv::Row& row, Column column, std::string cause) const;

 private:
  [[nodiscard]] Loaded<void> TakeTitle(const csv::Row& row, char separator);
  [[nodiscard]] Loaded<void> TakeHeader(const csv::Row& row);
  [[nodiscard]] Loaded<void> TakeRow(csv::Row row);
  [[nodiscard]] FileError ErrorAt(const csv::Row& row, std::size_t index, std::string cause) const;

  std::string file_;
  std::string title_;
  std::vector<std::string> headings_;  // As written.
  std::array<std::optional<std::size_t>, kColumnCount> indexes_;
  std::vector<csv::Row> rows_;
};

}  // namespace seinhuis::timetable
