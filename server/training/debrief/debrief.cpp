#include "server/training/debrief/debrief.h"

#include <algorithm>
#include <numeric>

namespace seinhuis::debrief {

void Spells::Add(Duration spell) {
  ++count;
  total += spell;
  longest = std::max(longest, spell);
}

int Operator::FindingCount() const { return std::accumulate(counts.begin(), counts.end(), 0); }

int Debrief::FindingCount() const {
  int count = 0;
  for (const Operator& one : operators) count += one.FindingCount();
  return count;
}

std::string_view NameOf(Finding::Type type) {
  constexpr std::array<std::string_view, Finding::kTypeCount> kNames = {
      "incident", "hazard",      "skipped",   "out-of-order", "seal",
      "refused",  "slow-answer", "road-shut", "delay"};
  return kNames.at(static_cast<std::size_t>(type));
}

}  // namespace seinhuis::debrief
