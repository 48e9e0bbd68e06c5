// Looking back: audit, verify, report, replay, rewind and backup.

#include "proto/common/text/words.h"
#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

class AuditTest : public EndToEndTest {
 protected:
  AuditTest() {
    server_.Client({"join", raalte_.codes.at("raalte.T"), "--name", "Truus"},
                   "set krukje 20 reversed\nset handel 1 reversed\nset handel A1-3 reversed\n");
    server_.Client({"join", raalte_.codes.at("raalte.Nvd"), "--name", "Nel"}, "block enkelspoor\n");
  }

  [[nodiscard]] std::string SeqOfTheRefusal() const {
    return Records(raalte_, {"--outcome", "refused"}).at(0).at("seq").dump();
  }

  const StartedExercise raalte_ = server_.StartExercise("raalte", {"--paused"});
};

TEST_F(AuditTest, Filters) {
  const std::string refusal = "raalte.T Truus refused: set handel 1 reversed";
  const std::string release = "raalte.Nvd Nel accepted: block enkelspoor";
  EXPECT_THAT(Actions(raalte_, {"--outcome", "refused"}), ElementsAre(refusal));
  EXPECT_THAT(Actions(raalte_, {"--element", "Lever 1"}), ElementsAre(refusal));
  EXPECT_THAT(Actions(raalte_, {"--operator", "nel"}), ElementsAre(release));
  EXPECT_THAT(Actions(raalte_, {"--post", "Nvd"}), ElementsAre(release));

  const std::string now = Records(raalte_).back().at("time");
  EXPECT_EQ(Actions(raalte_, {"--from", now, "--until", now}).size(), 4);
  EXPECT_THAT(Records(raalte_, {"--from", "23:59"}), IsEmpty());
  EXPECT_THAT(Records(raalte_, {"--until", "0:01"}), IsEmpty());
  EXPECT_EQ(server_.Client({"audit", raalte_.id, "--from", "noon"}).status, 2);
}

TEST_F(AuditTest, AnElementMayBeThatOfOneStation) {
  const StartedExercise both = server_.StartExercise(
      server_.scratch().Write("both.yaml", "format: 1\nstations: [raalte, barneveld]\n"));
  for (const char* post : {"raalte.T", "barneveld.I"}) {
    Instruct(both, std::string(post) + ": set handel 8 normal");
  }
  EXPECT_EQ(Actions(both, {"--element", "handel 8"}).size(), 2);
  EXPECT_THAT(Actions(both, {"--element", "handel raalte.8"}), ElementsAre(StartsWith("raalte.T")));
  EXPECT_EQ(server_.Client({"audit", both.id, "--element", "handel raalte.E"}).status, 1);
}

TEST_F(AuditTest, TheNameStillServesOnceTheExerciseHasEnded) {
  Output({"exercise", "end", "raalte"});
  EXPECT_THAT(Output({"report", "raalte"}), HasSubstr(raalte_.id));
  const StartedExercise running = server_.StartExercise("raalte");
  EXPECT_THAT(Output({"report", "raalte"}), HasSubstr(running.id));
}

TEST_F(AuditTest, OutputThatCannotBeWrittenIsAFailureWithItsCause) {
  const Finished full = RunProgram(
      {"/bin/sh", "-c", R"("$0" audit raalte >/dev/full)", ClientProgram()}, server_.environment());
  EXPECT_EQ(full.status, 1);
  EXPECT_THAT(full.err, HasSubstr("No space left"));
}

TEST_F(AuditTest, TextGivesReasonsAndMessages) {
  EXPECT_THAT(Output({"audit", raalte_.id}),
              AllOf(HasSubstr("set handel 1 reversed -- handel 1 is held by krukje 20"),
                    HasSubstr("raalte.Nvd -> raalte.T: release")));
}

TEST_F(AuditTest, UsersTextStaysText) {
  const Finished joined = server_.Client({"join", raalte_.codes.at("raalte.Hno"), "--name", "=1+1"},
                                         "phone T \x1b[2J <b>\"all\", clear</b>\n");
  ASSERT_THAT(joined.out, StartsWith("ok"));
  for (const char* format : {"text", "csv", "jsonl"}) {
    EXPECT_THAT(joined.out + Output({"audit", raalte_.id, "--format", format}),
                AllOf(HasSubstr("clear"), Not(HasSubstr("\x1b"))));
  }
  EXPECT_THAT(
      Output({"audit", raalte_.id, "--format", "csv"}),
      AllOf(HasSubstr(",'=1+1,\"phone T "), HasSubstr("<b>\"\"all\"\", clear</b>\",accepted")));
}

TEST_F(AuditTest, FollowsThroughARestartUntilTheExerciseEnds) {
  Process audit({ClientProgram(), "audit", raalte_.id, "--follow"}, server_.environment());
  ASSERT_TRUE(audit.ReadThrough("block enkelspoor"));
  server_.Stop();
  server_.Start();
  Instruct(raalte_, "T: ring Hno");
  EXPECT_THAT(audit.ReadThrough("ring Hno"), ::testing::Optional(Not(HasSubstr("enkelspoor"))));
  Output({"exercise", "end", raalte_.id});
  EXPECT_EQ(audit.Wait().status, 0);
}

TEST_F(AuditTest, VerifyPrintsTheHeadAndChecksOneNotedEarlier) {
  const std::string head = Split(Output({"verify", raalte_.id})).back();
  EXPECT_EQ(head, Records(raalte_).back().at("hash").get<std::string>());
  Instruct(raalte_, "T: ring Hno");
  Output({"verify", raalte_.id, "--head", head});

  const Finished other = server_.Client({"verify", raalte_.id, "--head", std::string(64, '0')});
  EXPECT_EQ(other.status, 1);
  EXPECT_THAT(other.out, StartsWith("FAIL "));
}

TEST_F(AuditTest, TheDebriefComesInThreeFormats) {
  EXPECT_THAT(Output({"report", raalte_.id}), AllOf(HasSubstr("Truus"), HasSubstr("lever 1")));
  EXPECT_THAT(Output({"report", raalte_.id, "--format", "csv"}), HasSubstr(",Truus,"));
  Output({"report", raalte_.id, "--output", server_.scratch().PathOf("debrief.html")});
  EXPECT_THAT(server_.scratch().Read("debrief.html"),
              AllOf(HasSubstr("<html"), HasSubstr("Truus")));
}

TEST_F(AuditTest, ReplayShowsAPostAsItWas) {
  EXPECT_THAT(Output({"replay", raalte_.id, SeqOfTheRefusal(), "--post", "T"}),
              AllOf(HasSubstr("20 reversed"), HasSubstr("A1-3 normal")));
  EXPECT_THAT(Output({"replay", raalte_.id, "--post", "T"}), HasSubstr("A1-3 reversed"));
}

TEST_F(AuditTest, RewindStartsAgainFromAMomentAndLeavesTheOriginal) {
  std::vector<nlohmann::json> records = Records(raalte_);
  const nlohmann::json again = nlohmann::json::parse(
      Output({"exercise", "rewind", raalte_.id, SeqOfTheRefusal(), "--json"}));
  Work(*server_.Join(again.at("codes").at("raalte.T")), {"expect krukje 20 reversed", "ring Hno"});
  records.push_back(Records(raalte_).back());
  EXPECT_THAT(records.back().at("action").get<std::string>(), StartsWith("rewound"));
  EXPECT_EQ(Records(raalte_), records);
}

TEST_F(AuditTest, ABackupServesTheSameJournalAndReplacesNothing) {
  TestServer spare;
  EXPECT_EQ(server_.Client({"backup", spare.database()}).status, 1);
  spare.Stop();
  for (const char* suffix : {"", "-wal", "-shm"}) std::remove((spare.database() + suffix).c_str());

  Output({"exercise", "end", raalte_.id});
  Output({"backup", spare.database()});
  spare.Start();
  EXPECT_EQ(spare.Client({"verify", raalte_.id}).out, Output({"verify", raalte_.id}));
}

}  // namespace
}  // namespace seinhuis::support
