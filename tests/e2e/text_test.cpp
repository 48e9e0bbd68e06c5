// Text that people wrote, on its way through both programs.
#include "proto/common/text/printable.h"
#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

using TextTest = EndToEndTest;

// An escape, a C1 control, an override, an isolate, a mark and a line separator.
const std::string kControls = "\x1b[2J\u009b\u202e\u2067\u200f\u2028";

void ExpectInert(const Finished& finished, const std::string& what) {
  std::string text = finished.out + finished.err;
  std::erase(text, '\r');  // CSV has them at the ends of its lines.
  EXPECT_THAT(text, HasSubstr("[2J")) << what;
  EXPECT_EQ(PrintableLines(text), text) << what;
}

TEST_F(TextTest, ARefusedNameIsExplainedInTheTraineesLanguage) {
  const std::string code = server_.StartExercise("raalte").codes.at("raalte.T");
  const Finished refused = server_.Client({"--language", "nl", "join", code, "--name", "ｒ0bot"});
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.err, HasSubstr("deze naam lijkt op 'robot'"));
}

TEST_F(TextTest, ControlCharactersStayInertInEveryOutput) {
  const Scratch folder;
  folder.Write("day.csv", "train,from,departure,to,note\n1,Btl,8:05,Ehv,a" + kControls + "z\n");
  const std::string file =
      folder.Write("a" + kControls + ".yaml",
                   "stations: [best]\ntimetable: day.csv\ntitle: \"\\e[2J\\N\\u202e\\L\"\n");
  const std::string id = server_.StartExercise(file).id;
  for (const std::vector<std::string>& command : std::vector<std::vector<std::string>>{
           {"exercise", "list"},
           {"exercise", "list", "--json"},
           {"audit", id},
           {"audit", id, "--format", "csv"},
           {"audit", id, "--format", "jsonl"},
           {"report", id},
           {"report", id, "--format", "html"},
           {"exercise", "timetable", id},
           {"exercise", "start", "no" + kControls},
       }) {
    ExpectInert(server_.Client(command), ::testing::PrintToString(command));
  }
  for (const std::vector<std::string>& command : std::vector<std::vector<std::string>>{
           {ServerProgram(), "check", file},
           {ServerProgram(), "check", file + "-absent"},
           {ServerProgram(), "simulate", file, "--hours", "0.1", "--trace"},
           {ServerProgram(), "simulate", file, "--hours", "0.1", "--json"},
           {ServerProgram(), "prove", "no" + kControls},
       }) {
    ExpectInert(RunProgram(command), ::testing::PrintToString(command));
  }
}

TEST(StrayByteTest, ALatin1FileNameAndAnEscapedSpaceAreListedAndStarted) {
  const Scratch own;
  own.Write("exercises/caf\xE9.yaml", "stations: [best]\ntitle: \"Les\\_1\"\n");
  own.Write("exercises/kap\xF6t.yaml", "stations: [");
  const TestServer server({"--stations", own.folder()});
  EXPECT_THAT(server.Client({"exercise", "catalogue"}).out,
              AllOf(HasSubstr("café"), HasSubstr("Les\u00a01"), HasSubstr("kapöt")));
  const std::string id = server.StartExercise("café").id;
  EXPECT_THAT(server.Client({"exercise", "list"}).out, HasSubstr(id));
  EXPECT_THAT(server.Client({"report", id}).out, HasSubstr("Les\u00a01"));
}

TEST_F(TextTest, ARecordThatIsNotUtf8CanBeReadAndFailsVerification) {
  const std::string id = server_.StartExercise("raalte").id;
  Output({"exercise", "end", id});
  server_.Stop();
  const Finished edit =
      RunProgram({"sqlite3", server_.database(), ".dbconfig enable_trigger off",
                  "UPDATE records SET operator = CAST(x'41ff' AS TEXT) WHERE seq = 1"});
  ASSERT_EQ(edit.status, 0) << edit.err;
  server_.Start();
  EXPECT_THAT(Output({"audit", id}), HasSubstr("A\uFFFD"));
  EXPECT_THAT(server_.Client({"verify", id}).out, StartsWith("FAIL"));
}

TEST(WeakTokenTest, ItIsAcceptedWithAWarningThatDoesNotRepeatIt) {
  for (const std::string token : {"s3cr3t!", "passwordpassword", "1234567890123456"}) {
    TestServer server({}, {{"SEINHUIS_TOKEN", token}});
    EXPECT_EQ(server.Client({"exercise", "list"}).status, 0);
    const Finished stopped = server.Stop();
    EXPECT_THAT(stopped.err, HasSubstr("level=warning event=weak-token"));
    EXPECT_THAT(stopped.out + stopped.err, Not(HasSubstr(token)));
  }
  EXPECT_THAT(TestServer().Stop().err, Not(HasSubstr("weak-token")));
}

}  // namespace
}  // namespace seinhuis::support
