#include "server/service/methods/typists_names.h"

#include <algorithm>
#include <cctype>
#include <string>
#include <utility>
#include <vector>

#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"

namespace seinhuis::methods {
namespace {

// Whether an id goes on at this place, as that of "lever 1" does in "lever 1A" and "lever 1-3".
bool IdGoesOn(std::string_view rest) {
  if (rest.starts_with('-') || rest.starts_with('.')) rest.remove_prefix(1);
  return !rest.empty() && std::isalnum(static_cast<unsigned char>(rest.front())) != 0;
}

void ReplaceName(std::string& words, const std::string& name, const std::string& typed) {
  for (std::size_t at = words.find(name); at != std::string::npos; at = words.find(name, at + 1)) {
    if (!IdGoesOn(std::string_view(words).substr(at + name.size()))) {
      words.replace(at, name.size(), typed);
    }
  }
}

}  // namespace

Text WithTypistsNames(const Station& station, Text sentence) {
  std::vector<std::pair<Text, std::string>> names;
  for (const ElementId id : station.logic.elements.ids()) {
    const Element& part = station.logic.elements[id];
    if (part.kind < Kind::kSeal) names.emplace_back(PartName(station, id), NameOf(part));
  }
  // "lock window 12" ends in another part's name, so it has to go first.
  std::ranges::stable_sort(names, std::greater(),
                           [](const auto& one) { return one.first.en.size(); });
  for (const auto& [name, typed] : names) {
    ReplaceName(sentence.en, name.en, typed);
    ReplaceName(sentence.nl, name.nl, typed);
  }
  return sentence;
}

}  // namespace seinhuis::methods
