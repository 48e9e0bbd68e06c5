#include <sys/resource.h>

#include <csignal>

#include "db/journal/reader.h"
#include "db/sqlite/connection.h"
#include "seinhuis/v1/server.pb.h"
#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

// While it lasts, no file of this process can be written to.
class FullDisk {
 public:
  FullDisk() {
    std::signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit none{0, before_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &none);
  }
  ~FullDisk() { setrlimit(RLIMIT_FSIZE, &before_); }

 private:
  rlimit before_{};
};

class ExercisesTest : public ServiceTest {
 protected:
  v1::ExerciseSummary Summary() {
    const auto list = Call<v1::ListResponse>("ExerciseService/List",
                                             Parsed<v1::ListRequest>("include_ended: true"));
    return *std::ranges::find(list->exercises(), exercise_, &v1::ExerciseSummary::exercise);
  }

  rpc::Result<v1::EndResponse> End() {
    return Call<v1::EndResponse>("ExerciseService/End", About<v1::EndRequest>());
  }

  Screen ReplayAt(std::uint64_t seq) {
    Screen screen;
    screen.Apply(Call<v1::Update>("AuditService/Replay",
                                  About<v1::ReplayRequest>("seq: " + std::to_string(seq)))
                     .value());
    return screen;
  }

  // Lets robots work until the journal has this many records, and pauses.
  Screen RunThrough(std::uint64_t records) {
    Screen all = WatchAll();
    Instruct("speed 1000");
    Instruct("resume");
    EXPECT_TRUE(
        all.Until([&] { return all.seq >= records && all.view.trains().trains_size() > 0; }));
    const std::uint64_t paused = Instruct("pause");
    EXPECT_TRUE(all.Until([&] { return all.seq >= paused; }));
    return all;
  }
};

TEST_F(ExercisesTest, ItResumesPausedAsItWas) {
  StartExercise("raalte-day");
  const Screen before = RunThrough(100);

  for (const bool crash : {true, false}) {
    crash ? Crash() : Restart();
    const Screen after = WatchAll();
    EXPECT_EQ(after.states, before.states);
    EXPECT_EQ(after.time_ms, before.time_ms);
    EXPECT_EQ(after.view.trains().trains(0).head().km(),
              before.view.trains().trains(0).head().km());
  }
  Instruct("resume");
  Crash();
  EXPECT_EQ(Summary().status(), v1::ExerciseSummary::STATUS_PAUSED);
  EXPECT_EQ(Call<v1::VerifyResponse>("AuditService/Verify", About<v1::VerifyRequest>())->fault(),
            "");
}

TEST_F(ExercisesTest, OnAFullDiskNothingHappensUntilThereIsRoom) {
  StartExercise("raalte");
  const Screen anna = Join("raalte.T");
  Screen bram = Join("raalte.Hno", "Bram");
  std::vector<rpc::Result<v1::ActResponse>> answers;
  {
    const FullDisk full;
    answers = {Act(anna, "block 18", "command_id: 'one'"), Act(anna, "block 18")};
  }
  for (const auto& answer : answers) {
    ASSERT_EQ(CodeOf(answer), Code::kResourceExhausted);
    EXPECT_THAT(answer.error().message, HasSubstr("could not be recorded"));
  }
  Do(anna, "ring Hno");
  ASSERT_TRUE(bram.IsTold("storage-failed"));
  ASSERT_TRUE(bram.IsTold("storage-restored"));
  ASSERT_TRUE(bram.Until([&] { return bram.view.messages_size() > 0; }));
  EXPECT_EQ(bram.states["raalte.Hno venster blok"], "blocked");

  EXPECT_FALSE(Act(anna, "block 18", "command_id: 'one'")->repeated());
  EXPECT_TRUE(bram.Shows("raalte.Hno venster blok", "free"));
  EXPECT_THAT(Actions("outcome: OUTCOME_ACCEPTED"),
              ElementsAre("Anna: ring Hno", "Anna: block 18"));
}

TEST_F(ExercisesTest, AStartOnAFullDiskLeavesNothingBehind) {
  rpc::Result<v1::Invitations> started;
  {
    const FullDisk full;
    started =
        Call<v1::Invitations>("ExerciseService/Start", Parsed<v1::StartRequest>("name: 'best'"));
  }
  EXPECT_EQ(CodeOf(started), Code::kResourceExhausted);
  EXPECT_THAT(service_->Metrics(), HasSubstr("\nseinhuis_exercises 0\n"));
}

TEST_F(ExercisesTest, AnEndedOneKeepsItsAuditAndCountsTowardsNoLimit) {
  options_.limits.exercises = 1;
  Restart();
  StartExercise("raalte");
  Screen anna = Join("raalte.T");
  Do(anna, "block 18");
  const auto another = Parsed<v1::StartRequest>("name: 'best'");
  EXPECT_EQ(CodeOf(Call<v1::Invitations>("ExerciseService/Start", another)),
            Code::kResourceExhausted);

  ASSERT_TRUE(End());

  EXPECT_EQ(anna.End().code, Code::kOk);
  EXPECT_EQ(CodeOf(Act(anna, "ring Hno")), Code::kUnauthenticated);
  EXPECT_TRUE(End());
  EXPECT_TRUE(Call<v1::Invitations>("ExerciseService/Start", another));
  Restart();
  EXPECT_EQ(Summary().status(), v1::ExerciseSummary::STATUS_ENDED);
  EXPECT_THAT(Actions(), Contains("Anna: block 18"));
  EXPECT_EQ(ReplayAt(1000).states["raalte.T venster 18"], "blocked");
}

TEST_F(ExercisesTest, AnAbandonedDrillIsEnded) {
  options_.limits.keep_drill = std::chrono::milliseconds(1);
  Restart();
  StartExercise("raalte", "drill: true");
  EXPECT_THAT(Actions("after_seq: 1 follow: true"),
              ElementsAre("server: ended the abandoned drill"));
}

TEST_F(ExercisesTest, ReplayShowsWhatWatchersSawAndRewindGoesOnFromThere) {
  StartExercise("best-day");
  const Screen then = RunThrough(60);
  (void)RunThrough(then.seq + 60);
  const std::size_t length = Audit().size();

  EXPECT_EQ(ReplayAt(then.seq).states, then.states);

  const std::string original = exercise_;
  Adopt(Call<v1::Invitations>("ExerciseService/Rewind",
                              About<v1::RewindRequest>("seq: " + std::to_string(then.seq))));
  const Screen again = WatchAll();
  EXPECT_EQ(again.states, then.states);
  EXPECT_EQ(again.time_ms, then.time_ms);
  EXPECT_TRUE(again.view.clock().paused());
  (void)RunThrough(20);
  exercise_ = original;
  EXPECT_EQ(Audit().size(), length + 1) << "one record tells of the rewind";
  EXPECT_EQ(CodeOf(Call<v1::Invitations>("ExerciseService/Rewind",
                                         About<v1::RewindRequest>("seq: 999999"))),
            Code::kInvalidArgument);
}

TEST_F(ExercisesTest, TheInstructorsOwnFilesOutliveARestart) {
  StartExercise("raalte-day");
  const auto timetable =
      Call<v1::File>("ExerciseService/ExportTimetable", About<v1::ExportTimetableRequest>());
  auto request = Parsed<v1::StartRequest>("name: 'raalte'");
  *request.mutable_timetable() = timetable.value();
  Adopt(Call<v1::Invitations>("ExerciseService/Start", request));

  Restart();

  EXPECT_EQ(Call<v1::File>("ExerciseService/ExportTimetable", About<v1::ExportTimetableRequest>())
                ->content(),
            timetable->content());
  EXPECT_GT(WatchAll().view.next_trains().trains_size(), 0);
}

TEST_F(ExercisesTest, AMistakeInAnUploadIsPointedOut) {
  const auto started = Call<v1::Invitations>(
      "ExerciseService/Start",
      Parsed<v1::StartRequest>(
          R"(files {name: 'mine.yaml' content: 'title: Mine\nstationz: [best]\n'})"));
  ASSERT_EQ(CodeOf(started), Code::kInvalidArgument);
  EXPECT_THAT(started.error().message, HasSubstr("mine.yaml:"));
}

TEST_F(ExercisesTest, TheAuditIsFiltered) {
  StartExercise("raalte");
  Do(Join("raalte.T"), "block 18");
  Instruct("Hno: set handel uitrij reversed");

  EXPECT_THAT(Actions("element: 'venster blok'"), ElementsAre("Anna: block 18"));
  EXPECT_THAT(Actions("post: 'hno'"), ElementsAre("instructor: set handel uitrij reversed"));
  EXPECT_THAT(Actions("operator_name: 'anna' outcome: OUTCOME_ACCEPTED"),
              ElementsAre("Anna: block 18"));
  EXPECT_THAT(Actions("from_time_ms: 999999999"), IsEmpty());
  for (const char* filter : {"post: 'Hnoo'", "element: 'handel 99'", "element: '1'"}) {
    EXPECT_EQ(CodeOf(Call<v1::ReadResponse>("AuditService/Read", About<v1::ReadRequest>(filter))),
              Code::kInvalidArgument);
  }
}

TEST_F(ExercisesTest, FollowingWaitsForTheNextRecord) {
  StartExercise("raalte");
  const auto following =
      Open("AuditService/Read", kToken, About<v1::ReadRequest>("after_seq: 1 follow: true"));
  Instruct("T: block 18");

  v1::ReadResponse page;
  ASSERT_TRUE(page.ParseFromString(following->Receive().value()));
  ASSERT_EQ(page.records_size(), 1);
  EXPECT_EQ(page.records(0).action(), "block 18");
}

TEST_F(ExercisesTest, TheReportHasTheHeadAndWhatAPersonDidWrong) {
  StartExercise("raalte");
  const Screen anna = Join("raalte.T");
  ASSERT_TRUE(Act(anna, "set handel A1-3 reversed")->has_refusal());

  const auto report = Call<v1::File>("AuditService/Report", About<v1::ReportRequest>());

  EXPECT_THAT(report.value().content(), HasSubstr(Audit().back().hash()));
  EXPECT_THAT(report->content(), HasSubstr("Anna"));
  EXPECT_THAT(report->content(), HasSubstr("lever A1-3"));
}

TEST_F(ExercisesTest, ABackupIsADatabase) {
  StartExercise("raalte");
  Instruct("T: block 18");
  const auto backup = Open("ServerService/Backup", kToken, v1::BackupRequest());
  std::string bytes;
  for (v1::BackupChunk chunk; const auto next = backup->Receive(); bytes += chunk.data()) {
    ASSERT_TRUE(chunk.ParseFromString(*next));
  }
  ASSERT_EQ(backup->Finish().code, Code::kOk);

  options_.database = scratch_.Write("copy.db", bytes);
  Restart();
  EXPECT_EQ(WatchAll().states["raalte.T venster 18"], "blocked");
}

TEST_F(ExercisesTest, ATamperedOneIsListedAsBrokenAndStopsNoOther) {
  StartExercise("best");
  const std::string other = exercise_;
  StartExercise("raalte");
  StopServer();
  {
    auto connection = db::Connection::Open(options_.database, db::Connection::Access::kWrite);
    ASSERT_TRUE(connection->Script("UPDATE snapshots SET state = zeroblob(8) WHERE exercise = 2"));
  }
  StartServer();

  EXPECT_EQ(Summary().status(), v1::ExerciseSummary::STATUS_BROKEN);
  EXPECT_NE(Call<v1::VerifyResponse>("AuditService/Verify", About<v1::VerifyRequest>())->fault(),
            "");
  EXPECT_TRUE(End());
  exercise_ = other;
  Instruct("resume");
}

}  // namespace
}  // namespace seinhuis::methods
