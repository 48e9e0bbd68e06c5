#include <gmock/gmock.h>

#include <map>

#include "proto/common/text/clock.h"
#include "proto/language/format.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/core/station/wording.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

TEST(CoachTest, GivesTheNextStepWithItsSheetAndItsControl) {
  Watch watch(Quiet("best"));
  watch.Take("Ovw");
  EXPECT_EQ(watch.crewed.Coach(watch.Post("Ovw")).text.en, "Nothing to do just now");

  watch.Do("train 7 from Btl");
  EXPECT_THAT(watch.crewed.Coach(watch.Post("Ovw")).text.en,
              HasSubstr("Train 7 (Btl to II): waiting until bell “v. Btl” is ringing. Then: "
                        "give T your consent"));
  ASSERT_TRUE(watch.RunUntil([&] { return watch.Holds("Ovw schel v-btl ringing"); }));

  const Hint hint = watch.crewed.Coach(watch.Post("Ovw"));
  EXPECT_EQ(hint.text.en,
            "Train 7 (Btl to II): Give T your consent: press knop medewerking-v-btl "
            "(sheet 4, step 6)");
  EXPECT_EQ(hint.text.nl,
            "Trein 7 (Btl naar II): Geef T medewerking: press knop medewerking-v-btl "
            "(blad 4, handeling 6)");
  ASSERT_EQ(hint.elements.size(), 1);
  EXPECT_EQ(FullNameOf(watch.exercise().scenario().station({}).logic, hint.elements.front()),
            "Ovw knop medewerking-v-btl");
}

TEST(CoachTest, AnswersForTheTrainThatIsAskedAbout) {
  Watch watch(Quiet("raalte"));
  watch.Take("T");
  watch.Do("train 1 from Hno\ntrain 2 from Nvd");
  watch.Run(1min);

  const auto next = [&](const char* train) {
    return language::Format(watch.crewed.Coach(watch.Post("T"), train).action.value());
  };
  EXPECT_EQ(next("1"), "block 18");
  EXPECT_EQ(next("2"), "block 8");
  EXPECT_THAT(watch.crewed.Coach(watch.Post("T"), "3").text.en,
              HasSubstr("Nothing to do for train 3"));
}

TEST(CoachTest, FollowsTheRouteThatTheTraineeChose) {
  Watch watch(Quiet("raalte"));
  watch.Take("T");
  watch.Do("train 1 from Hno");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("Hno: ring T"));
  watch.Do("T: block 18\nT: set handel 1 reversed\nT: set krukje 21 L");

  EXPECT_THAT(
      watch.crewed.Coach(watch.Post("T")).text.en,
      HasSubstr("(Hno to II): Clear the signal: set handel A1-3 reversed (art. 4, step 4)"));
}

TEST(CoachTest, TellsOfTheNextTrainWhileThereIsNothingToDo) {
  const Watch watch(Bundled("raalte-lesson"));
  EXPECT_EQ(watch.crewed.Coach(watch.Post("T")).text.en,
            "Nothing to do just now; the next train, 7901, is due at 09:07");
}

TEST(CoachTest, LeadsOutOfAnExitSignalThatWasPutBackTooSoon) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 on spoor II facing Hno");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel B1-2 reversed"));
  watch.Take("T");
  watch.Do("T: set handel B1-2 normal");
  for (ExerciseTime spent{0}; spent < 45min; spent += 5s) {
    watch.Run(5s);
    watch.FollowCoach(watch.Post("T"));
  }
  EXPECT_TRUE(watch.exercise().HasLeft("1")) << watch.Account();
}

TEST(CoachTest, KeepsToAnotherTrackWhileItsPointsAreBeingLaid) {
  Watch watch(Quiet("raalte"));
  watch.Take("T");
  watch.Do("train 1 on spoor I facing Hno\nhold train 1\ntrain 2 from Nvd");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("Nvd: ring T"));
  watch.Do("T: block 8");
  for (ExerciseTime spent{0}; spent < 45min; spent += 5s) {
    watch.Run(5s);
    watch.FollowCoach(watch.Post("T"));
  }
  EXPECT_TRUE(watch.exercise().HasLeft("2")) << watch.Account();
}

TEST(CoachTest, SaysWhatWentWrongAndWhyEachStepOfTheWayBackIsTaken) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 on spoor II facing Hno");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel B1-2 reversed"));
  watch.Take("T");
  watch.Do("T: set handel B1-2 normal");
  EXPECT_THAT(
      watch.crewed.Coach(watch.Post("T")).instruction.nl,
      StartsWith("Dit ging mis: sein B1-2 werd teruggezet voordat trein 1 er voorbij was. "));
  std::string said;
  for (ExerciseTime spent{0}; spent < 20min; spent += 5s) {
    said += watch.crewed.Coach(watch.Post("T")).instruction.en + "\n";
    watch.FollowCoach(watch.Post("T"));
    watch.Run(5s);
  }
  EXPECT_THAT(said, HasSubstr("Block the line to Hno"));
  EXPECT_THAT(said, HasSubstr("First put things right. Lift the route lock"));
  EXPECT_THAT(said, ::testing::Not(HasSubstr("Work the")));
}

TEST(CoachTest, NamesASlipInOneLanguageAndAButtonByItsPlate) {
  Watch watch(Quiet("raalte"));
  watch.Take("T");
  watch.Do("T: set handel 9 reversed");
  EXPECT_THAT(watch.crewed.Coach(watch.Post("T")).instruction.nl,
              StartsWith("Dit ging mis: ‘handel 9 omleggen’ was voor geen enkele trein nodig. "));

  const Station& station = watch.exercise().scenario().station({});
  const ElementId button =
      FindElement(station.logic, watch.Post("T").post, Kind::kKnop, "tr-v-hno").value();
  EXPECT_EQ(QuotedMove(station, MoveTo(station.logic, button, kOff)).nl,
            "‘knop “Tr. v. Hno” loslaten’");
}

class CoachedDayTest : public ::testing::TestWithParam<std::string> {};

// The coach learns of no decision but from the actions, so this also tests how those are read.
TEST_P(CoachedDayTest, PeopleWhoDoAsItSaysPassEveryTrainWithoutALapse) {
  Watch watch(Bundled(GetParam()));
  const std::vector<PostRef> posts = PostsOf(watch.exercise().scenario());
  for (const PostRef post : posts) watch.crewed.SetTaken(post, true);

  for (ExerciseTime spent{0}; spent < 4h; spent += 5s) {
    watch.Run(5s);
    for (const PostRef post : posts) watch.FollowCoach(post);
  }
  const Tally tally = watch.exercise().tally();
  EXPECT_GE(tally.left, 12) << watch.Account();
  EXPECT_LE(tally.present, 4) << watch.Account();
  EXPECT_EQ(tally.incidents, 0);
  EXPECT_THAT(watch.Lapses(), IsEmpty());
}

TEST_P(CoachedDayTest, APostIsNotNeededLongBeforeTheTimeThatItWasTold) {
  Watch watch(Bundled(GetParam()));
  const std::vector<PostRef> posts = PostsOf(watch.exercise().scenario());
  for (const PostRef post : posts) watch.crewed.SetTaken(post, true);

  constexpr std::string_view kFrom = "From about ";
  std::map<std::pair<PostRef, std::string>, std::string> told;
  int compared = 0;
  for (ExerciseTime spent{0}; spent < 90min; spent += 5s) {
    watch.Run(5s);
    for (const PostRef post : posts) {
      const Hint hint = watch.crewed.Coach(post);
      const std::string& words = hint.instruction.en;
      if (const std::size_t at = words.find(kFrom); at != std::string::npos) {
        told.try_emplace({post, hint.train}, words.substr(at + kFrom.size(), 5));
      } else if (hint.action && told.contains({post, hint.train})) {
        EXPECT_LE(told.extract({post, hint.train}).mapped(),
                  FormatMinute(watch.exercise().now() + 2min))
            << words;
        ++compared;
      }
      watch.FollowCoach(post);
    }
  }
  EXPECT_GT(compared, 0);
}

INSTANTIATE_TEST_SUITE_P(Days, CoachedDayTest, ::testing::ValuesIn(kDays));

}  // namespace
}  // namespace seinhuis::robots
