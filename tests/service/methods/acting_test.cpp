#include <fmt/format.h>

#include "server/service/hosting/updates.h"
#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

class ActingTest : public ServiceTest {
 protected:
  ActingTest() { StartExercise("raalte"); }
};

TEST_F(ActingTest, ABlockReleaseReachesTheNeighbourAndTheAudit) {
  Screen anna = Join("raalte.T");
  Screen bram = Join("raalte.Hno", "Bram");
  ASSERT_EQ(bram.states["raalte.Hno venster blok"], "blocked");

  Do(anna, "block 18");

  ASSERT_TRUE(bram.Shows("raalte.Hno venster blok", "free"));
  ASSERT_EQ(bram.view.messages_size(), 1);
  const v1::PostMessage message = Audit("outcome: OUTCOME_ACCEPTED").at(0).messages(0);
  EXPECT_EQ(message.DebugString(), bram.view.messages(0).DebugString());
  EXPECT_EQ(message.from() + " " + message.meaning() + " " + message.to(),
            "raalte.T release raalte.Hno");

  const auto entries = Call<v1::ReadRegisterResponse>(
      "SeatService/ReadRegister", v1::ReadRegisterRequest(), codes_["raalte.Hno"]);
  EXPECT_EQ(entries->messages_size(), 1);
}

TEST_F(ActingTest, ASeatSeesNoOtherPost) {
  Screen anna = Join("raalte.T");
  Screen bram = Join("raalte.Hno", "Bram");
  Do(anna, "phone Nvd not for Heino");
  Do(anna, "block 18");
  ASSERT_TRUE(bram.Shows("raalte.Hno venster blok", "free"));

  for (const auto& [element, state] : bram.states) EXPECT_FALSE(element.starts_with("raalte.T "));
  for (const v1::Element& element : bram.description.stations(0).elements()) {
    EXPECT_THAT(element.post(), ::testing::AnyOf("", "raalte.Hno"));
    EXPECT_THAT(element.states(), Contains(bram.states[element.key()]));
  }
  EXPECT_EQ(bram.view.messages_size(), 1);
}

TEST_F(ActingTest, ARefusalPointsAtItsCauseInBothLanguages) {
  const Screen anna = Join("raalte.T");
  Do(anna, "set krukje 20 reversed");

  const v1::Refusal refusal = Act(anna, "set handel 1 reversed")->refusal();

  EXPECT_EQ(refusal.obstacle(), "held");
  EXPECT_THAT(refusal.subjects(), ElementsAre("raalte.T handel 1"));
  ASSERT_EQ(refusal.causes_size(), 1);
  EXPECT_EQ(refusal.causes(0).element(), "raalte.T krukje 20");
  EXPECT_THAT(refusal.causes(0).wanted(), ElementsAre("normal"));
  EXPECT_NE(refusal.text().nl(), refusal.text().en());
  EXPECT_EQ(Audit("outcome: OUTCOME_REFUSED").at(0).refusal().DebugString(), refusal.DebugString());
}

TEST_F(ActingTest, AnActionMayBeData) {
  const Screen anna = Join("raalte.T");
  const std::pair<std::string, std::string> actions[] = {
      {"set {kind: 'lever' id: 'a1-3' position: 'NORMAL'}", "set handel A1-3 normal"},
      {"press {id: 'tr-v-hno'}", "press knop tr-v-hno"},
      {"hold {id: 'tr-v-hno'}", "hold knop tr-v-hno"},
      {"release {id: 'tr-v-hno'}", "release knop tr-v-hno"},
      {"unseal {kind: 'handel' id: '1'}", "unseal handel 1"},
      {"block {windows: '18'}", "block 18"},
      {"ring {to: 'Hno' code: '-.-'}", "ring Hno -.-"},
      {"phone {to: 'Hno' text: 'line clear?'}", "phone Hno line clear?"},
      {"phone {to: 'Hno' text: 'track # 2'}", R"(phone Hno track \# 2)"},
  };
  for (const auto& [data, text] : actions) {
    EXPECT_EQ(Act(anna, "", fmt::format("action {{{}}}", data)).value().action(), text);
  }
  EXPECT_EQ(CodeOf(Act(anna, "", "action {block {windows: '20 19'}}")), Code::kInvalidArgument);
}

TEST_F(ActingTest, AMistakeIsAnErrorAndLeavesNoRecord) {
  const Screen anna = Join("raalte.T");
  const std::size_t before = Audit().size();
  for (const char* text :
       {"", "sett handel 1 normal", "set handel 99 normal", "wait 5", "Xyz: block 1"}) {
    EXPECT_EQ(CodeOf(Act(anna, text)), Code::kInvalidArgument) << text;
  }
  EXPECT_NE(Act(anna, "block 99").error().message,
            Act(anna, "block 99", "language: 'nl'").error().message);
  EXPECT_EQ(Audit().size(), before);
}

TEST_F(ActingTest, AttemptsBeyondOnesPostAreRefusedAndAudited) {
  const Screen bram = Join("raalte.Hno", "Bram");

  EXPECT_EQ(Act(bram, "T: block 18")->refusal().obstacle(), "not-permitted");
  EXPECT_EQ(Act(bram, "block 18", "post: 'raalte.T'")->refusal().obstacle(), "not-permitted");
  EXPECT_EQ(Act(bram, "pause")->refusal().obstacle(), "not-permitted");
  EXPECT_EQ(Open("SeatService/Watch", codes_["raalte.Hno"], Parsed<v1::WatchRequest>("post: 'T'"))
                ->Finish()
                .code,
            Code::kPermissionDenied);

  EXPECT_THAT(Actions("outcome: OUTCOME_REFUSED post: 'Hno'"),
              ElementsAre("Bram: raalte.T: block 18", "Bram: raalte.T: block 18", "Bram: pause",
                          "Bram: watch raalte.T"));
  Crash();
  EXPECT_EQ(WatchAll().states["raalte.T venster 18"], "free");
}

TEST_F(ActingTest, ARetryActsOnceEvenAcrossRestarts) {
  Screen anna = Join("raalte.T");
  const auto first = Act(anna, "block 18", "command_id: 'one'");
  const auto refused = Act(anna, "block 18", "command_id: 'two'");
  ASSERT_TRUE(refused->has_refusal());

  const auto retry = [&] {
    const auto again = Act(anna, "block 18", "command_id: 'one' sent_ms: 1");
    EXPECT_TRUE(again->repeated());
    EXPECT_EQ(again->seq(), first->seq());
    EXPECT_FALSE(again->has_refusal());
    EXPECT_EQ(Act(anna, "block 18", "command_id: 'two'")->refusal().DebugString(),
              refused->refusal().DebugString());
  };
  retry();
  Crash();  // From the records.
  Rejoin(anna);
  retry();
  Restart();  // From the snapshot.
  Rejoin(anna);
  retry();
  EXPECT_EQ(Audit("element: 'window 18'").size(), 2);
}

TEST_F(ActingTest, ALateCommandIsStale) {
  const Screen anna = Join("raalte.T");
  const auto sent = [](std::int64_t ago) {
    return "sent_ms: " + std::to_string(hosting::ServerTimeMs() - ago);
  };

  EXPECT_EQ(Act(anna, "block 18", sent(6000))->refusal().obstacle(), "stale");
  Instruct("Hno: ring T");  // Another post's acting makes nothing stale.
  EXPECT_FALSE(Act(anna, "block 18", sent(0))->has_refusal());
}

TEST_F(ActingTest, TheInstructorRunsTheClockAndTrains) {
  Screen all = WatchAll();
  Instruct("pause");
  Instruct("train 7 from Hno");
  Instruct("T: block 18");
  Instruct("Hno: set handel uitrij reversed");
  ASSERT_TRUE(all.Until([&] { return all.view.trains().trains_size() == 1; }));
  const std::int64_t paused_at = all.time_ms;
  ASSERT_TRUE(all.Until([&] { return all.heartbeats > 0; }));
  EXPECT_EQ(all.time_ms, paused_at);

  Instruct("speed 1000");
  Instruct("resume");
  EXPECT_TRUE(all.Until([&] { return all.view.trains().trains(0).at_signal() == "A1-3"; }));
  EXPECT_EQ(all.view.clock().speed_percent(), 100000);
}

TEST_F(ActingTest, TheCoachCanBeTurnedOff) {
  Instruct("train 7 from Hno");
  const auto hint = [&] {
    return Call<v1::GetHintResponse>("SeatService/GetHint", v1::GetHintRequest(),
                                     codes_["raalte.Hno"]);
  };
  EXPECT_EQ(hint()->train(), "7");
  Instruct("coach off");
  EXPECT_EQ(CodeOf(hint()), Code::kFailedPrecondition);
}

TEST_F(ActingTest, WithTheCoachOffOnlyTheInstructorSeesWhatRobotsWaitFor) {
  StartExercise("raalte-day");
  const auto shows_a_wait = [](const Screen& screen) {
    return std::ranges::any_of(screen.view.seats().seats(), &v1::Seat::has_waiting_for);
  };
  Screen anna = Join("raalte.T");
  Instruct("train 7 from Hno");
  Instruct("speed 100");
  ASSERT_TRUE(anna.Until([&] { return shows_a_wait(anna); }));
  Instruct("pause");

  Instruct("coach off");
  ASSERT_TRUE(anna.Until([&] { return !anna.view.clock().coaching(); }));
  EXPECT_FALSE(shows_a_wait(anna));
  Screen bram = Join("raalte.T", "Bram");
  EXPECT_FALSE(shows_a_wait(bram));
  EXPECT_TRUE(shows_a_wait(WatchAll()));

  Instruct("coach on");
  ASSERT_TRUE(bram.Until([&] { return bram.view.clock().coaching(); }));
  EXPECT_TRUE(shows_a_wait(bram));
}

TEST_F(ActingTest, AnOrderToReverseShowsInTheRegisterAndOnTheDiagramEvenDuringAPause) {
  Instruct("pause");
  Instruct("train 7 on spoor I facing Hno");
  Screen anna = Join("raalte.T");
  const v1::Direction before = anna.view.trains().trains(0).direction();
  v1::ActRequest request;
  request.set_connection(anna.joined.connection());
  request.mutable_action()->mutable_reverse()->set_train("7");
  const auto done = Call<v1::ActResponse>("SeatService/Act", request, codes_["raalte.T"]);
  ASSERT_TRUE(done);
  EXPECT_FALSE(done->has_refusal());
  EXPECT_EQ(done->action(), "order 7 reverse");
  ASSERT_TRUE(anna.Until([&] { return anna.view.messages_size() > 0; }));
  EXPECT_EQ(anna.view.messages(0).kind(), v1::PostMessage::KIND_ORDER);
  EXPECT_EQ(anna.view.messages(0).train(), "7");
  EXPECT_NE(anna.view.trains().trains(0).direction(), before);
}

TEST_F(ActingTest, AHintsTextNamesPartsAsTheyAreTyped) {
  Instruct("train 7 from Hno");
  Instruct("Hno: ring T");
  const auto hint =
      Call<v1::GetHintResponse>("SeatService/GetHint", v1::GetHintRequest(), codes_["raalte.Hno"]);
  EXPECT_THAT(hint.value().text().en(), HasSubstr("waiting until venster blok is free"));
  EXPECT_THAT(hint->instruction().en(), HasSubstr("waiting until window “blok” is free"));
}

TEST_F(ActingTest, AHintComesInPartsAndItsStepCanBeActedOn) {
  const Screen anna = Join("raalte.T");
  Instruct("train 7 from Hno");
  Instruct("Hno: ring T");
  const auto hint =
      Call<v1::GetHintResponse>("SeatService/GetHint", v1::GetHintRequest(), codes_["raalte.T"]);
  ASSERT_TRUE(hint && hint->has_step());
  EXPECT_EQ(hint->citation().en(), hint->source());
  EXPECT_EQ(hint->text().nl(), "Trein 7 (Hno naar I): Ontblok Hno: block 18 (art. 4, handeling 2)");
  EXPECT_EQ(hint->instruction().nl(), "Trein 7 (van Heino op I): Ontblok Hno");
  EXPECT_EQ(hint->citation().nl(), "art. 4, handeling 2");

  v1::ActRequest request;
  request.set_connection(anna.joined.connection());
  *request.mutable_action() = hint->step();
  const auto done = Call<v1::ActResponse>("SeatService/Act", request, codes_["raalte.T"]);
  ASSERT_TRUE(done);
  EXPECT_FALSE(done->has_refusal());
  EXPECT_EQ(done->action(), hint->action());
}

TEST_F(ActingTest, ADrillRunsOnItsOwnClock) {
  const auto step = [&](const std::string& statement) {
    auto request = About<v1::StepRequest>();
    request.set_statement(statement);
    return Call<v1::StepResponse>("ExerciseService/Step", request);
  };
  EXPECT_EQ(CodeOf(step("wait 5")), Code::kFailedPrecondition);

  StartExercise("raalte", "drill: true");
  const std::pair<std::string, v1::StepResponse::Outcome> steps[] = {
      {"train 1 from Hno", v1::StepResponse::OUTCOME_DONE},
      {"Hno: set handel uitrij reversed", v1::StepResponse::OUTCOME_REFUSED},
      {"Hno: set handel uitry reversed", v1::StepResponse::OUTCOME_INVALID},
      {"T: block 18", v1::StepResponse::OUTCOME_DONE},
      {"Hno: set handel uitrij reversed", v1::StepResponse::OUTCOME_DONE},
      {"until 1 stopped", v1::StepResponse::OUTCOME_DONE},
      {"expect train 1 at sein A1-3", v1::StepResponse::OUTCOME_DONE},
      {"expect sein A1-3 proceed", v1::StepResponse::OUTCOME_FAILED},
      {"untill", v1::StepResponse::OUTCOME_INVALID},
  };
  for (const auto& [statement, outcome] : steps)
    EXPECT_EQ(step(statement)->outcome(), outcome) << statement;
}

}  // namespace
}  // namespace seinhuis::methods
