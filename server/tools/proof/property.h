#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace seinhuis::proof {

enum class Property : std::uint8_t { kPoints, kConflicts, kCrossings, kLines, kDistants };
inline constexpr std::array kProperties = {Property::kPoints, Property::kConflicts,
                                           Property::kCrossings, Property::kLines,
                                           Property::kDistants};

// How a property is written, in results and in proof.yaml.
struct Wording {
  std::string_view name;
  std::string_view statement;
  // The keys under which an exception names a hazard's subject, and its object if it has one.
  std::string_view subject_key;
  std::string_view object_key;
};

[[nodiscard]] constexpr Wording WordingOf(Property property) {
  constexpr std::array<Wording, kProperties.size()> kWordings = {{
      {"points", "the points beyond a clear signal lie for a whole path, and are held", "signal",
       "points"},
      {"conflicts", "no two clear signals lead onto the same track", "signal", "against"},
      {"crossings", "the barriers beyond a clear signal are closed, and are held", "signal",
       "crossing"},
      {"lines", "the two ends of a single line never both may send", "line", ""},
      {"distants", "no distant signal shows proceed before a main signal at stop", "signal",
       "before"},
  }};
  return kWordings[static_cast<std::size_t>(property)];
}

}  // namespace seinhuis::proof
