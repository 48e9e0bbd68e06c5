#include <sys/resource.h>

#include "tests/durability/audit.h"

namespace seinhuis::durability {
namespace {

// A limit on the size of its files fails the server's writes as a full disk would, and needs no
// root.
class FullDiskTest : public testing::Test {
 protected:
  void SetRoom(rlim_t bytes) {
    const rlimit limit{bytes, RLIM_INFINITY};
    ASSERT_EQ(prlimit(server_.process().pid(), RLIMIT_FSIZE, &limit, nullptr), 0);
  }

  static auto SaysDiskIsFull() { return testing::ContainsRegex("^error: .*the disk is full"); }

  support::TestServer server_;
  const support::StartedExercise best_ = server_.StartExercise("best");
  const std::unique_ptr<support::PipedSeat> signaller_ = server_.Join(best_.codes.at("best.T"));
  const std::unique_ptr<support::PipedSeat> keeper_ = server_.Join(best_.codes.at("best.Ovw"));
};

TEST_F(FullDiskTest, ActionsFailUnseenAndWorkGoesOnOnceThereIsRoom) {
  SetRoom(0);
  for (int attempt = 0; attempt < 3; ++attempt) {
    EXPECT_THAT(keeper_->Say("set bomen 1-2 closed"), SaysDiskIsFull());
    EXPECT_THAT(signaller_->Say("set stelknop 15 reversed"), SaysDiskIsFull());
  }
  EXPECT_THAT(signaller_->Say("expect stelknop 15 normal"), IsOk());
  EXPECT_THAT(keeper_->Say("expect bomen 1-2 open"), IsOk());
  const support::Finished start = server_.Client({"exercise", "start", "raalte"});
  EXPECT_EQ(start.status, 1);
  EXPECT_THAT(start.err, testing::HasSubstr("the disk is full"));
  EXPECT_TRUE(Verifies(server_, best_.id));

  SetRoom(RLIM_INFINITY);
  EXPECT_THAT(signaller_->Say("set stelknop 15 reversed"), IsOk());
  EXPECT_EQ(CountRecords(server_, best_.id, "accepted", "stelknop 15"), 1);
  EXPECT_EQ(CountRecords(server_, best_.id, "accepted", "bomen"), 0);
  EXPECT_TRUE(Verifies(server_, best_.id));
}

TEST_F(FullDiskTest, AKillMeanwhileLosesNothingThatWasAcknowledged) {
  ASSERT_THAT(signaller_->Say("set stelknop 15 reversed"), IsOk());
  SetRoom(0);
  ASSERT_THAT(signaller_->Say("set stelknop 16 reversed"), SaysDiskIsFull());
  server_.Stop(SIGKILL);
  server_.Start();

  ASSERT_THAT(signaller_->Say("phone Ovw back again"), IsOk());
  EXPECT_THAT(signaller_->Say("expect stelknop 15 reversed"), IsOk());
  EXPECT_THAT(signaller_->Say("expect stelknop 16 normal"), IsOk());
  EXPECT_TRUE(Verifies(server_, best_.id));
}

}  // namespace
}  // namespace seinhuis::durability
