#pragma once

#include <optional>
#include <set>

#include "server/core/station/station.h"
#include "server/training/explain/needs.h"

namespace seinhuis::explain {

// Puts many parts into few words, by naming those of one kind together.
class PartLists {
 public:
  // Parts of any other post than the reader's are said to be there.
  PartLists(const Station& station, std::optional<PostId> reader)
      : station_(station), reader_(reader) {}

  // "lever 1; cranks 5 and 6"
  [[nodiscard]] Text Names(const std::set<ElementId>& parts) const;
  // "lever 1 reversed; cranks 5 and 6 normal". A part without any state is only named.
  [[nodiscard]] Text AllOf(const Positions& positions) const;
  // "crank 20 reversed or crank 21 to the left"
  [[nodiscard]] Text OneOf(const Positions& positions) const;

 private:
  [[nodiscard]] Text Group(const std::vector<ElementId>& parts, StateSet states) const;

  const Station& station_;
  std::optional<PostId> reader_;
};

// The items with a semicolon between them, since each may have commas of its own.
[[nodiscard]] Text InSeries(const std::vector<Text>& items);

}  // namespace seinhuis::explain
