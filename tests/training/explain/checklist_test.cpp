#include "server/training/robots/checklist.h"

#include <gmock/gmock.h>

#include "server/core/station/wording.h"
#include "server/training/robots/step_order.h"
#include "tests/training/explain/parts.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;
using Status = Checklist::Step::Status;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::vector<Checklist> ChecklistsAt(const Watch& watch, PostRef post) {
  return ChecklistsFor({watch.exercise(), post.station},
                       watch.crewed.tracked().tracker(post.station), post.post,
                       watch.crewed.Coach(post));
}

// "x Hno Ask T for the line", with ">" for the present step and "-" for one to come.
std::vector<std::string> Outline(const Watch& watch, const Checklist& list) {
  std::vector<std::string> lines;
  lines.reserve(list.steps.size());
  for (const Checklist::Step& step : list.steps) {
    const char* sign = step.status == Status::kDone ? "x " : "- ";
    lines.push_back((step.status == Status::kPresent ? "> " : sign) +
                    watch.exercise().scenario().station({}).posts[step.post].name + " " +
                    step.idea);
  }
  return lines;
}

TEST(ChecklistTest, HasTheStepsOfEveryPostWithThePresentOneMarked) {
  Watch watch(Quiet("raalte"));
  watch.Take("T");
  watch.Do("train 1 from Hno");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("Hno: ring T"));

  const Checklist list = ChecklistsAt(watch, watch.Post("T")).front();
  EXPECT_EQ(list.train, "1");
  EXPECT_EQ(list.title.nl, "van Heino op I");
  EXPECT_THAT(Outline(watch, list),
              ElementsAre("x Hno step-ask-line", "> T step-release", "- Hno step-clear-signal",
                          "- Hno step-signal-back", "- Hno step-block-behind",
                          "- T step-lock-route", "- T step-clear-signal", "- T step-declare-in",
                          "- T step-lift-lock", "- T step-signal-back", "- T step-restore-route",
                          "- T step-reset-lock", "- T step-report-back"));
  EXPECT_EQ(list.steps[1].how.en, "block window 18");
  EXPECT_EQ(list.steps[1].elements, watch.crewed.Coach(watch.Post("T")).elements);
  EXPECT_EQ(list.steps[7].how.en,
            "press button “Tr. v. Hno”, once the whole train is past points 1");
  EXPECT_TRUE(list.steps[0].elements.empty());
}

TEST(ChecklistTest, HasAnOrderWhereTheCoachAdvisesOne) {
  Watch watch(Quiet("raalte"));
  watch.Take("T");
  const PostRef post = watch.Post("T");
  watch.Do("fault sein B1-2\ntrain 7 on spoor I facing Hno");
  ASSERT_TRUE(watch.RunUntil([&] {
    const Hint hint = watch.crewed.Coach(post);
    if (hint.action && std::holds_alternative<language::Order>(*hint.action)) return true;
    watch.FollowCoach(post);
    return false;
  }));
  EXPECT_EQ(watch.crewed.Coach(post).idea, "step-order");
  EXPECT_THAT(Outline(watch, ChecklistsAt(watch, post).front()), Contains("> T step-order"));
}

TEST(ChecklistTest, APostComesAfterTheOneThatItWaitsFor) {
  const auto scenario = Bundled("barneveld");
  const auto& all = scenario->procedures[{}]->all;
  const Procedure& procedure = *std::ranges::find(all, "2-to-amf-a", &Procedure::id);
  std::string posts;
  for (const std::size_t index : StepsInOrder(scenario->station({}), procedure)) {
    posts += scenario->station({}).posts[procedure.duties[index].post].name.front();
  }
  EXPECT_EQ(posts, "TTTTTIIIIIITAA");
}

void ExpectAgreement(const Watch& watch, PostRef post, int& steps_seen) {
  const Station& station = watch.exercise().scenario().station(post.station);
  const Hint hint = watch.crewed.Coach(post);
  if (hint.train.empty()) return;
  SCOPED_TRACE(station.posts[post.post].name + ": " + hint.text.en);
  EXPECT_FALSE(hint.idea.empty());

  const std::vector<Checklist> lists = ChecklistsAt(watch, post);
  ASSERT_FALSE(lists.empty());
  const std::vector<Checklist::Step>& steps = lists.front().steps;
  EXPECT_EQ(lists.front().train, hint.train);
  ASSERT_EQ(std::ranges::count(steps, Status::kPresent, &Checklist::Step::status), 1);
  const auto present = std::ranges::find(steps, Status::kPresent, &Checklist::Step::status);
  EXPECT_EQ(present->post, post.post);
  if (hint.action) {
    EXPECT_THAT(present->how.en, HasSubstr(ActionInWords(station, post.post, *hint.action).en));
    EXPECT_EQ(present->idea, hint.idea);
    ++steps_seen;
  } else {
    EXPECT_THAT(hint.instruction.en,
                HasSubstr(present->how.en.substr(0, present->how.en.find(". Then"))));
  }
}

TEST(ChecklistTest, AgreesWithTheCoachAtEveryPost) {
  for (const char* name : explain::kStations) {
    Watch watch(Bundled(std::string(name) + "-day"));
    int steps_seen = 0;
    for (int moment = 0; moment < 150 && !HasFailure(); ++moment) {
      watch.Run(13s);
      for (const PostRef post : PostsOf(watch.exercise().scenario())) {
        ExpectAgreement(watch, post, steps_seen);
      }
    }
    EXPECT_GT(steps_seen, 10) << name;
  }
}

}  // namespace
}  // namespace seinhuis::robots
