#pragma once

#include <string_view>
#include <vector>

#include "server/training/advice/grant.h"

namespace seinhuis::advice {

// Where one train is bound to come, and the berths that it needs after that, in order.
struct Course {
  std::string_view train;
  std::vector<const Berth*> berths;
};

// The courses of the trains that have been let in, or are standing in the station, and have not yet
// been given a line to leave by. Trains on one line are in their order on it.
[[nodiscard]] std::vector<Course> CoursesOf(Jobs jobs, const Grants& grants);

// Adds where the route takes a train.
void AddBerthsOf(const Procedure& procedure, std::vector<const Berth*>& berths);

// Whether there is an order in which all these trains get out, when a track holds one train and
// none can enter a two-way line against another. Robots keep this true, and so never deadlock.
[[nodiscard]] bool CanAllLeave(const Layout& layout, const std::vector<Course>& courses);

[[nodiscard]] inline bool IsTwoWay(const Line& line) { return line.in == line.out; }

}  // namespace seinhuis::advice
