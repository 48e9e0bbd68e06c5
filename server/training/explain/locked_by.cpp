#include <algorithm>

#include "server/base/in_both.h"
#include "server/core/station/wording.h"
#include "server/core/station/works.h"
#include "server/training/explain/sentences.h"

namespace seinhuis::explain {
namespace {

// The same rule is often there once for each of several routes.
std::string WithoutNumbers(std::string words) {
  std::erase_if(words, [](char letter) { return letter >= '0' && letter <= '9'; });
  return words;
}

class Dependencies {
 public:
  Dependencies(const Station& station, const State& state, const PartLists& lists)
      : station_(station), logic_(station.logic), state_(state), lists_(lists) {}

  [[nodiscard]] std::vector<Sentence> Of(ElementId part) && {
    const Element& element = logic_.elements[part];
    if (element.kind == Kind::kWissel || element.kind == Kind::kOverweg) {
      const Works works = WorksOf(station_);
      for (const ElementId control : logic_.elements.ids()) {
        const bool bolts = station_.appearances[control].purpose == "bolt";
        if (!bolts && std::ranges::count(works[control], part) > 0) AddActionsOn(control);
      }
    } else if (element.IsDerived() && element.kind != Kind::kSectie) {
      AddShowing(part);
    } else {
      if (element.kind == Kind::kVenster) AddFreeing(part);
      AddActionsOn(part);
    }

    sometimes_.parts.erase(part);
    if (!sometimes_.parts.empty()) {
      sometimes_.text = InBoth("Which of these count depends on what else is set: {}",
                               "Wat hiervan meetelt, hangt af van wat verder is ingesteld: {}",
                               lists_.Names(sometimes_.parts));
      sentences_.push_back(std::move(sometimes_));
    }
    std::ranges::move(remembered_, std::back_inserter(sentences_));
    return std::move(sentences_);
  }

 private:
  // One sentence serves all the actions that need the same.
  void AddActionsOn(ElementId part) {
    struct Alike {
      Needs needs;
      std::vector<Text> works;
      bool at_hand = false;
    };
    std::vector<Alike> groups;
    for (const ActionId id : logic_.actions.ids()) {
      const Action& action = logic_.actions[id];
      if (!IsWorkedByHand(action) || std::ranges::count(action.subjects, part) == 0) continue;
      const Needs needs = FurtherNeedsOf(logic_, id);
      const bool at_hand = IsAtHand(logic_, state_, id);
      AddExceptions(needs, at_hand);
      auto group = std::ranges::find_if(groups, [&](const Alike& other) {
        return other.needs.always == needs.always && other.needs.choices == needs.choices;
      });
      if (group == groups.end()) group = groups.insert(group, {.needs = needs});
      group->works.push_back(WorkInWords(station_, id));
      group->at_hand |= at_hand;
    }
    for (const Alike& group : groups) {
      AddNeeds(InBoth("To {} you need", "{} kan alleen met", Enumerate(group.works, {"or", "of"})),
               group.needs, group.at_hand);
    }
  }

  // What makes a signal or an indication show something else than it does by default.
  void AddShowing(ElementId part) {
    const Element& element = logic_.elements[part];
    std::vector<Condition> ways;
    StateSet shown = 0;
    for (const Case& each : element.cases) {
      if (each.state == element.cases.back().state) continue;
      ways.push_back(each.when);
      shown |= Only(each.state);
    }
    if (ways.empty()) return;
    const Needs needs = NeedsOf(logic_, Any(std::move(ways)));
    const bool is_signal = element.kind == Kind::kSein;
    AddNeeds(InBoth("{} only with", "Voordat {}, is nodig", StateClause(station_, part, shown)),
             needs, is_signal);
    AddExceptions(needs, false);
  }

  void AddFreeing(ElementId window) {
    Sentence sentence{.applies = state_[window] == kBlocked};
    std::vector<Text> means;
    for (const ActionId id : logic_.actions.ids()) {
      const Action& action = logic_.actions[id];
      if (!WindowsFreedBy(logic_, action).contains(window)) continue;
      Text by{"by a train", "door een trein"};
      if (action.verb == Verb::kUnseal) {
        by = {"by breaking its seal", "door ontzegelen"};
      } else if (logic_.elements[action.subjects.front()].post) {
        by = Text{"by ", "door "} + lists_.Names({action.subjects.begin(), action.subjects.end()});
        sentence.parts.insert(action.subjects.begin(), action.subjects.end());
      }
      if (std::ranges::count(means, by) == 0) means.push_back(std::move(by));
    }
    if (means.empty()) return;
    sentence.text = InBoth("It is freed {}", "Het komt vrij {}", Enumerate(means, {"or", "of"}));
    sentences_.push_back(std::move(sentence));
  }

  void AddNeeds(const Text& lead, const Needs& needs, bool at_hand) {
    const auto is_right = [&](const auto& need) {
      return (need.second & Only(state_[need.first])) != 0;
    };
    Sentence sentence{.parts = PartsIn(needs.always),
                      .applies = !std::ranges::all_of(needs.always, is_right)};
    std::vector<Text> items;
    if (!needs.always.empty()) items.push_back(lists_.AllOf(needs.always));
    for (const Positions& choice : needs.choices) {
      items.push_back(lists_.OneOf(choice));
      sentence.parts.merge(PartsIn(choice));
      sentence.applies |= std::ranges::none_of(choice, is_right);
    }
    if (items.empty()) return;
    sentence.applies &= at_hand;
    sentence.text = Capitalised(InBoth("{}: {}", "{}: {}", lead, InSeries(items)));
    sentences_.push_back(std::move(sentence));
  }

  void AddExceptions(const Needs& needs, bool at_hand) {
    sometimes_.parts.insert(needs.sometimes.begin(), needs.sometimes.end());
    sometimes_.applies |= at_hand && !needs.sometimes_met.Holds(state_);
    for (const auto& [lock, met] : needs.remembered) {
      const Text text =
          InBoth("The apparatus also refuses in this case: {}",
                 "Het toestel weigert ook in dit geval: {}", logic_.locks[lock].reason);
      const bool applies = at_hand && !met.Holds(state_);
      const auto known = std::ranges::find_if(remembered_, [&](const Sentence& other) {
        return WithoutNumbers(other.text.en) == WithoutNumbers(text.en);
      });
      if (known == remembered_.end()) {
        remembered_.push_back({.text = text, .applies = applies});
      } else if (applies) {
        *known = {.text = text, .applies = true};
      }
    }
  }

  const Station& station_;
  const Logic& logic_;
  const State& state_;
  const PartLists& lists_;
  std::vector<Sentence> sentences_;
  Sentence sometimes_;
  std::vector<Sentence> remembered_;
};

}  // namespace

std::vector<Sentence> LockedBy(const Station& station, const State& state, const PartLists& lists,
                               ElementId part) {
  return Dependencies(station, state, lists).Of(part);
}

}  // namespace seinhuis::explain
