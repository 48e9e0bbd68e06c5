#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "seinhuis/v1/class.pb.h"
#include "server/service/classes/class_state.h"
#include "server/service/classes/exercise_status.h"
#include "server/service/hosting/assess.h"
#include "server/service/hosting/registry.h"

namespace seinhuis::classes {

// Remembers how the exercises of one class stood when they were last asked. Not thread-safe.
class Monitor {
 public:
  Monitor(const hosting::Registry& registry, const db::Reader& reader)
      : registry_(registry), reader_(reader) {}

  // Waits for their answers. Only the wall needs the steps and the findings, which cost the most.
  void Refresh(std::span<const Crew> crews, bool for_the_wall);
  // Lets go of the exercises that are no longer running in `state`.
  void Prune(const ClassState& state);

  [[nodiscard]] const ExerciseStatus& StatusOf(const Crew& crew) const;
  [[nodiscard]] std::span<const debrief::Operator> OperatorsIn(const Crew& crew) const;
  [[nodiscard]] v1::Crew::Phase PhaseOf(const Crew& crew) const;
  // Whether they had a seat there just now, with their link up.
  [[nodiscard]] bool IsSeated(const Crew& crew, const Trainee& trainee) const;

 private:
  using Clock = std::chrono::steady_clock;

  struct Followed {
    Clock::time_point asked;
    ExerciseStatus status;
    std::unique_ptr<hosting::RunningAssessment> assessment;
    std::vector<debrief::Operator> operators;
  };

  [[nodiscard]] const Followed& Of(const Crew& crew) const;

  const hosting::Registry& registry_;
  const db::Reader& reader_;
  std::map<std::string, Followed> followed_;  // By exercise.
};

}  // namespace seinhuis::classes
