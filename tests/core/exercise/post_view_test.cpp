#include "server/core/exercise/post_view.h"

#include "server/core/interlocking/lookup.h"
#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::IsSupersetOf;
using testing::Not;
using testing::SizeIs;

std::vector<PostMessage> Concerning(std::span<const PostMessage> messages, PostRef post) {
  std::vector<PostMessage> own;
  std::ranges::copy_if(messages, std::back_inserter(own), [&](const PostMessage& message) {
    return message.from == post || message.to == post;
  });
  return own;
}

std::vector<PostMessage> TrainRegister(const Exercise& exercise, PostRef post) {
  return Concerning(exercise.apparatus_messages(), post);
}

std::vector<PostMessage> Calls(const Exercise& exercise, PostRef post) {
  return Concerning(exercise.calls(), post);
}

class PostViewTest : public ExerciseTest {
 protected:
  std::vector<std::string> InWords(const std::vector<PostMessage>& messages) {
    std::vector<std::string> words;
    words.reserve(messages.size());
    for (const PostMessage& message : messages) words.push_back(Describe(scenario(), message).en);
    return words;
  }

  std::vector<std::string> Next(std::string_view post, std::size_t most = 9) {
    std::vector<std::string> numbers;
    for (const NextTrain& train : NextTrains(exercise(), PostNamed(post), most)) {
      numbers.push_back(train.number);
    }
    return numbers;
  }
};

TEST_F(PostViewTest, APostSeesItsOwnApparatusAndTheRailwayInView) {
  Start("raalte");
  const Station& station = scenario().station(StationId{});
  std::vector<std::string> names;
  for (const ElementId id : VisibleElements(station, PostNamed("Hno").post)) {
    names.push_back(FullNameOf(station.logic, id));
  }
  EXPECT_THAT(names, IsSupersetOf({"Hno handel uitrij", "Hno venster blok", "sein Hno-uitrij"}));
  for (const char* hidden : {"T handel 1", "Nvd venster blok", "wissel 1", "sein Nvd-uitrij"}) {
    EXPECT_THAT(names, Not(Contains(hidden)));
  }

  Play("train 1 from Hno");
  EXPECT_THAT(VisibleTrains(exercise(), PostNamed("Hno")), SizeIs(1));
  EXPECT_THAT(VisibleTrains(exercise(), PostNamed("Nvd")), IsEmpty());
}

TEST_F(PostViewTest, TheRegisterNamesTheTrainOfEachBlockMessage) {
  Start("raalte");
  Play(R"(train 71 from Hno
      train 73 from Hno
      T: block 18
      Hno: set handel uitrij reversed
      until 71 tail sein Hno-uitrij
      Hno: set handel uitrij normal
      Hno: block blok enkelspoor
      T: set krukje 20 reversed
      T: set handel A1-3 reversed
      until 71 stopped
      T: press knop tr-v-hno
      T: set krukje 19 normal
      T: set handel A1-3 normal
      T: set krukje 20 normal
      T: set krukje 19 reversed
      T: block 20 19)");
  EXPECT_THAT(InWords(TrainRegister(exercise(), PostNamed("Hno"))),
              ElementsAre("T releases the block for Hno, line Hno",
                          "Hno reports a train sent to T, line Hno, train 71",
                          "T reports the train in to Hno, line Hno, train 71"));
  EXPECT_THAT(TrainRegister(exercise(), PostNamed("Nvd")), IsEmpty());
}

TEST_F(PostViewTest, TheRegisterNamesNoTrainThatStillWaitsAtItsSignal) {
  Start("bilthoven");
  Play(R"(train 71 from Gro
      T: block 6 6b
      Gro: set handel uitrij reversed
      Gro: set handel uitrij normal
      Gro: block blok
      train 72 on spoor II facing Gro
      Gro: block ontblok ontblok-sper
      T: unseal venster 1b
      T: block 1 1b)");
  EXPECT_THAT(InWords(TrainRegister(exercise(), PostNamed("Gro"))),
              ElementsAre("T releases the block for Gro, line Gro",
                          "Gro reports a train sent to T, line Gro",
                          "Gro releases the block for T, line Gro",
                          "T reports a train sent to Gro, line Gro"));
}

TEST_F(PostViewTest, APostHearsOnlyItsOwnCalls) {
  Start("raalte");
  Play("Hno: ring T -.-\nT: phone Nvd Train 71 is late\nmessage all Coffee\nmessage T Well done");
  EXPECT_THAT(InWords(Calls(exercise(), PostNamed("Hno"))),
              ElementsAre("Hno rings T: -.-", "the instructor to Hno: Coffee"));
  EXPECT_THAT(Calls(exercise(), PostNamed("T")), SizeIs(4));
}

TEST_F(PostViewTest, OnlyTheLatestCallsAreKept) {
  Start("raalte");
  for (int call = 1; call <= 500; ++call) Play("T: phone Nvd " + std::to_string(call));
  EXPECT_LT(exercise().calls().size(), 100);
  EXPECT_EQ(exercise().calls().back().text, "500");
}

TEST_F(PostViewTest, NextTrainsAreThoseHereAndThenThoseDue) {
  Start(ScenarioOf("stations: raalte\nstart: '8:00'", R"(1,,Nvd,8:01,I,8:12,8:13,Hno
2,,Hno,8:02,II,8:08,8:15,Hno
3,,Nvd,9:00,I,9:12,9:13,Nvd)"));
  EXPECT_THAT(Next("T"), ElementsAre("2", "1", "3"));
  EXPECT_THAT(Next("T", 2), ElementsAre("2", "1"));
  EXPECT_THAT(Next("Nvd"), ElementsAre("1", "3"));
  RunUntil("8:01");
  EXPECT_THAT(Next("T"), ElementsAre("1", "2", "3"));
}

TEST_F(PostViewTest, KnowsWhichButtonsAreDown) {
  Start("raalte");
  Play("T: hold knop tr-v-hno");
  EXPECT_THAT(HeldButtons(exercise(), PostNamed("T")), ElementsAre("tr-v-hno"));
  EXPECT_THAT(HeldButtons(exercise(), PostNamed("Hno")), IsEmpty());
}

}  // namespace
}  // namespace seinhuis
