#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "server/core/exercise/exercise.h"
#include "server/core/station/procedure.h"

namespace seinhuis::tracking {

// One station of an exercise, as it is now. It lasts until the exercise next changes.
struct StationNow {
  StationNow(const Exercise& of, StationId at)
      : exercise(of),
        id(at),
        station(of.scenario().station(at)),
        state(of.state(at)),
        railway(of.railway(at)),
        now(of.now()) {}

  [[nodiscard]] bool IsSet(const Route& route) const { return state[route.element] == kOn; }
  [[nodiscard]] StateIndex AspectOf(SignalId signal) const {
    return state[station.wiring.signals[signal]];
  }
  [[nodiscard]] bool HasFailed(ElementId part) const {
    const std::optional<ElementId> fault = station.logic.elements[part].fault;
    return fault && state[*fault] == kOn;
  }
  // What the apparatus would say to it. A person feels that before a lever moves.
  [[nodiscard]] std::optional<Refusal> Try(const Move& move) const {
    return move.step ? Check(station.logic, state, *move.step) : std::nullopt;
  }
  // A train other than `train` that is on that spoor.
  [[nodiscard]] std::optional<std::string> OccupantOf(const Berth& berth,
                                                      std::string_view train) const {
    if (berth.line || berth.id.empty()) return std::nullopt;
    for (TrainView& view : railway.Trains()) {
      if (view.spoor == berth.id && view.number != train) return std::move(view.number);
    }
    return std::nullopt;
  }

  const Exercise& exercise;
  StationId id;
  const Station& station;
  const State& state;
  const Railway& railway;
  ExerciseTime now;
};

}  // namespace seinhuis::tracking
