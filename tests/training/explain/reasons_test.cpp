#include "server/core/station/reasons.h"

#include <gmock/gmock.h>

#include <regex>

#include "proto/language/format.h"
#include "server/loading/catalogue/read_course.h"
#include "server/loading/procedures/load_procedures.h"
#include "tests/training/explain/parts.h"

namespace seinhuis::explain {
namespace {

using namespace std::chrono_literals;

const catalogue::Course& BundledCourse() {
  static const catalogue::Course kCourse =
      catalogue::ReadCourse(std::vector<std::string>{"stations"}, catalogue::Catalogue("stations"));
  return kCourse;
}

bool HasAReason(std::string_view name) {
  const auto idea = BundledCourse().ideas.find(std::string(name));
  return idea != BundledCourse().ideas.end() && !idea->second.protects.en.empty() &&
         idea->second.protects.nl != idea->second.protects.en;
}

// Of the first step in that procedure with that action.
std::string WhyOf(std::string_view station, std::string_view id, std::string_view action) {
  const auto scenario = robots::Bundled(station);
  const auto& all = scenario->procedures[{}]->all;
  for (const Duty& duty : std::ranges::find(all, id, &Procedure::id)->duties) {
    if (duty.move && language::Format(duty.move->action) == action) return duty.why;
  }
  return "no such step";
}

TEST(ReasonsTest, EveryStepOfEveryStationHasAReasonOfItsOwnInTheCourse) {
  for (const char* name : kStations) {
    const auto procedures = robots::Bundled(name)->procedures[{}];
    std::vector<Procedure> all = procedures->all;
    for (const Chore& chore : procedures->chores) all.push_back(chore.procedure);
    for (const Procedure& procedure : all) {
      for (const Duty& duty : procedure.duties) {
        EXPECT_TRUE(HasAReason(duty.why) && duty.why != reason::kWork)
            << name << " " << procedure.id << ": " << duty.say.en << " has " << duty.why;
      }
    }
  }
  for (const std::string_view name :
       {reason::kHoldButton, reason::kOrder, reason::kReverse, reason::kProtect, reason::kMend,
        reason::kTidy, reason::kAwaitTrain, reason::kAwaitOther, reason::kWork}) {
    EXPECT_TRUE(HasAReason(name)) << name;
  }
}

TEST(ReasonsTest, AStepsPlaceInItsProcedureDecides) {
  const std::vector<std::array<const char*, 4>> steps = {
      {"raalte", "to-nvd-II", "ring Nvd", "step-ask-line"},
      {"raalte", "from-nvd-II", "set handel 9R reversed", "step-bolt"},
      {"best", "btl-3", "set stelknop 15 reversed", "step-close-barriers"},
      {"best", "btl-3", "set stelknop 1 R45", "step-lock-route"},
      {"best", "btl-3", "set stelknop 1 normal", "step-restore-route"},
      {"best", "i-btl", "press knop n-btl", "step-ask-consent"},
      {"bilthoven", "II-gro", "block 2 3", "step-release"},
      {"bilthoven", "II-gro", "block 4 4b", "step-block-behind"},
      {"bilthoven", "I-dld-hoofd", "set krukje 8 reversed", "step-lift-lock"},
      {"barneveld", "sto-to-2", "set handel D2v reversed", "step-distant"},
      {"barneveld", "sto-to-2", "block 11 11b 12", "step-report-back"},
      {"barneveld", "2-to-amf-b", "set trekker 20 reversed", "step-select"},
      {"barneveld", "2-to-amf-b", "set handel 8 normal", "step-points"},
      {"rotterdam-noord", "3-e", "set stelknop 1 reversed", "step-take-direction"}};
  for (const auto& [station, procedure, action, why] : steps) {
    EXPECT_EQ(WhyOf(station, procedure, action), why) << station << " " << action;
  }
}

TEST(ReasonsTest, AStepMayNameItsOwn) {
  Station station = robots::Bundled("best")->station({});
  station.files["best/procedures.yaml"] = R"(
procedures:
  ehv-i:
    {from: Ehv, to: I, uses: all, by: T, set: [
      {do: set stelknop 15 reversed, why: level-crossing},
      {do: set stelknop 12 L90, clears: 16}]})";
  const auto duties = procedures::LoadProcedures(station).value().all.front().duties;
  EXPECT_EQ(duties.front().why, "level-crossing");
  EXPECT_EQ(duties.back().why, "step-clear-signal");
}

TEST(ReasonsTest, TheCoachGivesOneForAWaitAMendAndTidying) {
  robots::Watch watch(robots::Quiet("raalte"));
  watch.Take("T");
  const PostRef post = watch.Post("T");
  const auto idea = [&] { return watch.crewed.Coach(post).idea; };
  EXPECT_EQ(idea(), "");
  watch.Do("T: set handel 1 reversed");
  EXPECT_EQ(idea(), "step-tidy");
  watch.Do("T: set handel 1 normal\nT: block 18\ntrain 1 on spoor I facing Hno");
  EXPECT_TRUE(watch.RunUntil([&] {
    const bool mending = idea() == "step-mend";
    watch.FollowCoach(post);
    return mending;
  }));
  EXPECT_TRUE(watch.RunUntil([&] {
    watch.FollowCoach(post);
    return idea() == "step-await-tail" && !watch.crewed.Coach(post).action;
  }));
}

TEST(IdeasTest, EveryKindOfPartHasOne) {
  for (const language::KindNames& kind : language::AllKinds()) {
    if (kind.kind >= Kind::kSeal) continue;
    EXPECT_TRUE(BundledCourse().ideas.contains(std::string(kind.name))) << kind.name;
  }
  for (const char* name : {"inductor", "bolt", "seal", "distant-signal"}) {
    EXPECT_TRUE(BundledCourse().ideas.contains(name)) << name;
  }
}

std::set<std::string> WordsOf(std::string text) {
  static const std::regex kWord("[a-z]{2,}");
  std::ranges::transform(text, text.begin(), [](unsigned char c) { return std::tolower(c); });
  return {std::sregex_token_iterator(text.begin(), text.end(), kWord), {}};
}

TEST(IdeasTest, EveryWordOnEveryPlateIsSpeltOut) {
  for (const char* name : kStations) {
    const auto scenario = robots::Bundled(name);
    const Station& station = scenario->station({});
    std::set<std::string> known = {"ii"};
    for (const auto& [word, meaning] : BundledCourse().abbreviations) known.merge(WordsOf(word));
    for (const Post& post : station.posts) known.merge(WordsOf(post.name + " " + post.title.nl));
    for (const Signal& signal : station.layout.signals) known.merge(WordsOf(signal.id));

    for (const ElementId part : station.logic.elements.ids()) {
      if (!BelongsToPost(station.logic.elements[part].kind)) continue;
      const std::string& label = station.appearances[part].label;
      for (const auto& word : WordsOf(label.empty() ? station.logic.elements[part].id : label)) {
        EXPECT_TRUE(known.contains(word)) << name << ": '" << word << "' on " << label;
      }
    }
  }
}

}  // namespace
}  // namespace seinhuis::explain
