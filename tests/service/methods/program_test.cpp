#include <gmock/gmock.h>

#include <filesystem>

#include "tests/support/programs.h"

// seinhuis-server as a user runs it.
namespace seinhuis::methods {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

support::Finished RunServer(const support::Scratch& scratch, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {support::ServerProgram(), "--db", scratch.PathOf("own.db")});
  return support::RunProgram(arguments, {{"SEINHUIS_TOKEN", "token"}, {"HOME", scratch.folder()}});
}

TEST(ProgramTest, WrongUsageIsStatusTwoAndMakesNoDatabase) {
  const support::Scratch scratch;
  const std::pair<std::vector<std::string>, std::string> mistakes[] = {
      {{"--lisen", "x"}, "--lisen"},
      {{"--listen", "7440"}, "HOST:PORT"},
      {{"--web", "127.0.0.1:70000"}, "HOST:PORT"},
      {{"--listen", "0.0.0.0:0", "--web", "127.0.0.1:0"}, "--allow-plain-text"},
      {{"--listen", "127.0.0.1:0", "--web", "0.0.0.0:0"}, "--allow-plain-text"},
      {{"--stations", scratch.PathOf("absent")}, "absent"},
      {{"--tls-cert", "cert.pem"}, "--tls-key"},
      {{"--public-name", "https://school.example.org/"}, "bare name"},
      {{"simulate"}, "EXERCISE"},
  };
  for (const auto& [arguments, complaint] : mistakes) {
    const support::Finished finished = RunServer(scratch, arguments);
    EXPECT_EQ(finished.status, 2) << arguments.front();
    EXPECT_THAT(finished.err, HasSubstr(complaint));
  }
  EXPECT_FALSE(std::filesystem::exists(scratch.PathOf("own.db")));
}

TEST(ProgramTest, ItKeepsAPrivateTokenThatTheClientFinds) {
  const support::Scratch state;
  support::TestServer server({}, {{"SEINHUIS_TOKEN", ""}, {"XDG_STATE_HOME", state.folder()}});
  const std::string token = state.Read("seinhuis/token");

  using std::filesystem::perms;
  EXPECT_EQ(std::filesystem::status(state.PathOf("seinhuis/token")).permissions(),
            perms::owner_read | perms::owner_write);
  EXPECT_THAT(server.process().ReadLine().value(), HasSubstr(state.PathOf("seinhuis/token")));
  EXPECT_EQ(server.Stop().status, 0);
  server.Start();
  EXPECT_EQ(state.Read("seinhuis/token"), token);
  const auto listed = support::RunProgram(
      {support::ClientProgram(), "exercise", "list", "--server", server.address()},
      {{"SEINHUIS_TOKEN", ""}, {"XDG_STATE_HOME", state.folder()}});
  EXPECT_EQ(listed.status, 0) << listed.err;
}

TEST(ProgramTest, TheDemonstrationPrintsCodesThatWorkAndLogsNone) {
  support::TestServer server({"--demo"});
  ASSERT_THAT(server.process().ReadThrough("#code=").value(), HasSubstr("#token="));
  const std::string code = server.process().ReadLine().value();
  EXPECT_THAT(server.process().ReadLine().value(), HasSubstr(" join " + code));
  const auto seat = server.Join(code);

  const support::Finished stopped = server.Stop();

  EXPECT_EQ(stopped.status, 0);
  EXPECT_THAT(stopped.err, HasSubstr("level=info event=seat"));
  EXPECT_THAT(stopped.err, Not(HasSubstr(code)));
  EXPECT_THAT(stopped.err, Not(HasSubstr(std::string(support::TestServer::kToken))));
}

TEST(ProgramTest, ThePythonExampleNeedsOnlyTheProtoFiles) {
  const support::Scratch generated;
  std::vector<std::string> protoc{"protoc", "-I", "proto", "--python_out=" + generated.folder()};
  for (const auto& file : std::filesystem::directory_iterator("proto/seinhuis/v1")) {
    protoc.push_back(file.path());
  }
  ASSERT_EQ(support::RunProgram(protoc).status, 0);
  const support::TestServer server;

  const support::Finished finished =
      support::RunProgram({"/usr/bin/python3", "client/example/seat.py", server.address(),
                           server.StartExercise("raalte").codes.at("raalte.T"),
                           "set krukje 20 reversed", "set handel 1 reversed"},
                          {{"PYTHONPATH", generated.folder()}});

  EXPECT_EQ(finished.status, 0) << finished.err;
  EXPECT_THAT(finished.out, HasSubstr("ok\nrefused: handel 1 is held by krukje 20"));
  EXPECT_THAT(finished.out, HasSubstr("raalte.T krukje 20 is now reversed"));
}

}  // namespace
}  // namespace seinhuis::methods
