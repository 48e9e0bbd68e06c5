#include "server/core/interlocking/search.h"

#include <algorithm>
#include <deque>
#include <queue>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace seinhuis {
namespace {

constexpr int kCostOfAnEmergency = 3;

struct Reached {
  State state;
  std::size_t from = 0;
  Gesture by;
  int cost = 0;
};

std::string_view BytesOf(const State& state) {
  return {reinterpret_cast<const char*>(&*state.begin()), state.size()};
}

std::vector<Gesture> WayTo(const std::deque<Reached>& reached, std::size_t end) {
  std::vector<Gesture> way;
  for (; end != 0; end = reached[end].from) way.push_back(reached[end].by);
  std::ranges::reverse(way);
  return way;
}

bool MakeLawfully(const Logic& logic, State& state, Gesture gesture, const SearchRules& rules) {
  std::optional<Step> step = Make(logic, state, gesture);
  if (!step) return false;
  LetPartsArrive(logic, state, *step);
  return rules.lawful(*step, state);
}

}  // namespace

std::optional<std::vector<Gesture>> Search(const Logic& logic, const State& start, const Goal& goal,
                                           const SearchRules& rules) {
  std::deque<Reached> reached = {{.state = WithPartsArrived(logic, start)}};
  std::unordered_map<std::string_view, int> cheapest = {{BytesOf(reached[0].state), 0}};
  using Waiting = std::pair<int, std::size_t>;  // The cost, and where it is in `reached`.
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting;
  waiting.emplace(0, 0);
  HelpfulGestures helpful(logic, reached[0].state, rules.usable);

  for (std::size_t tried = 0; tried < rules.most_states && !waiting.empty(); ++tried) {
    const auto [cost, index] = waiting.top();
    waiting.pop();
    const State& state = reached[index].state;
    State stuck = state;
    const std::optional<Lack> lack = goal(stuck);
    if (!lack) return WayTo(reached, index);

    for (const Gesture gesture : helpful.For(*lack, stuck, state)) {
      Reached next{state, index, gesture,
                   cost + (IsEmergency(logic, gesture.step) ? kCostOfAnEmergency : 1)};
      if (!MakeLawfully(logic, next.state, gesture, rules)) continue;
      const auto known = cheapest.find(BytesOf(next.state));
      if (known != cheapest.end() && known->second <= next.cost) continue;
      const Reached& kept = reached.emplace_back(std::move(next));
      cheapest[BytesOf(kept.state)] = kept.cost;
      waiting.emplace(kept.cost, reached.size() - 1);
    }
  }
  return std::nullopt;
}

bool Follow(const Logic& logic, State& state, std::span<const Gesture> way,
            const SearchRules& rules) {
  return std::ranges::all_of(way, [&](Gesture gesture) {
    return rules.usable(gesture.step) && MakeLawfully(logic, state, gesture, rules);
  });
}

}  // namespace seinhuis
