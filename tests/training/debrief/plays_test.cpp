// Runs the scripts in plays/. Each begins with `play NAME`, and player.h gives its statements.
#include <algorithm>
#include <filesystem>
#include <fstream>

#include "tests/training/debrief/player.h"

namespace seinhuis::debrief {
namespace {

struct Script {
  std::string name;
  std::vector<std::string> statements;
};

void PrintTo(const Script& script, std::ostream* out) { *out << script.name; }

std::vector<Script> ReadScripts() {
  constexpr std::string_view kHeading = "play ";
  std::vector<Script> scripts;
  for (const auto& entry : std::filesystem::directory_iterator("tests/training/debrief/plays")) {
    std::ifstream file(entry.path());
    for (std::string line; std::getline(file, line);) {
      if (line.starts_with(kHeading)) {
        scripts.push_back({line.substr(kHeading.size()), {}});
      } else if (!line.empty() && !line.starts_with('#')) {
        scripts.at(scripts.size() - 1).statements.push_back(line);
      }
    }
  }
  std::ranges::sort(scripts, {}, &Script::name);
  return scripts;
}

class PlayTest : public ::testing::TestWithParam<Script> {};

TEST_P(PlayTest, Holds) {
  Player player;
  std::string where;
  try {
    for (const std::string& statement : GetParam().statements) {
      where = statement;
      player.Play(statement);
    }
    where = "at the end";
    player.Finish();
  } catch (const std::exception& error) {
    FAIL() << player.Account() << "failed: " << where << ": " << error.what();
  }
}

INSTANTIATE_TEST_SUITE_P(Plays, PlayTest, ::testing::ValuesIn(ReadScripts()),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace seinhuis::debrief
