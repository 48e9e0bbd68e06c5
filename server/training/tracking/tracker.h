#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

#include "server/training/advice/agenda.h"
#include "server/training/tracking/lapse.h"
#include "server/training/tracking/omissions.h"
#include "server/training/tracking/plans.h"

namespace seinhuis::tracking {

// Follows one station from what happens there, whoever acts. After every change it works out what
// each post should do, and it judges each action by that. Robots, coach and debrief all read it,
// so they cannot disagree.
class Tracker {
 public:
  // A departure that has yet to be put right.
  struct Slip {
    PostId post{};
    ExerciseTime time{0};
    Text what;
    std::string train;  // May be empty.
  };

  struct Occasion {
    bool tick = false;     // It is a look round that is due by the clock.
    bool invited = false;  // A lesson asked for the operation, so it is no departure.
  };

  // JSON that names procedures by their ids, and actions in the operator language.
  [[nodiscard]] std::string Save(const Station& station) const;
  [[nodiscard]] tl::expected<void, std::string> Restore(const advice::StationNow& station_now,
                                                        std::string_view saved);

  // Plans for the trains that are there already.
  void Begin(const advice::StationNow& station_now);

  // Takes in what happened at one instant, from `first` on; `station_now` is how that left things.
  // Returns whether an operation among the entries was called for, or was a sound choice.
  bool Observe(const advice::StationNow& station_now, const History& history, std::size_t first,
               Occasion occasion, std::vector<Lapse>& lapses);

  // Whether nothing can change but by an entry, so that ticks are of no use.
  [[nodiscard]] bool IsAtRest() const;

  [[nodiscard]] advice::Jobs jobs() const { return jobs_; }
  [[nodiscard]] const advice::Grants& grants() const { return grants_; }
  // Of all posts, the most pressing first.
  [[nodiscard]] std::span<const advice::Task> tasks() const { return tasks_; }
  // The latest of each post, oldest first.
  [[nodiscard]] std::span<const Slip> slips() const { return slips_; }
  // When somebody last did something that was not called for.
  [[nodiscard]] std::optional<ExerciseTime> disturbed_at() const { return disturbed_at_; }

 private:
  [[nodiscard]] bool IsAMoveInAQueue(const Entry& entry) const;
  bool TakeInOperation(const advice::StationNow& station_now, const History& history,
                       std::size_t index, bool invited, std::vector<Lapse>& lapses);
  // Returns whether the entry can bear on the advice.
  bool TakeInEvent(const advice::StationNow& station_now, const Entry& entry);
  void NoteStep(advice::Job& job, std::size_t index);
  [[nodiscard]] bool MayTimeTell(ExerciseTime now) const;
  void ForgetMendedSlips(ExerciseTime now);

  [[nodiscard]] std::vector<advice::Task> Look(const advice::StationNow& station_now);
  bool Reroute(const advice::StationNow& station_now);
  void RerouteAnyhow(const advice::StationNow& station_now, const advice::Safety& safety);

  std::vector<advice::Job> jobs_;
  Queues queues_;
  advice::Detours detours_;
  advice::Grants grants_;
  std::vector<advice::Task> tasks_;

  Omissions omissions_;
  std::vector<Slip> slips_;
  std::optional<ExerciseTime> disturbed_at_;
};

}  // namespace seinhuis::tracking
