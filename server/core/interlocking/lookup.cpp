#include "server/core/interlocking/lookup.h"

#include <algorithm>
#include <array>

#include "proto/common/text/words.h"

namespace seinhuis {

std::optional<PostId> FindPost(const Logic& logic, std::string_view name) {
  for (const PostId post : logic.posts.ids()) {
    if (SameWord(logic.posts[post], name)) return post;
  }
  return std::nullopt;
}

std::optional<ElementId> FindElement(const Logic& logic, std::optional<PostId> post, Kind kind,
                                     std::string_view id) {
  for (const ElementId candidate : logic.elements.ids()) {
    const Element& element = logic.elements[candidate];
    if (element.kind == kind && element.post == post && SameWord(element.id, id)) return candidate;
  }
  return std::nullopt;
}

std::vector<std::string> IdsOf(const Logic& logic, std::optional<PostId> post, Kind kind) {
  std::vector<std::string> ids;
  for (const Element& element : logic.elements) {
    if (element.kind == kind && element.post == post) ids.push_back(element.id);
  }
  return ids;
}

std::optional<StateIndex> FindState(const Element& element, std::string_view name) {
  for (std::size_t state = 0; state < element.states.size(); ++state) {
    if (SameWord(element.states[state], name)) return static_cast<StateIndex>(state);
  }
  return std::nullopt;
}

std::optional<ActionId> FindAction(const Logic& logic, Verb verb, ElementId subject,
                                   StateIndex state) {
  for (const ActionId id : logic.actions_on[subject]) {
    const Action& action = logic.actions[id];
    if (action.verb == verb && action.state == state) return id;
  }
  return std::nullopt;
}

std::optional<ActionId> FindBlock(const Logic& logic, std::vector<ElementId> windows) {
  if (windows.empty()) return std::nullopt;
  std::ranges::sort(windows);
  for (const ActionId id : logic.actions_on[windows.front()]) {
    const Action& action = logic.actions[id];
    if (action.verb == Verb::kBlock && action.subjects == windows) return id;
  }
  return std::nullopt;
}

std::string NameOf(const Element& element) {
  return std::string(NameOf(element.kind)) + " " + element.id;
}

std::string FullNameOf(const Logic& logic, ElementId element) {
  const Element& named = logic.elements[element];
  return named.post ? logic.posts[*named.post] + " " + NameOf(named) : NameOf(named);
}

std::string Describe(const Logic& logic, const Condition& condition) {
  if (condition.IsAlways()) return "true";
  if (condition.IsNever()) return "false";
  std::vector<std::string> parts;
  if (condition.op != Condition::Op::kIs) {
    for (const Condition& operand : condition.operands) {
      const std::string words = Describe(logic, operand);
      parts.push_back(operand.op == Condition::Op::kAny ? "(" + words + ")" : words);
    }
    return Join(parts, condition.op == Condition::Op::kAll ? " and " : " or ");
  }

  const Element& element = logic.elements[condition.element];
  if (element.kind == Kind::kFlag || element.kind == Kind::kCondition) {
    return (condition.states & Only(kOn)) != 0 ? element.id : "not " + element.id;
  }
  for (std::size_t state = 0; state < element.states.size(); ++state) {
    if ((condition.states >> state & 1) != 0) parts.push_back(element.states[state]);
  }
  return (element.kind == Kind::kFault ? element.id : FullNameOf(logic, condition.element)) + " " +
         Join(parts, "|");
}

std::span<const std::string_view> MeaningNames() {
  static constexpr auto kNames = std::to_array<std::string_view>(
      {"release", "train-sent", "train-arrived", "direction-taken", "direction-returned",
       "consent-asked", "consent-given", "consent-cancelled", "command", "command-returned"});
  static_assert(kNames.size() == static_cast<std::size_t>(Meaning::kCommandReturned) + 1);
  return kNames;
}

std::string_view NameOf(Meaning meaning) {
  return MeaningNames()[static_cast<std::size_t>(meaning)];
}

}  // namespace seinhuis
