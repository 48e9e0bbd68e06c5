#include "client/terminal/display/styled_text.h"

#include <langinfo.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <cstdlib>
#include <cwchar>

#include "proto/common/text/printable.h"
#include "proto/common/text/utf8.h"

namespace seinhuis::terminal {
namespace {

// The parameters of "select graphic rendition", by style.
constexpr auto kRenditions = std::to_array<std::string_view>({
    "0",
    "0;2",
    "0;1",
    "0;7",
    "0;1;4;97;45",
    "0;97;44",
    "0;1;97;41",
    "0;1;31",
    "0;1",
    "0;1;94",
    "0;1;33",
    "0;1;32",
});
static_assert(kRenditions.size() == static_cast<std::size_t>(Style::kGreen) + 1);

// What the displays draw with, and what stands in for each without Unicode.
constexpr std::u32string_view kDrawings = U"─━╱╲│█▶◀▷◁→←·●○×╪╫";
constexpr std::string_view kStandIns = "-=/\\|#><)(><|*ox+#";
static_assert(kDrawings.size() == kStandIns.size());

int WidthOf(char32_t character) {
  const int width = wcwidth(static_cast<wchar_t>(character));
  return width < 0 ? 1 : width;
}

}  // namespace

StyledText& StyledText::Add(std::string_view text, Style style) {
  for (const char32_t character : FromUtf8(Printable(text))) cells_.push_back({character, style});
  return *this;
}

StyledText& StyledText::Add(const StyledText& other) {
  cells_.insert(cells_.end(), other.cells_.begin(), other.cells_.end());
  return *this;
}

StyledText& StyledText::PadTo(int width, Style style) {
  cells_.insert(cells_.end(), std::max(0, width - this->width()), {U' ', style});
  return *this;
}

int StyledText::width() const {
  int width = 0;
  for (const Cell& cell : cells_) width += WidthOf(cell.character);
  return width;
}

StyledText StyledText::Part(int from, int width) const {
  StyledText part;
  int column = 0;
  for (const Cell& cell : cells_) {
    const bool begun = column >= from;
    column += WidthOf(cell.character);
    if (column > from + width) break;
    if (begun) part.cells_.push_back(cell);
  }
  return part;
}

Lines StyledText::Wrapped(int width, int indent) const {
  constexpr int kNarrowest = 4;
  width = std::max(width, kNarrowest);
  indent = std::min(indent, width / 2);
  const auto is_space = [](const Cell& cell) { return cell.character == U' '; };

  Lines rows;
  StyledText rest = *this;
  while (rest.width() > width) {
    auto end = rest.cells_.begin() + std::ssize(rest.Part(0, width).cells_);
    auto space = end;
    while (space - rest.cells_.begin() > indent && !is_space(*space)) --space;
    if (space - rest.cells_.begin() > indent) end = space;

    rows.emplace_back().cells_.assign(rest.cells_.begin(), end);
    rest.cells_.erase(rest.cells_.begin(), std::find_if_not(end, rest.cells_.end(), is_space));
    if (rest.empty()) return rows;
    rest = StyledText().PadTo(indent).Add(rest);
  }
  rows.push_back(std::move(rest));
  return rows;
}

std::string StyledText::Render(const Abilities& abilities) const {
  std::string bytes;
  Style current = Style::kPlain;
  const auto select = [&](Style style) {
    if (!abilities.colour || style == current) return;
    bytes.append("\x1b[").append(kRenditions.at(static_cast<std::size_t>(style))).append("m");
    current = style;
  };
  for (const auto& [character, style] : cells_) {
    select(style);
    const std::size_t drawing = abilities.unicode ? std::string::npos : kDrawings.find(character);
    bytes += drawing == std::string::npos ? ToUtf8(character) : std::string{kStandIns[drawing]};
  }
  select(Style::kPlain);
  return bytes;
}

void Append(Lines& lines, const Lines& more) {
  lines.insert(lines.end(), more.begin(), more.end());
}

Lines Flow(StyledText label, const Lines& items, int width, int indent, int gap) {
  Lines rows = {std::move(label)};
  int column = std::max(indent, rows.back().width() + 1);
  for (const StyledText& item : items) {
    if (column + item.width() > width && column > indent) {
      rows.emplace_back();
      column = indent;
    }
    rows.back().PadTo(column).Add(item);
    column += item.width() + gap;
  }
  return rows;
}

Lines Headings(std::initializer_list<std::string_view> words) {
  Lines headings;
  for (const std::string_view word : words) headings.emplace_back(word, Style::kDim);
  return headings;
}

Lines Tabulate(const std::vector<Lines>& rows, int width) {
  constexpr int kGap = 2;
  std::vector<int> widths;
  for (const Lines& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].width());
  }
  Lines table;
  for (const Lines& row : rows) {
    StyledText line;
    int column = 0;
    int last_start = 0;
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (!row[i].empty()) line.PadTo(column).Add(row[i]);
      last_start = column;
      if (widths[i] > 0) column += widths[i] + kGap;
    }
    Append(table, line.Wrapped(width, last_start));
  }
  return table;
}

Abilities SetUpLocale() {
  std::setlocale(LC_CTYPE, "");
  const bool unicode = std::string_view(nl_langinfo(CODESET)) == "UTF-8";
  if (!unicode) std::setlocale(LC_CTYPE, "C.UTF-8");
  const char* terminal = std::getenv("TERM");
  const bool dumb = terminal != nullptr && std::string_view(terminal) == "dumb";
  return {.colour = isatty(STDOUT_FILENO) != 0 && !dumb && std::getenv("NO_COLOR") == nullptr,
          .unicode = unicode};
}

}  // namespace seinhuis::terminal
