#include "server/tools/check/check.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <sstream>

#include "tests/support/scratch.h"

namespace seinhuis {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class CheckCommandTest : public testing::Test {
 protected:
  int Check(std::vector<std::string> paths) {
    out_.str("");
    errors_.str("");
    return check::RunCheck({.paths = std::move(paths), .bundled = "stations"}, out_, errors_);
  }
  void CopyRaalte() { std::filesystem::copy("stations/raalte", own_.PathOf("museum")); }

  support::Scratch own_;
  std::ostringstream out_;
  std::ostringstream errors_;
};

TEST_F(CheckCommandTest, AllThatIsBundledIsSound) {
  EXPECT_EQ(Check({"stations"}), 0) << errors_.str();
  EXPECT_THAT(out_.str(), HasSubstr("station raalte: 3 posts (T, Hno, Nvd), 12 routes"));
  EXPECT_THAT(out_.str(), HasSubstr("exercise corridor on bilthoven, barneveld: 8 seats"));
  EXPECT_THAT(out_.str(), testing::Not(HasSubstr("warning")));
}

TEST_F(CheckCommandTest, SaysWhatEachKindOfPathHolds) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"stations/best/", "station best"},
      {"stations/best/frame.yaml", "station best"},
      {"stations/apparatus", "bolt.yaml: apparatus: checked with"},
      {"best", "station best"},
      {"demo", "exercise demo"},
      {"stations/exercises/best-lesson.yaml", "1 seat, 1 robot"},
      {"stations/exercises/best-lesson.csv", "3 trains entering from 09:00:20 to 09:19"},
      {"stations/best/drills/btl-ii.drill", "drill: "},
  };
  for (const auto& [path, holds] : cases) {
    EXPECT_EQ(Check({path}), 0) << errors_.str();
    EXPECT_THAT(out_.str(), HasSubstr(holds));
  }
}

TEST_F(CheckCommandTest, NamesFileAndLineAndGoesOn) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {own_.Write("a.yaml", "format: 1\nstations: best\ncoch: on\n"), ":3: "},
      {own_.Write("b.yaml", "stations: best\ntimetable: ../a.csv\n"),
       ":2: timetable: ../a.csv: keep"},
      {own_.Write("a.csv", "train,from,enters,to\n1,Btl,7:65,Ehv\n"), ":2: column C"},
      {own_.Write("a.drill", "station best\nT: sett\n"), ":2: "},
      {own_.Write("apparatus/a.yaml", "about: a\nabout: b\n"), ":2: "},
      {own_.PathOf("absent.yaml"), ": there is no such file"},
  };
  for (const auto& [path, where] : cases) {
    EXPECT_EQ(Check({path, "stations/best"}), 1);
    EXPECT_THAT(errors_.str(), StartsWith(path + where));
    EXPECT_THAT(out_.str(), HasSubstr("station best"));
  }
}

TEST_F(CheckCommandTest, AnEmptyDirectoryIsNotSound) { EXPECT_EQ(Check({own_.folder()}), 1); }

TEST_F(CheckCommandTest, AnExerciseMayUseTheStationsBesideIt) {
  CopyRaalte();
  for (const char* name : {"exercises/a.yaml", "a.yaml", "museum/a.yaml"}) {
    EXPECT_EQ(Check({own_.Write(name, "format: 1\nstations: museum\n")}), 0) << errors_.str();
    EXPECT_THAT(out_.str(), HasSubstr("exercise a on museum"));
  }
}

TEST_F(CheckCommandTest, AnExerciseThatCouldNotStartForItsProceduresIsNotSound) {
  CopyRaalte();
  own_.Write("museum/procedures.yaml", "nonsense: 1\n");
  EXPECT_EQ(Check({own_.Write("a.yaml", "stations: museum\n")}), 1);
  EXPECT_THAT(errors_.str(), HasSubstr("museum/procedures.yaml:1: "));
}

TEST_F(CheckCommandTest, WarnsOfWhatIsUnlikelyToBeMeant) {
  own_.Write("a.csv",
             "train,length,from,track,arrival,departure,to\n"
             "1,100,Btl,I,7:10,7:11,Ehv\n"
             "2,1500,Btl,3,7:20,7:21,Ehv\n"
             "3,100,Btl,II,6:50,6:51,Ehv\n");
  const std::string path = own_.Write("a.yaml", R"(
stations: best
seats: T
robots: none
start: 7:00
timetable: a.csv
faults: {at: 6:59, fault: sein 2})");
  EXPECT_EQ(Check({path}), 0) << errors_.str();
  for (const char* warning :
       {"best.Ovw is in neither", "train 1 (row 2): best has no route from Btl to I",
        "train 2 (row 3) is 1500 m long", "train 3 (row 4) is booked before the start",
        "'fault sein 2' at 06:59 is before the start"}) {
    EXPECT_THAT(out_.str(), HasSubstr(std::string("warning: ") + warning));
  }
}

TEST_F(CheckCommandTest, AStationIsCheckedWithItsProceduresAndItsProof) {
  CopyRaalte();
  for (const std::string name : {"museum/procedures.yaml", "museum/proof.yaml"}) {
    const std::string path = own_.Write(name, "format: 1\nnonsense: 1\n");
    EXPECT_EQ(Check({own_.PathOf("museum")}), 1);
    EXPECT_THAT(errors_.str(), StartsWith(path + ":"));
    std::filesystem::remove(path);
  }
}

}  // namespace
}  // namespace seinhuis
