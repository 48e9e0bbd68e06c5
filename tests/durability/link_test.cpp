#include <fmt/format.h>

#include <random>

#include "tests/durability/busy_seat.h"
#include "tests/durability/proxy.h"

namespace seinhuis::durability {
namespace {

using namespace std::chrono_literals;
using std::chrono::steady_clock;

//   keeper -- proxy -- server -- signaller
class LinkTest : public testing::Test {
 protected:
  int Count(std::string_view outcome, std::string_view text) const {
    return CountRecords(server_, best_.id, outcome, text);
  }

  void AnnounceTrain() {
    for (const char* statement : {"speed 100", "train 1 from Btl"}) {
      ASSERT_EQ(server_.Client({"instruct", best_.id, statement}).status, 0);
    }
    ASSERT_THAT(keeper_->Say("await lampje v-btl lit"), IsOk());
  }

  support::TestServer server_;
  Proxy proxy_{server_.address()};
  const support::StartedExercise best_ = server_.StartExercise("best");
  const std::unique_ptr<support::PipedSeat> signaller_ = server_.Join(best_.codes.at("best.T"));
  std::unique_ptr<support::PipedSeat> keeper_ =
      server_.Join(best_.codes.at("best.Ovw") + "@" + proxy_.address());
};

TEST_F(LinkTest, ACommandWhoseAnswerWasLostActsOnce) {
  proxy_.Silence(Proxy::kToClient);
  keeper_->Write("phone T barriers going down\n");
  ASSERT_TRUE(signaller_->AwaitError("barriers going down"));
  proxy_.Cut();
  proxy_.Restore();

  EXPECT_THAT(keeper_->ReadLine(), testing::Optional(IsOk()));
  EXPECT_EQ(Count("accepted", "barriers going down"), 1);
}

TEST_F(LinkTest, ALateBarriersClosedClearsNoSignal) {
  ASSERT_NO_FATAL_FAILURE(AnnounceTrain());
  ASSERT_THAT(keeper_->Say("press knop medewerking-v-btl"), IsOk());
  ASSERT_THAT(signaller_->Say("set stelknop 15 reversed"), IsOk());
  ASSERT_THAT(signaller_->Say("set stelknop 16 reversed"), IsOk());
  ASSERT_THAT(signaller_->Say("await venstertje slb-3-en-4-gesl white"), IsOk());

  proxy_.Silence(Proxy::kToServer);
  keeper_->Write("set bomen 1-2 closed\n");
  std::this_thread::sleep_for(6s);  // The delay is the fault under test.
  proxy_.Restore();

  EXPECT_THAT(keeper_->ReadLine(), testing::Optional(testing::ContainsRegex("^refused: .*stale")));
  EXPECT_THAT(keeper_->Say("expect bomen 1-2 open"), IsOk());
  EXPECT_EQ(Count("accepted", "bomen"), 0);
  EXPECT_THAT(signaller_->Say("set stelknop 1 L45"), IsOk());
  EXPECT_THAT(signaller_->Say("set stelknop 1 L90"), testing::StartsWith("refused"));

  ASSERT_THAT(keeper_->Say("set bomen 1-2 closed"), IsOk());
  ASSERT_THAT(signaller_->Say("await venstertje slb-1-en-2-gesl white"), IsOk());
  EXPECT_THAT(signaller_->Say("set stelknop 1 L90"), IsOk());
}

TEST_F(LinkTest, NothingIsLostOrDoubledOnALinkThatKeepsBreaking) {
  BusySeat keeper(std::move(keeper_), {"best.Ovw", "bomen 1-2", "closed", "open", "T"});
  std::mt19937 random(1);
  for (int cut = 0; cut < 10; ++cut) {
    ASSERT_TRUE(keeper.GetsOn());
    proxy_.Silence(random() % 2 == 0 ? Proxy::kToServer : Proxy::kToClient);
    std::this_thread::sleep_for(std::chrono::milliseconds(random() % 20));
    proxy_.Cut();
    proxy_.Restore();
  }
  ASSERT_TRUE(keeper.GetsOn());
  keeper.Stop();
  keeper.ExpectAgreesWith(ReadAudit(server_, best_.id));
  EXPECT_EQ(Count("event", "rejoined"), 10);
}

class OneWayTest : public LinkTest, public testing::WithParamInterface<Proxy::Direction> {};

INSTANTIATE_TEST_SUITE_P(Dead, OneWayTest, testing::Values(Proxy::kToServer, Proxy::kToClient),
                         [](const auto& test) {
                           return test.index == 0 ? "ToServer" : "ToClient";
                         });

TEST_P(OneWayTest, BothEndsNoticeAndTheClientCatchesUp) {
  ASSERT_NO_FATAL_FAILURE(AnnounceTrain());
  support::PipedSeat instructor({support::ClientProgram(), "instruct", best_.id},
                                server_.environment());
  ASSERT_THAT(instructor.Say("who"), IsOk());
  ASSERT_THAT(keeper_->Say("hold knop medewerking-v-btl"), IsOk());

  proxy_.Silence(GetParam());
  const auto silenced = steady_clock::now();
  ASSERT_TRUE(instructor.AwaitError("at best.Ovw is lost")) << instructor.Errors();
  ASSERT_TRUE(keeper_->AwaitError("lost")) << keeper_->Errors();
  fmt::print("both ends knew after {} ms\n", (steady_clock::now() - silenced) / 1ms);
  EXPECT_EQ(Count("accepted", "release knop medewerking-v-btl"), 1);

  ASSERT_THAT(signaller_->Say("phone Ovw while you were away"), IsOk());
  ASSERT_THAT(instructor.Say("Ovw: set bomen 1-2 closed"), IsOk());
  proxy_.Restore();
  EXPECT_TRUE(keeper_->AwaitError("while you were away")) << keeper_->Errors();
  EXPECT_TRUE(instructor.AwaitError("is back at best.Ovw")) << instructor.Errors();
  EXPECT_THAT(keeper_->Say("expect bomen 1-2 closed"), IsOk());
  EXPECT_THAT(keeper_->Say("phone T back again"), IsOk());
}

}  // namespace
}  // namespace seinhuis::durability
