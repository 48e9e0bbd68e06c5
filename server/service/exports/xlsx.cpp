#include "server/service/exports/xlsx.h"

#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <cctype>
#include <fstream>
#include <mutex>
#include <sstream>

#include "proto/common/text/utf8.h"

namespace seinhuis::exports {
namespace {

constexpr std::size_t kMostCellBytes = 32'767;
constexpr std::size_t kNarrowestColumn = 12;  // In characters. It holds a date.
constexpr std::size_t kWidestColumn = 60;
constexpr std::size_t kLongestHeadingLine = 24;
constexpr double kLineHeight = 15;  // In points.
constexpr std::uint8_t kPaperA4 = 9;

// libxlsxwriter 1.1.4 can only write to a path. This gives it one that leads to no disk.
class MemoryFile {
 public:
  MemoryFile() : descriptor_(memfd_create("workbook", MFD_CLOEXEC)) {}
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() {
    if (is_open()) close(descriptor_);
  }

  [[nodiscard]] bool is_open() const { return descriptor_ >= 0; }
  [[nodiscard]] std::string Path() const { return fmt::format("/proc/self/fd/{}", descriptor_); }
  [[nodiscard]] std::string Read() const {
    std::ostringstream bytes;
    bytes << std::ifstream(Path(), std::ios::binary).rdbuf();
    return std::move(bytes).str();
  }

 private:
  const int descriptor_;
};

// A workbook writes "_x0041_" for U+0041, so text that happens to read so needs escaping itself.
bool StartsAsEscape(std::string_view text) {
  return text.size() >= 7 && text.starts_with("_x") && text[6] == '_' &&
         std::ranges::all_of(text.substr(2, 4),
                             [](unsigned char c) { return std::isxdigit(c) != 0; });
}

// The library leaves these to its caller. XML cannot hold U+FFFE or U+FFFF.
std::string EscapeForCell(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const bool looks_escaped = StartsAsEscape(text);
    const char32_t c = TakeCharacter(text).value_or(kReplacementCharacter);
    const std::string piece = looks_escaped || c == 0xFFFE || c == 0xFFFF
                                  ? fmt::format("_x{:04X}_", static_cast<std::uint32_t>(c))
                                  : ToUtf8(c);
    if (escaped.size() + piece.size() > kMostCellBytes) break;
    escaped += piece;
  }
  return escaped;
}

// The workbook owns them.
struct CellFormats {
  explicit CellFormats(lxw_workbook* book)
      : heading(workbook_add_format(book)),
        text(Numbered(book, "@")),
        number(Numbered(book, "0")),
        date(Numbered(book, "yyyy-mm-dd")),
        duration(Numbered(book, "[h]:mm:ss")),
        time(Numbered(book, "hh:mm:ss")) {
    format_set_bold(heading);
    format_set_bottom(heading, LXW_BORDER_THIN);
    format_set_text_wrap(heading);
    format_set_text_wrap(text);
  }

  static lxw_format* Numbered(lxw_workbook* book, const char* pattern) {
    lxw_format* format = workbook_add_format(book);
    format_set_num_format(format, pattern);
    format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    return format;
  }

  lxw_format* heading;
  lxw_format* text;
  lxw_format* number;
  lxw_format* date;
  lxw_format* duration;
  lxw_format* time;
};

struct CellWriter {
  lxw_error operator()(std::monostate) const { return LXW_NO_ERROR; }
  lxw_error operator()(const std::string& text) const {
    return worksheet_write_string(sheet, row, column, EscapeForCell(PlainText(text)).c_str(),
                                  row == 0 ? formats.heading : formats.text);
  }
  lxw_error operator()(std::int64_t number) const {
    return worksheet_write_number(sheet, row, column, static_cast<double>(number), formats.number);
  }
  lxw_error operator()(bool yes) const {
    return worksheet_write_boolean(sheet, row, column, yes ? 1 : 0, formats.number);
  }
  lxw_error operator()(std::chrono::year_month_day day) const {
    lxw_datetime midnight{static_cast<int>(day.year()),
                          static_cast<int>(static_cast<unsigned>(day.month())),
                          static_cast<int>(static_cast<unsigned>(day.day()))};
    return worksheet_write_datetime(sheet, row, column, &midnight, formats.date);
  }
  lxw_error operator()(std::chrono::milliseconds duration) const {
    return WriteDays(duration, formats.duration);
  }
  lxw_error operator()(ClockTime time) const {
    // A spreadsheet would round the seconds, which a clock does not.
    return WriteDays(std::chrono::floor<std::chrono::seconds>(time.since_midnight), formats.time);
  }

  // A spreadsheet counts time in days.
  lxw_error WriteDays(std::chrono::duration<double, std::chrono::days::period> days,
                      lxw_format* format) const {
    return worksheet_write_number(sheet, row, column, days.count(), format);
  }

  const CellFormats& formats;
  lxw_worksheet* sheet;
  lxw_row_t row;
  lxw_col_t column;
};

std::size_t CharactersIn(const Cell& cell) { return FromUtf8(PlainText(cell)).size(); }

// A workbook does not fit its columns to their contents by itself.
void FitColumns(const Sheet& sheet, lxw_worksheet* tab) {
  std::size_t heading_lines = 1;
  for (std::size_t i = 0; i < sheet.headings.size(); ++i) {
    const std::size_t heading = CharactersIn(sheet.headings[i]);
    // The filter's button takes some room.
    std::size_t width = std::clamp(heading + 2, kNarrowestColumn, kLongestHeadingLine);
    for (const std::vector<Cell>& row : sheet.rows) {
      if (i < row.size()) width = std::clamp(CharactersIn(row[i]), width, kWidestColumn);
    }
    if (heading > width) heading_lines = std::max(heading_lines, heading / width + 2);
    const auto column = static_cast<lxw_col_t>(i);
    worksheet_set_column(tab, column, column, static_cast<double>(width + 2), nullptr);
  }
  worksheet_set_row(tab, 0, kLineHeight * static_cast<double>(heading_lines), nullptr);
}

void LayOut(const Sheet& sheet, lxw_worksheet* tab) {
  FitColumns(sheet, tab);
  worksheet_freeze_panes(tab, 1, 1);
  if (!sheet.headings.empty()) {
    worksheet_autofilter(tab, 0, 0, static_cast<lxw_row_t>(sheet.rows.size()),
                         static_cast<lxw_col_t>(sheet.headings.size() - 1));
  }
  worksheet_set_paper(tab, kPaperA4);
  worksheet_set_landscape(tab);
  worksheet_repeat_rows(tab, 0, 0);
  worksheet_repeat_columns(tab, 0, 0);
}

lxw_error WriteCells(const std::vector<Cell>& cells, CellWriter writer) {
  for (const Cell& cell : cells) {
    if (const lxw_error error = std::visit(writer, cell); error != LXW_NO_ERROR) return error;
    ++writer.column;
  }
  return LXW_NO_ERROR;
}

lxw_error AddSheet(const Sheet& sheet, lxw_workbook* book, const CellFormats& formats) {
  lxw_error error = workbook_validate_sheet_name(book, sheet.name.c_str());
  if (error != LXW_NO_ERROR) return error;
  lxw_worksheet* tab = workbook_add_worksheet(book, sheet.name.c_str());
  if (tab == nullptr) return LXW_ERROR_MEMORY_MALLOC_FAILED;

  lxw_row_t number = 0;
  error = WriteCells({sheet.headings.begin(), sheet.headings.end()}, {formats, tab, number, 0});
  for (const std::vector<Cell>& row : sheet.rows) {
    if (error == LXW_NO_ERROR) error = WriteCells(row, {formats, tab, ++number, 0});
  }
  if (error == LXW_NO_ERROR) LayOut(sheet, tab);
  return error;
}

lxw_error WriteWorkbook(std::span<const Sheet> sheets, const std::string& path) {
  // The library names its temporary files with unguarded state, and calls gmtime().
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);

  // Each part goes through a temporary file, which is unlinked before anything is written to it.
  // This folder is in memory; if it cannot be written, the library takes the usual one.
  std::string folder = "/dev/shm";
  lxw_workbook_options options{.tmpdir = folder.data()};
  lxw_workbook* book = workbook_new_opt(path.c_str(), &options);
  if (book == nullptr) return LXW_ERROR_MEMORY_MALLOC_FAILED;

  const CellFormats formats(book);
  for (const Sheet& sheet : sheets) {
    if (const lxw_error error = AddSheet(sheet, book, formats); error != LXW_NO_ERROR) {
      lxw_workbook_free(book);
      return error;
    }
  }
  return workbook_close(book);
}

}  // namespace

rpc::Result<std::string> WriteXlsx(std::span<const Sheet> sheets) {
  const MemoryFile file;
  const lxw_error error =
      file.is_open() ? WriteWorkbook(sheets, file.Path()) : LXW_ERROR_CREATING_XLSX_FILE;
  if (error == LXW_NO_ERROR) return file.Read();
  return tl::unexpected(
      rpc::Status{rpc::Code::kResourceExhausted,
                  fmt::format("the workbook could not be made: {}", lxw_strerror(error)),
                  fmt::format("de werkmap kon niet worden gemaakt: {}", lxw_strerror(error))});
}

}  // namespace seinhuis::exports
