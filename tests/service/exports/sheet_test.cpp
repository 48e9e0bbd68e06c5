#include "server/service/exports/sheet.h"

#include <gmock/gmock.h>

#include <filesystem>

#include "server/service/exports/xlsx.h"
#include "tests/service/exports/read_workbook.h"
#include "tests/support/process.h"
#include "tests/support/scratch.h"

namespace seinhuis::exports {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

Sheet EveryKindOfCell() {
  return {"Kinds",
          {"text", "none", "number", "truth", "date", "duration", "time"},
          {{std::string("0042"), Cell(), std::int64_t{-7}, true, 2030y / 1 / 31,
            std::chrono::milliseconds(25h + 90s), ClockTime{7h + 5min + 900ms}},
           {std::string("=1+1")}}};
}

std::string WorkbookOf(const Sheet& sheet) { return WriteXlsx({&sheet, 1}).value(); }

TEST(SheetTest, CsvFillsEveryRowAndDefusesTextButNotNumbers) {
  EXPECT_EQ(WriteCsv(EveryKindOfCell()),
            "text,none,number,truth,date,duration,time\r\n"
            "0042,,-7,yes,2030-01-31,90090,07:05:00\r\n"
            "'=1+1,,,,,,\r\n");
}

TEST(SheetTest, WorkbookKeepsTheTypeOfEveryCell) {
  const TypedRows rows = ReadWorkbook(WorkbookOf(EveryKindOfCell())).at("Kinds");

  ASSERT_EQ(rows.size(), 3);
  EXPECT_THAT(rows[1],
              ElementsAre("str:0042", "", "int:-7", "bool:True", "datetime:2030-01-31 00:00:00",
                          "timedelta:1 day, 1:01:30", "time:07:05:00"));
  EXPECT_EQ(rows[2][0], "str:=1+1");
}

TEST(SheetTest, AwkwardTextGivesAWorkbookThatOpens) {
  const Sheet sheet{"Text",
                    {"text"},
                    {{std::string("<r>a & b</r>")},
                     {std::string(" 李 O'Brien \"Иван\" ")},
                     {std::string("a\x1b\xff")},
                     {std::string(40'000, 'x')},
                     {std::string("_x0041_\uffff")}}};
  const std::string workbook = WorkbookOf(sheet);
  const TypedRows rows = ReadWorkbook(workbook).at("Text");

  ASSERT_EQ(rows.size(), 6);
  EXPECT_EQ(rows[1][0], "str:<r>a & b</r>");
  EXPECT_EQ(rows[2][0], "str: 李 O'Brien \"Иван\" ");
  EXPECT_EQ(rows[3][0], "str:a\\x1b\ufffd");
  EXPECT_EQ(rows[4][0], "str:" + std::string(32'767, 'x'));
  // openpyxl does not undo escapes as a spreadsheet does, so this looks at what is stored.
  const support::Scratch scratch;
  const support::Finished stored = support::RunProgram(
      {"/usr/bin/python3", "-c",
       "import sys, zipfile; print(zipfile.ZipFile(sys.argv[1]).read('xl/sharedStrings.xml'))",
       scratch.Write("book.xlsx", workbook)});
  EXPECT_THAT(stored.out, HasSubstr("<t>_x005F_x0041__xFFFF_</t>"));
}

TEST(SheetTest, SheetThatNoWorkbookCanHoldIsAnErrorAndLeavesNoFileOpen) {
  const auto open_files = [] {
    return std::ranges::distance(std::filesystem::directory_iterator("/proc/self/fd"));
  };
  const auto before = open_files();
  const Sheet misnamed{"a/b", {"text"}};
  const Sheet too_wide{"Wide", std::vector<std::string>(20'000, "text")};
  const Sheet sound = EveryKindOfCell();

  EXPECT_FALSE(WriteXlsx({&misnamed, 1}));
  EXPECT_FALSE(WriteXlsx({&too_wide, 1}));
  EXPECT_TRUE(WriteXlsx({&sound, 1}));
  EXPECT_EQ(open_files(), before);
}

}  // namespace
}  // namespace seinhuis::exports
