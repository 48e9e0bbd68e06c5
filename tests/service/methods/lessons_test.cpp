#include "tests/service/methods/class_fixture.h"

namespace seinhuis::methods {
namespace {

using ::testing::SizeIs;

// A short course of our own, which follows the bundled one.
class LessonTest : public ClassTest {
 protected:
  LessonTest() {
    const std::string lesson =
        "stations: [raalte]\nstart: '09:00'\nlesson:\n  post: T\n  goal: A\n";
    scratch_.Write("own/course/lessons/bells.yaml", lesson + R"(  stage: tour
  before: {idea: bells, show: wekker Hno}
  steps:
    - {do: ring Hno, say: Ring Heino., then: {text: That was Heino.}}
    - {do: ring Nvd, say: Ring Nijverdal.})");
    const std::string one_train = R"(
trains: |
  train,from,enters,track,arrival
  1,Hno,09:00:30,I,09:08
)";
    scratch_.Write("own/course/lessons/arrival.yaml", lesson + "  stage: first-train" + one_train);
    scratch_.Write("own/course/lessons/test.yaml", lesson + "  stage: examination" + one_train +
                                                       "  2,Hno,09:01,II,09:08\ndraws: [[1, 2]]");
    scratch_.Write("own/course/course.yaml",
                   "chapters: {title: A, lessons: [bells, arrival, test]}");
    options_.own = {scratch_.PathOf("own")};
    Restart();
  }

  rpc::Result<v1::SetPaceResponse> SetPace(const Screen& seat, const std::string& fields) {
    auto request = Parsed<v1::SetPaceRequest>(fields);
    request.set_connection(seat.joined.connection());
    return Call<v1::SetPaceResponse>("SeatService/SetPace", request, codes_[seat.joined.post()]);
  }

  rpc::Result<v1::GetHintResponse> Hint() {
    return Call<v1::GetHintResponse>("SeatService/GetHint", v1::GetHintRequest(),
                                     codes_["raalte.T"]);
  }

  // Until the lesson has ended, or the coach advises `until`.
  void Obey(Screen& seat, const std::string& until = "") {
    for (auto hint = Hint(); hint && (until.empty() || hint->action() != until); hint = Hint()) {
      if (!hint->action().empty()) {
        Do(seat, hint->action());
        continue;
      }
      const auto seen = std::pair(seat.seq, seat.time_ms);
      if (!seat.Until([&] { return std::pair(seat.seq, seat.time_ms) != seen; })) return;
    }
  }

  static bool ShowsPace(Screen& seat, v1::Clock::Pace pace) {
    return seat.Until([&] { return seat.view.clock().pace() == pace; });
  }

  Screen Take(const std::string& name, const std::string& choice) {
    EXPECT_TRUE(UpdateDesk(name, choice));
    Screen seat = Sit(name);
    Instruct("speed 500");
    EXPECT_TRUE(UpdateDesk(name, "ready: true"));
    return seat;
  }

  v1::Desk AwaitMark(const std::string& name) {
    return DeskOf(name).Until([](const v1::Desk& now) { return now.has_attempt(); });
  }
};

TEST_F(LessonTest, ALessonEndsByItselfAndTellsItsTraineeTheMark) {
  StartExercise("bells");
  Screen seat = Join("raalte.T");
  Instruct("speed 100");
  EXPECT_THAT(seat.lesson.before(0).elements(), ElementsAre("raalte.T wekker Hno"));
  EXPECT_TRUE(Hint().value().from_lesson());
  Do(seat, "ring Hno");
  EXPECT_EQ(Hint().value().cards(0).text().en(), "That was Heino.");
  Do(seat, "ring Nvd");

  ASSERT_TRUE(seat.IsTold("lesson-ended"));
  EXPECT_TRUE(seat.view.attempt().passed());
  EXPECT_EQ(seat.view.attempt().mark().points(), 100);
  EXPECT_EQ(seat.End().code, Code::kOk);
  EXPECT_EQ(Actions().back(), "server: the lesson is over");
  EXPECT_EQ(
      Call<v1::VerifyResponse>("AuditService/Verify", About<v1::VerifyRequest>()).value().fault(),
      "");
}

TEST_F(LessonTest, ALessonThatTheInstructorEndsEarlyIsNotPassed) {
  StartExercise("bells");
  Screen seat = Join("raalte.T");
  Do(seat, "ring Hno");
  RunBriefly(seat);
  ASSERT_TRUE(Call<v1::EndResponse>("ExerciseService/End", About<v1::EndRequest>()));
  ASSERT_TRUE(seat.IsTold("lesson-ended"));
  EXPECT_THAT(seat.view.attempt().mark().reasons(0).en(), HasSubstr("Broken off"));
}

TEST_F(LessonTest, TheClockRunsAheadAndThenWaitsForTheTrainee) {
  StartExercise("arrival", "paused: true");
  Screen seat = Join("raalte.T");
  Instruct("speed 4");
  Instruct("resume");
  ASSERT_TRUE(ShowsPace(seat, v1::Clock::PACE_AHEAD));
  EXPECT_GT(seat.view.clock().speed_percent(), 400);
  EXPECT_EQ(seat.view.clock().usual_speed_percent(), 400);
  ASSERT_TRUE(ShowsPace(seat, v1::Clock::PACE_WAITING));
  EXPECT_EQ(Hint().value().action(), "block 18");

  const auto waiting_at = std::pair(seat.time_ms, seat.heartbeats);
  ASSERT_TRUE(seat.Until([&] { return seat.heartbeats > waiting_at.second; }));
  EXPECT_EQ(seat.time_ms, waiting_at.first);
}

TEST_F(LessonTest, AReleasedExerciseKeepsItsClockUntilSomebodyAloneAsks) {
  StartExercise("raalte-lesson");
  Screen seat = Join("raalte.T");
  EXPECT_TRUE(seat.view.clock().alone());
  EXPECT_FALSE(seat.view.clock().runs_ahead());
  EXPECT_EQ(Act(seat, "pause").value().refusal().obstacle(), "not-permitted");

  ASSERT_TRUE(SetPace(seat, "runs_ahead: true"));
  EXPECT_TRUE(ShowsPace(seat, v1::Clock::PACE_AHEAD));
  ASSERT_TRUE(SetPace(seat, "paused: true"));
  ASSERT_TRUE(seat.Until([&] { return seat.view.clock().paused(); }));
  EXPECT_THAT(Actions(), Contains("Anna: paused the clock"));
  Crash();
  Rejoin(seat);
  EXPECT_TRUE(seat.view.clock().runs_ahead());
  EXPECT_TRUE(SetPace(seat, "paused: false"));
}

TEST_F(LessonTest, NobodyLiftsTheInstructorsPauseOrPausesForOthers) {
  StartExercise("raalte-day");
  Screen seat = Join("raalte.T");
  Instruct("pause");
  ASSERT_TRUE(SetPace(seat, "paused: true"));
  EXPECT_EQ(CodeOf(SetPace(seat, "paused: false")), Code::kFailedPrecondition);
  Instruct("resume");

  ASSERT_TRUE(SetPace(seat, "runs_ahead: true paused: true"));
  const Screen neighbour = Join("raalte.Hno", "Bram");
  EXPECT_TRUE(SetPace(neighbour, "paused: false"));
  EXPECT_THAT(SetPace(seat, "paused: true language: 'nl'").error().message,
              HasSubstr("robots alle"));
  ASSERT_TRUE(
      seat.Until([&] { return !seat.view.clock().alone() && !seat.view.clock().paused(); }));
  EXPECT_EQ(seat.view.clock().pace(), v1::Clock::PACE_UNSPECIFIED);
}

TEST_F(LessonTest, AfterARestartTheTraineeGoesOnWithoutAnInstructor) {
  StartExercise("bells");
  Screen seat = Join("raalte.T");
  Do(seat, "ring Hno");
  Crash();
  Rejoin(seat);
  EXPECT_TRUE(seat.view.clock().paused());
  EXPECT_EQ(Hint().value().action(), "ring Nvd");
  Do(seat, "resume");
  EXPECT_TRUE(seat.Until([&] { return !seat.view.clock().paused(); }));
}

TEST_F(LessonTest, ALessonWithStepsKeepsItsCoach) {
  Enrol({"Anna"});
  EXPECT_EQ(CodeOf(Assign("start { name: 'bells' } without_coach: true")), Code::kInvalidArgument);
  StartExercise("bells");
  EXPECT_EQ(
      CodeOf(Call<v1::ActResponse>("SeatService/Act", About<v1::ActRequest>("text: 'coach off'"))),
      Code::kInvalidArgument);
}

TEST_F(LessonTest, ATraineeChoosesLessonsOnlyIfTheInstructorAllowsIt) {
  Enrol({"Anna"});
  EXPECT_EQ(CodeOf(UpdateDesk("Anna", "take_lesson: 'bells'")), Code::kFailedPrecondition);
  ASSERT_TRUE(UpdateClass("go_on_alone: true"));
  EXPECT_EQ(CodeOf(UpdateDesk("Anna", "take_lesson: 'raalte-day'")), Code::kNotFound);
  Screen seat = Take("Anna", "take_lesson: 'bells'");
  EXPECT_EQ(CodeOf(UpdateDesk("Anna", "hand_in: true")), Code::kFailedPrecondition);
  Obey(seat);
  ASSERT_TRUE(seat.IsTold("lesson-ended"));
  EXPECT_FALSE(seat.view.has_attempt());
  EXPECT_TRUE(AwaitMark("Anna").attempt().passed());

  Restart();
  const v1::Desk desk = AwaitMark("Anna");
  EXPECT_EQ(desk.crew().course_lesson().stage(), v1::Lesson::STAGE_TOUR);
  ASSERT_THAT(desk.progress(), SizeIs(1));
  EXPECT_TRUE(desk.progress(0).passed());
  EXPECT_FALSE(desk.may_try_from_mistake());
}

TEST_F(LessonTest, NobodyWalksOutOfAnExaminationOrStopsItsClock) {
  Enrol({"Anna"});
  ASSERT_TRUE(UpdateClass("go_on_alone: true"));
  ASSERT_TRUE(Assign("start { name: 'test' } examination: true"));
  Screen seat = Take("Anna", "hand_raised: false");
  EXPECT_FALSE(seat.view.clock().alone());
  EXPECT_EQ(CodeOf(SetPace(seat, "paused: true")), Code::kFailedPrecondition);
  EXPECT_EQ(CodeOf(UpdateDesk("Anna", "take_lesson: 'bells'")), Code::kFailedPrecondition);

  seat.Connect(nullptr);
  Screen instructor = WatchAll();
  ASSERT_TRUE(instructor.ShowsHolder("raalte.T", v1::Seat::HOLDER_PERSON_AWAY));
  const std::int64_t left_at = instructor.time_ms;
  EXPECT_TRUE(instructor.Until([&] {
    return instructor.time_ms > left_at + 600'000 || instructor.view.clock().speed_percent() == 0;
  }));
  EXPECT_NE(instructor.view.clock().pace(), v1::Clock::PACE_WAITING);
}

TEST_F(LessonTest, TheWallCountsTheTimeForWhichTheClockStands) {
  Enrol({"Anna"});
  ASSERT_TRUE(Assign("start { name: 'bells' }"));
  Screen seat = Take("Anna", "hand_raised: false");
  ASSERT_TRUE(ShowsPace(seat, v1::Clock::PACE_WAITING));
  auto wall = Wall();
  const std::int64_t before = wall->tiles(0).waited_ms();
  EXPECT_GT(wall.Until([&](const v1::Wall& now) { return now.tiles(0).waited_ms() != before; })
                .tiles(0)
                .waited_ms(),
            before);
}

TEST_F(LessonTest, ALessonThatIsChosenDuringTheInstructorsPauseWaitsForTheirWord) {
  Enrol({"Anna"});
  ASSERT_TRUE(UpdateClass("go_on_alone: true"));
  TellAll("pause");
  Screen seat = Take("Anna", "take_lesson: 'bells'");
  EXPECT_EQ(DeskOf("Anna")->crew().phase(), v1::Crew::PHASE_GETTING_READY);
  TellAll("resume");
  EXPECT_TRUE(seat.Until([&] { return !seat.view.clock().paused(); }));
}

TEST_F(LessonTest, ALessonThatHasRunItsCourseIsPassedWhoeverEndsItAndIsTakenUpWhereWorkIsLeft) {
  Enrol({"Anna"});
  ASSERT_TRUE(UpdateClass("go_on_alone: true"));
  ASSERT_TRUE(UpdateDesk("Anna", "take_lesson: 'bells'"));
  const Screen seat = Sit("Anna");
  RunBriefly(seat);
  Do(seat, "ring Hno");
  Do(seat, "ring Nvd");
  ASSERT_TRUE(Act(seat, "set handel A1-3 reversed").value().has_refusal());
  EndAll();
  EXPECT_TRUE(LastAttemptOf("Anna").passed());

  ASSERT_TRUE(UpdateDesk("Anna", "try_from_mistake: true"));
  const Screen again = Sit("Anna");
  EXPECT_EQ(Hint().value().action(), "ring Nvd");
}

TEST_F(LessonTest, EachCopyOfAnExaminationDrawsItsOwnTrainsUnlessASeedIsGiven) {
  std::vector<std::string> names(30);
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = "Trainee " + std::to_string(i);
  Enrol(names);
  const auto first_trains = [&](const std::string& start) {
    std::set<std::string> trains;
    const v1::AssignResponse assigned = Assign("start { name: 'test' " + start + " }").value();
    for (const std::string& copy : assigned.exercises()) {
      exercise_ = copy;
      trains.insert(WatchAll().view.next_trains().trains(0).number());
    }
    return trains;
  };
  EXPECT_THAT(first_trains(""), ElementsAre("1", "2"));
  EXPECT_THAT(first_trains("seed: 7"), SizeIs(1));
}

TEST_F(LessonTest, ALearnerFailsByADangerousSlipAndPassesFromJustBeforeIt) {
  const auto learn = [&](const std::string& name) {
    return Call<v1::Trainee>("ClassService/Learn",
                             Parsed<v1::LearnRequest>("name: '" + name + "'"));
  };
  EXPECT_EQ(CodeOf(learn(" ")), Code::kInvalidArgument);
  trainees_["Anna"] = learn("Anna").value();
  EXPECT_EQ(learn("anna").value().code(), trainees_["Anna"].code());
  EXPECT_EQ(learn("Bram").value().class_id(), trainees_["Anna"].class_id());

  Screen seat = Take("Anna", "take_lesson: 'arrival'");
  Obey(seat, "set krukje 20 reversed");
  Do(seat, "order 1 pass sein A1-3");
  Obey(seat);
  const v1::Desk failed = AwaitMark("Anna");
  EXPECT_TRUE(failed.self_study());
  EXPECT_FALSE(failed.attempt().passed());
  EXPECT_EQ(failed.attempt().mistakes(0).weight(), "dangerous");

  seat = Take("Anna", "try_from_mistake: true");
  EXPECT_EQ(seat.states["raalte.T venster 18"], "blocked");
  EXPECT_EQ(seat.states["raalte.T krukje 20"], "normal");
  Obey(seat);
  const v1::Desk passed = AwaitMark("Anna");
  EXPECT_TRUE(passed.attempt().passed()) << passed.attempt().DebugString();
  EXPECT_TRUE(passed.attempt().has_from_time_ms());
  EXPECT_EQ(passed.progress(0).attempts(), 2);
  EXPECT_EQ(passed.progress(0).points(), passed.attempt().mark().rubric().pass_mark());
}

}  // namespace
}  // namespace seinhuis::methods
