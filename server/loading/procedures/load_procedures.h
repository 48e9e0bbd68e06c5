#pragma once

#include "server/base/file_error.h"
#include "server/core/station/procedure.h"
#include "server/core/station/station.h"

namespace seinhuis::procedures {

// Reads "NAME/procedures.yaml" among the station's files; without that file there are none. The
// result points into `station`.
[[nodiscard]] Loaded<Procedures> LoadProcedures(const Station& station);

}  // namespace seinhuis::procedures
