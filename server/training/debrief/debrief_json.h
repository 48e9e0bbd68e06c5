#pragma once

#include <nlohmann/json_fwd.hpp>

#include "server/training/debrief/debrief.h"

// The debrief as an ended exercise keeps it; see docs/api.md. Every later version must read
// this, so a key may be added but never renamed. It leaves out the id, `last_seq` and `head`, which
// are those of the record that holds it.
namespace seinhuis::debrief {

[[nodiscard]] nlohmann::json Save(const Debrief& debrief);

// Throws a `std::exception` if it is damaged, or in a newer format.
[[nodiscard]] Debrief Restore(const nlohmann::json& saved);

}  // namespace seinhuis::debrief
