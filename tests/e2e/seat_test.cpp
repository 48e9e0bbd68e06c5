// `seinhuis join` with piped input.

#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

class SeatTest : public EndToEndTest {
 protected:
  const StartedExercise raalte_ = server_.StartExercise("raalte");
  const std::string code_ = raalte_.codes.at("raalte.T");
};

TEST_F(SeatTest, AnswersEachLineWithOneLineAndPrintsNothingElse) {
  const Finished joined = server_.Client({"join", code_},
                                         "\xEF\xBB\xBFSET Crank 20 REVERSED\r\n"
                                         "\n"
                                         "# No answer to this.\n"
                                         "set handel 1 reversed\n"
                                         "set hndel 1 normal\n"
                                         "set handel 99 normal\n"
                                         "wait 5\n" +
                                             std::string(20'000, 'x') +
                                             "\n"
                                             "ring Hno");
  EXPECT_EQ(joined.status, 0) << joined.err;
  EXPECT_THAT(
      joined.Lines(),
      ElementsAre("ok set krukje 20 reversed", StartsWith("refused: handel 1 is held by krukje 20"),
                  AllOf(StartsWith("error: "), HasSubstr("'set handel 1 normal'?")),
                  AllOf(StartsWith("error: "), HasSubstr("99")),
                  StartsWith("error: that belongs in a drill"),
                  StartsWith("error: the line is longer"), "ok ring Hno"));
}

TEST_F(SeatTest, RefusesInDutchWhenAsked) {
  const Finished joined = server_.Client({"join", code_, "--language", "nl"},
                                         "set krukje 20 reversed\nset handel 1 reversed\n");
  EXPECT_THAT(joined.Lines(), ElementsAre(StartsWith("ok"), AllOf(StartsWith("refused: "),
                                                                  HasSubstr("door krukje 20"))));
}

TEST_F(SeatTest, SaysInDutchWhyThereIsNoSeatOrNoHint) {
  EXPECT_THAT(server_.Client({"join", "wrong", "--language", "nl"}).err,
              HasSubstr("de code klopt niet"));
  Instruct(raalte_, "coach off");
  EXPECT_THAT(server_.Client({"join", code_, "--language", "nl"}, "hint\n").out,
              StartsWith("error: de aanwijzingen staan uit"));
}

TEST_F(SeatTest, AnInvitationIsAllThatATraineeNeeds) {
  const Finished joined =
      RunProgram({ClientProgram(), "join", raalte_.invitations.at("raalte.Hno")},
                 {{"SEINHUIS_SERVER", ""}, {"SEINHUIS_TOKEN", ""}, {"HOME", ""}}, "ring T\n");
  EXPECT_EQ(joined.out, "ok ring T\n") << joined.err;
}

TEST_F(SeatTest, CannotWorkAnotherPostOrTheClock) {
  const auto seat = server_.Join(code_, "Truus");
  EXPECT_THAT(seat->Say("Hno: block enkelspoor"), StartsWith("refused: "));
  EXPECT_THAT(seat->Say("pause"), StartsWith("refused: "));
  EXPECT_THAT(Actions(raalte_),
              Contains(AllOf(HasSubstr("Truus refused"), HasSubstr("enkelspoor"))));
}

TEST_F(SeatTest, AnObserverSeesAndDoesNothing) {
  const auto observer = server_.Join(raalte_.observer_code);
  Instruct(raalte_, "Hno: block enkelspoor");
  Work(*observer, {"Hno: expect venster enkelspoor blocked"});
  EXPECT_THAT(observer->Say("T: ring Hno"), StartsWith("refused: "));
}

TEST_F(SeatTest, TheInstructorWorksAnyPostFromAPipe) {
  const Finished led = server_.Client(
      {"instruct", raalte_.id}, "fault sein A1-3\nT: block 18\nHno: expect venster blok free\n");
  EXPECT_THAT(led.Lines(), ElementsAre(StartsWith("ok"), StartsWith("ok"), StartsWith("ok")));
}

TEST_F(SeatTest, AWrongExpectationIsAnError) {
  const auto seat = server_.Join(code_);
  EXPECT_EQ(seat->Say("expect handel 1 reversed"),
            "error: expected handel 1 reversed, found normal");
  EXPECT_THAT(seat->Say("await handel 1 purple"), StartsWith("error: handel 1 is never 'purple'"));
}

TEST_F(SeatTest, AScriptCanAskForOneElementAndForTheTrains) {
  const auto seat = server_.Join(code_);
  EXPECT_EQ(seat->Say("show lever 1"), "ok handel 1 normal");
  EXPECT_THAT(seat->Say("show lever 99"), StartsWith("error: "));
  Instruct(raalte_, "train 4711 on spoor II facing Nvd");
  EXPECT_THAT(seat->Say("trains"), AllOf(StartsWith("ok train 4711"), HasSubstr("spoor II")));
  EXPECT_EQ(server_.Client({"instruct", raalte_.id}, "Hno: show handel uitrij\n").out,
            "ok handel uitrij normal\n");
}

TEST_F(SeatTest, ASecondJoinTakesTheSeatOver) {
  const auto first = server_.Join(code_, "Anna");
  const auto second = server_.Join(code_, "Bram");
  const Finished ousted = first->Wait();
  EXPECT_EQ(ousted.status, 1);
  EXPECT_THAT(ousted.err, HasSubstr("taken over"));
  Work(*second, {"ring Hno"});
}

TEST_F(SeatTest, LeavingFreesTheSeat) {
  EXPECT_THAT(server_.Client({"join", code_, "--name", "Anna"}, "who\n").out, HasSubstr("Anna"));
  EXPECT_THAT(Output({"exercise", "list"}), Not(HasSubstr("Anna")));
}

TEST_F(SeatTest, EndsWithTheExercise) {
  const auto seat = server_.Join(code_);
  Output({"exercise", "end", raalte_.id});
  const Finished left = seat->Wait();
  EXPECT_EQ(left.status, 0);
  EXPECT_THAT(left.err, HasSubstr("the exercise has ended"));
}

TEST_F(SeatTest, ComesBackUnaidedToAResumedExercise) {
  const auto seat = server_.Join(code_, "Truus");
  Work(*seat, {"set krukje 20 reversed"});

  server_.Stop(SIGKILL);
  EXPECT_TRUE(seat->AwaitError("link lost"));
  server_.Start();
  EXPECT_TRUE(seat->AwaitError("link restored"));

  EXPECT_THAT(seat->Say("set handel 1 reversed"),
              StartsWith("refused: handel 1 is held by krukje 20"));
  EXPECT_THAT(Output({"exercise", "list"}), AllOf(HasSubstr("paused"), HasSubstr("Truus")));
  EXPECT_THAT(Output({"verify", raalte_.id}), StartsWith("ok"));
}

TEST_F(SeatTest, NoticesAServerThatFallsSilentAndActsOnceAtMost) {
  const auto seat = server_.Join(code_, "Truus");
  server_.process().Signal(SIGSTOP);
  seat->Write("ring Hno\n");
  EXPECT_TRUE(seat->AwaitError("link lost"));
  server_.process().Signal(SIGCONT);

  // Whether it came in time is a race; that the answer and the audit agree is not.
  const std::string answer = seat->ReadLine().value_or("");
  const std::string outcome = answer.starts_with("ok") ? "accepted" : "refused";
  EXPECT_THAT(Actions(raalte_), ElementsAre("raalte.T Truus " + outcome + ": ring Hno")) << answer;
  Work(*seat, {"ring Hno"});
}

}  // namespace
}  // namespace seinhuis::support
