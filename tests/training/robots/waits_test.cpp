// What the coach says between the steps, at every post and moment of the first lessons.
#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <set>

#include "proto/common/text/clock.h"
#include "server/core/exercise/post_view.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;
using ::testing::IsEmpty;

struct Moment {
  ExerciseTime time;
  Hint hint;
  std::set<std::string> trains;  // On the railway.
};
using Moments = std::vector<Moment>;

class WaitsTest : public ::testing::TestWithParam<std::string> {
 protected:
  // People at every post do as the coach says.
  void SetUp() override {
    const std::vector<PostRef> posts = PostsOf(scenario());
    for (const PostRef post : posts) watch_.crewed.SetTaken(post, true);
    for (ExerciseTime spent{0}; spent < 1h && watch_.exercise().tally().left < 2; spent += 5s) {
      watch_.Run(5s);
      for (const PostRef post : posts) {
        Moment moment{watch_.exercise().now(), watch_.crewed.Coach(post), {}};
        for (const railway::Train& train : watch_.exercise().railway({}).state().trains) {
          moment.trains.insert(train.number);
        }
        if (moment.hint.action) watch_.FollowCoach(post);
        moments_[post].push_back(std::move(moment));
      }
    }
    ASSERT_EQ(watch_.exercise().tally().left, 2) << watch_.Account();
  }

  // The hints of which `is_wrong` says so, each once.
  template <typename IsWrong>
  [[nodiscard]] std::set<std::string> Hints(IsWrong is_wrong) const {
    std::set<std::string> wrong;
    for (const auto& [post, moments] : moments_) {
      for (auto moment = moments.begin(); moment != moments.end(); ++moment) {
        const auto step = std::find_if(moment, moments.end(), [](const Moment& later) {
          return later.hint.action.has_value();
        });
        if (!is_wrong(post, *moment, step == moments.end() ? nullptr : &*step)) continue;
        wrong.insert(scenario().post(post).name + ": " + moment->hint.text.en + " / " +
                     moment->hint.text.nl);
      }
    }
    return wrong;
  }

  [[nodiscard]] const Scenario& scenario() const { return watch_.exercise().scenario(); }

  Watch watch_{Bundled(GetParam())};
  std::map<PostRef, Moments> moments_;
};

bool Has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// Whether the post waits, and its next step is for a train that is about already.
bool Awaits(const Moment& now, const Moment* step) {
  return !now.hint.action && step != nullptr && now.trains.contains(step->hint.train);
}

TEST_P(WaitsTest, NamesTheTrainWhatIsAwaitedAndThePostsNextStep) {
  EXPECT_THAT(
      Hints([](PostRef, const Moment& now, const Moment* step) { return Awaits(now, step); }),
      ::testing::Not(IsEmpty()));
  EXPECT_THAT(Hints([](PostRef, const Moment& now, const Moment* step) {
                const auto& [en, nl] = now.hint.text;
                return Awaits(now, step) &&
                       !(now.trains.contains(now.hint.train) &&
                         en.starts_with("Train " + now.hint.train) && Has(en, "waiting") &&
                         nl.starts_with("Trein " + now.hint.train) && Has(nl, "wachten") &&
                         (Has(en, "Then: ") || Has(en, "From about ")) &&
                         (Has(nl, "Daarna: ") || Has(nl, "Vanaf ongeveer ")));
              }),
              IsEmpty());
}

// Whoever goes by that time must not be late, nor be called back long before there is work.
bool GivesAWrongTime(const Moment& now, const Moment* step) {
  if (!Awaits(now, step) || !Has(now.hint.text.en, "From about ")) return false;
  for (ExerciseTime off = -3min; off <= 1min; off += 1min) {
    if (Has(now.hint.text.en, "From about " + FormatMinute(step->time + off))) return false;
  }
  return step->hint.train == now.hint.train;
}

TEST_P(WaitsTest, TheTimeThatItGivesIsWhenAPostOfTheStationIsNextNeeded) {
  EXPECT_THAT(Hints([&](PostRef post, const Moment& now, const Moment* step) {
                return scenario().post(post).role != Post::Role::kNeighbour &&
                       GivesAWrongTime(now, step);
              }),
              IsEmpty());
}

TEST_P(WaitsTest, TheTimeThatItGivesIsWhenANeighbourIsNextNeeded) {
  EXPECT_THAT(Hints([&](PostRef post, const Moment& now, const Moment* step) {
                return scenario().post(post).role == Post::Role::kNeighbour &&
                       GivesAWrongTime(now, step);
              }),
              IsEmpty());
}

// A rail joint is not on the post's diagram, and its id is ours.
TEST_P(WaitsTest, NamesNoRailJoint) {
  EXPECT_THAT(Hints([](PostRef, const Moment& now, const Moment*) {
                return Has(now.hint.text.en, " joint ");
              }),
              IsEmpty());
}

TEST_P(WaitsTest, NamesAndPointsAtOnlyWhatThePostCanSee) {
  const Station& station = scenario().station({});
  std::map<PostRef, std::vector<ElementId>> visible;
  std::map<PostRef, std::set<std::string>> unseen;
  for (const PostRef post : PostsOf(scenario())) {
    visible[post] = VisibleElements(station, post.post);
    for (const ElementId id : station.logic.elements.ids()) {
      if (station.logic.elements[id].kind < Kind::kSeal)
        unseen[post].insert(PartName(station, id).nl);
    }
    for (const ElementId id : visible[post]) unseen[post].erase(PartName(station, id).nl);
  }
  std::set<std::pair<PostRef, std::string>> read;
  EXPECT_THAT(Hints([&](PostRef post, const Moment& now, const Moment*) {
                if (!read.emplace(post, now.hint.text.en).second) return false;
                const std::string words = now.hint.text.en + " " + now.hint.text.nl + " ";
                const auto is_named = [&](const std::string& name) {
                  return Has(words, name + " ") || Has(words, name + ". ") ||
                         Has(words, name + ";");
                };
                const auto is_seen = [&](ElementId id) {
                  return std::ranges::binary_search(visible[post], id);
                };
                return std::ranges::any_of(unseen[post], is_named) ||
                       !std::ranges::all_of(now.hint.elements, is_seen);
              }),
              IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Lessons, WaitsTest,
                         ::testing::Values("best-keeper-lesson", "raalte-lesson",
                                           "bilthoven-lesson", "barneveld-lesson",
                                           "rotterdam-noord-lesson"));

}  // namespace
}  // namespace seinhuis::robots
