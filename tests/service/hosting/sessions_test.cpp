#include <gmock/gmock.h>

#include <algorithm>
#include <thread>

#include "seinhuis/v1/audit.pb.h"
#include "server/service/hosting/broadcaster.h"
#include "server/service/methods/service.h"
#include "server/transport/rpc/frame_session.h"
#include "server/transport/runtime/idle_tasks.h"
#include "tests/service/hosting/frame_client.h"
#include "tests/support/scratch.h"

namespace seinhuis::methods {
namespace {

using ::testing::HasSubstr;

const std::string kToken = "token";
constexpr std::uint32_t kStream = 1;
constexpr std::uint32_t kAsking = 2;

class SessionsTest : public ::testing::Test {
 protected:
  void Start(hosting::Limits limits, const std::string& name = "raalte") {
    service_ =
        Service::Start({scratch_.PathOf("seinhuis.db"), kToken, "stations", {}, limits}).value();
    v1::StartRequest request;
    request.set_name(name);
    invitations_ = Ask<v1::Invitations>("ExerciseService/Start", request);
  }

  template <typename Response>
  Response Ask(const std::string& method, const google::protobuf::Message& request) {
    FrameClient client(*service_);
    client.Open(kAsking, method, kToken, request);
    return client.Next<Response>(kAsking);
  }

  template <typename Request>
  [[nodiscard]] Request About() const {
    Request request;
    request.set_exercise(invitations_.exercise());
    return request;
  }

  [[nodiscard]] v1::ActRequest Saying(const std::string& text, std::uint64_t connection = 0) const {
    auto request = About<v1::ActRequest>();
    request.set_text(text);
    request.set_connection(connection);
    return request;
  }

  [[nodiscard]] const std::string& Code(int seat) const { return invitations_.seats(seat).code(); }

  // Returns the connection.
  std::uint64_t Join(FrameClient& client, int seat) {
    client.Open(kStream, "SeatService/Join", Code(seat), v1::JoinRequest());
    return client.Next<v1::Update>(kStream).joined().connection();
  }

  support::Scratch scratch_;
  std::unique_ptr<Service> service_;
  v1::Invitations invitations_;
};

TEST_F(SessionsTest, AWatcherThatNeverReadsCostsLittleAndIsThenResynchronised) {
  Start({});
  FrameClient slow(*service_);
  slow.Open(kStream, "SeatService/Watch", kToken, About<v1::WatchRequest>());
  ASSERT_TRUE(slow.Next<v1::Update>(kStream).has_snapshot());

  // Each is sent in two languages, so this is twice as much as the backlog may be.
  const std::string words(400, 'x');
  for (std::size_t sent = 0; sent < hosting::Broadcaster::kMostBacklog; sent += words.size()) {
    Ask<v1::ActResponse>("SeatService/Act", Saying("T: phone Hno " + words));
  }
  const std::uint64_t last = Ask<v1::ActResponse>("SeatService/Act", Saying("T: block 18")).seq();
  EXPECT_LT(slow.unread_bytes(), hosting::Broadcaster::kMostBacklog + 4 * words.size());

  v1::Update update;
  for (std::uint64_t seq = 1; !(update = slow.Next<v1::Update>(kStream)).has_snapshot();
       seq = update.seq()) {
    ASSERT_LE(update.seq(), seq + 1) << "a change was skipped without a snapshot";
  }
  EXPECT_EQ(update.seq(), last);
}

TEST_F(SessionsTest, AFloodIsSlowedNotRefusedAndHoldsUpNoOtherSeat) {
  Start({.commands_per_second = 100});
  FrameClient flood(*service_);
  FrameClient other(*service_);
  const std::uint64_t flooding = Join(flood, 0);
  const std::uint64_t quiet = Join(other, 1);

  std::uint32_t end = kAsking;
  while (flood.Open(end++, "SeatService/Act", Code(0), Saying("ring Hno", flooding))) {
  }
  other.Open(kAsking, "SeatService/Act", Code(1), Saying("ring T", quiet));
  const std::uint64_t others = other.Next<v1::ActResponse>(kAsking).seq();
  do {
    flood.Open(end++, "SeatService/Act", Code(0), Saying("ring Hno", flooding));
  } while (end - kAsking < 3 * rpc::kMostUnansweredCalls);

  std::uint64_t seq = 0;
  for (std::uint32_t call = kAsking; call < end; ++call) {
    const auto response = flood.Next<v1::ActResponse>(call);
    ASSERT_FALSE(response.has_refusal());
    ASSERT_GT(response.seq(), std::exchange(seq, response.seq()));
  }
  EXPECT_LT(others, seq);
  EXPECT_TRUE(flood.was_resumed());
}

TEST_F(SessionsTest, SeatsThatActAtOnceMakeOneSoundJournal) {
  constexpr int kCommands = 200;
  Start({}, "raalte-day");
  Ask<v1::ActResponse>("SeatService/Act", Saying("speed 200"));
  std::vector<std::vector<std::uint64_t>> seqs(invitations_.seats_size());
  {
    std::vector<std::jthread> seats;
    seats.reserve(seqs.size());
    for (int seat = 0; seat < invitations_.seats_size(); ++seat) {
      seats.emplace_back([&, seat] {
        FrameClient client(*service_);
        const std::uint64_t connection = Join(client, seat);
        for (int i = 0; i < kCommands; ++i) {
          std::optional<runtime::IdleTasks>
              idle_tasks;  // As on gRPC's threads, and not on the web's.
          if (seat != 0) idle_tasks.emplace();
          client.Open(kAsking, "SeatService/Act", Code(seat),
                      Saying(seat == 0 ? "ring Hno" : "ring T", connection));
          idle_tasks.reset();
          seqs[seat].push_back(client.Next<v1::ActResponse>(kAsking).seq());
        }
      });
    }
  }
  std::set<std::uint64_t> all;
  for (const auto& own : seqs) all.insert(own.begin(), own.end());
  EXPECT_EQ(all.size(), seqs.size() * kCommands);
  const auto verdict = Ask<v1::VerifyResponse>("AuditService/Verify", About<v1::VerifyRequest>());
  EXPECT_EQ(verdict.fault(), "");
  EXPECT_GE(verdict.seq(), *all.rbegin());
}

TEST_F(SessionsTest, ACancelledJoinIsALostLinkAndItsNumberIsFreeAgain) {
  Start({});
  FrameClient client(*service_);
  Join(client, 0);
  const auto joined = Ask<v1::ReadResponse>("AuditService/Read", About<v1::ReadRequest>());
  client.Cancel(kStream);

  auto following = About<v1::ReadRequest>();
  following.set_after_seq(joined.read_through());
  following.set_follow(true);
  EXPECT_EQ(Ask<v1::ReadResponse>("AuditService/Read", following).records(0).action(),
            "lost the link");
  EXPECT_THAT(service_->Metrics(), HasSubstr("\nseinhuis_seats 0\n"));
  EXPECT_TRUE(client.Open(kStream, "SeatService/Join", Code(0), v1::JoinRequest()));
  EXPECT_FALSE(client.Open(kStream, "SeatService/Join", Code(0), v1::JoinRequest()));
  EXPECT_TRUE(client.was_closed());
}

TEST_F(SessionsTest, ThereIsALimitToSessionsAndToWatchers) {
  Start({.connections = 2, .watchers_per_code = 1});
  FrameClient one(*service_);
  FrameClient two(*service_);
  EXPECT_FALSE(FrameClient(*service_).is_open());

  one.Open(kStream, "SeatService/Watch", invitations_.observer().code(), v1::WatchRequest());
  ASSERT_TRUE(one.Next<v1::Update>(kStream).has_snapshot());
  two.Open(kStream, "SeatService/Watch", invitations_.observer().code(), v1::WatchRequest());
  EXPECT_THAT([&] { two.Next<v1::Update>(kStream); },
              ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("too many")));
}

}  // namespace
}  // namespace seinhuis::methods
