#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace seinhuis::terminal {

// A style only ever adds to the words: nothing is told by colour alone.
enum class Style : std::uint8_t {
  kPlain,
  kDim,
  kBold,
  kActive,  // Off normal.
  kMarked,  // What a refusal or a hint points at.
  kBar,
  kAlarm,
  kRed,
  kWhite,
  kBlue,
  kYellow,
  kGreen,
};

// What a terminal can show.
struct Abilities {
  bool colour = false;
  bool unicode = true;
};

// Styled text for one row of a terminal. Whatever is added to it is made printable.
class StyledText {
 public:
  StyledText() = default;
  explicit StyledText(std::string_view text, Style style = Style::kPlain) { Add(text, style); }

  StyledText& Add(std::string_view text, Style style = Style::kPlain);
  StyledText& Add(const StyledText& other);
  // Adds spaces up to that width.
  StyledText& PadTo(int width, Style style = Style::kPlain);

  [[nodiscard]] int width() const;
  [[nodiscard]] bool empty() const { return cells_.empty(); }
  // At most `width` columns, from column `from`.
  [[nodiscard]] StyledText Part(int from, int width) const;
  // Broken at spaces where possible; rows after the first start at column `indent`.
  [[nodiscard]] std::vector<StyledText> Wrapped(int width, int indent) const;

  [[nodiscard]] std::string Render(const Abilities& abilities = {}) const;

 private:
  struct Cell {
    char32_t character;
    Style style;
  };
  std::vector<Cell> cells_;
};

using Lines = std::vector<StyledText>;

[[nodiscard]] inline int RowsOf(const Lines& lines) { return static_cast<int>(lines.size()); }
void Append(Lines& lines, const Lines& more);

// `label`, and then `items` in as many rows as they need, each row from column `indent`.
[[nodiscard]] Lines Flow(StyledText label, const Lines& items, int width, int indent, int gap);

// The first row of a table.
[[nodiscard]] Lines Headings(std::initializer_list<std::string_view> words);

// Rows of fields in aligned columns. The last field wraps if it has to.
[[nodiscard]] Lines Tabulate(const std::vector<Lines>& rows, int width);

// Makes character widths and typed text work in UTF-8, and says what standard output can show.
Abilities SetUpLocale();

}  // namespace seinhuis::terminal
