#include "server/core/interlocking/refusal.h"

#include <algorithm>
#include <array>

namespace seinhuis {
namespace {

// Named conditions may nest without bound; a reason that lies deeper helps nobody.
constexpr int kDeepestCause = 6;

class CauseFinder {
 public:
  CauseFinder(const Logic& logic, const State& state) : logic_(logic), state_(state) {}

  // Where several things are all needed, naming the first visible one that fails is enough.
  bool Search(const Condition& failed, int depth) {
    if (failed.op == Condition::Op::kIs) return Blame(failed, depth);
    bool found = false;
    for (const Condition& operand : failed.operands) {
      if (!operand.Holds(state_)) found |= Search(operand, depth);
      if (found && failed.op == Condition::Op::kAll) break;
    }
    return found;
  }

  std::vector<Cause> causes;

 private:
  bool Blame(const Condition& atom, int depth) {
    const Element& element = logic_.elements[atom.element];
    if (element.kind == Kind::kCondition || element.kind == Kind::kRoute) {
      const Condition& meaning = element.cases.front().when;
      if (depth == kDeepestCause) return false;
      return Search(meaning.Holds(state_) ? Not(meaning) : meaning, depth + 1);
    }
    if (element.kind > Kind::kFault) return false;

    const auto wanted = static_cast<StateSet>(atom.states & ((1U << element.states.size()) - 1));
    if (const auto known = std::ranges::find(causes, atom.element, &Cause::element);
        known != causes.end()) {
      known->wanted |= wanted;
    } else {
      causes.push_back({atom.element, state_[atom.element], wanted});
    }
    return true;
  }

  const Logic& logic_;
  const State& state_;
};

}  // namespace

std::vector<Cause> CausesOf(const Logic& logic, const State& state, const Condition& condition) {
  CauseFinder finder(logic, state);
  finder.Search(condition, 0);
  return std::move(finder.causes);
}

std::string_view NameOf(Obstacle obstacle) {
  constexpr std::array<std::string_view, 8> kNames = {"held",    "needs",    "notch",     "sealed",
                                                      "no-seal", "not-free", "uncoupled", "stuck"};
  return kNames.at(static_cast<std::size_t>(obstacle));
}

}  // namespace seinhuis
