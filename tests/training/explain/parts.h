#pragma once

#include <array>
#include <stdexcept>
#include <string>
#include <string_view>

#include "server/core/interlocking/lookup.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::explain {

inline constexpr std::array kStations = {"raalte", "best", "bilthoven", "barneveld",
                                         "rotterdam-noord"};

// `name` is such as "T handel 1" or "sein A1-3".
inline ElementId PartNamed(const Station& station, std::string_view name) {
  for (const ElementId part : station.logic.elements.ids()) {
    if (FullNameOf(station.logic, part) == name) return part;
  }
  throw std::invalid_argument("there is no " + std::string(name));
}

}  // namespace seinhuis::explain
