#pragma once

#include <string>
#include <string_view>

#include "server/training/debrief/debrief.h"
#include "server/training/debrief/wording.h"

// Parts of the HTML page.
namespace seinhuis::debrief {

// Fit for an element's text and for a quoted attribute.
[[nodiscard]] std::string Escape(std::string_view text);
// For an element of HTML, not of SVG. Each run of a right-to-left script goes in a `bdi`, so that
// it does not draw the numbers and punctuation after it to its other side.
[[nodiscard]] std::string EscapeAndIsolate(std::string_view text);

// A `figure` with an SVG drawing for each station and each few hours in which a train ran.
[[nodiscard]] std::string DrawGraphs(const Debrief& debrief, const Wording& say);

}  // namespace seinhuis::debrief
