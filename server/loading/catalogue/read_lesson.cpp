#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/language/parse.h"
#include "server/core/exercise/lesson.h"
#include "server/core/exercise/post_view.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/loading/catalogue/read_sections.h"
#include "server/loading/procedures/station_names.h"
#include "server/training/marks/mark.h"

namespace seinhuis::catalogue {
namespace {

Lesson::Help UsualHelp(Lesson::Stage stage) {
  if (stage == Lesson::Stage::kPractice) return Lesson::Help::kOnRequest;
  return stage == Lesson::Stage::kExamination ? Lesson::Help::kNone : Lesson::Help::kEveryStep;
}

std::map<std::string, int> ReadMarks(const yaml::Node& own, const Lesson& lesson) {
  std::map<std::string, int> numbers;
  if (lesson.help == Lesson::Help::kEveryStep) numbers = {{"hint_points", 0}, {"minute_points", 0}};
  if (lesson.stage == Lesson::Stage::kTour) {
    for (const char* name :
         {"fault_points", "untidy_points", "least_right_percent", "least_trains"})
      numbers[name] = 0;
  }
  std::vector<std::string> known;
  std::ranges::transform(marks::kRubricFields, std::back_inserter(known),
                         &marks::RubricField::name);
  for (const yaml::Node& number : own.Entries()) {
    if (std::ranges::count(known, number.key) == 0) {
      number.Fail(
          fmt::format("the marks have no '{}'{}", number.key, DidYouMean(number.key, known)));
    }
    numbers[number.key] = static_cast<int>(number.Integer(0, marks::kFullPoints));
  }
  return numbers;
}

// Reads what is about the apparatus of the lesson's post.
class PostReader {
 public:
  PostReader(const Station& station, PostId post)
      : station_(station), post_(post), visible_(VisibleElements(station, post)) {}

  [[nodiscard]] std::vector<Card> ReadCards(const yaml::Node& list) const {
    std::vector<Card> cards;
    for (const yaml::Node* card : list.Items()) cards.push_back(ReadCard(*card));
    return cards;
  }

  [[nodiscard]] LessonStep ReadStep(const yaml::Node& node) const {
    node.AllowKeys({"do", "say", "when", "refused", "then"});
    LessonStep step{.move = ReadMove(node.Require("do")),
                    .refused = node.BoolOr("refused"),
                    .say = node.Require("say").Bilingual(),
                    .then = ReadCards(node.Get("then"))};
    if (const yaml::Node* when = node.Find("when")) {
      step.when = procedures::ReadCondition(station_, *when, post_);
    }
    if (step.refused && !step.move.step) node.Fail("a bell cannot be refused");
    return step;
  }

 private:
  [[nodiscard]] Card ReadCard(const yaml::Node& node) const {
    if (const yaml::Node* ask = node.Find("ask")) {
      node.AllowKeys({"ask"});
      return {.idea = ask->String(), .asks = true, .line = node.origin.line};
    }
    node.AllowKeys({"idea", "title", "text", "show", "area", "ask"});
    Card card{.idea = node.StringOr("idea"),
              .title = node.TextOr("title"),
              .text = node.TextOr("text"),
              .line = node.origin.line};
    if (card.idea.empty() && card.text.empty()) node.Fail("a card needs 'idea', 'text' or 'ask'");
    for (const yaml::Node* shown : node.Get("show").Items()) AddShown(*shown, card.shown);
    if (const yaml::Node* area = node.Find("area")) {
      std::ignore = area->Choice({"diagram", "apparatus", "desk", "clock"});
      card.area = Lower(area->String());
    }
    return card;
  }

  // "KIND ID", or "KIND" for all of them.
  void AddShown(const yaml::Node& node, std::vector<ElementId>& shown) const {
    const std::vector<std::string> words = Split(node.String());
    const auto kind = words.empty() ? std::nullopt : language::ParseKind(words.front());
    if (!kind || words.size() > 2) node.Fail("name a part, such as 'handel 1', or a kind");
    const std::size_t before = shown.size();
    std::vector<std::string> ids;
    for (const ElementId id : visible_) {
      const Element& element = station_.logic.elements[id];
      if (element.kind != kind) continue;
      ids.push_back(element.id);
      if (words.size() == 1 || SameWord(element.id, words.back())) shown.push_back(id);
    }
    if (shown.size() > before) return;
    node.Fail(fmt::format("post {} sees no {}{}", station_.posts[post_].name, node.String(),
                          DidYouMean(words.back(), ids)));
  }

  // Unlike a procedure, a lesson has a step for holding a button and one for letting it go.
  [[nodiscard]] Move ReadMove(const yaml::Node& node) const {
    using enum language::Push::Gesture;
    const auto action = language::ParseAction(node.String());
    const auto* push = action ? std::get_if<language::Push>(&*action) : nullptr;
    if (push == nullptr || push->gesture == kPress) {
      return procedures::ReadMove(station_, node, post_, node.String());
    }
    return MoveTo(station_.logic,
                  procedures::ReadElement(station_, node, post_, Kind::kKnop, push->button),
                  push->gesture == kHold ? kOn : kOff);
  }

  const Station& station_;
  PostId post_;
  std::vector<ElementId> visible_;
};

Lesson ReadLessonKeys(const yaml::Node& node, const Scenario& scenario) {
  node.AllowKeys({"post", "stage", "goal", "help", "before", "steps", "after", "marks"});
  const yaml::Node& post = node.Require("post");
  Lesson lesson{.post = ValueOrFail(post, ResolvePost(scenario, post.String())),
                .stage = static_cast<Lesson::Stage>(
                    node.Require("stage").Choice({"tour", "first-train", "practice", "experiment",
                                                  "special-moves", "failures", "examination"})),
                .goal = node.Require("goal").Bilingual()};
  const yaml::Node* help = node.Find("help");
  lesson.help = help != nullptr
                    ? static_cast<Lesson::Help>(help->Choice({"every-step", "on-request", "none"}))
                    : UsualHelp(lesson.stage);
  lesson.marks = ReadMarks(node.Get("marks"), lesson);

  const PostReader reader(scenario.station(lesson.post.station), lesson.post.post);
  lesson.before = reader.ReadCards(node.Get("before"));
  lesson.after = reader.ReadCards(node.Get("after"));
  for (const yaml::Node* step : node.Get("steps").Items()) {
    if (lesson.help != Lesson::Help::kEveryStep) step->Fail("steps need 'help: every-step'");
    lesson.steps.push_back(reader.ReadStep(*step));
  }
  return lesson;
}

}  // namespace

void ReadLesson(const yaml::Node& root, Scenario& scenario) {
  const yaml::Node& node = root.Require("lesson");
  for (const std::string_view key : {"seats", "robots", "coach", "daily"}) {
    if (const yaml::Node* found = root.Find(key)) {
      found->Fail("leave this out: a lesson has one post, its own help, and an end");
    }
  }
  Lesson lesson = ReadLessonKeys(node, scenario);
  if (scenario.procedures[lesson.post.station]->all.empty()) {
    node.Fail("a lesson needs a station with procedures");
  }
  if (lesson.steps.empty() && scenario.timetable.trains.empty() && scenario.cues.empty()) {
    node.Fail("a lesson needs trains or steps");
  }
  scenario.seats = {lesson.post};
  std::erase(scenario.robots, lesson.post);
  scenario.coach = lesson.help != Lesson::Help::kNone;
  scenario.lesson = std::make_shared<const Lesson>(std::move(lesson));
}

}  // namespace seinhuis::catalogue
