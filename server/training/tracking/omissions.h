#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <vector>

#include "server/training/advice/job.h"
#include "server/training/advice/station_now.h"
#include "server/training/advice/task.h"
#include "server/training/tracking/lapse.h"

namespace seinhuis::tracking {

// Finds what was left undone. Only what the coach would have advised can be, so whoever follows the
// coach leaves nothing out.
struct Omissions {
  struct Withdrawn {
    advice::Task task;
    ExerciseTime time{0};
  };

  // Gives each of `tasks` the time since when it has been due, and reports those of `earlier` that
  // have lapsed or have waited too long. `entry` is the one to cite.
  void Compare(const advice::StationNow& station_now, advice::Jobs jobs,
               std::span<const advice::Task> earlier, std::span<advice::Task> tasks,
               std::size_t entry, std::vector<Lapse>& lapses);

  void NoteAction(PostId post, ExerciseTime now) { acted_at[post] = now; }
  [[nodiscard]] bool HasActedSince(PostId post, ExerciseTime time) const;
  // A person may still be carrying out advice that has just been withdrawn.
  [[nodiscard]] bool WasJustAdvised(PostId post, const Move& move, ExerciseTime now) const;

  std::map<PostId, ExerciseTime> acted_at;
  std::vector<Withdrawn> withdrawn;
};

// "'ring Dld' was left out for train 1"
[[nodiscard]] Lapse LeftOut(const advice::StationNow& station_now, const advice::Task& task);

}  // namespace seinhuis::tracking
