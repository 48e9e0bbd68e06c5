#include "server/tools/rehearse/incidents.h"

#include "tests/tools/rehearse/fixtures.h"

namespace seinhuis::rehearse {
namespace {

// Train 1 is on its way from Heino to Raalte, where the entrance signal is A1-3.
class IncidentsTest : public testing::Test {
 protected:
  IncidentsTest() {
    Do({"train 1 from Hno", "T: block 18", "Hno: set handel uitrij reversed"});
    RunFor(std::chrono::minutes(1));
    Do({"Hno: set handel uitrij normal", "Hno: block blok enkelspoor"});
  }

  void Do(std::initializer_list<std::string_view> lines) {
    for (const std::string_view line : lines) {
      const language::Statement statement = language::Parse(line).value();
      const auto* action = std::get_if<language::PostAction>(&statement);
      const Exercise::Result result =
          action != nullptr ? exercise_.Act("", *action)
                            : exercise_.Intervene("", std::get<language::Intervention>(statement));
      ASSERT_TRUE(result && !result->front().refused) << line;
      Observe(*result);
    }
  }

  void SlipBy(std::initializer_list<std::string_view> lines) {
    incidents_.BeginSlip();
    Do(lines);
    incidents_.EndSlip(exercise_, {});
  }

  void ClearEntrance() {
    Do({"T: set handel 1 reversed", "T: set krukje 21 L", "T: set handel A1-3 reversed"});
  }

  void RunFor(ExerciseTime time) { Observe(exercise_.AdvanceTo(exercise_.now() + time)); }

  void RunUntilTooCloseToStop() {
    while (exercise_.railway(kStation).Find("1").value().to_next_stop > 40) {
      RunFor(std::chrono::seconds(1));
    }
  }

  // Requires that an incident follows.
  bool IsAvoidable() {
    RunFor(std::chrono::minutes(10));
    EXPECT_FALSE(incidents_.empty());
    return incidents_.FirstAvoidable() != nullptr;
  }

  Incidents incidents_;

 private:
  void Observe(const History& history) {
    for (const Entry& entry : history) {
      incidents_.Observe(exercise_.scenario().station(kStation), entry);
    }
  }

  Exercise exercise_{AtRest("raalte"), {}};
};

TEST_F(IncidentsTest, WithoutASlipEveryIncidentCouldBeAvoided) {
  Do({"train 2 on spoor II facing Nvd"});
  ClearEntrance();
  EXPECT_TRUE(IsAvoidable());
}

TEST_F(IncidentsTest, WhatNobodyCanStopIsTheSlipsOwn) {
  Do({"train 2 on spoor II facing Nvd"});
  ClearEntrance();
  RunUntilTooCloseToStop();
  SlipBy({"T: ring Nvd"});
  EXPECT_FALSE(IsAvoidable());
}

TEST_F(IncidentsTest, WhatPuttingASignalBackPreventsCouldBeAvoided) {
  Do({"train 2 on spoor II facing Nvd"});
  ClearEntrance();
  SlipBy({"T: ring Nvd"});
  EXPECT_TRUE(IsAvoidable());
}

TEST_F(IncidentsTest, WhatStandingStillPreventsCouldBeAvoided) {
  ClearEntrance();
  RunUntilTooCloseToStop();
  SlipBy({"T: ring Nvd"});
  Do({"T: set handel A1-3 normal"});
  EXPECT_TRUE(IsAvoidable());
}

TEST_F(IncidentsTest, WhatHappensDuringADelayIsItsOwn) {
  Do({"train 2 on spoor II facing Nvd"});
  ClearEntrance();
  incidents_.BeginSlip();
  EXPECT_FALSE(IsAvoidable());
}

TEST_F(IncidentsTest, OverrunOfASignalThatAFaultDroppedIsTheFaultsOwn) {
  ClearEntrance();
  RunUntilTooCloseToStop();
  Do({"fault sein A1-3"});
  EXPECT_FALSE(IsAvoidable());
}

}  // namespace
}  // namespace seinhuis::rehearse
