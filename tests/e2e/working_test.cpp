// People at several posts work trains together.

#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

using WorkingTest = EndToEndTest;

TEST_F(WorkingTest, SignallerAndKeeperPassAMovingTrainThroughBest) {
  const StartedExercise best = server_.StartExercise("best");
  const auto anna = server_.Join(best.codes.at("best.T"), "Anna");
  const auto kees = server_.Join(best.codes.at("best.Ovw"), "Kees");
  Instruct(best, "speed 200");
  Instruct(best, "train 1 from Btl");

  Work(*kees, {"await schel v-btl ringing"});
  Work(*anna, {"set stelknop 15 reversed", "set stelknop 16 reversed",
               "await venstertje slb-3-en-4-gesl white"});
  EXPECT_THAT(anna->Say("set stelknop 1 L90"), StartsWith("refused: stelknop 1"));
  Work(*kees, {"press knop medewerking-v-btl", "set bomen 1-2 closed"});
  Work(*anna, {"await venstertje slb-1-en-2-gesl white"});

  // With the clock stopped, the train cannot be past before the keeper tries.
  Instruct(best, "pause");
  Work(*anna, {"set stelknop 1 L45", "set stelknop 1 L90", "expect sein 2 proceed"});
  EXPECT_THAT(kees->Say("set bomen 1-2 open"), StartsWith("refused: bomen 1-2"));
  Instruct(best, "resume");

  Work(*anna,
       {"await sein 2 stop", "set stelknop 1 L45", "await sper 1 white", "set stelknop 1 normal"});
  Work(*kees, {"await lampje v-btl dark", "set bomen 1-2 open"});
  Work(*anna, {"set stelknop 11 L45", "set stelknop 11 L90", "await sein 12 stop",
               "set stelknop 11 L45", "await sper 11 white", "set stelknop 11 normal"});

  EXPECT_THAT(
      Actions(best),
      ElementsAre(
          "best.T Anna accepted: set stelknop 15 reversed",
          "best.T Anna accepted: set stelknop 16 reversed",
          "best.T Anna refused: set stelknop 1 L90",
          "best.Ovw Kees accepted: press knop medewerking-v-btl",
          "best.Ovw Kees accepted: set bomen 1-2 closed",
          "best.T Anna accepted: set stelknop 1 L45", "best.T Anna accepted: set stelknop 1 L90",
          "best.Ovw Kees refused: set bomen 1-2 open", "best.T Anna accepted: set stelknop 1 L45",
          "best.T Anna accepted: set stelknop 1 normal",
          "best.Ovw Kees accepted: set bomen 1-2 open", "best.T Anna accepted: set stelknop 11 L45",
          "best.T Anna accepted: set stelknop 11 L90", "best.T Anna accepted: set stelknop 11 L45",
          "best.T Anna accepted: set stelknop 11 normal"));
  for (const nlohmann::json& record : Records(best)) EXPECT_FALSE(record.contains("incidents"));
}

TEST_F(WorkingTest, ThreeSeatsWorkTheSingleLineBlockThroughRaalte) {
  const StartedExercise raalte = server_.StartExercise("raalte");
  const auto heino = server_.Join(raalte.codes.at("raalte.Hno"), "Hendrik");
  const auto box = server_.Join(raalte.codes.at("raalte.T"), "Truus");
  const auto nijverdal = server_.Join(raalte.codes.at("raalte.Nvd"), "Nel");
  Instruct(raalte, "speed 200");
  Instruct(raalte, "train 1 from Hno");

  EXPECT_THAT(heino->Say("set handel uitrij reversed"), StartsWith("refused: "));
  Work(*heino, {"ring T"});
  EXPECT_TRUE(box->AwaitError("Hno → T: wekker"));
  Work(*box, {"block 18"});
  Work(*heino, {"expect venster blok white", "set handel uitrij reversed"});
  // Heino sees its train leave; the test reads it in the journal.
  const auto await_record = [&](std::string_view text) {
    Process audit({ClientProgram(), "audit", raalte.id, "--follow"}, server_.environment());
    EXPECT_TRUE(audit.ReadThrough(text)) << text;
  };
  await_record("stands at sein A1-3");
  Work(*heino, {"set handel uitrij normal", "block blok enkelspoor"});

  Work(*box, {"expect venster 20 free", "ring Nvd"});
  Work(*nijverdal, {"block enkelspoor"});
  Work(*box, {"set bomen 18.246 closed", "set bomen 18.382 closed", "await overweg 18.246 closed",
              "await overweg 18.382 closed", "hold knop ovb-gesloten", "set krukje 8 L",
              "release knop ovb-gesloten", "set handel C1-2 reversed", "set krukje 20 reversed",
              "set handel A1-3 reversed"});
  EXPECT_THAT(box->Say("set handel 1 reversed"), StartsWith("refused: handel 1 is held by krukje"));
  await_record("stands at sein Nvd-inrij");

  Work(*box, {"set handel A1-3 normal", "press knop tr-v-hno", "set krukje 19 normal",
              "set krukje 20 normal", "set krukje 19 reversed", "block 20 19",
              "set handel C1-2 normal", "set krukje 8 normal", "block 9 8"});
  Work(*heino, {"expect venster enkelspoor free"});
  Work(*nijverdal, {"set handel inrij reversed"});
  await_record("leaves the exercise");
  Work(*nijverdal, {"set handel inrij normal", "block voorbijgang voorbijgang-sper"});

  std::vector<std::string> messages;
  for (const nlohmann::json& record : Records(raalte)) {
    for (const nlohmann::json& message : record.value("messages", nlohmann::json::array())) {
      messages.push_back(message.value("from", "") + " " + message.value("to", "") + " " +
                         message.value("meaning", ""));
    }
  }
  EXPECT_THAT(messages,
              ElementsAre("raalte.Hno raalte.T bell", "raalte.T raalte.Hno release",
                          "raalte.Hno raalte.T train-sent", "raalte.T raalte.Nvd bell",
                          "raalte.Nvd raalte.T release", "raalte.T raalte.Hno train-arrived",
                          "raalte.T raalte.Nvd train-sent", "raalte.Nvd raalte.T train-arrived"));
  EXPECT_THAT(heino->Say("register"),
              AllOf(HasSubstr("T releases the block for Hno"), Not(HasSubstr("Nvd"))));
}

// The parameter is a station, and two posts with the action by which each takes the same line.
struct Rivals {
  std::string station;
  std::array<std::string, 2> posts;
  std::array<std::string, 2> claims;
};

void PrintTo(const Rivals& rivals, std::ostream* out) { *out << rivals.station; }

class ClaimTest : public EndToEndTest, public ::testing::WithParamInterface<Rivals> {};

TEST_P(ClaimTest, WhenBothEndsActAtOnceExactlyOneWins) {
  constexpr int kRounds = 6;
  const auto& [station, posts, claims] = GetParam();
  for (int round = 0; round < kRounds; ++round) {
    const StartedExercise exercise = server_.StartExercise(station);
    const std::array seats = {server_.Join(exercise.codes.at(station + "." + posts[0])),
                              server_.Join(exercise.codes.at(station + "." + posts[1]))};
    // Both are on their way before either is answered.
    const int first = round % 2;
    seats[first]->Write(claims[first] + "\n");
    seats[1 - first]->Write(claims[1 - first] + "\n");
    const std::array answers = {seats[0]->ReadLine().value_or(""),
                                seats[1]->ReadLine().value_or("")};

    EXPECT_THAT(answers, ::testing::UnorderedElementsAre(StartsWith("ok"), StartsWith("refused:")));
    EXPECT_THAT(Actions(exercise), ElementsAre(HasSubstr("accepted"), HasSubstr("refused")));
  }
}

INSTANTIATE_TEST_SUITE_P(
    SingleLines, ClaimTest,
    ::testing::Values(Rivals{"raalte", {"T", "Hno"}, {"block 18", "block enkelspoor"}},
                      Rivals{"bilthoven", {"T", "Dld"}, {"block 10", "block enkelspoor-midden"}}));

}  // namespace
}  // namespace seinhuis::support
