// Journals that are unusual but honest must verify, resume and get a whole debrief.
#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

class HonestJournalTest : public ServiceTest {
 protected:
  void Step(const std::string& statement) {
    const auto request = About<v1::StepRequest>("statement: '" + statement + "'");
    ASSERT_EQ(Call<v1::StepResponse>("ExerciseService/Step", request).value().outcome(),
              v1::StepResponse::OUTCOME_DONE)
        << statement;
  }

  void ExpectSound() {
    EXPECT_EQ(
        Call<v1::VerifyResponse>("AuditService/Verify", About<v1::VerifyRequest>()).value().fault(),
        "");
    const auto report = About<v1::ReportRequest>("format: FORMAT_CSV");
    EXPECT_THAT(Call<v1::File>("AuditService/Report", report).value().content(),
                testing::Not(HasSubstr("diverged")));
  }
};

TEST_F(HonestJournalTest, RevocationsThatOverlap) {
  StartExercise("raalte");
  const std::string first_code = codes_.at("raalte.T");
  std::vector<std::unique_ptr<Stream>> calls(20);
  for (auto& call : calls)
    call = Open("ExerciseService/Revoke", kToken, About<v1::RevokeRequest>("post: 'T'"));
  for (const auto& call : calls) {
    const std::string invitations = call->Receive().value();
    EXPECT_THAT(invitations, testing::Not(HasSubstr(first_code)));
  }
  ExpectSound();
}

TEST_F(HonestJournalTest, DaysOnWhichNothingHappens) {
  StartExercise("best", "drill: true");
  for (const char* statement : {"train 1 from Btl", "hold train 1", "wait 86400", "wait 86400",
                                "wait 86400", "free train 1"}) {
    Step(statement);
  }
  Crash();
  Step("wait 60");
  ExpectSound();
}

TEST_F(HonestJournalTest, ACrashJustAfterATrainWasSetGoing) {
  StartExercise("best", "drill: true");
  for (const char* statement :
       {"train 1 from Btl", "hold train 1", "wait 600", "free train 1", "wait 1"}) {
    Step(statement);
  }
  const std::vector<std::string> before = Actions("outcome: OUTCOME_EVENT");
  ASSERT_THAT(before.back(), HasSubstr("train 1"));
  Crash();
  Step("wait 1");
  EXPECT_EQ(std::ranges::count(Actions(), before.back()), std::ranges::count(before, before.back()))
      << "the event was journalled again";
  ExpectSound();
}

}  // namespace
}  // namespace seinhuis::methods
