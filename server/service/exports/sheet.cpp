#include "server/service/exports/sheet.h"

#include <fmt/core.h>

#include "proto/common/csv/csv.h"
#include "proto/common/text/clock.h"
#include "proto/common/text/printable.h"

namespace seinhuis::exports {
namespace {

struct CellAsText {
  std::string operator()(std::monostate) const { return ""; }
  std::string operator()(const std::string& text) const { return Printable(text); }
  std::string operator()(std::int64_t number) const { return std::to_string(number); }
  std::string operator()(bool yes) const { return yes ? "yes" : "no"; }
  std::string operator()(std::chrono::year_month_day day) const {
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(day.year()),
                       static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()));
  }
  std::string operator()(std::chrono::milliseconds duration) const {
    return std::to_string(std::chrono::round<std::chrono::seconds>(duration).count());
  }
  std::string operator()(ClockTime time) const { return FormatClock(time.since_midnight); }
};

std::string CsvLine(const std::vector<Cell>& cells, std::size_t width) {
  std::vector<std::string> texts;
  texts.reserve(width);
  for (const Cell& cell : cells) {
    const bool is_text = std::holds_alternative<std::string>(cell);
    texts.push_back(is_text ? csv::Defuse(PlainText(cell)) : PlainText(cell));
  }
  if (texts.size() < width) texts.resize(width);
  return csv::WriteRow(texts);
}

}  // namespace

std::string PlainText(const Cell& cell) { return std::visit(CellAsText(), cell); }

std::string WriteCsv(const Sheet& sheet) {
  const std::size_t width = sheet.headings.size();
  std::string text = CsvLine({sheet.headings.begin(), sheet.headings.end()}, width);
  for (const std::vector<Cell>& row : sheet.rows) text += CsvLine(row, width);
  return csv::MarkEncoding(std::move(text));
}

}  // namespace seinhuis::exports
