#include "tests/durability/audit.h"
#include "tests/durability/proxy.h"

namespace seinhuis::durability {
namespace {

// A link of 1 Mbit/s, and a timetable that keeps it busy for twice as long as a dead link may stay
// silent.
class SlowLinkTest : public testing::Test {
 protected:
  static constexpr std::size_t kLargeBytes = 1'100'000;

  SlowLinkTest() { proxy_.Throttle(1'000'000 / 8); }

  [[nodiscard]] std::string WriteTimetable() const {
    std::string rows = "train,from,departure,to,note\n";
    for (int train = 1; rows.size() < kLargeBytes; ++train) {
      rows += std::to_string(train) + ",Hno,07:00,Nvd," + std::string(2000, 'x') + '\n';
    }
    return files_.Write("large.csv", rows);
  }

  // Returns what it printed.
  std::string Slowly(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {"--server", proxy_.address()});
    const support::Finished finished = server_.Client(arguments);
    EXPECT_EQ(finished.status, 0) << finished.err;
    return finished.out;
  }

  support::TestServer server_;
  Proxy proxy_{server_.address()};
  const support::Scratch files_;
};

TEST_F(SlowLinkTest, ABackupArrives) {
  std::ignore = server_.StartExercise("raalte", {"--paused", "--timetable", WriteTimetable()});
  Slowly({"backup", files_.PathOf("copy.db")});
  EXPECT_GT(files_.Read("copy.db").size(), kLargeBytes);
}

TEST_F(SlowLinkTest, ALargeRequestAndALargeAnswerArrive) {
  Slowly({"exercise", "start", "raalte", "--paused", "--timetable", WriteTimetable()});
  EXPECT_GT(Slowly({"exercise", "timetable", "raalte"}).size(), kLargeBytes);
}

}  // namespace
}  // namespace seinhuis::durability
