// A rule says, of something that happens: what it needs, what it does and whom it tells.

#include <algorithm>

#include "server/core/interlocking/lookup.h"
#include "server/loading/station/passes.h"
#include "server/loading/station/phrase.h"
#include "server/loading/station/trigger.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

bool IsAnOperators(Verb verb) { return verb <= Verb::kBlock; }

class RuleReader {
 public:
  RuleReader(StationDraft& draft, const SectionItem& rule)
      : draft_(draft), rule_(rule), applies_(ReadCondition(draft.station, rule, "if")) {
    for (const yaml::Node* phrase : rule.node.Require("when").Items()) {
      std::ranges::move(ReadTriggers(draft, {*phrase, rule.post}), std::back_inserter(triggers_));
    }
  }

  void Read() {
    const yaml::Node& node = rule_.node;
    const auto has = [&](const char* key) { return node.Find(key) != nullptr; };
    if (!has("needs") && !has("held-by") && !has("do") && !has("send")) {
      node.Fail("this rule does nothing; expected 'needs', 'held-by', 'do' or 'send'");
    }
    if (has("because") && !has("needs") && !has("held-by")) {
      node.Fail("'because' explains a refusal, but there is no 'needs' or 'held-by'");
    }
    AddGuards(ReadCondition(draft_.station, rule_, "needs"), Obstacle::kNeeds);
    if (has("held-by")) {
      AddGuards(Not(ReadCondition(draft_.station, rule_, "held-by")), Obstacle::kHeld);
    }
    for (const yaml::Node* effect : node.Get("do").Items()) ReadEffect(*effect);
    for (const yaml::Node* message : node.Get("send").Items()) ReadMessage(*message);
  }

 private:
  void AddGuards(const Condition& allows, Obstacle obstacle) {
    for (const Condition& needed : Conjuncts(allows)) {
      const LockId lock = draft_.AddLock(rule_.node, Written(needed));
      for (const Trigger& trigger : triggers_) {
        Action& action = draft_.logic.actions[trigger.action];
        if (!IsAnOperators(action.verb)) rule_.node.Fail("nothing can refuse a train");
        if (action.verb == Verb::kRelease) rule_.node.Fail("a button can always be let go");
        action.guards.push_back({Any({Not(applies_), needed}), obstacle, lock, needed});
      }
    }
  }

  [[nodiscard]] std::string Written(const Condition& needed) const {
    const std::string proviso =
        applies_.IsAlways() ? "" : ", if " + Describe(draft_.logic, applies_) + ",";
    return fmt::format("{}{} needs {}", Join(rule_.node.Require("when").Strings(), " or "), proviso,
                       Describe(draft_.logic, needed));
  }

  // free|block WINDOWS, or raise|drop FLAG.
  void ReadEffect(const yaml::Node& node) {
    Phrase phrase(draft_.station, {node, rule_.post}, node.String());
    const std::string verb = Lower(phrase.Next("an effect"));
    if (verb == "free" || verb == "block") {
      for (const NamedElement& window : phrase.ReadElements()) {
        AddEffect(node, Kind::kVenster, window.element, verb == "free" ? kFree : kBlocked);
      }
    } else if (verb == "raise" || verb == "drop") {
      AddEffect(node, Kind::kFlag, phrase.ReadFlag(), verb == "raise" ? kOn : kOff);
    } else {
      node.Fail(fmt::format("unknown effect '{}'; expected free, block, raise or drop", verb));
    }
    phrase.ExpectEnd();
  }

  void AddEffect(const yaml::Node& at, Kind kind, ElementId element, StateIndex state) {
    if (draft_.logic.elements[element].kind != kind) {
      at.Fail(fmt::format("{} is no {}", NameOf(draft_.logic.elements[element]), NameOf(kind)));
    }
    for (const Trigger& trigger : triggers_) {
      draft_.logic.actions[trigger.action].effects.push_back(
          {All({trigger.heard, applies_}), element, state});
    }
  }

  void ReadMessage(const yaml::Node& node) {
    node.AllowKeys({"from", "to", "meaning", "line"});
    Message message{.to = ReadPost(node.Require("to")),
                    .meaning = ReadMeaning(node.Require("meaning"))};
    if (const std::string line = node.StringOr("line"); !line.empty()) {
      const auto& lines = draft_.layout.lines;
      message.line = lines[RowNamed(lines, &Line::id, "line", line, node)].id;
    }
    for (const Trigger& trigger : triggers_) {
      Action& action = draft_.logic.actions[trigger.action];
      const std::optional<PostId> actor = draft_.logic.elements[action.subjects.front()].post;
      message.from =
          actor && node.Find("from") == nullptr ? *actor : ReadPost(node.Require("from"));
      message.when = All({trigger.heard, applies_});
      // A block section may begin and end at one post.
      if (message.from != message.to) action.messages.push_back(message);
    }
  }

  [[nodiscard]] PostId ReadPost(const yaml::Node& name) const {
    return RowNamed(draft_.station.posts, &Post::name, "post", name.String(), name);
  }

  static Meaning ReadMeaning(const yaml::Node& name) {
    const auto found = std::ranges::find(MeaningNames(), Lower(name.String()));
    if (found == MeaningNames().end()) {
      name.Fail(fmt::format("unknown meaning '{}'; expected one of {}", name.String(),
                            fmt::join(MeaningNames(), ", ")));
    }
    return static_cast<Meaning>(found - MeaningNames().begin());
  }

  StationDraft& draft_;
  SectionItem rule_;
  Condition applies_;
  std::vector<Trigger> triggers_;
};

}  // namespace

void ReadRules(StationDraft& draft) {
  for (const SectionItem& rule : draft.Items("rules")) {
    rule.node.AllowKeys({"when", "if", "needs", "held-by", "because", "source", "do", "send"});
    RuleReader(draft, rule).Read();
  }
}

}  // namespace seinhuis::station
