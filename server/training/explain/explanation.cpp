#include "server/training/explain/explanation.h"

#include "server/training/explain/sentences.h"

namespace seinhuis::explain {
namespace {

std::vector<std::string> IdeasOf(const Station& station, ElementId part) {
  const Element& element = station.logic.elements[part];
  std::vector<std::string> ideas;
  if (station.appearances[part].purpose == "bolt") ideas.emplace_back("bolt");
  for (const SignalId signal : station.layout.signals.ids()) {
    const bool distant = station.layout.signals[signal].type == Signal::Type::kDistant;
    if (distant && station.wiring.signals[signal] == part) ideas.emplace_back("distant-signal");
  }
  ideas.emplace_back(NameOf(element.kind));
  if (element.seal) ideas.emplace_back("seal");
  return ideas;
}

}  // namespace

Explanation ExplainPart(const Station& station, const State& state, ElementId part,
                        std::optional<PostId> reader) {
  const PartLists lists(station, reader);
  return {.ideas = IdeasOf(station, part),
          .locks = Locks(station, state, lists, part),
          .locked_by = LockedBy(station, state, lists, part)};
}

}  // namespace seinhuis::explain
