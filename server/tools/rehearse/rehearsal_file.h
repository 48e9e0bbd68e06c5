#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "server/base/file_error.h"
#include "server/tools/rehearse/cases.h"
#include "server/tools/rehearse/slip.h"

// The file that replays one run. See docs/rehearse.md.
namespace seinhuis::rehearse {

inline constexpr std::string_view kRehearsalExtension = ".rehearsal";

struct SavedRun {
  Case of;
  std::vector<Slip> slips;
};

// `station` is its name or its folder.
[[nodiscard]] std::string WriteRehearsalFile(const std::string& station, const SavedRun& run);

using StationLoader = std::function<Loaded<std::shared_ptr<const Scenario>>(const std::string&)>;
[[nodiscard]] Loaded<SavedRun> ReadRehearsalFile(const std::string& file, std::string_view bytes,
                                                 const StationLoader& load_station);

}  // namespace seinhuis::rehearse
