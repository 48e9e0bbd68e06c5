#include "server/service/views/panel_wording.h"

#include <gmock/gmock.h>

#include "proto/language/parse.h"
#include "server/core/exercise/exercise.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/service/views/record.h"
#include "server/training/robots/reply.h"

namespace seinhuis::views {
namespace {

using testing::EndsWith;

std::string BothOf(const v1::Text& text) { return text.en() + " | " + text.nl(); }

class Worded {
 public:
  explicit Worded(std::string_view name)
      : presenter_(catalogue::Catalogue("stations").Find(name).value()),
        exercise_(presenter_.shared_scenario(), {}) {}

  // The record of the last of these statements.
  v1::Record After(std::initializer_list<std::string> statements) {
    History history;
    for (const std::string& line : statements) {
      const language::Statement statement = language::Parse(line).value();
      const auto* at = std::get_if<language::PostAction>(&statement);
      history =
          at != nullptr
              ? exercise_.Act("A", ResolvePost(presenter_.scenario(), at->post).value(), at->action)
                    .value()
              : exercise_.Intervene("A", std::get<language::Intervention>(statement)).value();
    }
    return Read(RecordOf(presenter_, history.front(), 1));
  }
  std::string Refused(std::initializer_list<std::string> statements) {
    return BothOf(After(statements).refusal().wording());
  }
  [[nodiscard]] v1::Record Read(v1::Record record) const {
    AddWording(presenter_, record);
    return record;
  }

 private:
  Presenter presenter_;
  Exercise exercise_;
};

TEST(PanelWordingTest, ARefusalIsWordedForThePanelBesideTheTypistsText) {
  const v1::Record record =
      Worded("raalte").After({"T: set krukje 20 reversed", "T: set handel 1 reversed"});
  EXPECT_EQ(record.action(), "set handel 1 reversed");
  EXPECT_EQ(record.reason(),
            "handel 1 is held by krukje 20 (route from Heino onto I, reconstructed)");
  EXPECT_EQ(BothOf(record.wording()), "reverse lever 1 | handel 1 omleggen");
  EXPECT_EQ(BothOf(record.refusal().wording()),
            "lever 1 is held by crank 20 (route from Heino onto I, reconstructed) | handel 1 wordt "
            "vastgehouden door krukje 20 (rijweg van Heino op I, gereconstrueerd)");
}

TEST(PanelWordingTest, RefusalsNamePlatesAndNoCommands) {
  EXPECT_EQ(Worded("raalte").Refused({"T: block 20"}),
            "window 20 cannot be blocked by itself; the instrument takes windows 19 and 20 "
            "together | venster 20 kan niet apart worden bediend; het toestel kent vensters 19 en "
            "20 samen");
  EXPECT_EQ(Worded("best").Refused({"T: press knop nood-n-btl"}),
            "button “Nood n. Btl” is sealed; the seal must be broken first | knop “Nood n. Btl” is "
            "verzegeld; eerst moet het zegel worden verbroken");
  EXPECT_EQ(Worded("best").Refused({"T: ring Ovw"}),
            "there is no block bell from T to Ovw | er is geen wekker van T naar Ovw");
}

TEST(PanelWordingTest, ALockOfOursCitesNoSheet) {
  const std::string twelve = "T: set trekker 12 reversed";
  const std::string eighteen = "T: set trekker 18 reversed";
  for (const auto& [first, second] : {std::pair(twelve, eighteen), std::pair(eighteen, twelve)}) {
    Worded barneveld("barneveld");
    barneveld.After({"settle off", "T: set bomen overweg closed", "settle overweg 60.980",
                     "T: set handel 3 reversed", "T: set handel 6 reversed",
                     "T: set handel 4 reversed", "T: set handel 22 reversed"});
    EXPECT_THAT(barneveld.Refused({first, second}), EndsWith(", eigen regel van de trainer)"));
  }
  EXPECT_THAT(Worded("barneveld").Refused({"T: set trekker 18 reversed"}), EndsWith(", blad 4B)"));
}

TEST(PanelWordingTest, WhatAnOlderReleaseWroteIsReadInTodaysWords) {
  Worded raalte("raalte");
  v1::Record refused = raalte.After({"T: set krukje 19 normal"});
  refused.mutable_refusal()->mutable_text()->set_en(
      "krukje 19 needs venster 19 free (behind an arrival, knop tr-v-hno frees the venster)");
  EXPECT_EQ(
      raalte.Read(refused).refusal().wording().en(),
      "crank 19 needs window 19 free (behind an arrival, button “Tr. v. Hno” frees the window)");

  v1::Record event;
  event.set_outcome(v1::OUTCOME_EVENT);
  event.set_action("train 7 passed sein Hno-uitrij at stop");
  event.set_action_nl("trein 7 reed door stoptonend sein Hno-uitrij");
  EXPECT_EQ(BothOf(raalte.Read(event).wording()),
            "train 7 passed signal “Heino exit” at stop | trein 7 reed door stoptonend sein “Heino "
            "uitrij”");
}

TEST(PanelWordingTest, ARobotSpeaksOneLanguageAndAPersonsWordsStayAsTyped) {
  Worded raalte("raalte");
  EXPECT_EQ(BothOf(raalte.After({"Hno: phone T " + robots::ReplyAbout("7")}).messages(0).wording()),
            "I am dealing with train 7 | Ik ben bezig met trein 7");
  EXPECT_EQ(BothOf(raalte.After({"Hno: phone T sein A1-3 / spoor I"}).messages(0).wording()),
            "sein A1-3 / spoor I | sein A1-3 / spoor I");
}

TEST(PanelWordingTest, TheInstructorsCommandsNameTheStationIfThereAreSeveral) {
  EXPECT_EQ(BothOf(Worded("raalte").After({"fault las voorbij-1"}).wording()),
            "failure of joint at km 17.690 | storing aan las bij km 17.690");
  EXPECT_EQ(BothOf(Worded("corridor").After({"fault sein bilthoven.B2"}).wording()),
            "failure of signal B2 at Bilthoven | storing aan sein B2 te Bilthoven");
}

}  // namespace
}  // namespace seinhuis::views
