#pragma once

#include "client/terminal/display/line.h"
#include "client/terminal/display/viewing.h"

namespace seinhuis::terminal {

// The track in sight of the post, west on the left and not to scale, with its points, signals,
// crossings and trains. Without a post: that of each station in turn.
[[nodiscard]] Lines DrawDiagram(const Viewing& viewing);

// What its signs mean.
[[nodiscard]] Lines DrawDiagramKey(const Viewing& viewing);

}  // namespace seinhuis::terminal
