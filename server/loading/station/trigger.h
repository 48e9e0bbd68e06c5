#pragma once

#include <vector>

#include "server/loading/station/station_draft.h"

namespace seinhuis::station {

struct Trigger {
  ActionId action{};
  Condition heard = Always();  // A broken contact tells the interlocking nothing.
};

// The actions that one phrase under `when` stands for:
//
//   set ELEMENTS [POSITION]     press|release|unseal ELEMENTS     block [with] WINDOWS
//   head|tail|clear PLACES [east|west]     occupy|vacate SECTIONS
//
// `clear` is the tail passing a spot, or a section becoming empty.
[[nodiscard]] std::vector<Trigger> ReadTriggers(StationDraft& draft, const SectionItem& at);

}  // namespace seinhuis::station
