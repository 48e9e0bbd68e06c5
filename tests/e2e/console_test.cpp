// `seinhuis join` on a terminal of 80 by 24.

#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

class ConsoleTest : public EndToEndTest {
 protected:
  [[nodiscard]] Process Open(std::vector<std::string> arguments) const {
    Environment environment = server_.environment();
    environment.insert({{"TERM", "xterm"}, {"NO_COLOR", "1"}});
    arguments.insert(arguments.begin(), ClientProgram());
    return Process(arguments, environment, Process::Attach::kTerminal);
  }

  const StartedExercise raalte_ = server_.StartExercise("raalte");
};

TEST_F(ConsoleTest, CompletesActsAndExplainsARefusal) {
  Process console = Open({"join", raalte_.codes.at("raalte.T"), "--name", "Truus"});
  ASSERT_TRUE(console.ReadThrough("T> "));
  console.Write("se\tkr\t20 r\t\r");
  EXPECT_TRUE(console.ReadThrough("ok set krukje 20 reversed"));
  console.Write("set lever 1 reversed\r");
  EXPECT_TRUE(console.ReadThrough("refused: handel 1 is held by krukje 20"));
  EXPECT_TRUE(console.ReadThrough("krukje 20 is reversed, and has to be normal"));
  console.Write("help\r");
  EXPECT_TRUE(console.ReadThrough("handel (lever)"));

  console.Write("\x04");
  EXPECT_EQ(console.Wait().status, 0);
  EXPECT_THAT(Output({"exercise", "list"}), Not(HasSubstr("Truus")));
}

TEST_F(ConsoleTest, ShowsWhatOthersDoWithoutAKeyBeingPressed) {
  Process console = Open({"join", raalte_.codes.at("raalte.Hno")});
  ASSERT_TRUE(console.ReadThrough("Hno> "));
  Instruct(raalte_, "T: block 18");
  EXPECT_TRUE(console.ReadThrough("blok white free"));
  Instruct(raalte_, "train 4711 from Hno");
  EXPECT_TRUE(console.ReadThrough("4711"));
  Instruct(raalte_, "T: phone Hno \x1b]0;x");
  EXPECT_TRUE(console.ReadThrough("T → Hno: phone"));
  EXPECT_THAT(console.ReadThrough("\a"), ::testing::Optional(Not(HasSubstr("\x1b]"))));

  server_.Stop(SIGKILL);
  EXPECT_TRUE(console.ReadThrough("NO LINK"));
  console.Write("ring T\r");
  EXPECT_TRUE(console.ReadThrough("not sent"));
  server_.Start();
  EXPECT_TRUE(console.ReadThrough("link restored"));
}

TEST_F(ConsoleTest, TheInstructorSeesTheSeatsAndTurnsToAPost) {
  Process console = Open({"instruct", raalte_.id});
  ASSERT_TRUE(console.ReadThrough("> "));
  const auto seat = server_.Join(raalte_.codes.at("raalte.Nvd"), "Nel");
  EXPECT_TRUE(console.ReadThrough("Nel"));
  console.Write("post hno\rblock enkelspoor\rquit\r");
  EXPECT_EQ(console.Wait().status, 0);
  EXPECT_THAT(Actions(raalte_), ElementsAre("raalte.Hno instructor accepted: block enkelspoor"));
}

}  // namespace
}  // namespace seinhuis::support
