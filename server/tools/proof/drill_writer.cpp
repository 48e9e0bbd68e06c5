#include "server/tools/proof/drill_writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <set>

#include "proto/common/text/printable.h"
#include "proto/language/format.h"
#include "server/core/interlocking/step.h"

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
      return PostAction{post, Push{Push::Gesture::kHold, subject.id}};
    case Verb::kRelease:
      return PostAction{post, Push{Push::Gesture::kRelease, subject.id}};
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

// Whether `id` is the authority at a signal that serves one track and shows the same.
bool RepeatsItsSignal(const Station& station, const State& state, ElementId id) {
  const auto state_name = [&](ElementId of) -> const std::string& {
    return station.logic.elements[of].states[state[of]];
  };
  for (const StopId stop : station.layout.stops.ids()) {
    const std::optional<SignalId> signal = station.layout.stops[stop].signal;
    if (station.wiring.stops[stop] != id || !signal) continue;
    return station.layout.signals[*signal].places.size() == 1 &&
           state_name(station.wiring.signals[*signal]) == state_name(id);
  }
  return false;
}

std::string ExpectationsOf(const Station& station, const State& state, const Goal& goal) {
  const Logic& logic = station.logic;
  std::string lines;
  std::set<ElementId> written;
  for (const ElementId id : goal.shown) {
    const Element& element = logic.elements[id];
    const bool hidden = element.kind == Kind::kFlag || element.kind == Kind::kCondition ||
                        element.kind == Kind::kSeal || element.kind == Kind::kFault;
    if (hidden || RepeatsItsSignal(station, state, id) || !written.insert(id).second) continue;
    const language::Expectation expectation =
        language::ExpectState{element.post ? logic.posts[*element.post] : "", ThingOf(element),
                              element.states[state[id]]};
    lines += language::Format(expectation) + "\n";
  }
  return lines;
}

// How moving parts reach their end: after every action, as in any drill, or where the trace says.
enum class Arrival : std::uint8_t { kAtOnce, kAsTraced };

// The trace's actions and what they lead to; nothing if they do not meet its goal that way.
std::optional<std::string> StepsOf(const Station& station, Trace trace, Arrival arrival) {
  const Logic& logic = station.logic;
  if (arrival == Arrival::kAtOnce) {
    std::erase_if(trace.actions,
                  [&](ActionId action) { return logic.actions[action].verb == Verb::kSettle; });
  }
  std::string steps;
  State before = logic.rest;
  State state = logic.rest;
  for (const ActionId& action : trace.actions) {
    if (trace.goal.IsStep() && &action == &trace.actions.back()) {
      steps += fmt::format("\n# So far, so good:\n{}\n# This should have been refused:\n",
                           ExpectationsOf(station, state, trace.goal));
    }
    steps += StatementFor(station, action) + "\n";
    before = state;
    if (!Take(logic, state, action)) return std::nullopt;
    if (arrival == Arrival::kAsTraced) continue;
    // A part that has a fault stays where it is.
    for (const Drive& drive : logic.drives) static_cast<void>(Take(logic, state, drive.settle));
  }
  if (!trace.goal.IsMet(before, state)) return std::nullopt;
  return steps + "\n# The result:\n" + ExpectationsOf(station, state, trace.goal);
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
    drill += fmt::format("# {}\n", Printable(remark));
  }
  drill += fmt::format("station {}\n", station.name);
  if (const auto plain = StepsOf(station, trace, Arrival::kAtOnce)) return drill + "\n" + *plain;
  return drill + "settle off  # moving parts arrive only where this drill says so\n\n" +
         StepsOf(station, trace, Arrival::kAsTraced).value();
}

}  // namespace seinhuis::proof
