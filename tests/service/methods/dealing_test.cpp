#include "server/service/classes/dealing.h"

#include <gmock/gmock.h>

#include "server/loading/catalogue/catalogue.h"

namespace seinhuis::classes {
namespace {

using ::testing::ElementsAre;
using ::testing::SizeIs;
using ::testing::UnorderedElementsAre;

std::vector<DealtPost> PostsIn(const std::string& exercise) {
  return PostsToDeal(*catalogue::Catalogue("stations", {}).Find(exercise).value());
}

std::vector<std::string> Places(const std::vector<Member>& members) {
  std::vector<std::string> places;
  places.reserve(members.size());
  for (const Member& one : members) {
    places.push_back(one.trainee + (one.looks_on ? " watches " : " at ") + one.post);
  }
  return places;
}

int Never(const std::string&, const std::string&) { return 0; }

TEST(DealingTest, DispatchersAreDealtBeforeAnyNeighbour) {
  const std::vector<DealtPost> posts = PostsIn("corridor");
  ASSERT_GT(posts.size(), 2);
  EXPECT_THAT(posts[0].post, ::testing::EndsWith(".T"));
  EXPECT_THAT(posts[1].post, ::testing::EndsWith(".T"));
  EXPECT_EQ(PostsIn("best-keeper-lesson").front().post, "best.Ovw");
}

TEST(DealingTest, CrewsAreAsEqualAsCanBe) {
  const std::vector<std::string> trainees(7, "someone");
  EXPECT_THAT(SplitIntoCrews(trainees, 3), UnorderedElementsAre(SizeIs(3), SizeIs(2), SizeIs(2)));
  EXPECT_THAT(SplitIntoCrews(trainees, 100), ElementsAre(SizeIs(7)));
  EXPECT_THAT(SplitIntoCrews({}, 2), SizeIs(0));
}

TEST(DealingTest, APostGoesToWhoeverHasWorkedItLeast) {
  const auto worked = [](const std::string& trainee, const std::string& post) {
    return trainee == "a" && post == "best.T" ? 1 : 0;
  };
  EXPECT_THAT(
      Places(Deal({"a", "b", "c", "d"}, PostsIn("best-lesson"), worked)),
      ElementsAre("b at best.T", "a at best.Ovw", "c watches best.T", "d watches best.Ovw"));
}

TEST(DealingTest, RotatingNeverLeavesAPostEmptyThatHasNoRobot) {
  std::vector<DealtPost> posts = {{"T"}, {"Hno", {}, true}, {"Nvd", {}, true}};
  std::vector<Member> members = Deal({"a", "b"}, posts, Never);
  Rotate(members, posts);
  EXPECT_THAT(Places(members), UnorderedElementsAre("a at Hno", "b at T"));
  posts[0].robot = true;
  Rotate(members, posts);
  EXPECT_THAT(Places(members), UnorderedElementsAre("a at Nvd", "b at Hno"));
}

TEST(DealingTest, EverybodyGetsEveryPostInOneRoundOfRotating) {
  const std::vector<DealtPost> posts = {{"T"}, {"Ovw"}};
  std::vector<Member> members = Deal({"a", "b", "c", "d", "e"}, posts, Never);
  std::set<std::string> worked;
  for (int turn = 0; turn < 5; ++turn) {
    for (const Member& one : members) {
      if (!one.looks_on) worked.insert(one.trainee + one.post);
    }
    Rotate(members, posts);
  }
  EXPECT_THAT(worked, SizeIs(10));
}

TEST(DealingTest, AnOnlookerTakesThePostOfSomebodyWhoLeaves) {
  ClassState state{.crews = {{.members = Deal({"a", "b"}, std::vector<DealtPost>{{"T"}}, Never)}}};
  state.Unplace("a");
  EXPECT_THAT(Places(state.crews[0].members), ElementsAre("b at T"));
}

}  // namespace
}  // namespace seinhuis::classes
