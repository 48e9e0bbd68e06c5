#pragma once

#include <chrono>
#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "server/core/exercise/entry.h"
#include "server/training/debrief/roster.h"
#include "server/training/debrief/workload.h"

namespace seinhuis::debrief {

// Times bells, closed crossings and standing trains. A post answers only for time that it lost:
// time beyond `kTimeForAStep` in which it had a step to take, and took none; the time that it took
// to mend its slip; and what the trains behind lost by either.
class Timekeeper {
 public:
  static constexpr std::chrono::seconds kTimeForAStep{20};
  static constexpr std::chrono::seconds kWorthAFinding{60};

  Timekeeper(const tracking::TrackedExercise& tracked, Roster& roster);

  // For each instant: count the time up to it, observe its entries, and look round.
  void CountUntil(ExerciseTime time);
  void Observe(const Entry& entry, Citation record, bool prescribed);
  void NoteDeparture(const tracking::Lapse& lapse, const Roster::Who& who);
  void LookRound();

  // Ends all that is still being timed.
  void Finish();

 private:
  // Something that is kept waiting.
  struct Subject {
    enum class Type : std::uint8_t { kRing, kBuzzer, kRoad, kTrain };
    StationId station{};
    Type type{};
    std::string name;  // Of the post that rang, the schel, the crossing or the train.
    PostId post{};     // Where a ring or a buzzer sounds.
    auto operator<=>(const Subject&) const = default;
  };
  struct Waiting {
    Citation record;
    Roster::Who closer;                       // Of the road.
    std::map<Roster::Who, Duration> awaited;  // How long each had a step to take for it,
    std::map<Roster::Who, Duration> lost;     // and how much of that was lost.
  };
  struct TrainLoss {
    std::optional<Roster::Who> slipped;      // Whose slip is being mended for it.
    std::optional<Roster::Who> misdirected;  // Who sent it where it should not have gone.
    std::map<Roster::Who, Duration> lost;    // All that it has lost at this station, and to whom.
  };
  struct PostLoad {
    Workload workload;
    std::optional<ExerciseTime> owing_since;
  };

  void CountConsequences(const Subject& train, Waiting& waiting, Duration passed);
  void NoteMending(StationId station);

  void ObserveBells(const Entry& entry, Citation record);
  void ObserveRoads(const Entry& entry, Citation record);
  void ObserveTrain(const Entry& entry, Citation record);

  [[nodiscard]] bool WaitsFor(const Subject& subject, PostId post) const;
  void End(const Subject& subject);
  void Measure(const Subject& subject, const Waiting& waiting);
  [[nodiscard]] Finding FindingOf(const Subject& subject, const Waiting& waiting,
                                  const Roster::Who& who) const;

  const tracking::TrackedExercise& tracked_;
  const Scenario& scenario_;
  Roster& roster_;
  ExerciseTime now_;
  std::map<PostRef, PostLoad> loads_;
  std::map<Subject, Waiting> waiting_;
  std::map<Subject, TrainLoss> losses_;
  std::map<PostRef, Roster::Who> last_to_depart_;
};

}  // namespace seinhuis::debrief
