#include "server/training/advice/deadlock.h"

#include <algorithm>
#include <cstdint>
#include <set>

namespace seinhuis::advice {
namespace {

// The search gives up after this many positions, and answers that not all trains can leave. A
// station's trains need far fewer.
constexpr std::size_t kMostPositions = 20'000;

class Puzzle {
 public:
  Puzzle(const Layout& layout, const std::vector<Course>& courses)
      : layout_(layout), courses_(courses) {}

  // How many berths of its course each train has left behind.
  using Position = std::vector<std::uint8_t>;

  bool Solve(Position position) {
    // A train that leaves is in nobody's way, so there is no choice to make about it.
    for (bool left = true; left;) {
      left = false;
      for (std::size_t train = 0; train < position.size(); ++train) {
        if (position[train] + 2U != courses_[train].berths.size()) continue;
        if (!CanMove(position, train)) continue;
        ++position[train];
        left = true;
      }
    }
    if (tried_.size() == kMostPositions || !tried_.insert(position).second) return false;

    bool all_out = true;
    for (std::size_t train = 0; train < position.size(); ++train) {
      if (IsOut(position, train)) continue;
      all_out = false;
      if (!CanMove(position, train)) continue;
      Position next = position;
      ++next[train];
      if (Solve(std::move(next))) return true;
    }
    return all_out;
  }

 private:
  // A train whose journey ends on a track is put away.
  [[nodiscard]] bool IsOut(const Position& position, std::size_t train) const {
    return position[train] + 1U == courses_[train].berths.size();
  }

  [[nodiscard]] bool CanMove(const Position& position, std::size_t train) const {
    const Berth& here = *courses_[train].berths[position[train]];
    const Berth& next = *courses_[train].berths[position[train] + 1U];
    const bool exclusive = !next.line || IsTwoWay(layout_.lines[*next.line]);
    for (std::size_t other = 0; other < position.size(); ++other) {
      if (other == train || IsOut(position, other)) continue;
      const Berth& there = *courses_[other].berths[position[other]];
      if (exclusive && there == next) return false;
      if (here.line && there == here && other < train) return false;
    }
    return true;
  }

  const Layout& layout_;
  const std::vector<Course>& courses_;
  std::set<Position> tried_;
};

}  // namespace

std::vector<Course> CoursesOf(Jobs jobs, const Grants& grants) {
  std::vector<Course> courses;
  for (const Job& job : jobs) {
    const Grant& grant = grants[&job - jobs.data()];
    if (job.gone) continue;
    const Job* previous = PreviousLeg(jobs, job);
    if (previous == nullptr) {
      if (!grant.admitted) continue;
      courses.push_back({job.train, {&job.procedure->from}});
    }
    if (courses.empty() || courses.back().train != job.train) continue;
    std::vector<const Berth*>& berths = courses.back().berths;
    if (berths.size() == 1 && (grant.route || grant.line)) {
      berths = {&job.procedure->to};
    } else {
      AddBerthsOf(*job.procedure, berths);
    }
  }
  return courses;
}

void AddBerthsOf(const Procedure& procedure, std::vector<const Berth*>& berths) {
  if (procedure.via) berths.push_back(&*procedure.via);
  berths.push_back(&procedure.to);
}

bool CanAllLeave(const Layout& layout, const std::vector<Course>& courses) {
  return courses.size() < 2 || Puzzle(layout, courses).Solve(Puzzle::Position(courses.size()));
}

}  // namespace seinhuis::advice
