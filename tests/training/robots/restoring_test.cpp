// Slips and what is stored: snapshots taken while one is mended, and the files of release 1.0.0.
#include <gmock/gmock.h>

#include <fstream>
#include <sstream>

#include "proto/common/text/clock.h"
#include "server/core/exercise/entry_text.h"
#include "server/loading/catalogue/catalogue.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;

std::string ReleasedFile(const std::string& name) {
  const std::ifstream file("tests/training/robots/release-1.0.0/" + name);
  if (!file) throw std::runtime_error("there is no " + name);
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

// The first lesson at Raalte, with the `otherwise` steps and the chores of release 1.0.0.
std::shared_ptr<const Scenario> WithReleasedProcedures() {
  Files files = catalogue::FilesOf(*Bundled("raalte-lesson"));
  for (const std::string name : {"raalte/procedures.yaml", "apparatus/procedures.yaml"}) {
    const auto copy =
        std::ranges::find_if(files, [&](const auto& one) { return one.first.ends_with(name); });
    if (copy == files.end()) throw std::runtime_error("there is no copy of " + name);
    copy->second = ReleasedFile(name);
  }
  const auto found = catalogue::Catalogue("stations").FromCopies(files);
  if (!found) throw std::runtime_error(found.error().Describe());
  return *found;
}

// The lesson has no robot at T.
void FollowTheCoachAtT(Watch& watch, ExerciseTime time) {
  for (ExerciseTime spent{0}; spent < time; spent += 5s) {
    watch.Run(5s);
    watch.FollowCoach(watch.Post("T"));
  }
}

std::vector<std::string> LinesOf(const Watch& watch) {
  std::vector<std::string> lines;
  for (const Entry& entry : watch.history) {
    lines.push_back(FormatClock(entry.time) + " " + ActionText(watch.exercise().scenario(), entry));
  }
  return lines;
}

struct Muddle {
  std::string name;
  std::string station;
  std::string train;
  std::string after;
  std::string slip;
};

void PrintTo(const Muddle& muddle, std::ostream* out) { *out << muddle.name; }

class DetourTest : public ::testing::TestWithParam<Muddle> {};

TEST_P(DetourTest, SavingAndRestoringAtEveryMomentChangesNothing) {
  Watch unbroken(Quiet(GetParam().station));
  unbroken.Do(GetParam().train);
  ASSERT_TRUE(unbroken.RunUntilSomeoneDoes(GetParam().after));
  unbroken.Do(GetParam().slip);

  Watch restored = unbroken;
  for (ExerciseTime spent{0}; spent < 3min; spent += 3s) {
    auto again =
        CrewedExercise::Restore(restored.exercise().shared_scenario(), restored.crewed.Save());
    ASSERT_TRUE(again) << again.error();
    restored.crewed = std::move(*again);
    restored.Run(3s);
    unbroken.Run(3s);
    const PostRef post = unbroken.Post("T");
    ASSERT_EQ(restored.crewed.Coach(post).text.en, unbroken.crewed.Coach(post).text.en);
  }
  ASSERT_TRUE(unbroken.RunUntilAllHaveLeft()) << unbroken.Account();
  ASSERT_TRUE(restored.RunUntilAllHaveLeft()) << restored.Account();
  EXPECT_EQ(LinesOf(restored), LinesOf(unbroken));
}

INSTANTIATE_TEST_SUITE_P(
    Slips, DetourTest,
    ::testing::Values(Muddle{"ExitSignalPutBack", "bilthoven",
                             "train 1 on spoor I facing Dld-hoofd", "T: set handel D1H reversed",
                             "T: set handel D1H normal"},
                      Muddle{"ReleaseTheWrongWay", "raalte", "train 1 on spoor II facing Hno",
                             "T: ring Hno", "T: block 18"},
                      Muddle{"EmergencyRelease", "best", "train 1 on spoor II facing Ehv",
                             "T: set stelknop 11 L90",
                             "T: unseal knop nood-n-ehv\nT: press knop nood-n-ehv"}),
    ::testing::PrintToStringParamName());

TEST(ReleasedProceduresTest, LeadThroughTheLessonWithoutALapse) {
  Watch watch(WithReleasedProcedures());
  FollowTheCoachAtT(watch, 50min);
  EXPECT_EQ(watch.exercise().tally().left, 2) << watch.Account();
  EXPECT_THAT(watch.Lapses(), ::testing::IsEmpty());
}

TEST(ReleasedProceduresTest, RecoverFromAnUnwantedReleaseAndASignalPutBack) {
  Watch watch(WithReleasedProcedures());
  watch.Do("Hno: block enkelspoor");
  for (ExerciseTime spent{0}; !watch.Holds("T handel C1-2 reversed"); spent += 5s) {
    ASSERT_LT(spent, 30min) << watch.Account();
    FollowTheCoachAtT(watch, 5s);
  }
  watch.Do("T: set handel C1-2 normal");
  FollowTheCoachAtT(watch, 1h);
  EXPECT_EQ(watch.exercise().tally().left, 2) << watch.Account();
  EXPECT_EQ(watch.exercise().tally().incidents, 0);
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
  EXPECT_THAT(watch.Lapses(),
              ::testing::ElementsAre(::testing::StartsWith("Hno: "),
                                     ::testing::StartsWith("T: signal C1-2 was put back")));
}

// Release 1.0.0 saved this while T worked through a release that Heino had given for no train.
TEST(ReleasedProceduresTest, ASnapshotWithAChoreUnderWayRunsOn) {
  const std::string saved = ReleasedFile("chore-under-way.json");
  ASSERT_THAT(saved, ::testing::HasSubstr("chore release-to-hno-unwanted"));
  Watch watch(WithReleasedProcedures());
  auto restored = CrewedExercise::Restore(watch.exercise().shared_scenario(), saved);
  ASSERT_TRUE(restored) << restored.error();
  watch.crewed = std::move(*restored);
  ASSERT_TRUE(watch.Holds("T krukje 17 L"));

  FollowTheCoachAtT(watch, 1h);
  EXPECT_EQ(watch.exercise().tally().left, 2) << watch.Account();
  EXPECT_EQ(watch.exercise().tally().incidents, 0);
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
}

}  // namespace
}  // namespace seinhuis::robots
