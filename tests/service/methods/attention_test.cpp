// Whether the person at a post is looking at it.
#include "tests/service/methods/class_fixture.h"

namespace seinhuis::methods {
namespace {

class AttentionTest : public ClassTest {
 protected:
  AttentionTest() { options_.limits.silent_after = std::chrono::hours(1); }

  void Begin() {
    Restart();
    StartExercise("best", "paused: true");
  }

  Code Attend(const Screen& seat, const std::string& fields) {
    auto request = Parsed<v1::AttendRequest>(fields);
    request.set_connection(seat.joined.connection());
    return CodeOf(
        Call<v1::AttendResponse>("SeatService/Attend", request, codes_[seat.joined.post()]));
  }

  // The names of those who are not looking.
  static std::vector<std::string> AwayOn(const Screen& screen) {
    std::vector<std::string> names;
    for (const v1::Seat& seat : screen.view.seats().seats()) {
      if (seat.not_looking()) names.push_back(seat.name());
    }
    return names;
  }

  [[nodiscard]] static bool ShowsAway(Screen& screen, const std::vector<std::string>& names) {
    return screen.Until([&] { return AwayOn(screen) == names; });
  }
};

TEST_F(AttentionTest, AHiddenPageIsShownAndChangesNothingElse) {
  Begin();
  Screen all = WatchAll();
  const Screen anna = Join("best.T");
  Do(anna, "hold knop n-btl");
  const std::vector<std::string> before = Actions();

  ASSERT_EQ(Attend(anna, "looking: false"), Code::kOk);
  EXPECT_TRUE(ShowsAway(all, {"Anna"}));
  Screen newcomer = WatchAll();
  EXPECT_THAT(AwayOn(newcomer), ElementsAre("Anna"));
  EXPECT_TRUE(newcomer.ShowsHolder("best.T", v1::Seat::HOLDER_PERSON));

  ASSERT_EQ(Attend(anna, "looking: true"), Code::kOk);
  EXPECT_TRUE(ShowsAway(all, {}));
  EXPECT_EQ(Actions(), before);  // The button has not been let go either.
}

TEST_F(AttentionTest, SilenceCountsOnlyAgainstAClientThatHasSpoken) {
  options_.limits.silent_after = std::chrono::milliseconds(1);
  Begin();
  Screen all = WatchAll();
  const Screen program = Join("best.T", "Program");
  const Screen anna = Join("best.Ovw");

  ASSERT_EQ(Attend(anna, "looking: true"), Code::kOk);

  EXPECT_TRUE(ShowsAway(all, {"Anna"}));
  Do(anna, "phone T hello");
}

TEST_F(AttentionTest, WhatAJoinHasSaidEndsWithIt) {
  Begin();
  Screen all = WatchAll();
  const Screen anna = Join("best.Ovw");
  ASSERT_EQ(Attend(anna, "looking: false"), Code::kOk);
  ASSERT_TRUE(ShowsAway(all, {"Anna"}));

  const Screen bram = Join("best.Ovw", "Bram");
  ASSERT_EQ(Attend(anna, "looking: false"), Code::kOk);
  Screen cor = Join("best.T", "Cor");
  ASSERT_EQ(Attend(cor, "looking: false"), Code::kOk);
  EXPECT_TRUE(ShowsAway(all, {"Cor"}));

  cor.Connect(nullptr);
  ASSERT_TRUE(all.ShowsHolder("best.T", v1::Seat::HOLDER_PERSON_AWAY));
  EXPECT_THAT(AwayOn(all), IsEmpty());
}

TEST_F(AttentionTest, ASeatSpeaksOnlyForItself) {
  Begin();
  const Screen anna = Join("best.Ovw");
  const std::vector<std::string> before = Actions();

  EXPECT_EQ(Attend(anna, "post: 'Ovw'"), Code::kOk);
  EXPECT_EQ(Attend(anna, "post: 'T'"), Code::kPermissionDenied);
  EXPECT_EQ(Attend(anna, "post: 'nowhere'"), Code::kInvalidArgument);
  EXPECT_EQ(Actions(), before);
}

TEST_F(AttentionTest, ItTakesNothingFromASeatsCommands) {
  options_.limits.commands_per_second = 2;
  Begin();
  const Screen anna = Join("best.Ovw");

  for (int i = 0; i < 10; ++i) ASSERT_EQ(Attend(anna, "looking: true"), Code::kOk);
  Do(anna, "phone T hello");

  EXPECT_THAT(service_->Metrics(), HasSubstr("seinhuis_slowed_total 0\n"));
}

TEST_F(AttentionTest, TheWallRanksItAsALostLink) {
  Restart();
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign());
  auto wall = Wall();
  const Screen bram = Sit("Bram");
  const Screen anna = Sit("Anna");

  ASSERT_EQ(Attend(anna, "looking: false"), Code::kOk);
  const v1::Wall shown =
      wall.Until([](const v1::Wall& now) { return TileOf(now, "Anna").not_looking(); });
  EXPECT_EQ(TileOf(shown, "Anna").link(), v1::Tile::LINK_UP);
  EXPECT_EQ(TileOf(shown, "Anna").need(), v1::Tile::NEED_LINK);
  EXPECT_EQ(TileOf(shown, "Anna").rank(), 1);
  EXPECT_FALSE(TileOf(shown, "Bram").not_looking());

  ASSERT_EQ(Attend(anna, "looking: true"), Code::kOk);
  wall.Until([](const v1::Wall& now) { return TileOf(now, "Anna").rank() == 0; });
}

}  // namespace
}  // namespace seinhuis::methods
