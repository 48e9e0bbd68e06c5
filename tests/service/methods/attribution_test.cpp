// Under whose name the audit and the debrief put what is done at a post.
#include <ctime>
#include <iomanip>
#include <sstream>

#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

class AttributionTest : public ServiceTest {
 protected:
  AttributionTest() { StartExercise("raalte"); }

  rpc::Result<v1::ActResponse> ActWith(const std::string& secret, std::uint64_t connection,
                                       const std::string& text) {
    auto request = About<v1::ActRequest>();
    request.set_text(text);
    request.set_connection(connection);
    return Call<v1::ActResponse>("SeatService/Act", request, secret);
  }

  Screen JoinWith(const std::string& secret, const std::string& name) {
    Screen screen;
    screen.Connect(
        Open("SeatService/Join", secret, About<v1::JoinRequest>("post: 'T' name: '" + name + "'")));
    (void)screen.Until([&] { return screen.snapshots > 0; });
    return screen;
  }

  v1::Invitation InvitationToT() {
    const auto all =
        Call<v1::Invitations>("ExerciseService/Invite", About<v1::InviteRequest>()).value();
    return *std::ranges::find(all.seats(), "raalte.T", &v1::Invitation::post);
  }

  void AskForHint(const std::string& secret) {
    ASSERT_TRUE(Call<v1::GetHintResponse>("SeatService/GetHint",
                                          About<v1::GetHintRequest>("post: 'T'"), secret));
  }
};

TEST_F(AttributionTest, ACommandWithAWrongConnectionIsInNobodysName) {
  const Screen anna = Join("raalte.T");
  const Screen bram = Join("raalte.T", "Bram");
  // The numbers of the two joins' records are among these.
  for (const std::uint64_t guess : {1UL, 2UL, 3UL, bram.joined.connection() - 1}) {
    const auto answer = ActWith(codes_.at("raalte.T"), guess, "block 18");
    EXPECT_EQ(answer->refusal().obstacle(), "stale");
    EXPECT_EQ(Audit().back().operator_name(), "") << guess;
  }
  ASSERT_TRUE(Act(anna, "block 18"));
  EXPECT_EQ(Audit().back().operator_name(), "Anna");
}

TEST_F(AttributionTest, ATrespassFromAFreeSeatIsNotPutDownToItsLastOccupant) {
  const Screen anna = Join("raalte.T");
  Instruct("free seat T");
  EXPECT_FALSE(Call<v1::GetHintResponse>(
      "SeatService/GetHint", About<v1::GetHintRequest>("post: 'Hno'"), codes_.at("raalte.T")));
  EXPECT_EQ(Actions().back(), ": hint raalte.Hno");
}

TEST_F(AttributionTest, TheInstructorIsNeverMergedWithATraineeOfTheSameName) {
  const Screen trainee = Join("raalte.T");
  Do(trainee, "ring Hno");
  ASSERT_TRUE(ActWith(kToken, trainee.joined.connection(), "ring Nvd"));
  ASSERT_TRUE(ActWith(InvitationToT().instructor_code(), trainee.joined.connection(), "ring Hno"));
  AskForHint(InvitationToT().instructor_code());
  EXPECT_EQ(Actions().back(), "instructor: ring Hno");
  for (const std::string& secret : {kToken, InvitationToT().instructor_code()}) {
    const Screen instructor = JoinWith(secret, "Anna");
    ASSERT_TRUE(ActWith(secret, instructor.joined.connection(), "set handel A1-3 reversed"));
  }

  EXPECT_THAT(Actions("outcome: OUTCOME_ACCEPTED"),
              ElementsAre("Anna: ring Hno", "instructor: ring Nvd", "instructor: ring Hno"));
  const auto request = About<v1::ReportRequest>("format: FORMAT_CSV");
  const std::string debrief = Call<v1::File>("AuditService/Report", request)->content();
  EXPECT_THAT(debrief, HasSubstr("raalte.T,Anna,total-actions,,,,1,"));
  EXPECT_THAT(debrief, HasSubstr("raalte.T,Anna (instructor),refused"));
  EXPECT_THAT(debrief, testing::Not(HasSubstr("raalte.T,Anna,refused")));
}

TEST_F(AttributionTest, ATraineeCannotPassForAnInstructor) {
  for (const char* name :
       {"Anna (instructor)", "Anna (Instructeur)", "Anna(1nstructor)", "Anna - instructor"}) {
    EXPECT_EQ(JoinWith(codes_.at("raalte.T"), name).End().code, Code::kInvalidArgument) << name;
  }
}

TEST_F(AttributionTest, TheInstructorsCodeAllowsNoMoreThanTheSeatsAndIsRevokedWithIt) {
  const std::string code = InvitationToT().instructor_code();
  Screen seat = JoinWith(code, "");
  EXPECT_EQ(seat.joined.name(), "instructor");
  EXPECT_EQ(ActWith(code, seat.joined.connection(), "pause")->refusal().obstacle(),
            "not-permitted");

  ASSERT_TRUE(
      Call<v1::Invitations>("ExerciseService/Revoke", About<v1::RevokeRequest>("post: 'T'")));

  EXPECT_EQ(seat.End().code, Code::kUnauthenticated);
  EXPECT_EQ(JoinWith(code, "").End().code, Code::kUnauthenticated);
}

TEST_F(AttributionTest, ManyHintsMakeOneRecordForEachOperatorAndPeriod) {
  StartExercise("raalte", "drill: true");
  const auto wait = [&](const std::string& seconds) {
    ASSERT_TRUE(Call<v1::StepResponse>(
        "ExerciseService/Step", About<v1::StepRequest>("statement: 'wait " + seconds + "'")));
  };
  const Screen anna = Join("raalte.T");
  AskForHint(kToken);
  for (int i = 0; i < 20; ++i) AskForHint(codes_.at("raalte.T"));
  wait("599");
  AskForHint(codes_.at("raalte.T"));
  wait("1");
  AskForHint(codes_.at("raalte.T"));
  const Screen bram = Join("raalte.T", "Bram");
  AskForHint(codes_.at("raalte.T"));

  EXPECT_THAT(
      Actions("post: 'T'"),
      ElementsAre("Anna: joined", "Anna: used the coach's hints", "Anna: used the coach's hints",
                  "Bram: took the seat over from Anna", "Bram: used the coach's hints"));
  EXPECT_THAT(Call<v1::File>("AuditService/Report", About<v1::ReportRequest>("format: FORMAT_CSV"))
                  ->content(),
              testing::AllOf(HasSubstr("raalte.T,Anna,total-hints,,,,2,"),
                             HasSubstr("raalte.T,Bram,total-hints,,,,1,")));
}

TEST_F(AttributionTest, TheDebriefHasTheDateAndSaysWhenTheCoachWasOn) {
  StartExercise("raalte", "drill: true");
  for (const char* statement : {"coach off", "coach on"}) {
    ASSERT_TRUE(Call<v1::StepResponse>("ExerciseService/Step",
                                       About<v1::StepRequest>("statement: 'wait 600'")));
    Instruct(statement);
  }
  const std::time_t seconds = Audit().back().wall_time_ms() / 1000;
  std::tm date{};
  std::ostringstream day;
  day << std::put_time(localtime_r(&seconds, &date), "%F");

  EXPECT_THAT(Call<v1::File>("AuditService/Report", About<v1::ReportRequest>())->content(),
              testing::AllOf(HasSubstr(day.str()),
                             HasSubstr("on from 08:00:00 to 08:10:00, from 08:20:00 to 08:20:00")));
}

}  // namespace
}  // namespace seinhuis::methods
