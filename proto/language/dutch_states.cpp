#include "proto/language/dutch_states.h"

#include <algorithm>
#include <array>

namespace seinhuis::language {
namespace {

struct StateWords {
  std::string_view state;
  std::string_view adjective;
  std::string_view verb;
};

constexpr auto kDutchStates = std::to_array<StateWords>({
#include "proto/language/dutch_states.inc"
});

StateWords WordsForState(std::string_view state) {
  const auto* found = std::ranges::find(kDutchStates, state, &StateWords::state);
  return found != kDutchStates.end() ? *found : StateWords{state, state, ""};
}

}  // namespace

std::string DutchState(std::string_view state) {
  return std::string(WordsForState(state).adjective);
}

std::string DutchPredicate(std::string_view state) {
  const StateWords words = WordsForState(state);
  return words.verb.empty() ? std::string(words.adjective) + " is" : std::string(words.verb);
}

}  // namespace seinhuis::language
