#include "tests/durability/audit.h"
#include "tests/durability/proxy.h"

namespace seinhuis::durability {
namespace {

// A link of 1 Mbit/s, for twice as long as a dead link may stay silent. What is sent must also be
// too large for the kernel's buffers, which would deliver it even after the server had given up.
class SlowLinkTest : public testing::Test {
 protected:
  static constexpr int kBytesPerSecond = 1'000'000 / 8;
  static constexpr std::size_t kTimetableBytes = 4'000'000;

  SlowLinkTest() { proxy_.Throttle(kBytesPerSecond, 1'100'000); }

  [[nodiscard]] std::string WriteTimetable(char note = 'x') const {
    std::string rows = "train,from,departure,to,note\n";
    for (int train = 1; rows.size() < kTimetableBytes; ++train) {
      rows += std::to_string(train) + ",Hno,07:00,Nvd," + std::string(2000, note) + '\n';
    }
    return files_.Write("large.csv", rows);
  }

  // Returns how large it is at least.
  [[nodiscard]] std::size_t FillDatabase() const {
    for (const char note : {'x', 'y'}) {
      std::ignore =
          server_.StartExercise("raalte", {"--paused", "--timetable", WriteTimetable(note)});
    }
    return 2 * kTimetableBytes;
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
  const std::size_t bytes = FillDatabase();
  Slowly({"backup", files_.PathOf("copy.db")});
  EXPECT_GT(files_.Read("copy.db").size(), bytes);
}

// The terminal client is silent for long only when gRPC happens to have widened its window. With
// curl's wide window, nothing comes back but the answers to pings.
TEST_F(SlowLinkTest, ABackupArrivesAtAClientThatHasNothingToSayMeanwhile) {
  const std::size_t bytes = FillDatabase();
  proxy_.Throttle(kBytesPerSecond,
                  3'000'000);  // A ping is not even sent while the buffers are full.
  const std::string empty_request(5, '\0');
  const support::Finished fetched = support::RunProgram(
      {"curl", "--silent", "--show-error", "--noproxy", "*", "--http2-prior-knowledge", "--header",
       "content-type: application/grpc", "--header", "te: trailers", "--header",
       "authorization: " + std::string(support::TestServer::kToken), "--data-binary", "@-",
       "http://" + proxy_.address() + "/seinhuis.v1.ServerService/Backup"},
      {}, empty_request);
  EXPECT_EQ(fetched.status, 0) << fetched.err;
  EXPECT_GT(fetched.out.size(), bytes);
}

TEST_F(SlowLinkTest, ALargeRequestAndALargeAnswerArrive) {
  Slowly({"exercise", "start", "raalte", "--paused", "--timetable", WriteTimetable()});
  EXPECT_GT(Slowly({"exercise", "timetable", "raalte"}).size(), kTimetableBytes);
}

}  // namespace
}  // namespace seinhuis::durability
