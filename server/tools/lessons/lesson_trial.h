#pragma once

#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "server/tools/lessons/scripted_trainee.h"

namespace seinhuis::lessons {

// These limits are ours.
inline constexpr RealTime kLongestFirstWait = std::chrono::seconds(15);
inline constexpr RealTime kLongestLaterWait = std::chrono::seconds(20);

// What came of playing one lesson with one seed. The measures are those of a brisk trainee.
struct LessonTrial {
  int steps = 0;
  RealTime duration{0};
  RealTime first_wait{0};
  RealTime longest_wait{0};
  std::set<std::string> routes;  // That were set, as "station.ID".
  // The dangerous slip that was tried; empty if the apparatus allows none.
  std::string slip;
  std::vector<std::string> problems;  // None if the lesson is sound.
};

// A brisk trainee and a slow one follow the coach. Both must be asked for every step of the lesson,
// reach its end without a finding, and never wait long. One who slips dangerously must fail.
// `witness` is shown the brisk one's history.
[[nodiscard]] LessonTrial TryLesson(const std::shared_ptr<const Scenario>& scenario,
                                    std::uint64_t seed,
                                    const ScriptedTrainee::Witness& witness = nullptr);

}  // namespace seinhuis::lessons
