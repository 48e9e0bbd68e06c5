// `seinhuis drill`, over gRPC.

#include <filesystem>

#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

class DrillTest : public EndToEndTest {
 protected:
  std::string File(std::string_view name, std::string_view text) const {
    return server_.scratch().Write(name, text);
  }
};

std::vector<std::string> FoldersWithDrills() {
  std::vector<std::string> folders;
  for (const auto& folder : std::filesystem::directory_iterator("stations")) {
    if (is_directory(folder.path() / "drills")) folders.push_back(folder.path().filename());
  }
  std::ranges::sort(folders);
  return folders;
}

class BundledDrillTest : public DrillTest, public ::testing::WithParamInterface<std::string> {};

TEST_P(BundledDrillTest, AllPass) {
  const Finished run = server_.Client({"drill", "stations/" + GetParam() + "/drills"});
  EXPECT_EQ(run.status, 0) << run.out << run.err;
  EXPECT_THAT(run.out, AllOf(StartsWith("PASS "), ::testing::EndsWith(" passed, 0 failed\n")));
  EXPECT_EQ(Output({"exercise", "list", "--json"}), "[]\n");
}

INSTANTIATE_TEST_SUITE_P(Stations, BundledDrillTest, ::testing::ValuesIn(FoldersWithDrills()));

TEST_F(DrillTest, EachFailureNamesItsLineAndTheRestStillRun) {
  const std::string wrong = File("wrong.drill", "station raalte\n\nT: expect handel 1 reversed\n");
  const std::string misspelt = File("misspelt.drill", "station raalte\nT: refuse block 118\n");
  const std::string allowed = File("allowed.drill", "station raalte\nT: refuse block 18\n");
  const std::string garbled = File("garbled.drill", "station raalte\nT: blok 18\n");
  const std::string nowhere = File("nowhere.drill", "# Title\nstation ralte\n");
  const std::string sound = File("sound.drill", "station raalte\nT: refuse block 20 19\n");

  const Finished run = server_.Client({"drill", wrong, misspelt, allowed, garbled, nowhere, sound});
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(
      run.Lines(),
      ElementsAre("FAIL " + wrong + ":3: expected handel 1 reversed at T, found normal",
                  AllOf(StartsWith("FAIL " + misspelt + ":2: "), HasSubstr("118")),
                  "FAIL " + allowed + ":2: expected 'T: block 18' to be refused, found it accepted",
                  AllOf(StartsWith("FAIL " + garbled + ":2: "), HasSubstr("'T: block 18'?")),
                  AllOf(StartsWith("FAIL " + nowhere + ":2: "), HasSubstr("'raalte'?")),
                  "PASS " + sound, "1 passed, 5 failed"));
  EXPECT_EQ(Output({"exercise", "list", "--json"}), "[]\n");
}

TEST_F(DrillTest, ATrainThatNeverGetsThereFailsTheDrill) {
  const std::string drill = File("stuck.drill", "station best\ntrain 1 from Btl\nuntil 1 gone\n");
  const Finished run = server_.Client({"drill", drill});
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.out, StartsWith("FAIL " + drill + ":3: "));
}

TEST_F(DrillTest, StatusTwoMeansThatItCouldNotRun) {
  const std::string sound = File("sound.drill", "station best\n");
  EXPECT_EQ(server_.Client({"drill", sound, server_.scratch().PathOf("absent.drill")}).status, 2);

  Environment stranger = server_.environment();
  stranger["SEINHUIS_TOKEN"] = "not-the-token";
  EXPECT_EQ(RunProgram({ClientProgram(), "drill", sound}, stranger).status, 2);

  server_.Stop();
  EXPECT_EQ(server_.Client({"drill", sound}).status, 2);
}

}  // namespace
}  // namespace seinhuis::support
