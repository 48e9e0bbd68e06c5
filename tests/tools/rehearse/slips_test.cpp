#include <set>

#include "server/tools/rehearse/rehearsal.h"
#include "tests/tools/rehearse/fixtures.h"

namespace seinhuis::rehearse {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::Not;

bool IsAloneOnTrackI(const std::string& name) { return name == "from-hno-I/alone"; }

std::string TraceOf(const std::string& slip) {
  return Play(RunAt("raalte", "from-hno-I/alone", slip)).trace;
}

TEST(SlipsTest, EverySortIsTriedOnceAndAdviceIsNoSlip) {
  const Hooks none;
  const std::vector<std::string> names =
      Rehearsal(*AtRest("raalte"), {.cases = IsAloneOnTrackI}, none, 1).Names();
  EXPECT_EQ(std::set(names.begin(), names.end()).size(), names.size());

  const std::string step = "from-hno-I/alone: T at 'set handel A1-3 reversed': ";
  std::vector<std::string> slips;
  for (const std::string& name : names) {
    if (name.starts_with(step)) slips.push_back(name.substr(step.size()));
  }
  EXPECT_THAT(slips, IsSupersetOf({"left-out", "delay", "undone 'set handel A1-3 normal'",
                                   "instead 'set handel 9 reversed'", "instead 'block 8'",
                                   "instead 'hold knop ovb-gesloten'", "instead 'ring Hno'",
                                   "instead 'press knop tr-v-hno'", "instead 'unseal venster 6b'",
                                   "instead 'order 101 pass sein A1-3'", "fault sein A1-3",
                                   "instead 'order 101 pass sein C1-2'", "fault sectie w1"}));
  // The advice itself, a lever that the route holds, and points that this train never meets.
  for (const char* none_such : {"instead 'set handel A1-3 reversed'", "twice",
                                "instead 'set handel 1 reversed'", "fault wissel 2"}) {
    EXPECT_EQ(std::ranges::count(slips, none_such), 0) << none_such;
  }
  EXPECT_THAT(names,
              IsSupersetOf({"from-hno-I/alone: Hno at 'ring T': twice",
                            "from-hno-I/alone: T at 'block 18': instead 'order 101 reverse'"}));
}

TEST(SlipsTest, DelayLastsFiveMinutes) {
  const std::string trace = TraceOf("{post: Hno, at: ring T, slip: delay}");
  EXPECT_THAT(trace, HasSubstr("07:57:03 Hno  SLIP delay: ring T"));
  EXPECT_THAT(trace, HasSubstr("08:02:06 Hno  ring T"));
}

TEST(SlipsTest, FaultIsRepairedAfterFiveMinutes) {
  const std::string trace = TraceOf("{post: Hno, at: ring T, slip: fault, part: sein C1-2}");
  EXPECT_THAT(trace, ContainsRegex("07:57:03 +SLIP fault sein C1-2"));
  EXPECT_THAT(trace, ContainsRegex("08:02:03 +repair sein C1-2"));
}

TEST(SlipsTest, StepIsTakenTwiceOrUndone) {
  EXPECT_THAT(TraceOf("{post: Hno, at: ring T, slip: twice}"),
              ContainsRegex("07:57:03 Hno  ring T[^\n]*\n07:57:05 Hno  SLIP ring T"));
  EXPECT_THAT(TraceOf("{post: T, at: set handel A1-3 reversed, slip: undone,"
                      " action: set handel A1-3 normal}"),
              HasSubstr("SLIP set handel A1-3 normal"));
}

TEST(SlipsTest, PostGoesOnWithoutAStepThatItLeftOut) {
  const std::string trace = TraceOf("{post: T, at: ring Nvd, slip: left-out}");
  const std::size_t left_out = trace.find("SLIP left-out: ring Nvd");
  ASSERT_NE(left_out, std::string::npos);
  const std::size_t next = trace.find("T    SLIP", left_out);
  ASSERT_NE(next, std::string::npos) << trace;
  EXPECT_THAT(trace.substr(left_out, next - left_out), Not(HasSubstr("T    ring Nvd")));
}

TEST(SlipsTest, SeveralAreAtDifferentPostsAndReplayFromTheirFile) {
  const Hooks none;
  const Rehearsal rehearsal(*AtRest("raalte"), {.sample = 6, .slips = 3, .cases = IsAloneOnTrackI},
                            none, 2);
  int runs = 0;
  rehearsal.Perform([&](const Outcome& outcome) {
    ++runs;
    std::set<std::optional<PostId>> slippers;
    for (const Slip& slip : outcome.slips) {
      slippers.insert(slip.type == Slip::Type::kFault ? std::nullopt
                                                      : std::optional(slip.moment.post));
    }
    EXPECT_EQ(outcome.slips.size(), 3);
    EXPECT_EQ(slippers.size(), 3);

    const std::string file = WriteRehearsalFile("raalte", {*outcome.of, outcome.slips});
    const SavedRun saved = ReadRehearsalFile("test", file, AtRest).value();
    EXPECT_TRUE(saved.slips == outcome.slips) << file;
    EXPECT_EQ(Play(saved).verdict, outcome.verdict) << file;
  });
  EXPECT_EQ(runs, 6);
}

}  // namespace
}  // namespace seinhuis::rehearse
