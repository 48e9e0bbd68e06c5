#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "client/terminal/display/fields.h"
#include "client/terminal/display/styled_text.h"
#include "proto/common/text/printable.h"

namespace seinhuis::terminal {
namespace {

TEST(PrintableTest, SpellsOutWhateverSteersATerminal) {
  EXPECT_EQ(Printable("a\x1b[2J\r\n\x7f"), "a\\x1b[2J\\x0d\\x0a\\x7f");
  EXPECT_EQ(Printable("\u009b \u2028"), "\\x9b \\u2028");
  EXPECT_EQ(Printable("\x9b\xc3"), "\uFFFD\uFFFD");
  EXPECT_EQ(Printable("café → 🚂"), "café → 🚂");
  EXPECT_EQ(PrintableLines("a\n\tb\a"), "a\n\tb\\x07");
  EXPECT_EQ(StyledText("\x1b[0m").Render(), "\\x1b[0m");
}

TEST(PrintableTest, ACsvFieldIsNeverAFormula) {
  EXPECT_EQ(CsvField("set handel 1 normal"), "set handel 1 normal");
  EXPECT_EQ(CsvField("=A1"), "'=A1");
  EXPECT_EQ(CsvField(" @x"), "' @x");
  EXPECT_EQ(CsvField("\t+1"), "\\x09+1");
  EXPECT_EQ(CsvField("a;=1"), "\"a;=1\"");
  EXPECT_EQ(CsvField("-\"a\",b"), "\"'-\"\"a\"\",b\"");
}

TEST(PrintableTest, TimesOfTheExercise) {
  EXPECT_EQ(ParseExerciseTime("7:05"), (TimeSpan{25'500'000, 25'559'999}));
  EXPECT_EQ(ParseExerciseTime("24.00.01"), (TimeSpan{86'401'000, 86'401'999}));
  for (const char* wrong : {"", "7", "7:60", "-1:00", "7:05pm"})
    EXPECT_FALSE(ParseExerciseTime(wrong));
  EXPECT_EQ(FormatExerciseTime(86'401'000), "24:00:01");
  EXPECT_EQ(TimeOfDay(86'401'000), "00:00:01");
  EXPECT_EQ(UtcTime(86'400'250), "1970-01-02T00:00:00.250Z");
}

TEST(LineTest, WrapsAtSpacesAndBreaksWhatHasNone) {
  std::vector<std::string> rows;
  for (const StyledText& row : StyledText("one two three abcdefghijkl").Wrapped(10, 2))
    rows.push_back(row.Render());
  EXPECT_THAT(rows, ::testing::ElementsAre("one two", "  three", "  abcdefgh", "  ijkl"));
}

TEST(LineTest, RendersWhatTheTerminalCanShow) {
  const StyledText line = StyledText("─▶", Style::kGreen).Add("x");
  EXPECT_EQ(line.Render({.colour = true}), "\x1b[0;1;32m─▶\x1b[0mx");
  EXPECT_EQ(line.Render({.unicode = false}), "->x");
}

}  // namespace
}  // namespace seinhuis::terminal
