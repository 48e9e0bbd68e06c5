#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <vector>

#include "proto/common/text/words.h"
#include "server/core/railway/layout.h"
#include "server/loading/yaml/node.h"

// The small values of the station format. Each reports a mistake at `at`, by throwing.
namespace seinhuis::station {

// An id must be one word of the operator language.
[[nodiscard]] bool IsId(std::string_view id);
[[nodiscard]] std::string CheckedId(std::string_view id, const yaml::Node& at);

// "1,2,3"; "-" is none.
[[nodiscard]] std::vector<std::string> SplitIds(std::string_view ids);

[[nodiscard]] Metres ReadKm(std::string_view word, const yaml::Node& at);
[[nodiscard]] Metres ReadKm(const yaml::Node& node);

// "east" or "west".
[[nodiscard]] Direction ReadDirection(const Layout& layout, std::string_view word,
                                      const yaml::Node& at);

// The row of `table` whose `name` is `word`; `what` is for the error.
template <typename Id, typename Row>
[[nodiscard]] Id RowNamed(const Table<Id, Row>& table, std::string Row::*name,
                          std::string_view what, std::string_view word, const yaml::Node& at) {
  std::vector<std::string> names;
  for (const Id id : table.ids()) {
    if (SameWord(table[id].*name, word)) return id;
    names.push_back(table[id].*name);
  }
  at.FailOver(word, fmt::format("there is no {} '{}'{}", what, word, DidYouMean(word, names)));
}

// The key of `entry`, as the id of a new row.
template <typename Rows, typename Row>
[[nodiscard]] std::string FreshId(const Rows& rows, std::string Row::*name,
                                  const yaml::Node& entry) {
  for (const Row& row : rows) {
    if (SameWord(row.*name, entry.key)) entry.Fail(fmt::format("'{}' is there twice", entry.key));
  }
  return CheckedId(entry.key, entry);
}

[[nodiscard]] Place PlaceOn(const Layout& layout, std::string_view track, Metres km,
                            const yaml::Node& at);

// The `km` of `entry` on each `track` that it names, or else on every track that is there.
[[nodiscard]] std::vector<Place> ReadPlaces(const Layout& layout, const yaml::Node& entry);

// "TRACK FROM TO", or "TRACK" for all of it.
[[nodiscard]] Stretch ReadStretch(const Layout& layout, const yaml::Node& node);

}  // namespace seinhuis::station
