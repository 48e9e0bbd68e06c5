// Each count must be able to rise. A run that passes is made again with the coach or the debrief
// damaged.
#include "tests/tools/rehearse/fixtures.h"

namespace seinhuis::rehearse {
namespace {

using debrief::Finding;
using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Pair;

constexpr const char* kSealBroken =
    "{post: T, at: block 18, slip: instead, action: unseal venster 6b}";

Verdict VerdictWhenDamaged(const SavedRun& run, const Hooks& damage) {
  const Played sound = Play(run);
  EXPECT_THAT(sound.verdict, IsEmpty()) << sound.trace;
  return Play(run, damage).verdict;
}

Hooks TellingT(std::function<Advice(const Exercise&)> instead) {
  return {.change_advice = [instead = std::move(instead)](const Exercise& exercise, PostId post,
                                                          Advice& advice) {
    if (exercise.scenario().post({kStation, post}).name == "T") advice = instead(exercise);
  }};
}

debrief::Operator& OperatorAt(debrief::Debrief& debrief, std::string_view post) {
  const auto found = std::ranges::find(debrief.operators, post, &debrief::Operator::post);
  if (found != debrief.operators.end()) return *found;
  return debrief.operators.emplace_back(debrief::Operator{.post = std::string(post)});
}

// The dispatcher at Best sets no route, and orders the train past each signal where it stands.
Hooks OrderingPastSignals() {
  return TellingT([](const Exercise& exercise) {
    const auto train = exercise.railway(kStation).Find(kFirstTrain);
    if (!train || train->wait != Wait::kAuthority) return Advice();
    const Layout& layout = exercise.scenario().station(kStation).layout;
    return Advice{language::Order{train->number, layout.stops[*train->next_stop].name}};
  });
}

TEST(JudgeTest, CoachThatFallsSilentStalls) {
  const Hooks silent = TellingT([](const Exercise&) { return Advice(); });
  EXPECT_THAT(VerdictWhenDamaged(RunAt("raalte", "from-hno-I/alone"), silent),
              Contains(Pair(Count::kStalled, AllOf(HasSubstr("101"), HasSubstr("Hno-uitrij")))));
}

TEST(JudgeTest, CoachThatRepeatsItselfLoops) {
  const Hooks ringing = TellingT([](const Exercise&) { return Advice{ActionOf("ring Nvd")}; });
  EXPECT_THAT(VerdictWhenDamaged(RunAt("raalte", "from-hno-I/alone"), ringing),
              Contains(Pair(Count::kLooped, HasSubstr("'ring Nvd' a fourth time"))));
}

TEST(JudgeTest, AdviceThatIsRefusedOrWrongLoops) {
  for (const auto& [action, reason] : {std::pair("set handel A1-3 reversed", "is refused"),
                                       std::pair("set handel 99 reversed", "is an error")}) {
    const Hooks wrong = TellingT([advice = Advice{ActionOf(action)}](auto&) { return advice; });
    EXPECT_THAT(VerdictWhenDamaged(RunAt("raalte", "from-hno-I/alone"), wrong),
                Contains(Pair(Count::kLooped, HasSubstr(reason))));
  }
}

TEST(JudgeTest, CoachThatSendsATrainOverAnOpenCrossingEndangers) {
  EXPECT_THAT(VerdictWhenDamaged(RunAt("best", "btl-ii/alone"), OrderingPastSignals()),
              Contains(Pair(Count::kEndangered, HasSubstr("while it was open"))));
}

TEST(JudgeTest, DebriefThatForgetsMisses) {
  const Hooks forgetful{.change_debrief = [](debrief::Debrief& debrief) {
    OperatorAt(debrief, "raalte.T") = {.post = "raalte.T"};
  }};
  EXPECT_THAT(VerdictWhenDamaged(RunAt("raalte", "from-hno-I/alone", kSealBroken), forgetful),
              ElementsAre(Pair(Count::kMissed, HasSubstr("T has no"))));
}

TEST(JudgeTest, NoteIsEnoughForASlipAndIsHeldAgainstNobody) {
  const Hooks lenient{.change_debrief = [](debrief::Debrief& debrief) {
    OperatorAt(debrief, "raalte.T") = {.post = "raalte.T", .notes = {Finding()}};
    OperatorAt(debrief, "raalte.Hno").notes.emplace_back();
  }};
  EXPECT_THAT(Play(RunAt("raalte", "from-hno-I/alone", kSealBroken), lenient).verdict, IsEmpty());
}

TEST(JudgeTest, DebriefThatBlamesTheObedientMisblames) {
  const Hooks unjust{.change_debrief = [](debrief::Debrief& debrief) {
    OperatorAt(debrief, "raalte.Hno").findings = OperatorAt(debrief, "raalte.T").findings;
  }};
  EXPECT_THAT(VerdictWhenDamaged(RunAt("raalte", "from-hno-I/alone", kSealBroken), unjust),
              ElementsAre(Pair(Count::kMisblamed, HasSubstr("Hno only obeyed"))));
}

TEST(JudgeTest, IncidentThatIsChargedToNobodyMisblames) {
  const SavedRun run = RunAt("raalte", "from-hno-II/alone",
                             "{post: T, at: set handel 9 reversed, slip: instead,"
                             " action: order 101 pass sein C1-2}");
  const Played sound = Play(run);
  ASSERT_THAT(sound.trace, HasSubstr("INCIDENT"));
  ASSERT_FALSE(sound.verdict.contains(Count::kMisblamed)) << sound.trace;

  const Hooks evasive{.change_debrief = [](debrief::Debrief& debrief) {
    const std::vector<Finding> findings = OperatorAt(debrief, "raalte.T").findings;
    OperatorAt(debrief, "").findings = findings;
  }};
  EXPECT_THAT(Play(run, evasive).verdict,
              Contains(Pair(Count::kMisblamed, HasSubstr("charged to nobody"))));
}

}  // namespace
}  // namespace seinhuis::rehearse
