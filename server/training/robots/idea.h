#pragma once

#include <string>

#include "server/training/robots/waits.h"

// The names of the course's ideas that give the reason for what the coach says.
namespace seinhuis::robots {

[[nodiscard]] std::string IdeaOf(const Station& station, const advice::Task& task);
[[nodiscard]] std::string IdeaOf(const Station& station, const tracking::Tracker& tracker,
                                 const Waiting& waiting);

}  // namespace seinhuis::robots
