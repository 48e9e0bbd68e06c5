#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

using testing::HasSubstr;

class SavingTest : public ExerciseTest {
 protected:
  void SetUp() override {
    Start("raalte");
    Play("train 1 from Hno\nT: set handel 1 reversed\nHno: ring T");
  }

  std::string ErrorWith(std::string_view sound, std::string_view damaged) {
    std::string saved = exercise().Save();
    saved.replace(saved.find(sound), sound.size(), damaged);
    const auto restored = Exercise::Restore(exercise().shared_scenario(), saved);
    return restored ? "no error" : restored.error();
  }
};

TEST_F(SavingTest, SavesByName) {
  EXPECT_THAT(exercise().Save(), HasSubstr(R"("T handel 1":"reversed")"));
}

TEST_F(SavingTest, RefusesWhatItCannotRead) {
  EXPECT_THAT(ErrorWith(R"("format":1,"incidents")", R"("format":2,"incidents")"),
              HasSubstr("has format 2"));
  EXPECT_THAT(ErrorWith("T handel 1", "T handel 99"), HasSubstr("raalte has no T handel 99"));
  EXPECT_THAT(ErrorWith("reversed", "sideways"), HasSubstr("no position 'sideways'"));
  EXPECT_THAT(ErrorWith(R"("train":"1")", R"("train":"2")"), HasSubstr("train 2 is not where"));
  EXPECT_THAT(ErrorWith("{", ""), HasSubstr("cannot be read"));
  EXPECT_FALSE(Exercise::Restore(Require(Bundled().Find("best")), exercise().Save()));
}

TEST_F(SavingTest, ACopyIsIndependent) {
  const Exercise copy = exercise();
  const std::string before = copy.Save();
  Play("T: set handel 1 normal\nremove train 1\nwait 5");
  EXPECT_EQ(copy.Save(), before);
}

TEST_F(SavingTest, ReplayPassesOverWhatOnlySteers) {
  EXPECT_THAT(Try("pause").value(), testing::IsEmpty());
}

}  // namespace
}  // namespace seinhuis
