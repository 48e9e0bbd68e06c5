// Starting and ending exercises, finding the server, and exit statuses.

#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

using CommandsTest = EndToEndTest;
using ::testing::Key;

TEST_F(CommandsTest, StartsListsAndEndsAnExercise) {
  EXPECT_THAT(Output({"exercise", "catalogue"}), AllOf(HasSubstr("raalte"), HasSubstr("best-day")));
  const StartedExercise best = server_.StartExercise("best");
  EXPECT_THAT(best.codes, ElementsAre(Key("best.Ovw"), Key("best.T")));
  EXPECT_THAT(Output({"exercise", "codes", "best"}),
              HasSubstr("seinhuis join " + best.codes.at("best.T")));
  Output({"exercise", "pause", best.id});
  EXPECT_THAT(Output({"exercise", "list"}), AllOf(HasSubstr(best.id), HasSubstr("paused")));

  Output({"exercise", "end", best.id});
  EXPECT_THAT(Output({"exercise", "list"}), Not(HasSubstr(best.id)));
  EXPECT_THAT(Output({"exercise", "list", "--all"}), AllOf(HasSubstr(best.id), HasSubstr("ended")));
  EXPECT_THAT(Output({"audit", best.id}), HasSubstr("pause"));
}

TEST_F(CommandsTest, ANameServesForAnIdOnlyWhileItIsUnambiguous) {
  const StartedExercise first = server_.StartExercise("best");
  const StartedExercise second = server_.StartExercise("best");
  const Finished ended = server_.Client({"exercise", "end", "best"});
  EXPECT_EQ(ended.status, 1);
  EXPECT_THAT(ended.err, AllOf(HasSubstr(first.id), HasSubstr(second.id)));
}

TEST_F(CommandsTest, ARevokedCodeLetsNobodyIn) {
  const StartedExercise best = server_.StartExercise("best");
  const auto seat = server_.Join(best.codes.at("best.T"));
  const auto renewed =
      nlohmann::json::parse(Output({"exercise", "revoke", best.id, "T", "--json"}));
  EXPECT_EQ(seat->Wait().status, 1);
  EXPECT_EQ(server_.Client({"join", best.codes.at("best.T")}).status, 1);
  EXPECT_EQ(server_.Client({"join", renewed.at("codes").at("best.T")}).status, 0);
}

TEST_F(CommandsTest, SendsTheInstructorsOwnExerciseWithItsTimetable) {
  const Scratch& files = server_.scratch();
  files.Write("own/evening.csv", "train;from;track;departure;to\n7001;Btl;II;19.05;Ehv\n");
  const StartedExercise own = server_.StartExercise(
      files.Write("own/evening.yaml", "format: 1\nstations: [best]\ntimetable: evening.csv\n"));

  const std::string exported = Output({"exercise", "timetable", own.id});
  EXPECT_THAT(exported, AllOf(HasSubstr("7001"), HasSubstr("19:05")));
  const StartedExercise again =
      server_.StartExercise("best", {"--timetable", files.Write("exported.csv", exported)});
  EXPECT_EQ(Output({"exercise", "timetable", again.id}), exported);
}

TEST_F(CommandsTest, AMistakeInTheInstructorsFileIsNamedWithItsLine) {
  const std::string file =
      server_.scratch().Write("own.yaml", "format: 1\nstations: [best]\nsede: 1\n");
  const Finished start = server_.Client({"exercise", "start", file});
  EXPECT_EQ(start.status, 1);
  EXPECT_THAT(start.err, AllOf(HasSubstr("own.yaml:3"), HasSubstr("'seed'")));
}

TEST_F(CommandsTest, ExitStatuses) {
  const StartedExercise best = server_.StartExercise("best");
  const std::vector<std::pair<std::vector<std::string>, int>> cases = {
      {{"--version"}, 0},
      {{"audit", "--help"}, 0},
      {{"exercise", "start", "atlantis"}, 1},
      {{"audit", "no-such-exercise"}, 1},
      {{"verify", "no-such-exercise"}, 1},
      {{"join", "NOT-A-CODE"}, 1},
      {{"join", "caf\xC3\xA9"}, 1},
      {{"instruct", best.id, "T:", "set", "stelknop", "1", "L90"}, 1},
      {{}, 2},
      {{"exercise"}, 2},
      {{"fly"}, 2},
      {{"join"}, 2},
      {{"audit", best.id, "--format", "xml"}, 2},
      {{"instruct", best.id, "pasue"}, 2},
      {{"exercise", "start", "absent.yaml"}, 2},
      {{"exercise", "list", "--server", "127.0.0.1:port"}, 2},
  };
  for (const auto& [arguments, status] : cases) {
    const Finished run = server_.Client(arguments);
    EXPECT_EQ(run.status, status) << ::testing::PrintToString(arguments) << run.err;
    EXPECT_THAT(run.out + run.err, Not(IsEmpty())) << ::testing::PrintToString(arguments);
  }
  server_.Stop();
  const Finished alone = server_.Client({"exercise", "list"});
  EXPECT_EQ(alone.status, 2);
  EXPECT_THAT(alone.err, HasSubstr("no server answers at " + server_.address()));
}

TEST_F(CommandsTest, WrongUsageNamesTheWordAndTheWayOn) {
  const std::pair<std::vector<std::string>, const char*> mistakes[] = {
      {{"start", "best"}, "did you mean 'seinhuis exercise start'?"},
      {{"exercise", "lst"}, "did you mean 'seinhuis exercise list'?"},
      {{"exercise", "stop", "best"}, "there is no command 'stop'; there are: catalogue, start"},
      {{"audit", "best", "--since", "8:00"}, "there is no option --since"},
      {{"verify", "best", "now"}, "'now' is a word too many"},
  };
  for (const auto& [arguments, complaint] : mistakes) {
    EXPECT_THAT(server_.Client(arguments).err, HasSubstr(complaint));
  }
}

TEST_F(CommandsTest, TheCatalogueSaysWhatIsWrongWithAnExercise) {
  server_.scratch().Write("own/exercises/evening.yaml", "format: 1\nstations: [atlantis]\n");
  const TestServer server({"--stations", server_.scratch().PathOf("own")});
  EXPECT_THAT(server.Client({"exercise", "catalogue"}).out, HasSubstr("evening.yaml:2"));
  EXPECT_THAT(server.Client({"exercise", "catalogue", "--json"}).out, HasSubstr("\"problem\""));
}

TEST(StoppingTest, TheServerStopsAlthoughNobodyReadsItsLog) {
  const Scratch scratch;
  constexpr const char* kWithAFullPipe = R"(cd "$HOME"; mkfifo log; exec 3<>log
      dd if=/dev/zero of=log oflag=nonblock bs=4096 2>/dev/null
      exec "$0" --db own.db --listen 127.0.0.1:0 --web 127.0.0.1:0 2>&3)";
  Process server({"/bin/sh", "-c", kWithAFullPipe, ServerProgram()},
                 {{"HOME", scratch.folder()}, {"SEINHUIS_TOKEN", "token"}});
  ASSERT_TRUE(server.ReadThrough("listening"));
  server.Signal(SIGTERM);
  EXPECT_EQ(server.Wait().status, 0);
}

TEST(TokenTest, TheSameUserNeedsNoTokenAndAnotherGetsNothing) {
  const TestServer server({}, {{"SEINHUIS_TOKEN", ""}});
  EXPECT_EQ(server.Client({"exercise", "list"}).status, 0);

  Environment other = server.environment();
  other["HOME"] = server.scratch().PathOf("other");
  const Finished denied = RunProgram({ClientProgram(), "exercise", "list"}, other);
  EXPECT_EQ(denied.status, 1);
  EXPECT_THAT(denied.err, HasSubstr("SEINHUIS_TOKEN"));
}

TEST(PinningTest, TheInvitationAdmitsOnlyItsOwnCertificate) {
  const TestServer server({"--lan"});
  std::string invitation = server.StartExercise("raalte").invitations.at("raalte.T");
  ASSERT_THAT(invitation, HasSubstr("/"));
  const auto join = [&] {
    return server.Client({"join", invitation, "--server", server.address()}, "ring Hno\n");
  };
  EXPECT_EQ(join().out, "ok ring Hno\n");

  invitation.back() = invitation.back() == '0' ? '1' : '0';
  const Finished deceived = join();
  EXPECT_EQ(deceived.status, 2);
  EXPECT_THAT(deceived.err, HasSubstr("another certificate"));
}

TEST(PinningTest, AnAuthorityAdmitsOnlyWhatItSigned) {
  const TestServer server({"--lan"});
  const TestServer other({"--lan"});
  const TestServer plain;
  const auto list = [](const TestServer& at, const std::string& authority) {
    return at.Client({"exercise", "list", "--ca", authority});
  };
  const std::string own = server.database() + ".tls/certificate.pem";

  EXPECT_EQ(list(server, own).status, 0);
  EXPECT_THAT(list(other, own).err, HasSubstr("not trusted"));
  EXPECT_THAT(list(plain, own).err, HasSubstr("does not use TLS"));
  EXPECT_THAT(list(server, server.scratch().Write("empty.pem", "")).err,
              HasSubstr("holds no certificate"));
}

}  // namespace
}  // namespace seinhuis::support
