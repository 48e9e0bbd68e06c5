#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tl/expected.hpp>

#include "server/core/exercise/journey.h"
#include "server/core/exercise/scenario.h"

// From the names that people type to the things of a scenario, and back. Names match in any letter
// case, and may start with "station."; without that they must be unambiguous. An error gives the
// nearest valid name.
namespace seinhuis {

template <typename T>
using Named = tl::expected<T, Text>;

struct ElementRef {
  StationId station{};
  ElementId element{};
  bool operator==(const ElementRef&) const = default;
};

struct SpoorRef {
  StationId station{};
  const Spoor* spoor = nullptr;
};

[[nodiscard]] Named<StationId> ResolveStation(const Scenario& scenario, std::string_view name);

// A short name that several stations have means the one at `near`, if that is given.
[[nodiscard]] Named<PostRef> ResolvePost(const Scenario& scenario, std::string_view name,
                                         std::optional<StationId> near = std::nullopt);
[[nodiscard]] Named<LineRef> ResolveLine(const Scenario& scenario, std::string_view name,
                                         std::optional<StationId> near = std::nullopt);
[[nodiscard]] Named<SpoorRef> ResolveSpoor(const Scenario& scenario, std::string_view name,
                                           std::optional<StationId> near = std::nullopt);
// Something that belongs to no post: a sein, wissel, sectie and so on.
[[nodiscard]] Named<ElementRef> ResolveThing(const Scenario& scenario, const language::Thing& thing,
                                             std::optional<StationId> near = std::nullopt);

// A control or an indication.
[[nodiscard]] Named<ElementId> ResolveAtPost(const Scenario& scenario, PostRef post, Kind kind,
                                             std::string_view id);
[[nodiscard]] Named<StateIndex> ResolveState(const Element& element, std::string_view name);
[[nodiscard]] Text NoSuchTrain(std::span<const Journey> present, std::string_view train);

// Always "station.POST".
[[nodiscard]] std::string NameOf(const Scenario& scenario, PostRef post);
// "station.ID" in a scenario with several stations, and otherwise "ID".
[[nodiscard]] std::string Qualify(const Scenario& scenario, StationId station, std::string_view id);

}  // namespace seinhuis
