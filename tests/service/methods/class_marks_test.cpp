#include "db/sqlite/connection.h"
#include "tests/service/methods/class_fixture.h"

namespace seinhuis::methods {
namespace {

using ::testing::SizeIs;

class ClassMarksTest : public ClassTest {
 protected:
  // Takes their seat, tries a lever that is locked, and lets the clock run a little.
  void Fumble(const std::string& name, int times = 1) {
    Screen seat = Sit(name);
    while (times-- > 0) ASSERT_TRUE(Act(seat, "set handel A1-3 reversed").value().has_refusal());
    RunBriefly(seat);
  }

  rpc::Result<v1::Attempt> Review(const std::string& name, const std::string& review) {
    return Ask<v1::Attempt, v1::ReviewAttemptRequest>(
        "ReviewAttempt", "trainee: '" + name + "' attempt: '" + LastAttemptOf(name).exercise() +
                             "' review { " + review + " }");
  }
};

TEST_F(ClassMarksTest, WhoeverObeysTheCoachHandsInAndPasses) {
  // On a clock this fast the test is slow to answer, so time must not count.
  ASSERT_TRUE(UpdateClass("rubric { pass_mark: 100 dangerous_points: 50 least_trains: 2 }"));
  Enrol({"Anna"});
  ASSERT_TRUE(Assign());
  EXPECT_EQ(CodeOf(UpdateDesk("Anna", "hand_in: true")), Code::kFailedPrecondition);
  Screen seat = Sit("Anna");
  ObeyTheCoach(seat, "Anna");
  auto desk = DeskOf("Anna");
  desk.Until([](const v1::Desk& now) { return now.may_hand_in(); });
  ASSERT_TRUE(UpdateDesk("Anna", "hand_in: true"));

  const v1::Attempt attempt =
      desk.Until([](const v1::Desk& now) { return now.has_attempt(); }).attempt();
  EXPECT_TRUE(attempt.passed()) << attempt.DebugString();
  EXPECT_EQ(attempt.mark().trains(), 2);
  EXPECT_GT(attempt.mark().steps_right(), 20);
  EXPECT_GT(attempt.mark().hints(), 0);
  EXPECT_EQ(attempt.posts(0).title().nl(), "Raalte: Treindienstleider");
  ASSERT_THAT(attempt.routes(), SizeIs(4));
  EXPECT_EQ(attempt.routes(0).en(), "Raalte: from Heino onto I");
  EXPECT_TRUE(desk->may_try_again());
}

TEST_F(ClassMarksTest, NobodyHandsInWhileTheScriptHasATrainToCome) {
  Enrol({"Anna"});
  ASSERT_TRUE(Assign(R"(start { name: 'own.yaml' files { name: 'own.yaml' content:
      'format: 1\nstations: [raalte]\nstart: "09:00"\nscript:\n'
      '  - {at: "23:00", do: train 2 from Hno length 90}' } })"));
  const Screen seat = Sit("Anna");
  Instruct("train 1 from Hno length 90");
  Instruct("remove train 1");
  EXPECT_THAT(UpdateDesk("Anna", "hand_in: true").error().message, HasSubstr("not every train"));
}

TEST_F(ClassMarksTest, OnlyThoseWhoTookPartHaveAnAttempt) {
  Enrol({"Absent", "Never began", "Worked"});
  ASSERT_TRUE(Assign());
  const Screen waits = Sit("Never began");
  TellAll("fault sein A1-3");
  Fumble("Worked");
  EndAll();
  const v1::Results results = Results();
  ASSERT_THAT(results.trainees(), SizeIs(3));
  EXPECT_THAT(results.trainees(0).attempts(), IsEmpty());
  EXPECT_THAT(results.trainees(1).attempts(), IsEmpty());
  const v1::Attempt attempt = LastAttemptOf("Worked");
  EXPECT_FALSE(attempt.passed());
  EXPECT_EQ(attempt.mark().points(), 97);
  EXPECT_THAT(attempt.mark().reasons(0).en(), HasSubstr("0 trains"));
  EXPECT_EQ(results.trainees(2).failures(0).title().en(), "signal A1-3");
}

TEST_F(ClassMarksTest, TheRecordCountsWhatKeepsGoingWrongAndATraineeSeesOnlyTheirOwn) {
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign());
  Fumble("Bram");
  const std::string brams = exercise_;
  Fumble("Anna", 2);
  ASSERT_TRUE(UpdateDesk("Anna", "try_again: true"));
  EXPECT_THAT(LastAttemptOf("Anna").mark().reasons(0).en(), HasSubstr("Broken off"));
  Fumble("Anna");
  EndAll();
  EXPECT_EQ(CodeOf(UpdateDesk("Anna", "try_again: true")), Code::kFailedPrecondition);
  Restart();

  const v1::Results all = Results();
  ASSERT_THAT(all.commonest(), SizeIs(1));
  EXPECT_EQ(all.commonest(0).trainees(), 2);
  EXPECT_EQ(all.commonest(0).times(), 4);
  EXPECT_EQ(all.trainees(0).recurring(0).attempts(), 2);
  EXPECT_EQ(all.trainees(0).posts(0).attempts(), 2);
  EXPECT_THAT(all.trainees(1).recurring(), IsEmpty());

  const std::string& code = trainees_["Anna"].code();
  const v1::Results own = Results(code);
  EXPECT_THAT(own.trainees(), SizeIs(1));
  EXPECT_THAT(own.commonest(), IsEmpty());
  EXPECT_THAT(
      (Ask<v1::File, v1::ExportResultsRequest>("ExportResults", "", code).value().content()),
      ::testing::AllOf(HasSubstr("Anna"), ::testing::Not(HasSubstr("Bram"))));
  const auto replay = [&](const std::string& fields) {
    return Ask<v1::Update, v1::ReplayAttemptRequest>("ReplayAttempt", fields, code);
  };
  const v1::Mistake mistake = LastAttemptOf("Anna").mistakes(0);
  const std::string annas = "attempt: '" + exercise_ + "' ";
  EXPECT_EQ(replay(annas + "seq: " + std::to_string(mistake.seq())).value().seq(), mistake.seq());
  EXPECT_EQ(CodeOf(replay(annas + "post: 'raalte.Hno'")), Code::kPermissionDenied);
  EXPECT_EQ(CodeOf(replay("attempt: '" + brams + "'")), Code::kNotFound);
}

TEST_F(ClassMarksTest, AMarkStandsWhenTheRubricChangesAndAnOverrulingIsRecorded) {
  Enrol({"Anna"});
  ASSERT_TRUE(Assign());
  Fumble("Anna");
  EndAll();
  EXPECT_EQ(CodeOf(UpdateClass("rubric { pass_mark: 101 }")), Code::kInvalidArgument);
  ASSERT_TRUE(UpdateClass("rubric { pass_mark: 50 untidy_points: 40 }"));
  EXPECT_EQ(CodeOf(Review("Anna", "kind: KIND_PASS")), Code::kInvalidArgument);
  ASSERT_TRUE(Review("Anna", "kind: KIND_PASS text: 'The network failed'"));
  Crash();
  const v1::Attempt first = LastAttemptOf("Anna");
  EXPECT_EQ(first.mark().points(), 97);
  EXPECT_FALSE(first.mark().passed());
  EXPECT_TRUE(first.passed() && first.overruled());
  EXPECT_EQ(first.reviews(0).text(), "The network failed");

  ASSERT_TRUE(Assign());
  Fumble("Anna");
  EndAll();
  EXPECT_EQ(LastAttemptOf("Anna").mark().points(), 60);
  EXPECT_TRUE(LastAttemptOf("Anna").passed());
}

TEST_F(ClassMarksTest, AnExaminationHasNoCoachAndNoSecondTryUnlessGranted) {
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign("examination: true"));
  Fumble("Anna");
  EXPECT_EQ(CodeOf(Call<v1::GetHintResponse>("SeatService/GetHint", v1::GetHintRequest(),
                                             trainees_["Anna"].code())),
            Code::kFailedPrecondition);
  EXPECT_EQ(TellAll("coach on").done(), 0);
  EXPECT_FALSE(Call<v1::ActResponse>("SeatService/Act", About<v1::ActRequest>("text: 'coach on'")));
  EXPECT_FALSE(UpdateDesk("Anna", "try_again: true"));
  EXPECT_THAT(Assign("examination: true").value().left_out(), ElementsAre("Anna"));
  EXPECT_EQ(PlaceOf("Anna").exercise(), exercise_);

  EndAll();
  EXPECT_FALSE(UpdateDesk("Anna", "try_again: true"));
  ASSERT_TRUE(Review("Anna", "kind: KIND_SECOND_TRY"));
  ASSERT_TRUE(UpdateDesk("Anna", "try_again: true"));
  Fumble("Anna");
  EndAll();
  EXPECT_THAT(Assign("examination: true").value().left_out(), ElementsAre("Anna"));
  auto desk = DeskOf("Anna");
  EXPECT_TRUE(desk->barred());
  ASSERT_TRUE(Review("Anna", "kind: KIND_SECOND_TRY"));
  EXPECT_TRUE(desk.Until([](const v1::Desk& now) { return now.has_crew(); }).crew().examination());
}

TEST_F(ClassMarksTest, MarksOutlastTheirExercise) {
  Enrol({"Anna"});
  ASSERT_TRUE(Assign());
  Fumble("Anna");
  ASSERT_TRUE(Call<v1::EndResponse>("ExerciseService/End", About<v1::EndRequest>()));
  ASSERT_TRUE(Call<v1::DeleteResponse>("ExerciseService/Delete", About<v1::DeleteRequest>()));
  EXPECT_EQ(LastAttemptOf("Anna").mark().untidy(), 1);
  EXPECT_TRUE(UpdateDesk("Anna", "try_again: true"));
}

TEST_F(ClassMarksTest, MarksThatACrashLeftUngivenAreGivenAtTheNextStart) {
  Enrol({"Anna"});
  ASSERT_TRUE(Assign());
  Fumble("Anna");
  const auto edit = [&](const std::string& sql) {
    StopServer();
    ASSERT_TRUE(
        db::Connection::Open(options_.database, db::Connection::Access::kWrite)->Script(sql));
    StartServer();
  };
  edit("CREATE TABLE before AS SELECT * FROM classes");
  EndAll();
  const std::string given = LastAttemptOf("Anna").DebugString();
  edit("DELETE FROM attempts; UPDATE classes SET state = (SELECT state FROM before)");
  EXPECT_EQ(LastAttemptOf("Anna").DebugString(), given);
}

}  // namespace
}  // namespace seinhuis::methods
