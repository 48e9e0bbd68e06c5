#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "server/training/robots/hint.h"
#include "server/training/tracking/tracker.h"

namespace seinhuis::robots {

// One train's procedure over one route, with the steps of every post.
struct Checklist {
  struct Step {
    enum class Status : std::uint8_t { kToCome, kDone, kPresent };

    Status status{};
    PostId post{};
    Text purpose;
    Text how;          // What to work, or to wait for.
    std::string idea;  // The name of the course's idea that gives the reason.
    Text source;
    std::vector<ElementId> elements;  // Only of the reader's own steps.
  };

  std::string train;
  Text title;
  std::vector<Step> steps;  // In the order in which they come about.
};

// Those in which the post has a part, with the one that `hint` is about first. A train has at most
// one present step, which is what the coach says of that train. There is none while the coach
// advises something that belongs to no train.
[[nodiscard]] std::vector<Checklist> ChecklistsFor(const advice::StationNow& station_now,
                                                   const tracking::Tracker& tracker, PostId post,
                                                   const Hint& hint);

}  // namespace seinhuis::robots
