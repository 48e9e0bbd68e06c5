#include <algorithm>

#include "tests/training/debrief/lesson.h"

namespace seinhuis::debrief {
namespace {

using ::testing::HasSubstr;
using Type = Finding::Type;

constexpr std::string_view kHeader = "train,from,enters,track,arrival,departure,to\n";
constexpr std::string_view kEastbound = "1,Hno,07:00,I,07:06,07:07,Nvd\n";
constexpr std::string_view kWestbound = "1,Nvd,07:00,I,07:11,07:12,Hno\n";

// The trainee is the dispatcher at Raalte.
class FindingsTest : public ::testing::Test {
 protected:
  void Begin(std::string_view trains) {
    lesson_.emplace("raalte", std::string(kHeader) + std::string(trains));
    lesson_->Sit("T");
  }

  // The trainee's first finding of that type.
  Finding Found(Type type) {
    debrief_ = lesson_->Assess();
    const std::vector<Finding>& findings = trainee().findings;
    const auto found = std::ranges::find(findings, type, &Finding::type);
    if (found == findings.end()) {
      ADD_FAILURE() << "no " << NameOf(type) << " in\n" << Printed();
      return {};
    }
    EXPECT_FALSE(found->rule.en.empty() || found->rule.nl.empty() || found->what.nl.empty());
    return *found;
  }

  std::string CitedBy(const Finding& finding) {
    return lesson_->journal().at(finding.record.seq - 1).action;
  }
  const Operator& trainee() {
    EXPECT_EQ(debrief_.operators.at(0).name, kTrainee);
    return debrief_.operators.at(0);
  }
  std::string Printed() { return RenderText(debrief_, Language::kEnglish); }

  std::optional<Lesson> lesson_;
  Debrief debrief_;
};

TEST_F(FindingsTest, ATraineeWhoDoesAsTheCoachSaysHasMeasuresAndNoFindings) {
  Begin(kEastbound);
  lesson_->FollowCoachFor(30min);
  debrief_ = lesson_->Assess();
  EXPECT_EQ(debrief_.FindingCount(), 0) << Printed();
  EXPECT_EQ(debrief_.trains.left, 1);
  EXPECT_GT(trainee().actions, 10);
  EXPECT_GT(trainee().answers.count, 0);
  EXPECT_LE(trainee().answers.longest, 10s);
  EXPECT_EQ(trainee().road_shut.count, 2);
  EXPECT_EQ(trainee().delay.count, 0);
}

TEST_F(FindingsTest, ARefusalCitesTheLock) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set handel A1-3 reversed");
  const std::uint64_t seq = lesson_->Do("set handel 1 reversed");
  const Finding finding = Found(Type::kRefused);
  EXPECT_EQ(finding.record.seq, seq);
  EXPECT_THAT(finding.what.en, HasSubstr("held by crank 20"));
  EXPECT_THAT(finding.what.nl, testing::StartsWith("‘handel 1 omleggen’: "));
  EXPECT_EQ(finding.rule.en, "route from Heino onto I (reconstructed)");
  EXPECT_THAT(finding.rule.nl, testing::EndsWith("(gereconstrueerd)"));
}

TEST_F(FindingsTest, AnEarlyTrVHnoIsAHazard) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set handel A1-3 reversed");
  lesson_->Do("set handel A1-3 reversed");
  const std::uint64_t seq = lesson_->Do("press knop tr-v-hno");
  const Finding finding = Found(Type::kHazard);
  EXPECT_EQ(finding.record.seq, seq);
  EXPECT_EQ(finding.train, "1");
  EXPECT_THAT(finding.what.en, HasSubstr("before the whole train was in"));
}

TEST_F(FindingsTest, AnOccupiedTrackIsAHazardAndTheCollisionIsTracedToIt) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set handel A1-3 reversed");
  lesson_->Instruct("train 9 on spoor I facing Nvd");
  const std::uint64_t seq = lesson_->Do("set handel A1-3 reversed");
  lesson_->Wait(10min);
  EXPECT_EQ(Found(Type::kHazard).record.seq, seq);
  const Finding collision = Found(Type::kIncident);
  EXPECT_THAT(CitedBy(collision), HasSubstr("train 1 collided with train 9"));
  EXPECT_THAT(collision.what.en, HasSubstr("in record " + std::to_string(seq)));
}

TEST_F(FindingsTest, BarriersOpenedTooSoonAreAHazard) {
  Begin(kWestbound);
  lesson_->FollowCoachUpTo("set krukje 7 normal");
  for (const char* action :
       {"set krukje 7 normal", "set krukje 5 normal", "set bomen 18.246 open"}) {
    lesson_->Do(action);
  }
  lesson_->Wait(1min);
  EXPECT_THAT(Found(Type::kIncident).what.en, HasSubstr("crossing 18.246"));
  EXPECT_THAT(Printed(), HasSubstr("hazard: the barriers were opened before the whole train"));
}

TEST_F(FindingsTest, AnOrderWithoutItsClauseIsAHazard) {
  Begin(kEastbound);
  lesson_->Instruct("fault sein B1-2");
  lesson_->Instruct("train 9 on spoor II facing Hno");
  lesson_->FollowCoachUpTo("order 9 pass sein B1-2 speed 70");
  const std::uint64_t seq = lesson_->Do("order 9 pass sein B1-2");
  const Finding finding = Found(Type::kHazard);
  EXPECT_EQ(finding.record.seq, seq);
  EXPECT_THAT(finding.rule.en, HasSubstr("70 km/h"));
}

TEST_F(FindingsTest, ASignalThatIsLeftClearIsASkippedStep) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set handel C1-2 normal");
  lesson_->Wait(8min);
  const Finding finding = Found(Type::kSkipped);
  EXPECT_THAT(finding.what.en, HasSubstr("‘restore lever C1-2’ for train 1 was still not done"));
  EXPECT_EQ(finding.rule.en, "art. 5, step 5");
}

TEST_F(FindingsTest, ASlipFromBeforeARewindIsHeldAgainstNobody) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set krukje 20 reversed");
  lesson_->Do("set handel 1 reversed");
  lesson_->Do("set handel 9 reversed");
  ASSERT_THAT(lesson_->Hint().text.en, HasSubstr("First put things right"));
  lesson_->BeginAnew();
  lesson_->Wait(30s);
  lesson_->FollowCoachFor(30min);
  debrief_ = lesson_->Assess();
  EXPECT_EQ(debrief_.FindingCount(), 0) << Printed();
  EXPECT_EQ(debrief_.trains.left, 1);
}

TEST_F(FindingsTest, AnUnansweredBuzzerGoesByItsPlate) {
  lesson_.emplace("best");
  lesson_->Sit("Ovw");
  lesson_->Instruct("train 1 from Btl");
  lesson_->Wait(10min);
  EXPECT_THAT(Found(Type::kSlowAnswer).what.nl, testing::StartsWith("op schel “v. Btl” werd"));
}

TEST_F(FindingsTest, DelaysAreFoldedWithTheTimeThatEachLost) {
  Begin(std::string(kEastbound) + "2,Hno,07:40,I,07:46,07:47,Nvd\n");
  for (const auto late : {2min, 3min}) {
    lesson_->FollowCoachUpTo("block 18");
    lesson_->Wait(late);
    lesson_->FollowCoachFor(30min);
  }
  debrief_ = lesson_->Assess();
  EXPECT_THAT(
      Printed(),
      testing::ContainsRegex(
          R"(2 times: records [0-9]+ \(train 1, 1 min .. s lost\), [0-9]+ \(train 2, 2 min .. s lost\))"));
}

TEST_F(FindingsTest, StepsTheWrongWayRoundAreOutOfOrder) {
  lesson_.emplace("best");
  lesson_->Sit("T");
  lesson_->Instruct("train 1 on spoor 3 facing Ehv");
  const std::uint64_t seq = lesson_->Do("set stelknop 15 reversed");
  lesson_->Do("set stelknop 8 reversed");
  const Finding finding = Found(Type::kOutOfOrder);
  EXPECT_EQ(finding.record.seq, seq);
  EXPECT_THAT(finding.rule.en, HasSubstr("sheet 7"));
}

TEST_F(FindingsTest, APostThatChangesHandsHasTwoOperators) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set handel A1-3 reversed");
  lesson_->Leave();
  lesson_->Wait(30min);
  debrief_ = lesson_->Assess();
  EXPECT_EQ(debrief_.FindingCount(), 0) << Printed();
  EXPECT_EQ(std::ranges::count(debrief_.operators, "raalte.T", &Operator::post), 2);
}

TEST_F(FindingsTest, ABrokenSeal) {
  Begin(kEastbound);
  const std::uint64_t seq = lesson_->Do("unseal venster 6b");
  EXPECT_EQ(Found(Type::kSeal).record.seq, seq);
}

TEST_F(FindingsTest, AnUnansweredRingIsSlowAndDelaysTheTrain) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("block 18");
  lesson_->Wait(3min);
  lesson_->FollowCoachFor(30min);
  EXPECT_EQ(CitedBy(Found(Type::kSlowAnswer)), "ring T");
  EXPECT_THAT(trainee().answers.longest,
              ::testing::AllOf(::testing::Ge(3min), ::testing::Le(185s)));
  EXPECT_THAT(CitedBy(Found(Type::kDelay)), HasSubstr("stands at sein Hno-uitrij"));
  EXPECT_THAT(trainee().delay.total, ::testing::AllOf(::testing::Ge(160s), ::testing::Le(165s)));
  EXPECT_EQ(debrief_.FindingCount(), trainee().FindingCount()) << Printed();
}

TEST_F(FindingsTest, WhoeverTakesOverDoesNotInheritAnUnansweredRing) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("block 18");
  lesson_->Wait(2min);
  lesson_->Leave();
  lesson_->Wait(1min);
  debrief_ = lesson_->Assess();
  EXPECT_GE(trainee().answers.longest, 2min);
  for (const Operator& one : debrief_.operators) {
    EXPECT_TRUE(!one.robot || one.answers.longest < 20s) << Printed();
  }
}

TEST_F(FindingsTest, ATrainThatStillWaitsAtTheEndCountsToo) {
  Begin(kEastbound);
  lesson_->Wait(20min);
  EXPECT_EQ(Found(Type::kDelay).train, "1");
  EXPECT_EQ(trainee().actions, 0);
}

TEST_F(FindingsTest, ARoadThatStaysShutBehindTheTrain) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set bomen 18.382 open");
  lesson_->Wait(2min);
  lesson_->FollowCoachFor(1min);
  EXPECT_EQ(CitedBy(Found(Type::kRoadShut)), "set bomen 18.382 closed");
  EXPECT_EQ(trainee().FindingCount(), 1) << Printed();
}

TEST_F(FindingsTest, AnOverrunThatAFaultCausedIsNobodys) {
  Begin("1,Hno,07:00,I,,07:05,Nvd\n");
  lesson_->FollowCoachUpTo("set handel A1-3 reversed");
  lesson_->Do("set handel A1-3 reversed");
  while (lesson_->HeadOf("1") < 17200) lesson_->FollowCoachFor(1s);
  lesson_->Instruct("fault sein A1-3");
  lesson_->Wait(30s);
  debrief_ = lesson_->Assess();
  EXPECT_EQ(debrief_.operators.back().post, "") << Printed();
  EXPECT_EQ(debrief_.operators.back().FindingCount(), 1);
}

TEST_F(FindingsTest, EveryFindingIsCountedButOnlySoManyAreListed) {
  Begin(kEastbound);
  for (std::size_t i = 0; i <= Operator::kMostListed; ++i) lesson_->Do("set handel A1-3 reversed");
  debrief_ = lesson_->Assess();
  EXPECT_EQ(trainee().findings.size(), Operator::kMostListed);
  EXPECT_THAT(Printed(), HasSubstr("1001 findings: refused 1001. The worst 1000 are listed."));
}

TEST_F(FindingsTest, ATrainCountsOnceItIsSentOn) {
  Begin(kEastbound);
  lesson_->FollowCoachFor(9min);
  debrief_ = lesson_->Assess();
  EXPECT_EQ(debrief_.trains.left, 0);
  EXPECT_EQ(trainee().trains, 1);
}

TEST_F(FindingsTest, ATrainThatTheRobotWorkedDoesNotCountForWhoeverSitsDownAtTheEnd) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set handel A1-3 reversed");
  lesson_->Leave();
  lesson_->Wait(6min);
  lesson_->Sit("T");
  lesson_->Wait(20min);
  debrief_ = lesson_->Assess();
  EXPECT_EQ(debrief_.trains.left, 1);
  EXPECT_EQ(trainee().trains, 0) << Printed();
}

TEST_F(FindingsTest, WhoeverTakesAPostOverDoesNotInheritItsWaiting) {
  Begin(kEastbound);
  lesson_->FollowCoachUpTo("set handel A1-3 reversed");
  lesson_->Wait(3min + 45s);
  lesson_->Sit("T");
  lesson_->journal().back().who = "Relief";
  lesson_->Wait(50s);
  debrief_ = lesson_->Assess();
  const Operator& relief = debrief_.operators.at(0);
  ASSERT_EQ(relief.name, "Relief");
  EXPECT_EQ(relief.FindingCount(), 0) << Printed();
  EXPECT_LE(relief.delay.total, 30s);
  EXPECT_THAT(relief.notes, testing::Contains(testing::Field(&Finding::type, Type::kSkipped)))
      << Printed();
}

class RobotsTest : public ::testing::TestWithParam<const char*> {};

TEST_P(RobotsTest, RobotsHaveNoFindings) {
  Lesson lesson(GetParam());
  lesson.Wait(2h);
  const Debrief debrief = lesson.Assess();
  EXPECT_EQ(debrief.FindingCount(), 0) << RenderText(debrief, Language::kEnglish);
  EXPECT_GT(debrief.trains.left, 5);
  EXPECT_GT(debrief.graphs.at(0).runs.size(), 5);
}

INSTANTIATE_TEST_SUITE_P(Days, RobotsTest,
                         ::testing::Values("best-day", "raalte-day", "bilthoven-day",
                                           "barneveld-day", "rotterdam-noord-day", "corridor"));

}  // namespace
}  // namespace seinhuis::debrief
