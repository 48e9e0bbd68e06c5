#include "server/proof/drill_writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "proto/language/format.h"
#include "server/interlocking/step.h"

namespace seinhuis::proof {
namespace {

language::Thing ThingOf(const Element& element) { return {element.kind, element.id}; }

language::Heading HeadingOf(const Layout& layout, StateIndex direction) {
  const bool up = static_cast<Direction>(direction) == Direction::kUp;
  return up == layout.up_is_east ? language::Heading::kEast : language::Heading::kWest;
}

language::Statement ToStatement(const Station& station, const Action& action) {
  using language::Axle, language::PostAction, language::Push;
  const Logic& logic = station.logic;
  const Element& subject = logic.elements[action.subjects.front()];
  const language::Thing thing = ThingOf(subject);
  const std::string post = subject.post ? logic.posts[*subject.post] : "";
  switch (action.verb) {
    case Verb::kSet:
      return PostAction{post, language::Set{thing, subject.states[action.state]}};
    case Verb::kHold:
      return PostAction{post, Push{Push::Way::kHold, subject.id}};
    case Verb::kRelease:
      return PostAction{post, Push{Push::Way::kRelease, subject.id}};
    case Verb::kUnseal:
      return PostAction{post, language::Unseal{thing}};
    case Verb::kBlock: {
      language::Block block;
      for (const ElementId id : action.subjects) block.windows.push_back(logic.elements[id].id);
      return PostAction{post, block};
    }
    case Verb::kHead:
    case Verb::kTail:
      return language::Trip{thing, action.verb == Verb::kHead ? Axle::kHead : Axle::kTail,
                            HeadingOf(station.layout, action.state)};
    case Verb::kOccupy:
    case Verb::kVacate:
      return language::Occupy{subject.id, action.verb == Verb::kOccupy};
    case Verb::kSettle:
      return language::SettlePart{thing};
    case Verb::kFault:
    case Verb::kRepair:
      return language::Fault{thing, action.verb == Verb::kFault};
    case Verb::kReseal:
      break;
  }
  return language::Reseal{post, thing};
}

std::string ExpectationsOf(const Logic& logic, const State& state, const Goal& goal) {
  std::string lines;
  std::set<ElementId> written;
  for (const ElementId id : goal.shown) {
    const Element& element = logic.elements[id];
    const bool hidden = element.kind == Kind::kFlag || element.kind == Kind::kCondition ||
                        element.kind == Kind::kSeal || element.kind == Kind::kFault;
    if (hidden || !written.insert(id).second) continue;
    const language::Expectation expectation =
        language::ExpectState{element.post ? logic.posts[*element.post] : "", ThingOf(element),
                              element.states[state[id]]};
    lines += language::Format(expectation) + "\n";
  }
  return lines;
}

}  // namespace

std::string StatementFor(const Station& station, ActionId action) {
  return language::FormatStatement(ToStatement(station, station.logic.actions[action]));
}

std::string WriteDrill(const Station& station, const Trace& trace,
                       std::span<const std::string> remarks) {
  std::string drill;
  for (std::string remark : remarks) {
    std::ranges::replace(remark, '\n', ' ');
    drill += fmt::format("# {}\n", remark);
  }
  drill +=
      fmt::format("station {}\nsettle off  # moving parts arrive only where this drill says so\n\n",
                  station.name);

  State state = station.logic.rest;
  for (const ActionId& action : trace.actions) {
    if (trace.goal.IsStep() && &action == &trace.actions.back()) {
      drill += fmt::format("\n# So far, so good:\n{}\n# This should have been refused:\n",
                           ExpectationsOf(station.logic, state, trace.goal));
    }
    drill += StatementFor(station, action) + "\n";
    static_cast<void>(Take(station.logic, state, action));  // A trace holds no refusals.
  }
  return drill + "\n# The result:\n" + ExpectationsOf(station.logic, state, trace.goal);
}

}  // namespace seinhuis::proof
