#pragma once

#include <span>
#include <string>
#include <vector>

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"

namespace seinhuis::terminal {

// The post's controls and indications, and the signals, points and crossings in sight of it; of
// those, only the ones whose kind or id each of `words` is.
[[nodiscard]] std::vector<const v1::Element*> ElementsInSight(
    const Viewing& viewing, std::span<const std::string> words = {});

// "reversed", "white free", "sealed", in the colour that goes with it.
[[nodiscard]] StyledText StateInWords(const Scene& scene, const v1::Element& element);

// Those elements by kind. To get within `rows` it first drops the words for what is at rest, and
// then what is at rest itself, from the kinds that take most room. What is not at rest always
// shows.
[[nodiscard]] Lines DrawFrame(const Viewing& viewing, int rows);

// The fewest rows in which `DrawFrame` leaves out none of the post's own elements.
[[nodiscard]] int RowsForWholeFrame(const Viewing& viewing);

}  // namespace seinhuis::terminal
