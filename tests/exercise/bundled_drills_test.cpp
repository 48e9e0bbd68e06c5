#include <algorithm>
#include <filesystem>

#include "tests/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

class BundledDrillsTest : public testing::TestWithParam<std::string> {};

TEST_P(BundledDrillsTest, AllPass) {
  int drills = 0;
  for (const auto& file :
       std::filesystem::directory_iterator("stations/" + GetParam() + "/drills")) {
    if (file.path().extension() != ".drill") continue;
    ++drills;
    const auto failure = support::LocalDrills(Bundled()).FailureOfFile(file.path());
    EXPECT_FALSE(failure) << file.path().string() << ":" << failure.value_or("");
  }
  EXPECT_GT(drills, 0);
}

std::vector<std::string> FoldersWithDrills() {
  std::vector<std::string> folders = Bundled().StationNames();
  folders.emplace_back("exercises");
  return folders;
}

INSTANTIATE_TEST_SUITE_P(Folder, BundledDrillsTest, testing::ValuesIn(FoldersWithDrills()),
                         [](const auto& folder) {
                           std::string name = folder.param;
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace seinhuis
