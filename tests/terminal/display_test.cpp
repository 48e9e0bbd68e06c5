#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>

#include "client/terminal/display/diagram.h"
#include "client/terminal/display/frame.h"
#include "client/terminal/display/pages.h"
#include "client/terminal/display/window.h"

namespace seinhuis::terminal {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::SizeIs;

// A main track with signal A, and points 1 to a siding.
constexpr const char* kHalt = R"(seq: 1 snapshot { description { post: "halt.T" stations {
  name: "halt"
  posts { name: "halt.T" view_to_km: 400 }
  elements { key: "A" kind: "sein" id: "A" states: ["stop", "proceed"] }
  elements { key: "w" kind: "wissel" id: "1" states: ["normal", "reversed", "moving"] }
  elements { key: "h" post: "halt.T" kind: "handel" id: "1" states: ["normal", "reversed"] }
  elements { key: "v" post: "halt.T" kind: "venster" id: "3" states: ["blocked", "free"] colour: "red" }
  elements { key: "s" post: "halt.T" kind: "schel" id: "b" states: ["silent", "ringing"] }
  layout {
    up_is_east: true
    tracks { to_km: 400 row: 0 }
    tracks { from_km: 200 to_km: 400 row: 1 }
    points { id: "1" element: "w" place { km: 200 } branch: 1 to_branch: "reversed" }
    signals { id: "A" element: "A" type: "main" facing: DIRECTION_UP places { km: 100 } }
  } } }
  view {
    states { element: "A" state: "stop" }   states { element: "w" state: "normal" }
    states { element: "h" state: "normal" } states { element: "v" state: "free" colour: "red" }
    states { element: "s" state: "silent" }
  } })";

class DisplayTest : public ::testing::Test {
 protected:
  DisplayTest() { scene_.Apply(snapshot_); }

  static v1::Update Update(const std::string& text) {
    v1::Update update;
    EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &update));
    return update;
  }

  static std::vector<std::string> Shown(const Lines& lines) {
    std::vector<std::string> rows;
    for (const StyledText& line : lines) {
      std::string& row = rows.emplace_back(line.Render());
      row.erase(row.find_last_not_of(' ') + 1);
    }
    return rows;
  }

  // Only the seventh is lit.
  void AddLamps(int count) {
    for (int i = 0; i < count; ++i) {
      const std::string id = "lamp-" + std::to_string(i);
      v1::Element& lamp =
          *snapshot_.mutable_snapshot()->mutable_description()->mutable_stations(0)->add_elements();
      lamp.set_key(id);
      lamp.set_post("halt.T");
      lamp.set_kind("lampje");
      lamp.set_id(id);
      lamp.add_states("dark");
      v1::ElementState& state = *snapshot_.mutable_snapshot()->mutable_view()->add_states();
      state.set_element(id);
      state.set_state(i == 7 ? "lit" : "dark");
    }
    scene_.Apply(snapshot_);
  }

  v1::Update snapshot_ = Update(kHalt);
  Scene scene_;
  Viewing viewing_{scene_, "halt.T"};
};

TEST_F(DisplayTest, TheFrameTellsEachStateInWords) {
  scene_.Apply(Update(R"(seq: 2 change { states { element: "h" state: "reversed" } })"));
  EXPECT_THAT(Shown(DrawFrame(viewing_, 20)),
              ElementsAre("sein       A stop", "wissel     1 normal", "schel      b silent",
                          "venster    3 red   free", "handel     1 reversed"));
}

TEST_F(DisplayTest, ACrowdedFrameGivesUpOnlyWhatIsAtRest) {
  AddLamps(40);
  EXPECT_THAT(Shown(DrawFrame(viewing_, 12)),
              Contains(HasSubstr("lit: lamp-7  dark: lamp-0 lamp-1")));
  EXPECT_THAT(Shown(DrawFrame(viewing_, 6)),
              AllOf(SizeIs(6), Contains("lampje     lit: lamp-7  (39× dark)")));
  viewing_.marked = {"lamp-9"};
  EXPECT_THAT(Shown(DrawFrame(viewing_, 6)), Contains(HasSubstr("(39× dark) lamp-9")));
}

TEST_F(DisplayTest, TheDiagramShowsPointsSignalsAndTrains) {
  viewing_.width = 17;
  EXPECT_THAT(Shown(DrawDiagram(viewing_, Lettering::kTracks)),
              ElementsAre("─────▷────○─────", "           ╲", "            ────"));
  EXPECT_THAT(Shown(DrawDiagram(viewing_, Lettering::kAll)),
              ElementsAre("         w1", "─────▷────○─────", "     A     ╲", "            ╲",
                          "             ───"));
  scene_.Apply(Update(R"(seq: 2 change {
    states { element: "A" state: "proceed" } states { element: "w" state: "reversed" }
    trains { trains { station: "halt" direction: DIRECTION_UP occupies { to_km: 40 } } } })"));
  EXPECT_EQ(Shown(DrawDiagram(viewing_, Lettering::kTracks)).front(), "███──▶────●─────");
}

TEST_F(DisplayTest, TheWindowFillsAnySizeExactly) {
  AddLamps(100);
  Window window;
  for (int i = 0; i < 50; ++i) window.Log("07:00:00", StyledText(std::string(i, 'x')));
  for (const bool page : {false, true}) {
    if (page) window.Open([](const Viewing& viewing) { return DrawHelp(viewing, true, true); });
    for (const int rows : {4, 22, 60}) {
      for (const int width : {20, 80, 200}) {
        viewing_.width = width;
        window.Scroll(rows % 3 - 1);
        EXPECT_THAT(window.Draw(viewing_, rows), SizeIs(rows));
      }
    }
  }
}

TEST_F(DisplayTest, TheWindowOffersHintsOnlyWhileTheCoachIsOn) {
  Window window;
  EXPECT_THAT(Shown(window.Draw(viewing_, 22)), Contains(HasSubstr("help · show")));
  scene_.Apply(Update("seq: 2 change { clock { coaching: true } }"));
  EXPECT_THAT(Shown(window.Draw(viewing_, 22)), Contains(HasSubstr("help · hint · show")));
}

TEST_F(DisplayTest, HelpHasTheOrderToReverseOnce) {
  EXPECT_THAT(Shown(DrawHelp(viewing_, true, false)),
              AllOf(Contains(HasSubstr("order N reverse")),
                    Contains(HasSubstr("order N ")).Times(2)));  // With the order to pass.
}

TEST_F(DisplayTest, NewsIsToldOnceAlthoughASnapshotRepeatsIt) {
  scene_.Apply(
      Update(R"(seq: 2 change { messages { seq: 2 } states { element: "s" state: "ringing" } })"));
  EXPECT_THAT(scene_.TakeNews(), SizeIs(2));

  snapshot_.MergeFrom(Update(R"(seq: 3 snapshot { view {
    messages {} messages { code: "-.-" } } })"));
  scene_.Apply(snapshot_);
  const std::deque<News> news = scene_.TakeNews();
  ASSERT_THAT(news, SizeIs(1));
  EXPECT_EQ(std::get<v1::PostMessage>(news.front().what).code(), "-.-");
}

}  // namespace
}  // namespace seinhuis::terminal
