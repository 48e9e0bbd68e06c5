#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "proto/common/text/text.h"
#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

// What is wrong with a request to the railway, if anything.
namespace seinhuis::railway {

[[nodiscard]] const Train* FindTrain(const std::vector<Train>& trains, std::string_view number);

[[nodiscard]] Text NoSuchTrain(std::string_view number);
[[nodiscard]] Text NoSuchSpoor(const Layout& layout, std::string_view spoor);
[[nodiscard]] std::optional<Text> CheckSpeed(std::optional<int> kmh);
[[nodiscard]] std::optional<Text> CheckHalts(const TrackMap& map, const std::vector<Halt>& halts);
[[nodiscard]] std::optional<Text> CheckNewTrain(const TrackMap& map, const RailwayState& state,
                                                const NewTrain& train);

}  // namespace seinhuis::railway
