// A trainee attends a class on a terminal.

#include "tests/e2e/class_fixture.h"

namespace seinhuis::support {
namespace {

class ClassConsoleTest : public ClassFixture {
 protected:
  [[nodiscard]] Process OnTerminal(std::vector<std::string> arguments) const {
    Environment environment = AtHome();
    environment.insert({{"TERM", "xterm"}, {"NO_COLOR", "1"}});
    arguments.insert(arguments.begin(), ClientProgram());
    return Process(arguments, environment, Process::Attach::kTerminal);
  }

  const Enrolled anna_ = Enrol("Anna");
};

TEST_F(ClassConsoleTest, FollowsTheTraineeFromPlaceToPlace) {
  Process console = OnTerminal({"join", anna_.code});
  ASSERT_TRUE(console.ReadThrough("no place yet"));
  EXPECT_EQ(TileOf(anna_).at("link"), "up");

  Assign({"best-lesson"});
  ASSERT_TRUE(console.ReadThrough("T> "));
  EXPECT_EQ(TileOf(anna_).at("ready"), false);
  console.Write("ready\r");
  EXPECT_TRUE(console.ReadThrough("ok ready"));
  EXPECT_EQ(TileOf(anna_).at("ready"), true);

  Output({"class", "move", "Monday", "Anna", "Ovw"});
  ASSERT_TRUE(console.ReadThrough("Ovw> "));
  console.Write("set bomen 1-2 closed\r");
  EXPECT_TRUE(console.ReadThrough("ok set bomen"));

  Output({"class", "end", "Monday"});
  EXPECT_TRUE(console.ReadThrough("First lesson at Best: not passed"));
  server_.Stop(SIGKILL);
  server_.Start();
  Assign({"raalte-lesson"});
  EXPECT_TRUE(console.ReadThrough("raalte.T"));
  console.Write("quit\r");
  EXPECT_EQ(console.Wait().status, 0);
}

TEST_F(ClassConsoleTest, TryingAgainOpensAFreshCopy) {
  const std::string first = Assign({"best-lesson"}).at(0);
  Process console = OnTerminal({"join", anna_.code});
  ASSERT_TRUE(console.ReadThrough("T> "));
  console.Write("try again\r");

  EXPECT_TRUE(console.ReadThrough("This is your next place"));
  EXPECT_NE(TileOf(anna_).at("exercise"), first);
}

TEST_F(ClassConsoleTest, GivesWayToTheSameTraineeOnAnotherDevice) {
  Assign({"best-lesson"});
  Process console = OnTerminal({"join", anna_.code});
  ASSERT_TRUE(console.ReadThrough("T> "));
  const auto other = server_.Join(anna_.code);

  const Finished first = console.Wait();
  EXPECT_EQ(first.status, 1);
  EXPECT_THAT(first.err, HasSubstr("taken over"));
  Work(*other, {"set stelknop 15 reversed"});
}

TEST_F(ClassConsoleTest, StopsWaitingWhenTheTraineeIsRemoved) {
  Process console = OnTerminal({"join", anna_.code});
  ASSERT_TRUE(console.ReadThrough("no place yet"));
  Output({"class", "remove", "Monday", "Anna"});

  EXPECT_EQ(console.Wait().status, 1);
}

TEST_F(ClassConsoleTest, AWorkbookIsNotWrittenOverTheScreen) {
  EXPECT_THAT(OnTerminal({"results", anna_.code, "--format", "xlsx"}).Wait(),
              Fails(2, "-o FILE.xlsx"));
}

}  // namespace
}  // namespace seinhuis::support
