#pragma once

#include <optional>
#include <vector>

#include "server/core/interlocking/step.h"
#include "server/core/railway/railway.h"
#include "server/core/railway/way.h"
#include "server/core/station/station.h"
#include "server/training/advice/danger.h"

// Asks the railway whether a step is safe. It knows nothing of procedures.
namespace seinhuis::advice {

// What a step would mean for the trains.
struct Consequence {
  std::optional<Danger> danger;             // One that is not there without the step.
  const railway::Train* let_go = nullptr;   // It may now pass a stop,
  const railway::Train* stopped = nullptr;  // and this one may no longer.
  // In the time that a person takes to act, that train could come too close to stop.
  bool abruptly = false;
  // The train that is let go will come up to another, if only on sight.
  bool up_to_a_train = false;

  [[nodiscard]] bool IsSafe() const { return !danger && !abruptly && !up_to_a_train; }
  // An overrun is the lesser evil beside any other danger.
  [[nodiscard]] bool RisksOnlyAnOverrun() const {
    return !danger || danger->type == Danger::Type::kOverrun;
  }
};

// It lasts until the railway changes.
class Safety {
 public:
  Safety(const Station& station, const Railway& railway, const State& state);

  [[nodiscard]] const railway::Way& WayOf(const railway::Train& train) const;
  // A train that is close behind this one, with no signal between them. It could take a signal
  // that is cleared for this one before that can be put back.
  [[nodiscard]] const railway::Train* FollowerOf(const railway::Train& train) const;
  // The worst first.
  [[nodiscard]] const std::vector<Danger>& dangers() const { return dangers_; }
  [[nodiscard]] std::vector<Danger> DangersIn(const State& state) const;

  // Of a step that has led to `after`, compared with the state that this was made with.
  [[nodiscard]] Consequence Weigh(const Step& step, const State& after) const;

 private:
  using Ways = std::vector<railway::Way>;  // One for each of `trains_`.

  [[nodiscard]] Ways WaysIn(const State& state) const;
  [[nodiscard]] std::vector<Danger> DangersOf(const Ways& ways, const State& state) const;
  void AddDangersOf(std::size_t index, const Ways& ways, const State& state,
                    std::vector<Danger>& dangers) const;
  [[nodiscard]] Condition StoppedWithin(const railway::Way& way, Metres distance) const;
  [[nodiscard]] bool IsNew(const Danger& danger) const;

  [[nodiscard]] std::optional<Danger> WeighChange(const Change& change, const Ways& ways) const;
  [[nodiscard]] std::optional<Danger> WeighMessage(const Message& message, const Ways& ways) const;

  const Station& station_;
  const Railway& railway_;
  std::vector<const railway::Train*> trains_;
  Ways ways_;
  std::vector<Danger> dangers_;
};

}  // namespace seinhuis::advice
