#pragma once

#include <optional>
#include <string_view>

#include "server/core/exercise/exercise.h"
#include "server/core/station/procedure.h"

namespace seinhuis::advice {

// One station of an exercise, as it is now. It lasts until the exercise next changes.
struct StationNow {
  StationNow(const Exercise& of, StationId at)
      : exercise(of),
        id(at),
        station(of.scenario().station(at)),
        procedures(*of.scenario().procedures[at]),
        state(of.state(at)),
        railway(of.railway(at)),
        now(of.now()) {}

  [[nodiscard]] bool IsSet(const Route& route) const { return state[route.element] == kOn; }
  // Whether the apparatus shows that somebody has decided on the route.
  [[nodiscard]] bool IsShown(const Procedure& procedure) const {
    return IsSet(*procedure.route) || procedure.chosen.Holds(state);
  }
  [[nodiscard]] bool HasFailed(ElementId part) const {
    const std::optional<ElementId> fault = station.logic.elements[part].fault;
    return fault && state[*fault] == kOn;
  }
  [[nodiscard]] bool HasAnyFailed() const;
  [[nodiscard]] bool ArePartsMoving() const;

  [[nodiscard]] const railway::Train* FindTrain(std::string_view number) const;
  [[nodiscard]] Metres HeadOf(const railway::Train& train) const;
  [[nodiscard]] bool Stands(const railway::Train& train) const;
  // The spoor that its head is on, or the line beyond the last points.
  [[nodiscard]] std::optional<Berth> BerthOf(const railway::Train& train) const;
  // A train other than `train` that is on that spoor.
  [[nodiscard]] const railway::Train* OccupantOf(const Berth& berth, std::string_view train) const;

  const Exercise& exercise;
  StationId id;
  const Station& station;
  const Procedures& procedures;
  const State& state;
  const Railway& railway;
  ExerciseTime now;
};

}  // namespace seinhuis::advice
