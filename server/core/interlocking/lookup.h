#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "server/core/interlocking/logic.h"

// Between names and ids. Names match in any letter case.
namespace seinhuis {

[[nodiscard]] std::optional<PostId> FindPost(const Logic& logic, std::string_view name);

// `post` is empty for the railway and the inside of the interlocking.
[[nodiscard]] std::optional<ElementId> FindElement(const Logic& logic, std::optional<PostId> post,
                                                   Kind kind, std::string_view id);
[[nodiscard]] std::vector<std::string> IdsOf(const Logic& logic, std::optional<PostId> post,
                                             Kind kind);
[[nodiscard]] std::optional<StateIndex> FindState(const Element& element, std::string_view name);

[[nodiscard]] std::optional<ActionId> FindAction(const Logic& logic, Verb verb, ElementId subject,
                                                 StateIndex state = 0);
// The windows may come in any order.
[[nodiscard]] std::optional<ActionId> FindBlock(const Logic& logic, std::vector<ElementId> windows);

// "handel 1", "sein 2".
[[nodiscard]] std::string NameOf(const Element& element);
// With its post, if it has one: "T handel 1". Unique within a station.
[[nodiscard]] std::string FullNameOf(const Logic& logic, ElementId element);

// In the words of the station format: "T handel 1 normal or T krukje 8 L|R".
[[nodiscard]] std::string Describe(const Logic& logic, const Condition& condition);

// "release", "train-sent", ...
[[nodiscard]] std::string_view NameOf(Meaning meaning);
[[nodiscard]] std::span<const std::string_view> MeaningNames();

}  // namespace seinhuis
