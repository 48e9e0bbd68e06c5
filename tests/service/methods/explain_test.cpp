#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

class ExplainTest : public ServiceTest {
 protected:
  rpc::Result<v1::ExplainResponse> Explain(const std::string& fields, const std::string& secret) {
    return Call<v1::ExplainResponse>("SeatService/Explain", About<v1::ExplainRequest>(fields),
                                     secret);
  }
};

TEST_F(ExplainTest, LeavesNoRecordAndTellsNothingOfThePresentWithTheCoachOff) {
  StartExercise("raalte");
  const Screen anna = Join("raalte.T");
  Do(anna, "set krukje 20 reversed");
  const std::size_t records = Audit().size();

  for (const std::string& secret : {codes_["raalte.T"], codes_["observer"], kToken}) {
    const auto lever = Explain("element: 'raalte.T handel 1'", secret);
    ASSERT_TRUE(lever);
    EXPECT_THAT(lever->ideas(), ElementsAre("handel"));
    ASSERT_EQ(lever->locked_by_size(), 2);
    EXPECT_FALSE(lever->locked_by(0).applies());
    EXPECT_TRUE(lever->locked_by(1).applies());
    EXPECT_THAT(lever->locked_by(1).elements(),
                ElementsAre("raalte.T krukje 17", "raalte.T krukje 20"));
  }
  EXPECT_EQ(Audit().size(), records);

  Instruct("coach off");
  const auto unaided = Explain("element: 'raalte.T handel 1'", codes_["raalte.T"]);
  EXPECT_FALSE(unaided.value().locked_by(1).applies());
}

TEST_F(ExplainTest, IsOnlyAboutWhatThePostSees) {
  StartExercise("raalte");
  const std::string& seat = codes_["raalte.T"];
  EXPECT_EQ(CodeOf(Explain("element: 'raalte.Hno handel uitrij'", seat)), Code::kNotFound);
  EXPECT_EQ(CodeOf(Explain("element: ''", seat)), Code::kInvalidArgument);
  EXPECT_EQ(CodeOf(Explain("post: 'Hno' element: 'raalte.Hno handel uitrij'", seat)),
            Code::kPermissionDenied);

  const auto window = Explain("element: 'raalte.T venster 17'", seat);
  ASSERT_TRUE(window);
  EXPECT_THAT(window->locked_by(0).text().en(), HasSubstr("at Hno"));
  EXPECT_THAT(window->locked_by(0).elements(), IsEmpty());
}

TEST_F(ExplainTest, AnElementSaysWhatItWorks) {
  StartExercise("raalte");
  const Screen anna = Join("raalte.T");
  const auto& elements = anna.description.stations(0).elements();
  const auto lever = std::ranges::find(elements, "raalte.T handel 1", &v1::Element::key);
  ASSERT_NE(lever, elements.end());
  EXPECT_THAT(lever->works(), ElementsAre("raalte wissel 1"));
}

TEST_F(ExplainTest, AHintHasItsReasonAndOnRequestItsChecklist) {
  StartExercise("raalte");
  Instruct("train 7 from Hno");
  const auto hint = [&](const std::string& fields) {
    return Call<v1::GetHintResponse>("SeatService/GetHint", About<v1::GetHintRequest>(fields),
                                     codes_["raalte.Hno"])
        .value();
  };
  EXPECT_EQ(hint("").idea(), "step-ask-line");
  EXPECT_THAT(hint("").checklists(), IsEmpty());

  const v1::Checklist list = hint("with_checklist: true").checklists(0);
  EXPECT_EQ(list.train(), "7");
  EXPECT_EQ(list.steps(0).state(), v1::Checklist::Step::STATE_PRESENT);
  EXPECT_THAT(list.steps(0).elements(), ElementsAre("raalte.Hno wekker T"));
  EXPECT_EQ(list.steps(1).post(), "raalte.T");
  EXPECT_EQ(list.steps(1).idea(), "step-release");
}

}  // namespace
}  // namespace seinhuis::methods
