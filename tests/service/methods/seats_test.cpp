#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

class SeatsTest : public ServiceTest {
 protected:
  SeatsTest() { StartExercise("raalte-day", "paused: true"); }

  void Leave(const Screen& seat) {
    v1::LeaveRequest request;
    request.set_connection(seat.joined.connection());
    ASSERT_TRUE(Call<v1::LeaveResponse>("SeatService/Leave", request, codes_[seat.joined.post()]));
  }
};

TEST_F(SeatsTest, APersonRelievesTheRobotAndHandsBack) {
  Screen all = WatchAll();
  ASSERT_TRUE(all.ShowsHolder("raalte.T", v1::Seat::HOLDER_ROBOT));
  Screen anna = Join("raalte.T");
  ASSERT_TRUE(all.ShowsHolder("raalte.T", v1::Seat::HOLDER_PERSON));
  Instruct("train 7 from Hno");
  Instruct("speed 1000");
  Instruct("resume");
  ASSERT_TRUE(anna.Until([&] { return anna.view.messages_size() > 0; }));  // A robot rings.
  EXPECT_THAT(Audit("post: 'T' operator_name: 'robot'"), IsEmpty());

  Leave(anna);

  EXPECT_EQ(anna.End().code, Code::kOk);
  ASSERT_TRUE(all.Shows("raalte.T venster 18", "blocked"));
  EXPECT_THAT(Actions("post: 'T'"), Contains("robot: block 18"));
}

TEST_F(SeatsTest, ASecondJoinTakesOver) {
  Screen anna = Join("raalte.T");
  Screen bram = Join("raalte.T", "Bram");

  EXPECT_EQ(anna.End().code, Code::kAborted);
  EXPECT_EQ(Act(anna, "block 18")->refusal().obstacle(), "stale");
  Leave(anna);
  Rejoin(anna);
  EXPECT_EQ(anna.End().code, Code::kAborted);
  Do(bram, "block 18");
  EXPECT_THAT(Actions("post: 'T'"),
              ElementsAre("Anna: joined", "Bram: took the seat over from Anna", "Anna: block 18",
                          "Bram: block 18"));
  const auto records = Audit("post: 'T'");
  EXPECT_EQ(records.at(1).action_nl(), "nam de plaats over van Anna");
  EXPECT_EQ(records.at(2).action_nl(), "");
}

TEST_F(SeatsTest, ALostLinkLetsButtonsGoAndTellsTheInstructor) {
  Screen all = WatchAll();
  Screen anna = Join("raalte.T");
  Do(anna, "hold knop tr-v-hno");
  ASSERT_TRUE(all.Shows("raalte.T knop tr-v-hno", "held"));

  anna.Connect(nullptr);

  EXPECT_TRUE(all.IsTold("link-lost"));
  EXPECT_TRUE(all.Shows("raalte.T knop tr-v-hno", "up"));
  EXPECT_TRUE(all.ShowsHolder("raalte.T", v1::Seat::HOLDER_PERSON_AWAY));
  EXPECT_EQ(Act(anna, "block 18")->refusal().obstacle(), "stale");
  Rejoin(anna);
  EXPECT_TRUE(all.IsTold("link-restored"));
}

TEST_F(SeatsTest, AStreamResumesWithWhatItMissed) {
  Screen bram = Join("raalte.Hno", "Bram");
  bram.Connect(nullptr);
  Instruct("T: block 18");
  Instruct("T: ring Hno");

  Rejoin(bram);

  EXPECT_EQ(bram.snapshots, 1);
  EXPECT_EQ(bram.view.messages_size(), 2);
  EXPECT_EQ(bram.states, Join("raalte.Hno", "Carla").states);
}

TEST_F(SeatsTest, AStreamThatMissedTooMuchGetsASnapshot) {
  Screen anna = Join("raalte.T");
  anna.Connect(nullptr);
  for (int i = 0; i < 40; ++i) Instruct("Hno: ring T");
  Instruct("T: block 18");

  Rejoin(anna);

  EXPECT_EQ(anna.snapshots, 2);
  EXPECT_EQ(anna.states["raalte.T venster 18"], "blocked");
}

TEST_F(SeatsTest, ASeatThatWaitsInVainGoesBackToItsRobot) {
  options_.limits.keep_seat = std::chrono::milliseconds(1);
  Restart();
  Screen all = WatchAll();
  Screen anna = Join("raalte.T");
  anna.Connect(nullptr);
  ASSERT_TRUE(all.IsTold("link-lost"));

  EXPECT_TRUE(all.ShowsHolder("raalte.T", v1::Seat::HOLDER_ROBOT));
  Rejoin(anna);
  Do(anna, "block 18");
}

TEST_F(SeatsTest, TheInstructorFreesASeat) {
  Screen anna = Join("raalte.T");
  Instruct("free seat T");

  EXPECT_EQ(anna.End().code, Code::kAborted);
  Rejoin(anna);
  EXPECT_EQ(anna.End().code, Code::kAborted);
  Crash();
  EXPECT_TRUE(WatchAll().ShowsHolder("raalte.T", v1::Seat::HOLDER_ROBOT));
}

TEST_F(SeatsTest, ARevokedCodeStaysRevoked) {
  Screen anna = Join("raalte.T");
  const auto old = codes_;

  Adopt(Call<v1::Invitations>("ExerciseService/Revoke", About<v1::RevokeRequest>("post: 'T'")));

  EXPECT_EQ(anna.End().code, Code::kUnauthenticated);
  EXPECT_EQ(codes_["raalte.Hno"], old.at("raalte.Hno"));
  Restart();
  EXPECT_EQ(Open("SeatService/Join", old.at("raalte.T"), v1::JoinRequest())->Finish().code,
            Code::kUnauthenticated);
  Do(Join("raalte.T"), "block 18");
}

TEST_F(SeatsTest, NoCodeIsStored) {
  Do(Join("raalte.T"), "block 18");
  StopServer();

  const std::string stored = scratch_.Read("seinhuis.db") + scratch_.Read("seinhuis.db-wal");
  EXPECT_NE(stored.find("block 18"), std::string::npos);
  EXPECT_EQ(stored.find(kToken), std::string::npos);
  for (const auto& [post, code] : codes_) EXPECT_EQ(stored.find(code), std::string::npos) << post;
}

TEST_F(SeatsTest, ANameCannotPassForSomebodyElseInTheAudit) {
  for (const std::string name : {"Robot", "server", "instructor", "two\nlines", "\x1b[2J"}) {
    v1::JoinRequest request;
    request.set_name(name);
    EXPECT_EQ(Open("SeatService/Join", codes_["raalte.T"], request)->Finish().code,
              Code::kInvalidArgument)
        << name;
  }
}

}  // namespace
}  // namespace seinhuis::methods
