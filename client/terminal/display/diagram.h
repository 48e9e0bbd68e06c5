#pragma once

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"

namespace seinhuis::terminal {

// What is named: tracks and lines only, or signals and points too, which takes more rows.
enum class Lettering : std::uint8_t { kTracks, kAll };

// The track in sight of the post, west on the left and not to scale, with its points, signals,
// crossings and trains. Without a post: that of each station in turn.
[[nodiscard]] Lines DrawDiagram(const Viewing& viewing, Lettering lettering);

// What its signs mean.
[[nodiscard]] Lines DrawDiagramKey(const Viewing& viewing);

}  // namespace seinhuis::terminal
