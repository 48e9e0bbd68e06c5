#include "server/service/methods/read_pool.h"

#include <gmock/gmock.h>

#include <deque>

namespace seinhuis::methods {
namespace {

using ::testing::ElementsAre;

struct WaitingCall final : rpc::Call {
  void Reply(std::string) override {}
  void Write(rpc::Bytes) override {}
  void Finish(rpc::Status status) override { code = status.code; }
  [[nodiscard]] std::size_t backlog() const override { return 0; }
  void WhenDropped(std::function<void()>) override {}
  [[nodiscard]] bool is_abandoned() const override { return abandoned; }
  [[nodiscard]] std::string peer() const override { return ""; }

  bool abandoned = false;
  rpc::Code code = rpc::Code::kOk;
};

// The pool has three threads, and runs its tasks only when the test says so.
class ReadPoolTest : public ::testing::Test {
 protected:
  static constexpr std::size_t kMostWaiting = 3;

  std::shared_ptr<WaitingCall> Add(const std::string& seat) {
    const access::Caller caller{
        seat == "instructor" ? access::Role::kInstructor : access::Role::kSeat, "x", seat};
    auto call = std::make_shared<WaitingCall>();
    pool_.Add(caller, call, [this, seat] { done_.push_back(seat); });
    return call;
  }

  void RunAll() {
    for (; !started_.empty(); started_.pop_front()) started_.front()();
  }

  std::deque<runtime::Task> started_;
  std::vector<std::string> done_;
  ReadPool pool_{[this](runtime::Task task) { started_.push_back(std::move(task)); }, 3,
                 kMostWaiting};
};

TEST_F(ReadPoolTest, CodesTakeTurnsAndLeaveAThreadForTheInstructor) {
  for (const char* seat : {"a", "a", "a"}) Add(seat);
  EXPECT_EQ(started_.size(), 1);
  for (const char* seat : {"b", "b", "c"}) Add(seat);
  EXPECT_EQ(started_.size(), 2);
  Add("instructor");
  RunAll();
  EXPECT_THAT(done_, ElementsAre("a", "b", "instructor", "c", "a", "b", "a"));
}

TEST_F(ReadPoolTest, ACodesQueueIsBoundedAndCancelledCallsGiveUpTheirPlaces) {
  Add("a");
  const auto cancelled = Add("a");
  for (std::size_t i = 1; i < kMostWaiting; ++i) Add("a");
  EXPECT_EQ(Add("a")->code, rpc::Code::kResourceExhausted);
  EXPECT_EQ(Add("b")->code, rpc::Code::kOk);

  cancelled->abandoned = true;

  EXPECT_EQ(Add("a")->code, rpc::Code::kOk);
  EXPECT_EQ(cancelled->code, kBrokenOff.code);
  RunAll();
  EXPECT_THAT(done_, ElementsAre("a", "b", "a", "a", "a"));
}

}  // namespace
}  // namespace seinhuis::methods
