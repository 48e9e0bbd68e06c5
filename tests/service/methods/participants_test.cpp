// Who took part in an exercise, as the list, the audit and the debrief tell it.
#include "db/sqlite/connection.h"
#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

class ParticipantsTest : public ServiceTest {
 protected:
  ParticipantsTest() { StartExercise("raalte"); }

  Screen SitDown(const std::string& post, const std::string& client, const std::string& name) {
    v1::JoinRequest request;
    request.set_client_id(client);
    request.set_name(name);
    Screen screen;
    screen.Connect(Open("SeatService/Join", codes_.at(post), request));
    EXPECT_TRUE(screen.Until([&] { return screen.snapshots > 0; }));
    return screen;
  }

  v1::ExerciseSummary Listed() {
    const auto request = Parsed<v1::ListRequest>("include_ended: true");
    const auto list = Call<v1::ListResponse>("ExerciseService/List", request).value();
    return *std::ranges::find(list.exercises(), exercise_, &v1::ExerciseSummary::exercise);
  }

  std::string Debrief() {
    return Call<v1::File>("AuditService/Report", About<v1::ReportRequest>("format: FORMAT_CSV"))
        .value()
        .content();
  }

  void Finish() {
    ASSERT_TRUE(Call<v1::EndResponse>("ExerciseService/End", About<v1::EndRequest>()));
  }
};

TEST_F(ParticipantsTest, TheListHasTitleSeatsAndNamesAlsoAfterTheEndAndARestart) {
  StartExercise("raalte-lesson", "paused: true");
  const Screen anna = Join("raalte.T");
  EXPECT_THAT(Listed().participants(), ElementsAre("Anna"));
  const Screen bram = Join("raalte.T", "Bram");
  const Screen anna_again = Join("raalte.T");
  const v1::ExerciseSummary running = Listed();
  EXPECT_EQ(running.seats_size(), 3);
  Finish();
  Restart();

  for (const v1::ExerciseSummary& summary : {running, Listed()}) {
    EXPECT_EQ(summary.title().en(), "First lesson at Raalte");
    EXPECT_THAT(summary.posts(), ElementsAre("raalte.T"));
    EXPECT_THAT(summary.participants(), ElementsAre("Anna", "Bram"));
    EXPECT_EQ(summary.time_ms(), 9 * 3'600'000);
  }
}

TEST_F(ParticipantsTest, AnEndedExerciseWhoseFilesAreDamagedIsListedAllTheSame) {
  const Screen anna = Join("raalte.T");
  Finish();
  StopServer();
  {
    auto connection = db::Connection::Open(options_.database, db::Connection::Access::kWrite);
    ASSERT_TRUE(connection->Script("UPDATE contents SET bytes = zeroblob(8)"));
  }
  StartServer();

  EXPECT_EQ(Listed().status(), v1::ExerciseSummary::STATUS_ENDED);
  EXPECT_FALSE(Listed().has_title());
  EXPECT_THAT(Listed().participants(), ElementsAre("Anna"));
}

TEST_F(ParticipantsTest, ANameThatComesLateIsPutToAllThatWasDoneBefore) {
  const auto ask_for_hint = [&] {
    ASSERT_TRUE(Call<v1::GetHintResponse>("SeatService/GetHint", About<v1::GetHintRequest>(),
                                          codes_.at("raalte.T")));
  };
  const Screen unnamed = SitDown("raalte.T", "tablet", "");
  Do(unnamed, "ring Hno");
  ask_for_hint();
  const std::uint64_t before = Audit().back().seq();
  EXPECT_THAT(Listed().participants(), ElementsAre("trainee"));
  const Screen anna = SitDown("raalte.T", "tablet", "Anna");
  Do(anna, "ring Nvd");
  ask_for_hint();

  const auto expect_only_anna = [&] {
    const auto all = ElementsAre("Anna: joined", "Anna: ring Hno", "Anna: used the coach's hints",
                                 "Anna: gave their name", "Anna: ring Nvd");
    EXPECT_THAT(Actions("post: 'T'"), all);
    EXPECT_THAT(Actions("operator_name: 'anna'"), all);
    EXPECT_THAT(Actions("operator_name: 'trainee'"), IsEmpty());
    EXPECT_THAT(Listed().participants(), ElementsAre("Anna"));
    EXPECT_THAT(Debrief(), testing::AllOf(HasSubstr("raalte.T,Anna,total-actions,,,,2,"),
                                          HasSubstr("raalte.T,Anna,total-hints,,,,1,"),
                                          testing::Not(HasSubstr("trainee"))));
    const auto past = Call<v1::Update>("AuditService/Replay",
                                       About<v1::ReplayRequest>("seq: " + std::to_string(before)));
    EXPECT_EQ(past.value().snapshot().view().seats().seats(0).name(), "Anna");
  };
  expect_only_anna();
  Finish();
  Restart();
  expect_only_anna();
  EXPECT_EQ(Call<v1::VerifyResponse>("AuditService/Verify", About<v1::VerifyRequest>())->fault(),
            "");
}

TEST_F(ParticipantsTest, ALateNameTakesNothingThatOthersDid) {
  const Screen other_post = SitDown("raalte.Hno", "tablet", "");
  Do(other_post, "ring T");
  const Screen other_device = SitDown("raalte.T", "phone", "");
  Do(other_device, "ring Hno");
  const Screen unnamed = SitDown("raalte.T", "tablet", "");
  Do(unnamed, "ring Nvd");
  const Screen anna = SitDown("raalte.T", "tablet", "Anna");
  const Screen passed_on = SitDown("raalte.T", "tablet", "Bram");
  Do(passed_on, "ring Hno");

  EXPECT_THAT(
      Actions("outcome: OUTCOME_ACCEPTED"),
      ElementsAre("trainee: ring T", "trainee: ring Hno", "Anna: ring Nvd", "Bram: ring Hno"));
  EXPECT_THAT(Listed().participants(), ElementsAre("trainee", "Anna", "Bram"));
}

}  // namespace
}  // namespace seinhuis::methods
