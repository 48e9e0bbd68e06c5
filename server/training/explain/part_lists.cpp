#include "server/training/explain/part_lists.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "server/base/in_both.h"
#include "server/core/station/wording.h"

namespace seinhuis::explain {

Text PartLists::Names(const std::set<ElementId>& parts) const {
  Positions without_states;
  for (const ElementId part : parts) without_states[part] = 0;
  return AllOf(without_states);
}

Text PartLists::AllOf(const Positions& positions) const {
  std::map<std::tuple<Kind, std::optional<PostId>, std::string>, std::vector<ElementId>> groups;
  for (const auto& [id, states] : positions) {
    const Element& part = station_.logic.elements[id];
    groups[{part.kind, part.post, StateName(part, states).en}].push_back(id);
  }
  std::vector<Text> items;
  items.reserve(groups.size());
  for (auto& [alike, parts] : groups) {
    std::ranges::stable_sort(parts, {},
                             [&](ElementId part) { return station_.appearances[part].field; });
    items.push_back(Group(parts, positions.at(parts.front())));
  }
  return InSeries(items);
}

Text PartLists::OneOf(const Positions& positions) const {
  std::vector<Text> options;
  options.reserve(positions.size());
  for (const auto& [part, states] : positions) options.push_back(Group({part}, states));
  return Enumerate(options, {"or", "of"});
}

Text PartLists::Group(const std::vector<ElementId>& parts, StateSet states) const {
  const Element& first = station_.logic.elements[parts.front()];
  Text names = PartName(station_, parts.front(), reader_);
  if (parts.size() > 1 && first.kind == Kind::kSectie) {
    // No plate names a section, so a list of them would tell nothing.
    names = InBoth("{} sections of track", "{} spoorsecties", parts.size());
  } else if (parts.size() > 1) {
    names = PartsName(station_, parts);
    if (reader_ && first.post && first.post != reader_) {
      names = InBoth("{} at {}", "{} bij {}", names, station_.logic.posts[*first.post]);
    }
  }
  return states == 0 ? names : InBoth("{} {}", "{} {}", names, StateName(first, states));
}

Text InSeries(const std::vector<Text>& items) {
  Text series;
  for (const Text& item : items) series = series.empty() ? item : series + Text{"; ", "; "} + item;
  return series;
}

}  // namespace seinhuis::explain
