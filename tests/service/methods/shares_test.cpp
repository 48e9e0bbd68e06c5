// One code cannot take what the others need.
#include "server/service/hosting/seat_rate_limiter.h"
#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

using hosting::SeatRateLimiter;

class SharesTest : public ServiceTest {
 protected:
  [[nodiscard]] bool HasSlowedASeat() const {
    return service_->Metrics().find("seinhuis_slowed_total 0") == std::string::npos;
  }
};

TEST_F(SharesTest, ASeatThatWritesTooMuchIsSlowedAndItsSuccessorIsNot) {
  options_.limits.commands_per_second = 1'000'000;
  Restart();
  StartExercise("raalte");
  const Screen anna = Join("raalte.T");
  // The words are stored three times: as the action, and as a message in two languages.
  const std::string words(1900, 'x');
  const std::size_t share = SeatRateLimiter::kBytesAtOnce / (3 * words.size());
  std::size_t sent = 0;
  for (; !HasSlowedASeat() && sent < 2 * share; ++sent) Do(anna, "phone Hno " + words);
  EXPECT_TRUE(HasSlowedASeat());
  EXPECT_GT(sent, share / 2);

  Adopt(Call<v1::Invitations>("ExerciseService/Revoke", About<v1::RevokeRequest>("post: 'T'")));
  const std::string metrics = service_->Metrics();
  const std::size_t at = metrics.find("\nseinhuis_slowed_total");
  const Screen bram = Join("raalte.T", "Bram");
  for (int i = 0; i < 10; ++i) Do(bram, "phone Hno " + words);
  EXPECT_THAT(service_->Metrics(),
              HasSubstr(metrics.substr(at, metrics.find('\n', at + 1) - at + 1)));
}

TEST_F(SharesTest, AnObserversReportsLeaveTheInstructorRoomAndEndWhenCancelled) {
  StartExercise("corridor");
  Instruct("speed 1000");
  Screen all = WatchAll();
  ASSERT_TRUE(all.Until([&] { return all.seq > 1000; }));
  Instruct("pause");

  constexpr int kMoreThanItsShare = 80;
  std::vector<std::unique_ptr<Stream>> reports;
  reports.reserve(kMoreThanItsShare);
  for (int i = 0; i < kMoreThanItsShare; ++i) {
    reports.push_back(
        Open("AuditService/Report", codes_.at("observer"), About<v1::ReportRequest>()));
  }
  EXPECT_TRUE(Call<v1::File>("AuditService/Report", About<v1::ReportRequest>()));

  reports.clear();
  // The server hears of the cancellations a moment later.
  Code answer = Code::kResourceExhausted;
  for (int tries = 0; answer == Code::kResourceExhausted && tries < 1000; ++tries) {
    answer = CodeOf(
        Call<v1::File>("AuditService/Report", About<v1::ReportRequest>(), codes_.at("observer")));
  }
  EXPECT_EQ(answer, Code::kOk);
}

}  // namespace
}  // namespace seinhuis::methods
