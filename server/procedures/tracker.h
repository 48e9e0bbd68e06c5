#pragma once

namespace seinhuis {

// Follows the procedures of one station.
class Tracker {};

}  // namespace seinhuis
