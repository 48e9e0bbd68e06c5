#include "server/tools/rehearse/bookings.h"
#include "tests/tools/rehearse/fixtures.h"

namespace seinhuis::rehearse {
namespace {

class BundledRehearsalTest : public testing::TestWithParam<const char*> {
 protected:
  static void ExpectToPass(int sample, int slips) {
    const support::Scratch scratch;
    const Printed printed =
        Command(scratch, {.targets = {GetParam()}, .sample = sample, .slips = slips});
    EXPECT_EQ(printed.status, 0) << printed.errors << printed.out;
    EXPECT_THAT(printed.out, testing::Not(testing::HasSubstr("no case used")));
  }
};

TEST_P(BundledRehearsalTest, SomeTrainCanBeBookedOverEveryProcedure) {
  const std::shared_ptr<const Scenario> at_rest = AtRest(GetParam());
  const Procedures& procedures = *at_rest->procedures[kStation];
  const std::vector<Booking> bookings = BookingsAt(at_rest->station(kStation), procedures);
  for (const Procedure& procedure : procedures.all) {
    const auto takes_it = [&](const Booking& booking) {
      return std::ranges::count(booking.itinerary, &procedure) > 0;
    };
    EXPECT_TRUE(std::ranges::any_of(bookings, takes_it)) << procedure.id;
  }
}

TEST_P(BundledRehearsalTest, SampleOfSlipsPasses) {
  ExpectToPass(150, 1);
  ExpectToPass(50, 3);
}

INSTANTIATE_TEST_SUITE_P(, BundledRehearsalTest,
                         testing::Values("barneveld", "best", "bilthoven", "raalte",
                                         "rotterdam-noord"),
                         [](const auto& station) {
                           std::string name = station.param;
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

// The command fails if no run has such a name.
void ExpectRunsToPass(const char* station, const char* cases, const char* only) {
  const support::Scratch scratch;
  const Printed printed = Command(scratch, {.targets = {station}, .cases = cases, .only = only});
  EXPECT_EQ(printed.status, 0) << printed.errors << printed.out;
}

// The failed joint lets signal E start the train behind as well, so the first needs an order.
TEST(RareSlipsTest, TrainWhoseSignalWouldStartAnotherIsOrderedOn) {
  ExpectRunsToPass("barneveld", "^8-to-amf-b/following", "fault las west-8$");
}

TEST(RareSlipsTest, SignalGoesBackBeforeTheSealIsBroken) {
  ExpectRunsToPass("rotterdam-noord", "^b-1/opposing", "pass sein 26'");
}

TEST(RareSlipsTest, TidyingThatIsPutOffUntilAFaultEndsItIsNoted) {
  const support::Scratch scratch;
  const std::string file = scratch.Write("put-off.rehearsal", R"(
format: 1
station: "rotterdam-noord"
case: "f-3/alone"
slips:
  - {post: "T", at: "set stelknop 63 reversed", occasion: 1, slip: instead, action: "hold knop in-of-uitschak-sp-b-c"}
  - {post: "Rtd", at: "set schakelaar richting-f normal", occasion: 1, slip: left-out}
  - {post: "T", at: "set stelknop 33 normal", occasion: 1, slip: fault, part: "sectie f2"}
)");
  const Printed printed = Command(scratch, {.targets = {file}});
  EXPECT_EQ(printed.status, 0) << printed.errors << printed.out;
}

TEST(RareSlipsTest, FirstNotchOfAnAdvisedTurnIsNoSlip) {
  ExpectRunsToPass("rotterdam-noord", "^b-c/alone", "69 normal': inst");
}

}  // namespace
}  // namespace seinhuis::rehearse
