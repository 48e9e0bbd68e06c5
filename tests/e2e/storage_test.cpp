// Deleting, the server's logbook, and damaged databases.

#include <filesystem>
#include <fstream>

#include "tests/e2e/fixture.h"

namespace seinhuis::support {
namespace {

class StorageTest : public EndToEndTest {
 protected:
  StorageTest() {
    Work(*server_.Join(best_.codes.at("best.T"), "Geertruida"), {"phone Ovw koffie?"});
  }

  [[nodiscard]] bool FilesHold(const std::string& text) const {
    return RunProgram({"grep", "-rqaF", text, server_.scratch().folder()}).status == 0;
  }

  [[nodiscard]] std::vector<std::string> Logbook() const {
    std::vector<std::string> entries;
    for (const std::string& line : Finished{.out = Output({"logbook", "--json"})}.Lines()) {
      const nlohmann::json entry = nlohmann::json::parse(line);
      entries.push_back(entry.at("operator").get<std::string>() + " " +
                        entry.at("kind").get<std::string>());
    }
    return entries;
  }

  [[nodiscard]] Finished BackUpOnServer(const std::string& copy) const {
    return RunProgram({ServerProgram(), "backup", copy, "--db", server_.database()});
  }

  static void Edit(const TestServer& stopped, const std::string& sql) {
    const Finished edited = RunProgram({"sqlite3", stopped.database(), sql});
    ASSERT_EQ(edited.status, 0) << edited.err;
  }

  // Overwrites the page of the database, or the frame of its log, that holds `text`.
  void Damage(const std::string& file, const std::string& text) const {
    const std::size_t at = server_.scratch().Read(file).find(text);
    ASSERT_NE(at, std::string::npos);
    std::fstream(server_.scratch().PathOf(file))
            .seekp(static_cast<std::streamoff>(at / 4096 * 4096))
        << std::string(4096, '\0');
  }

  const Scratch elsewhere_;
  const StartedExercise best_ = server_.StartExercise("best", {"--paused"});
};

TEST_F(StorageTest, DeletingTakesAnEndedExerciseAndAYes) {
  EXPECT_THAT(server_.Client({"exercise", "delete", best_.id, "--yes"}).err,
              HasSubstr("end it first"));
  Output({"exercise", "end", best_.id});
  EXPECT_EQ(server_.Client({"exercise", "delete", best_.id}).status, 2);
  EXPECT_EQ(server_.Client({"exercise", "delete", "--yes"}).status, 2);
  EXPECT_EQ(server_.Client({"exercise", "delete", best_.id, "--older-than", "0", "--yes"}).status,
            2);
  EXPECT_EQ(server_.Client({"exercise", "delete", "--older-than", "-1", "--yes"}).status, 2);
  Output({"verify", best_.id});
}

TEST_F(StorageTest, ADeletedExerciseLeavesOnlyANote) {
  Output({"exercise", "end", best_.id});
  const std::string head = Records(best_).back().at("hash");
  Output({"report", best_.id});
  ASSERT_TRUE(FilesHold("Geertruida"));

  EXPECT_THAT(Output({"exercise", "delete", best_.id, "--yes"}), HasSubstr(head));
  EXPECT_FALSE(FilesHold("Geertruida"));
  EXPECT_FALSE(FilesHold("koffie?"));
  EXPECT_FALSE(FilesHold("stelknop"));
  EXPECT_THAT(Output({"exercise", "list", "--all"}), Not(HasSubstr(best_.id)));
  for (std::vector<std::string> command :
       std::vector<std::vector<std::string>>{{"verify"},
                                             {"audit"},
                                             {"report"},
                                             {"replay"},
                                             {"exercise", "codes"},
                                             {"exercise", "timetable"},
                                             {"exercise", "end"},
                                             {"exercise", "delete", "--yes"}}) {
    command.push_back(best_.id);
    const Finished finished = server_.Client(command);
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, AllOf(HasSubstr("was deleted"), HasSubstr(head))) << command[0];
  }
}

TEST_F(StorageTest, OldExercisesGoOnceTheyHaveEnded) {
  const StartedExercise running = server_.StartExercise("raalte");
  Output({"exercise", "end", best_.id});
  EXPECT_THAT(Output({"exercise", "delete", "--older-than", "1", "--yes"}), StartsWith("No "));
  EXPECT_THAT(Output({"exercise", "delete", "--older-than", "0", "--yes"}), HasSubstr(best_.id));
  Output({"verify", running.id});
}

TEST_F(StorageTest, AServerDeletesOldExercisesByItself) {
  TestServer tidy({"--delete-older-than", "30"});
  const StartedExercise recent = tidy.StartExercise("best");
  const StartedExercise old = tidy.StartExercise("raalte");
  for (const std::string& id : {recent.id, old.id}) tidy.Client({"exercise", "end", id});
  tidy.Stop();
  Edit(tidy, "UPDATE records SET wall_time = wall_time - (27 + 2 * exercise) * 86400000");
  tidy.Start();
  EXPECT_THAT(tidy.Client({"audit", old.id}).err, HasSubstr("was deleted"));
  EXPECT_EQ(tidy.Client({"audit", recent.id}).status, 0);
}

TEST_F(StorageTest, RewindsBackupsAndDeletionsAreRecorded) {
  const StartedExercise ended = server_.StartExercise("raalte");
  Output({"exercise", "end", ended.id});
  const std::string final_head = Output({"verify", ended.id});
  const std::size_t before = Records(best_).size();

  Output({"exercise", "rewind", best_.id, "2"});
  Output({"exercise", "rewind", ended.id, "1"});
  Output({"backup", elsewhere_.PathOf("one.db")});
  EXPECT_EQ(BackUpOnServer(elsewhere_.PathOf("two.db")).status, 0);
  EXPECT_THAT(Logbook(), ElementsAre("instructor rewind", "instructor rewind", "instructor backup",
                                     "administrator backup"));
  EXPECT_EQ(Output({"verify", ended.id}), final_head);
  EXPECT_EQ(Records(best_).size(), before + 3);
  EXPECT_THAT(Output({"audit", best_.id}), AllOf(HasSubstr("rewound"), HasSubstr("backup")));

  Output({"exercise", "delete", ended.id, "--yes"});
  server_.Stop(SIGKILL);
  server_.Start();
  EXPECT_EQ(Logbook().back(), "instructor deletion");
  EXPECT_THAT(Output({"--language", "nl", "logbook"}), HasSubstr("verwijderde " + ended.id));
  Instruct(best_, "resume");
}

TEST_F(StorageTest, BothBackupsSaveWhatABadPageLeavesAndNameTheRest) {
  // A database this large is not checked in full at the start.
  Output({"exercise", "end", best_.id});
  server_.Stop();
  Edit(server_, "CREATE TABLE filler AS SELECT zeroblob(17000000)");
  server_.Start();
  const StartedExercise other = server_.StartExercise("raalte", {"--paused"});
  const auto seat = server_.Join(other.codes.at("raalte.T"));
  for (int call = 0; call < 60; ++call) Work(*seat, {"phone Hno number " + std::to_string(call)});
  server_.Stop();
  Damage("seinhuis.db", "number 30");
  server_.Start();

  for (const Finished& backup : {server_.Client({"backup", elsewhere_.PathOf("one.db")}),
                                 BackUpOnServer(elsewhere_.PathOf("two.db"))}) {
    EXPECT_EQ(backup.status, 1);
    EXPECT_THAT(backup.err,
                ::testing::ContainsRegex(other.id + ": records [0-9]+ to [0-9]+ are lost"));
    EXPECT_THAT(backup.err, Not(HasSubstr(best_.id)));
  }
  for (const char* copy : {"one.db", "two.db"}) {
    server_.Stop();
    std::filesystem::copy_file(elsewhere_.PathOf(copy), server_.database(),
                               std::filesystem::copy_options::overwrite_existing);
    server_.Start();
    Output({"verify", best_.id});
    EXPECT_THAT(Output({"audit", other.id}), AllOf(HasSubstr("number 0"), HasSubstr("number 59")));
  }
}

TEST_F(StorageTest, ADamagedLogIsTakenInSilenceByNobody) {
  Work(*server_.Join(best_.codes.at("best.T")), {"phone Ovw one", "phone Ovw two"});
  server_.Stop(SIGKILL);
  Damage("seinhuis.db-wal", "koffie?");

  const Finished served =
      RunProgram({ServerProgram(), "--db", server_.database(), "--listen", "127.0.0.1:0"},
                 server_.environment());
  for (const Finished& finished : {served, BackUpOnServer(elsewhere_.PathOf("copy.db"))}) {
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, AllOf(HasSubstr("seinhuis.db-wal"), HasSubstr("are lost")));
  }
}

TEST_F(StorageTest, AServerWhoseLogIsCutOffSaysSoAndGoesOn) {
  server_.Stop(SIGKILL);
  std::filesystem::resize_file(server_.database() + "-wal",
                               server_.scratch().Read("seinhuis.db-wal").find("koffie?"));
  server_.Start();
  EXPECT_THAT(server_.process().Errors(), AllOf(HasSubstr("WARNING"), HasSubstr("are lost")));
  EXPECT_THAT(Logbook(), ElementsAre("server loss"));
  EXPECT_THAT(Output({"audit", best_.id}), Not(HasSubstr("koffie?")));
}

}  // namespace
}  // namespace seinhuis::support
