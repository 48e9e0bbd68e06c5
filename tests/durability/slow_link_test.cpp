#include <filesystem>

#include "tests/durability/audit.h"
#include "tests/durability/proxy.h"

namespace seinhuis::durability {
namespace {

// A link of 1 Mbit/s, and an exercise whose copy keeps it busy for twice as long as a dead link may
// stay silent.
class SlowLinkTest : public testing::Test {
 protected:
  static constexpr std::uintmax_t kLargeBytes = 1'100'000;

  SlowLinkTest() {
    const auto signaller = server_.Join(best_.codes.at("best.T"));
    for (int call = 0; call < 1400; ++call) signaller->Say("phone Ovw " + std::string(190, 'x'));
    proxy_.Throttle(1'000'000 / 8);
  }

  support::TestServer server_;
  Proxy proxy_{server_.address()};
  const support::StartedExercise best_ = server_.StartExercise("best", {"--paused"});
  const support::Scratch files_;
};

TEST_F(SlowLinkTest, ABackupArrives) {
  const std::string copy = files_.PathOf("copy.db");
  const support::Finished backup = server_.Client({"--server", proxy_.address(), "backup", copy});
  ASSERT_EQ(backup.status, 0) << backup.err;
  EXPECT_GT(std::filesystem::file_size(copy), kLargeBytes);
}

TEST_F(SlowLinkTest, TheAuditArrives) {
  const support::Finished audit = server_.Client({"--server", proxy_.address(), "audit", best_.id});
  ASSERT_EQ(audit.status, 0) << audit.err;
  EXPECT_EQ(audit.out, server_.Client({"audit", best_.id}).out);
}

}  // namespace
}  // namespace seinhuis::durability
