#pragma once

#include <vector>

#include "seinhuis/v1/results.pb.h"
#include "server/service/exports/sheet.h"
#include "server/service/exports/wording.h"

namespace seinhuis::exports {

// A row for each attempt, and one for each trainee who has none. The headings are the same in both
// languages, for the sake of scripts.
[[nodiscard]] Sheet ResultsForCsv(const v1::Results& results, const Wording& say);

// Trainees by lessons, the attempts, the findings, the commonest mistakes, and how to read them.
[[nodiscard]] std::vector<Sheet> ResultsForWorkbook(const v1::Results& results, const Wording& say);

}  // namespace seinhuis::exports
