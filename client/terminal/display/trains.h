#pragma once

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"

// The trains of the post's station, or of all stations.
namespace seinhuis::terminal {

// A row for each train that is there now.
[[nodiscard]] Lines DrawTrains(const Viewing& viewing);

// A row for each train that the timetable has yet to bring.
[[nodiscard]] Lines DrawNextTrains(const Viewing& viewing);

}  // namespace seinhuis::terminal
