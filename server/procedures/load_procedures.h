#pragma once

#include <memory>

#include "server/base/file_error.h"
#include "server/procedures/procedure.h"
#include "server/station/station.h"

namespace seinhuis {

// Reads "NAME/procedures.yaml" among the station's files; without that file there are none. The
// result points into `station`.
[[nodiscard]] Loaded<Procedures> LoadProcedures(const Station& station);

// The same, read once for all exercises that share the station. It keeps the station alive.
// Thread-safe.
[[nodiscard]] Loaded<std::shared_ptr<const Procedures>> ProceduresOf(
    const std::shared_ptr<const Station>& station);

}  // namespace seinhuis
