// A train that has left one layout and not yet entered the next is still shown.
#include <optional>

#include "server/loading/catalogue/catalogue.h"
#include "server/service/views/view.h"
#include "server/training/robots/crewed_exercise.h"
#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {
namespace {

// Robots run the trains of a timetable.
class LinkTrainsTest : public ::testing::Test {
 protected:
  void Begin(const std::string& exercise, const std::string& rows) {
    const auto scenario = catalogue_.Find(
        exercise,
        {"own.csv", "train,kind,length,station,from,enters,track,arrival,departure,to\n" + rows});
    ASSERT_TRUE(scenario) << scenario.error().Describe();
    presenter_.emplace(*scenario);
    crewed_.emplace(robots::CrewedExercise::Start(Exercise(*scenario, {})));
  }

  // An empty post is the instructor.
  v1::View::Trains SeenFrom(const std::string& post = "") {
    std::optional<PostRef> ref;
    if (!post.empty()) ref = ResolvePost(presenter_->scenario(), post).value();
    return views::TrainsIn(presenter_->ViewpointOf(ref), crewed_->exercise());
  }

  // All the while, the instructor must see each train once.
  void RunUntilOnLinks(int trains) {
    for (int step = 0; step < 720 && SeenFrom().on_links_size() != trains; ++step) {
      crewed_->AdvanceTo(crewed_->exercise().now() + std::chrono::seconds(5));
      const v1::View::Trains seen = SeenFrom();
      ASSERT_EQ(seen.trains_size() + seen.on_links_size(), crewed_->exercise().tally().present);
    }
    ASSERT_EQ(SeenFrom().on_links_size(), trains);
  }

  std::vector<std::string> PostsThatKnow() {
    std::vector<std::string> posts;
    for (const PostRef post : PostsOf(presenter_->scenario())) {
      std::string name = NameOf(presenter_->scenario(), post);
      if (SeenFrom(name).on_links_size() > 0) posts.push_back(std::move(name));
    }
    return posts;
  }

  catalogue::Catalogue catalogue_{"stations"};
  std::optional<views::Presenter> presenter_;
  std::optional<robots::CrewedExercise> crewed_;
};

TEST_F(LinkTrainsTest, OneOnALinkIsKnownOnBothSidesUntilItEnters) {
  ASSERT_NO_FATAL_FAILURE(Begin("corridor",
                                "7,goods,120,barneveld,Sto,06:01,2,,06:06,a\n"
                                "7,,,bilthoven,Dld-midden,,II,,06:24,Gro\n"));
  ASSERT_NO_FATAL_FAILURE(RunUntilOnLinks(1));

  const v1::LinkTrain train = SeenFrom().on_links(0);
  EXPECT_EQ(train.number(), "7");
  EXPECT_TRUE(train.has_link());
  EXPECT_EQ(train.from_station(), "barneveld");
  EXPECT_EQ(train.to_station(), "bilthoven");
  EXPECT_EQ(train.to_line(), "Dld-midden");
  EXPECT_EQ(train.category(), "goods");
  EXPECT_NEAR(train.left_ms(), crewed_->exercise().now().count(), 5000);
  EXPECT_THAT(PostsThatKnow(), ElementsAre("bilthoven.T", "bilthoven.Dld", "barneveld.T",
                                           "barneveld.I", "barneveld.Amf"));

  ASSERT_NO_FATAL_FAILURE(RunUntilOnLinks(0));
  EXPECT_NEAR(train.due_ms(), crewed_->exercise().now().count(), 5000);
  EXPECT_EQ(SeenFrom().trains(0).station(), "bilthoven");
}

TEST_F(LinkTrainsTest, OneThatTurnsBeyondALineIsKnownAtItsOwnStationOnly) {
  ASSERT_NO_FATAL_FAILURE(Begin("corridor",
                                "7,stopping,60,barneveld,Sto,06:01,2,,06:06,a\n"
                                "7,,,barneveld,b,,1,,06:24,Sto\n"));
  ASSERT_NO_FATAL_FAILURE(RunUntilOnLinks(1));

  const v1::LinkTrain train = SeenFrom().on_links(0);
  EXPECT_FALSE(train.has_link());
  EXPECT_EQ(train.from_station(), "barneveld");
  EXPECT_EQ(train.to_station(), "barneveld");
  EXPECT_THAT(PostsThatKnow(), ElementsAre("barneveld.T", "barneveld.I", "barneveld.Amf"));
}

}  // namespace
}  // namespace seinhuis::methods
