#include "server/loading/procedures/read_duties.h"

#include <fmt/format.h>

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/core/exercise/post_view.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/core/station/reasons.h"
#include "server/loading/procedures/station_names.h"

namespace seinhuis::procedures {
namespace {

// "4A.10" is step 10 of sheet 4A.
void ReadSource(const StepContext& context, const yaml::Node& at, Duty& duty) {
  const std::vector<std::string> pieces = Split(at.String(), ".");
  if (pieces.size() != 2) at.Fail("expected SHEET.STEP, such as 4.10");
  yaml::Node number = at;
  number.scalar = pieces[1];
  duty.sheet = pieces[0];
  duty.number = static_cast<int>(number.Integer(0, 999));
  duty.source = {fmt::format("{} {}, step {}", context.sheet.en, duty.sheet, duty.number),
                 fmt::format("{} {}, handeling {}", context.sheet.nl, duty.sheet, duty.number)};
}

// A robot knows no more than a person at its post would.
Condition ReadVisible(const Station& station, const yaml::Node& node, PostId post) {
  Condition condition = ReadCondition(station, node, post);
  const std::vector<ElementId> visible = VisibleElements(station, post);
  condition.ForEachAtom([&](const Condition& atom) {
    if (std::ranges::binary_search(visible, atom.element)) return;
    node.Fail(fmt::format("{} cannot see {}", station.posts[post].name,
                          FullNameOf(station.logic, atom.element)));
  });
  return condition;
}

// "set handel 9,8 reversed" is two actions; with "-" for the list, none.
std::vector<std::string> ActionsOf(const yaml::Node& step) {
  const yaml::Node* action = step.Find("do");
  if (action == nullptr) return {};
  std::vector<std::string> words = Split(action->String());
  if (words.size() != 4 || !SameWord(words[0], "set")) return {action->String()};
  if (words[2] == "-") return {};

  std::vector<std::string> actions;
  for (const std::string& id : Split(words[2], ",")) {
    words[2] = id;
    actions.push_back(Join(words, " "));
  }
  if (step.BoolOr("backwards")) std::ranges::reverse(actions);
  return actions;
}

// All of a step but its action.
Duty ReadCircumstances(const StepContext& context, Part part, const yaml::Node& step) {
  const Station& station = context.station;
  const yaml::Node* by = context.post ? step.Find("by") : &step.Require("by");
  Duty duty{.part = part,
            .post = by != nullptr ? ReadPost(station, *by, by->String()) : *context.post,
            .say = step.TextOr("say"),
            .hazard = step.TextOr("hazard")};
  if (const auto* why = step.Find("why")) duty.why = why->String();
  if (const auto* at = step.Find("at")) ReadSource(context, *at, duty);
  if (const auto* when = step.Find("when")) duty.when = ReadVisible(station, *when, duty.post);
  if (const auto* train = step.Find("train")) duty.train = ReadProgress(station, *train);
  if (const auto* done = step.Find("done")) duty.done = ReadCondition(station, *done, duty.post);
  if (const auto* clears = step.Find("clears")) {
    duty.clears = ReadSignal(station, *clears, clears->String());
    duty.until = ReadMarker(station, *clears, Kind::kSein, clears->String());
  }
  if (const auto* button = step.Find("holding")) {
    duty.holding = ReadElement(station, *button, duty.post, Kind::kKnop, button->String());
  }
  if (const auto* rung = step.Find("rung")) {
    duty.rung_by = ReadPost(station, *rung, rung->String());
  }
  // Files of release 1.0.0 spell out the way round a step, which is now searched for.
  for (const yaml::Node* action : step.Get("otherwise").Items()) {
    (void)ReadMove(station, *action, duty.post, action->String());
  }
  return duty;
}

template <typename Matches>
std::optional<std::size_t> FirstFrom(const std::vector<Duty>& duties, std::size_t start,
                                     Matches matches) {
  for (std::size_t i = start; i < duties.size(); ++i) {
    if (matches(duties[i])) return i;
  }
  return std::nullopt;
}

template <typename Matches>
std::optional<std::size_t> LastBefore(const std::vector<Duty>& duties, std::size_t end,
                                      Matches matches) {
  for (std::size_t i = end; i-- > 0;) {
    if (matches(duties[i])) return i;
  }
  return std::nullopt;
}

// A step on the way to a signal stands until the train has passed that signal.
void FindSignal(Procedure& procedure, std::size_t index) {
  Duty& duty = procedure.duties[index];
  if (duty.clears || duty.part == Part::kBehind || duty.part >= Part::kRestore) return;
  const auto clears = [&](const Duty& other) {
    return other.clears && ThreadOf(other.part) == ThreadOf(duty.part);
  };
  if (const auto next = FirstFrom(procedure.duties, index, clears)) {
    duty.until = procedure.duties[*next].until;
  } else if (const auto last = LastBefore(procedure.duties, index, clears)) {
    duty.trailing = true;
    if (!duty.IsRing()) duty.until = procedure.duties[*last].until;
  } else {
    duty.until = procedure.joint;
  }
}

// Works out what shows that a step is done. For a `set` it is the control's position, or a later
// notch.
void FindEvidence(const Logic& logic, std::vector<Duty>& duties, std::size_t index) {
  Duty& duty = duties[index];
  if (!duty.move && !duty.when.IsAlways()) duty.done = duty.when;
  const auto control = duty.control();
  if (!control) return;

  StateSet positions = Only(logic.actions[*duty.move->step].state);
  const auto next = FirstFrom(duties, index + 1, [&](const Duty& other) {
    return other.move && other.post == duty.post && other.part == duty.part;
  });
  if (next && duties[*next].control() == control && logic.elements[*control].states.size() > 2) {
    positions |= Only(logic.actions[*duties[*next].move->step].state);
  }
  duty.done = Any({IsOneOf(*control, positions), duty.done.value_or(Never())});
}

void FindUndo(std::vector<Duty>& duties, std::size_t index) {
  Duty& duty = duties[index];
  if (!duty.IsStanding() || !duty.control()) return;
  duty.undo = FirstFrom(duties, index + 1, [&](const Duty& other) {
    return !other.IsStanding() && other.control() == duty.control();
  });
  if (duty.undo && duty.clears) duties[*duty.undo].replaces = true;
}

Text UsualWords(const Station& station, const Duty& duty) {
  if (duty.clears) return {"Clear the signal", "Stel het sein veilig"};
  if (duty.replaces) return {"Put the signal back", "Zet het sein terug"};
  return PurposeOf(station, *duty.move);
}

}  // namespace

std::vector<Duty> ReadDuties(const StepContext& context, Part part, const yaml::Node& step) {
  step.AllowKeys({"at", "by", "do", "backwards", "holding", "otherwise", "when", "train", "rung",
                  "done", "clears", "say", "hazard", "why"});
  const Duty common = ReadCircumstances(context, part, step);
  std::vector<Duty> duties;
  for (const std::string& action : ActionsOf(step)) {
    Duty& duty = duties.emplace_back(common);
    duty.move = ReadMove(context.station, step.Get("do"), duty.post, action);
  }
  if (!duties.empty()) return duties;

  if (common.train || !common.when.IsAlways()) return {common};
  if (step.Find("do") == nullptr) step.Fail("a step needs 'do', 'when' or 'train'");
  return {};
}

void LinkDuties(const Station& station, const yaml::Node& node, Procedure& procedure) {
  std::vector<Duty>& duties = procedure.duties;
  std::ranges::stable_sort(duties, {}, &Duty::part);
  for (std::size_t i = 0; i < duties.size(); ++i) {
    Duty& duty = duties[i];
    duty.previous = LastBefore(duties, i, [&](const Duty& other) {
      return other.post == duty.post && ThreadOf(other.part) == ThreadOf(duty.part);
    });
    if (duty.rung_by) {
      const PostId ringer = *duty.rung_by;
      duty.rung = LastBefore(duties, i, [&](const Duty& other) {
        return other.IsRing() && other.post == ringer && other.move->rings == duty.post;
      });
      if (!duty.rung) {
        node.Fail(fmt::format("{} waits for a ring that {} never gives",
                              station.posts[duty.post].name, station.posts[ringer].name));
      }
    }
    FindSignal(procedure, i);
    FindEvidence(station.logic, duties, i);
  }
  for (std::size_t i = 0; i < duties.size(); ++i) FindUndo(duties, i);
  for (std::size_t i = 0; i < duties.size(); ++i) {
    Duty& duty = duties[i];
    if (duty.move && duty.say.empty()) duty.say = UsualWords(station, duty);
    if (duty.why.empty()) duty.why = ReasonFor(station, procedure, i);
  }
}

}  // namespace seinhuis::procedures
