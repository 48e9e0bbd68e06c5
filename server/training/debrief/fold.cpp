#include "server/training/debrief/fold.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <string>
#include <tuple>
#include <utility>

namespace seinhuis::debrief {
namespace {

// A bare number is left alone, because train 1 must not be taken for handel 1.
std::string WordsWithoutTrain(const Finding& finding) {
  std::string words = finding.what.en;
  if (finding.train.empty()) return words;
  for (const std::string_view lead : {"train ", "Train ", "order "}) {
    const std::string mention = std::string(lead) + finding.train;
    for (std::size_t at = words.find(mention); at != std::string::npos;
         at = words.find(mention, at + 1)) {
      const auto next = static_cast<unsigned char>(words[at + mention.size()]);
      if (std::isalnum(next) == 0 && next != '-') {
        words.erase(at + lead.size(), finding.train.size());
      }
    }
  }
  return words;
}

}  // namespace

std::string Gist(const Finding& finding) {
  return finding.loss ? finding.loss->by : WordsWithoutTrain(finding);
}

std::vector<Repeats> Fold(const std::vector<Finding>& findings) {
  std::vector<Repeats> folded;
  std::map<std::tuple<Finding::Type, Finding::Weight, std::string>, std::size_t> places;
  for (const Finding& finding : findings) {
    const auto [place, is_new] =
        places.try_emplace({finding.type, WeightOf(finding), Gist(finding)}, folded.size());
    if (is_new) folded.emplace_back();
    folded[place->second].all.push_back(&finding);
  }
  // What did go wrong is worse than what might have.
  std::ranges::stable_sort(folded, {}, [](const Repeats& repeats) {
    return std::pair(WeightOf(repeats.first()), repeats.first().type != Finding::Type::kIncident);
  });
  return folded;
}

}  // namespace seinhuis::debrief
