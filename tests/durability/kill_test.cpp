// SEINHUIS_KILLS sets the number of rounds, and SEINHUIS_SEED repeats a run's moments.

#include <fmt/format.h>

#include <cstdlib>
#include <list>
#include <random>

#include "tests/durability/busy_seat.h"

namespace seinhuis::durability {
namespace {

unsigned Setting(const char* variable, unsigned otherwise) {
  const char* text = std::getenv(variable);
  return text == nullptr ? otherwise : std::stoul(text);
}

// Five seats at two stations work flat out, while robots run trains in a third exercise.
class KillTest : public testing::Test {
 protected:
  KillTest() {
    Seat(best_, {"best.T", "stelknop 15", "reversed", "normal", "Ovw"});
    Seat(best_, {"best.Ovw", "bomen 1-2", "closed", "open", "T"});
    Seat(raalte_, {"raalte.T", "handel 1", "reversed", "normal", "Hno"});
    Seat(raalte_, {"raalte.Hno", "handel inrij", "reversed", "normal", "T"});
    Seat(raalte_, {"raalte.Nvd", "handel inrij", "reversed", "normal", "T"});
  }

  void Seat(const support::StartedExercise& exercise, const BusySeat::Work& work) {
    seats_.emplace_back(server_.Join(exercise.codes.at(work.post)), work);
  }

  void AwaitEverySeat() {
    for (const BusySeat& seat : seats_) ASSERT_TRUE(seat.GetsOn());
  }

  void KillAfter(std::chrono::microseconds delay) {
    ASSERT_EQ(server_.Client({"exercise", "resume", robots_.id}).status, 0);
    std::this_thread::sleep_for(delay);
    ASSERT_EQ(server_.Stop(SIGKILL).status, 128 + SIGKILL);
    server_.Start();
    for (const auto* exercise : {&best_, &raalte_, &robots_}) {
      ASSERT_EQ(StatusOf(server_, exercise->id), "paused");
    }
    AwaitEverySeat();
  }

  support::TestServer server_;
  const support::StartedExercise best_ = server_.StartExercise("best");
  const support::StartedExercise raalte_ = server_.StartExercise("raalte");
  const support::StartedExercise robots_ = server_.StartExercise("best-day");
  std::list<BusySeat> seats_;
};

TEST_F(KillTest, EveryAcknowledgedActionIsKeptExactlyOnce) {
  const unsigned rounds = Setting("SEINHUIS_KILLS", 5);
  const unsigned seed = Setting("SEINHUIS_SEED", std::random_device()());
  std::mt19937 random(seed);
  ASSERT_EQ(server_.Client({"instruct", robots_.id, "speed 500"}).status, 0);
  ASSERT_NO_FATAL_FAILURE(AwaitEverySeat());
  for (unsigned round = 1; round <= rounds; ++round) {
    SCOPED_TRACE(fmt::format("round {} of seed {}", round, seed));
    ASSERT_NO_FATAL_FAILURE(KillAfter(std::chrono::microseconds(random() % 150'000)));
  }

  std::size_t acknowledged = 0;
  for (BusySeat& seat : seats_) acknowledged += seat.Stop();
  std::vector<AuditLine> audit = ReadAudit(server_, best_.id);
  std::ranges::move(ReadAudit(server_, raalte_.id), std::back_inserter(audit));
  for (const BusySeat& seat : seats_) seat.ExpectAgreesWith(audit);
  for (const auto* exercise : {&best_, &raalte_, &robots_}) {
    EXPECT_TRUE(Verifies(server_, exercise->id));
  }
  fmt::print("{} kills, {} acknowledged actions, seed {}\n", rounds, acknowledged, seed);
}

TEST(RestartTest, AnApproachingTrainIsWhereItWasAndGoesOn) {
  for (const int signal : {SIGKILL, SIGTERM}) {
    support::TestServer server;
    const support::StartedExercise best = server.StartExercise("best");
    const auto signaller = server.Join(best.codes.at("best.T"));
    const auto instruct = [&](const std::string& statement) {
      ASSERT_EQ(server.Client({"instruct", best.id, statement}).status, 0) << statement;
    };
    instruct("speed 30");
    ASSERT_THAT(signaller->Say("set stelknop 15 reversed"), IsOk());
    signaller->Write("await lampje akd-v-btl lit\n");
    instruct("train 1 from Btl");
    ASSERT_THAT(signaller->ReadLine(), testing::Optional(IsOk()));
    instruct("pause");
    const std::string before = signaller->Say("show");

    EXPECT_EQ(server.Stop(signal).status, signal == SIGTERM ? 0 : 128 + signal);
    server.Start();
    ASSERT_THAT(signaller->Say("phone Ovw back again"), IsOk());
    EXPECT_EQ(signaller->Say("show"), before);
    instruct("speed 1000");
    instruct("resume");
    EXPECT_THAT(signaller->Say("await lampje akd-v-btl dark"), IsOk());
  }
}

}  // namespace
}  // namespace seinhuis::durability
