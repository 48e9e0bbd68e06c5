#include "tests/service/methods/class_fixture.h"

namespace seinhuis::methods {
namespace {

using ::testing::SizeIs;

class ClassAssigningTest : public ClassTest {
 protected:
  static auto InPhase(v1::Crew::Phase phase) {
    return [phase](const v1::Desk& desk) { return desk.crew().phase() == phase; };
  }

  std::vector<std::string> PostsOf(const std::vector<std::string>& names) {
    std::vector<std::string> posts;
    for (const std::string& name : names) {
      const v1::IdentifyResponse place = PlaceOf(name);
      posts.push_back(place.post() + (place.looks_on() ? " looks on" : ""));
    }
    return posts;
  }

  int ExercisesRunning() {
    return Call<v1::ListResponse>("ExerciseService/List", v1::ListRequest())
        .value()
        .exercises_size();
  }
};

TEST_F(ClassAssigningTest, EachGetsACopyWhoseClockWaitsUntilTheyAreReady) {
  Enrol({"Anna", "Bram"});
  auto anna = DeskOf("Anna");
  EXPECT_FALSE(anna->has_crew());
  Screen early;
  early.Connect(Open("SeatService/Join", trainees_["Anna"].code(), v1::JoinRequest()));
  EXPECT_EQ(early.End().code, Code::kFailedPrecondition);

  EXPECT_THAT(Assign().value().exercises(), SizeIs(2));
  anna.Until(InPhase(v1::Crew::PHASE_GETTING_READY));
  EXPECT_NE(PlaceOf("Anna").exercise(), PlaceOf("Bram").exercise());
  EXPECT_TRUE(Sit("Anna").view.clock().paused());
  ASSERT_TRUE(UpdateDesk("Anna", "ready: true"));
  anna.Until(InPhase(v1::Crew::PHASE_RUNNING));
  EXPECT_TRUE(Sit("Bram").view.clock().paused());
}

TEST_F(ClassAssigningTest, ACrewStartsWhenAllAreReadyOrWhenTheInstructorSaysSo) {
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign("crew: 2"));
  ASSERT_TRUE(UpdateDesk("Anna", "ready: true"));
  EXPECT_EQ(DeskOf("Anna")->crew().phase(), v1::Crew::PHASE_GETTING_READY);
  ASSERT_TRUE(UpdateDesk("Bram", "ready: true"));
  EXPECT_EQ(DeskOf("Anna")->crew().phase(), v1::Crew::PHASE_RUNNING);

  ASSERT_TRUE(Assign("on_instructors_word: true"));
  ASSERT_TRUE(UpdateDesk("Anna", "ready: true"));
  EXPECT_EQ(DeskOf("Anna")->crew().phase(), v1::Crew::PHASE_GETTING_READY);
  auto bram = DeskOf("Bram");
  TellAll("resume");
  bram.Until(InPhase(v1::Crew::PHASE_RUNNING));
  // The word has been given, so a latecomer need not wait for it; unless all are paused.
  Enrol({"Cor", "Daan"});
  ASSERT_TRUE(UpdateDesk("Cor", "ready: true"));
  EXPECT_EQ(DeskOf("Cor")->crew().phase(), v1::Crew::PHASE_RUNNING);
  TellAll("pause");
  ASSERT_TRUE(UpdateDesk("Daan", "ready: true"));
  EXPECT_EQ(DeskOf("Daan")->crew().phase(), v1::Crew::PHASE_GETTING_READY);
}

TEST_F(ClassAssigningTest, ResumingAllStartsNoClockThatNobodyIsThereFor) {
  Enrol({"Absent", "Present"});
  ASSERT_TRUE(Assign());
  const auto present = DeskOf("Present");
  EXPECT_EQ(TellAll("resume").done(), 1);
  EXPECT_EQ(DeskOf("Absent")->crew().phase(), v1::Crew::PHASE_GETTING_READY);
}

TEST_F(ClassAssigningTest, LatecomersFillTheCrewsAndThenGetNewOnes) {
  Enrol({"Anna", "Bram", "Cor"});
  const auto present = DeskOf("Anna");
  EXPECT_THAT(Assign("crew: 2 only_present: true").value().exercises(), SizeIs(1));
  EXPECT_THAT(PlaceOf("Bram").exercise(), IsEmpty());
  Crash();
  EXPECT_EQ(DeskOf("Bram")->crew().exercise(), PlaceOf("Anna").exercise());
  EXPECT_NE(DeskOf("Cor")->crew().exercise(), PlaceOf("Anna").exercise());
  Enrol({"Daan"});
  EXPECT_EQ(PlaceOf("Daan").exercise(), PlaceOf("Cor").exercise());
  EXPECT_THAT(PostsOf({"Anna", "Bram", "Cor", "Daan"}),
              ElementsAre("raalte.T", "raalte.Hno", "raalte.T", "raalte.Hno"));
  EndAll();
  Enrol({"Eva"});
  EXPECT_FALSE(DeskOf("Eva")->has_crew());
}

TEST_F(ClassAssigningTest, ALatecomerGetsTheInstructorsOwnFilesToo) {
  Enrol({"Anna"});
  ASSERT_TRUE(Assign(R"(start { name: 'own.yaml' files { name: 'own.yaml'
      content: 'format: 1\ntitle: Our own\nstations: [best]\nseats: [Ovw]\nrobots: [T]' } })"));
  Crash();
  Enrol({"Bram"});
  EXPECT_EQ(DeskOf("Bram")->crew().title().en(), "Our own");
  EXPECT_EQ(PlaceOf("Bram").post(), "best.Ovw");
}

TEST_F(ClassAssigningTest, RotatingMovesPeopleWhileTheExerciseGoesOn) {
  Enrol({"Anna", "Bram", "Cor", "Daan"});
  ASSERT_TRUE(Assign("all_in_one: true"));
  EXPECT_THAT(PostsOf({"Anna", "Bram", "Cor", "Daan"}),
              ElementsAre("raalte.T", "raalte.Hno", "raalte.Nvd", "raalte.T looks on"));
  EXPECT_TRUE(DeskOf("Anna")->crew().has_about());
  EXPECT_FALSE(DeskOf("Bram")->crew().has_about()) << "it tells the dispatcher what to do";
  Screen onlooker;
  onlooker.Connect(Open("SeatService/Join", trainees_["Daan"].code(), v1::JoinRequest()));
  EXPECT_EQ(onlooker.End().code, Code::kPermissionDenied);
  onlooker.Connect(Open("SeatService/Watch", trainees_["Daan"].code(), v1::WatchRequest()));
  ASSERT_TRUE(onlooker.Until([&] { return onlooker.snapshots > 0; }));
  EXPECT_EQ(onlooker.description.post(), "raalte.T");

  Screen anna = Sit("Anna");
  ASSERT_TRUE((Ask<v1::RotateResponse, v1::RotateRequest>("Rotate")));
  EXPECT_EQ(anna.End().code, Code::kAborted);
  EXPECT_EQ(onlooker.End().code, Code::kAborted);
  EXPECT_THAT(PostsOf({"Anna", "Bram", "Cor", "Daan"}),
              ElementsAre("raalte.Hno", "raalte.Nvd", "raalte.T looks on", "raalte.T"));
  EXPECT_EQ(PlaceOf("Anna").exercise(), exercise_);
  // A command from the page that she had is not done at her new post.
  EXPECT_EQ(Act(anna, "ring T").value().refusal().obstacle(), "stale");
}

TEST_F(ClassAssigningTest, AMoveSwapsPlacesAndAnExerciseThatIsLeftEmptyEnds) {
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign());
  const std::string annas = PlaceOf("Anna").exercise();
  const auto move = [&](const std::string& fields) {
    return Ask<v1::MoveResponse, v1::MoveRequest>("Move", "trainee: 'Bram' " + fields);
  };
  EXPECT_THAT(move("post: 'Utrecht'").error().message, HasSubstr("raalte.T, raalte.Hno"));
  ASSERT_TRUE(move("crew: '" + annas + "' post: 'nvd'"));
  EXPECT_EQ(ExercisesRunning(), 1);
  ASSERT_TRUE(move("post: 'T'"));
  EXPECT_THAT(PostsOf({"Anna", "Bram"}), ElementsAre("raalte.Nvd", "raalte.T"));
}

TEST_F(ClassAssigningTest, SomeMayGoOnToAnotherLessonWhileTheRestStay) {
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign());
  const std::string brams = PlaceOf("Bram").exercise();
  ASSERT_TRUE(Assign("start { name: 'best-lesson' } trainees: 'Anna'"));
  Enrol({"Cor"});
  EXPECT_THAT(PostsOf({"Anna", "Bram", "Cor"}), ElementsAre("best.T", "raalte.T", "raalte.T"));
  EXPECT_EQ(PlaceOf("Bram").exercise(), brams);
  EXPECT_EQ(ExercisesRunning(), 3);
}

TEST_F(ClassAssigningTest, AnAssignmentThatFailsChangesNothing) {
  options_.limits.exercises = 3;
  Restart();
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign());
  const std::string annas = PlaceOf("Anna").exercise();
  EXPECT_EQ(CodeOf(Assign("start { name: 'nowhere' }")), Code::kInvalidArgument);
  EXPECT_EQ(CodeOf(Assign("trainees: 'Nobody'")), Code::kNotFound);
  EXPECT_EQ(CodeOf(Assign()), Code::kResourceExhausted);
  EXPECT_THAT(Results().lessons(), IsEmpty());  // This waits for the spare copy to end.
  EXPECT_EQ(PlaceOf("Anna").exercise(), annas);
  EXPECT_EQ(ExercisesRunning(), 2);
}

TEST_F(ClassAssigningTest, TryingAgainFromHereTakesTheSamePeopleAlong) {
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign("crew: 2"));
  Screen bram = Sit("Bram");
  Screen anna = Sit("Anna");
  Do(anna, "phone Hno Goedemorgen");
  Do(bram, "phone T Goedemorgen");
  RunBriefly(anna);
  const std::string first = exercise_;
  const auto rewind = [&] {
    exercise_ = first;
    auto request = About<v1::RewindRequest>();
    request.set_seq(Audit("outcome: OUTCOME_ACCEPTED").back().seq());
    return Call<v1::Invitations>("ExerciseService/Rewind", request).value().exercise();
  };
  const std::string second = rewind();
  EXPECT_EQ(PlaceOf("Bram").exercise(), second);
  EXPECT_THAT(PostsOf({"Anna", "Bram"}), ElementsAre("raalte.T", "raalte.Hno"));
  EXPECT_EQ(DeskOf("Anna")->crew().phase(), v1::Crew::PHASE_GETTING_READY);
  EXPECT_EQ(LastAttemptOf("Anna").exercise(), first);

  // So it does a week later, from the record.
  ASSERT_TRUE(Assign("start { name: 'best-lesson' }"));
  Restart();
  const std::string third = rewind();
  EXPECT_EQ(PlaceOf("Anna").exercise(), third);
  EXPECT_THAT(PostsOf({"Anna", "Bram"}), ElementsAre("raalte.T", "raalte.Hno"));
  anna = Sit("Anna");
  Do(anna, "phone Hno Daar ben ik weer");
  RunBriefly(anna);
  EndAll();
  EXPECT_TRUE(LastAttemptOf("Anna").has_from_time_ms());

  // It takes nobody out of an examination.
  ASSERT_TRUE(Assign("crew: 2 examination: true"));
  RunBriefly(Sit("Anna"));
  const std::string examination = std::exchange(exercise_, first);
  EXPECT_EQ(CodeOf(Call<v1::Invitations>("ExerciseService/Rewind", About<v1::RewindRequest>())),
            Code::kFailedPrecondition);
  EXPECT_EQ(PlaceOf("Bram").exercise(), examination);
}

TEST_F(ClassAssigningTest, AStatementReachesEverybodyAndSaysWhereItDoesNotFit) {
  Enrol({"Anna", "Bram", "Cor"});
  ASSERT_TRUE(Assign("trainees: 'Anna'"));
  ASSERT_TRUE(Assign("start { name: 'best-lesson' } trainees: 'Bram'"));
  Screen anna = Sit("Anna");
  EXPECT_EQ(TellAll("message all Coffee").done(), 2);
  EXPECT_TRUE(anna.Until([&] { return !anna.view.messages().empty(); }));
  EXPECT_EQ(DeskOf("Cor")->message(), "Coffee");

  const v1::InstructResponse fault = TellAll("fault sein A1-3");
  EXPECT_EQ(fault.done(), 1);
  ASSERT_THAT(fault.problems(), SizeIs(1));
  EXPECT_EQ(fault.problems(0).crew(), PlaceOf("Bram").exercise());
  EXPECT_EQ(CodeOf(Ask<v1::InstructResponse, v1::InstructRequest>("Instruct", "text: 'ring Hno'")),
            Code::kInvalidArgument);
}

TEST_F(ClassAssigningTest, TheWallShowsWhoNeedsHelpMost) {
  Enrol({"Absent", "Dawdler", "Gone", "Hand", "Slipper"});
  ASSERT_TRUE(Assign());
  auto wall = Wall();
  const Screen slipper = Sit("Slipper");
  for (int i = 0; i < 3; ++i)
    ASSERT_TRUE(Act(slipper, "set handel A1-3 reversed").value().has_refusal());
  { const auto leaves = DeskOf("Gone"); }
  const auto hand = DeskOf("Hand");
  ASSERT_TRUE(UpdateDesk("Hand", "hand_raised: true"));
  const auto never_sits_down = DeskOf("Dawdler");
  exercise_ = PlaceOf("Dawdler").exercise();
  Instruct("speed 200");
  Instruct("resume");

  const v1::Wall shown = wall.Until([](const v1::Wall& now) {
    return TileOf(now, "Dawdler").need() == v1::Tile::NEED_STUCK &&
           TileOf(now, "Gone").rank() > 0 && TileOf(now, "Slipper").untidy() == 3;
  });
  EXPECT_EQ(TileOf(shown, "Hand").rank(), 1);
  EXPECT_EQ(TileOf(shown, "Gone").need(), v1::Tile::NEED_LINK);
  EXPECT_EQ(TileOf(shown, "Dawdler").rank(), 3);
  EXPECT_EQ(TileOf(shown, "Dawdler").train(), "7901");
  EXPECT_GE(TileOf(shown, "Dawdler").waited_ms(), 60'000);
  EXPECT_EQ(TileOf(shown, "Slipper").need(), v1::Tile::NEED_MISTAKES);
  EXPECT_THAT(TileOf(shown, "Slipper").latest_finding().en(), HasSubstr("A1-3"));
  EXPECT_EQ(TileOf(shown, "Absent").link(), v1::Tile::LINK_ABSENT);
  EXPECT_EQ(TileOf(shown, "Absent").rank(), 0);

  Crash();
  EXPECT_TRUE(DeskOf("Hand")->hand_raised());
  EXPECT_EQ(DeskOf("Dawdler")->crew().phase(), v1::Crew::PHASE_PAUSED);
  Wall().Until([](const v1::Wall& now) { return TileOf(now, "Slipper").untidy() == 3; });
}

}  // namespace
}  // namespace seinhuis::methods
