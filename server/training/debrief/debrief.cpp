#include "server/training/debrief/debrief.h"

#include <algorithm>
#include <numeric>

namespace seinhuis::debrief {

Finding::Weight WeightOf(const Finding& finding) {
  using enum Finding::Type;
  if (finding.weight) return *finding.weight;
  switch (finding.type) {
    case kIncident:
    case kHazard:
      return Finding::Weight::kDangerous;
    case kSkipped:
    case kSeal:
    case kWrongRoute:
    case kTakenBack:
    case kOrder:
    case kDelay:
      return Finding::Weight::kFault;
    case kOutOfOrder:
    case kRefused:
    case kSlowAnswer:
    case kRoadShut:
    case kUncalledFor:
      break;
  }
  return Finding::Weight::kUntidy;
}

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
      "incident",  "hazard", "skipped",     "out-of-order", "seal",  "refused",     "slow-answer",
      "road-shut", "delay",  "wrong-route", "taken-back",   "order", "uncalled-for"};
  return kNames.at(static_cast<std::size_t>(type));
}

std::string_view NameOf(Finding::Weight weight) {
  constexpr std::array<std::string_view, 3> kNames = {"dangerous", "fault", "untidy"};
  return kNames.at(static_cast<std::size_t>(weight));
}

}  // namespace seinhuis::debrief
