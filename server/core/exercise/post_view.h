#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/core/exercise/exercise.h"

// What one post can see and know.
namespace seinhuis {

// Its own controls, indications and seals, and the signals, points and crossings within its view.
// In rising order. It depends on the station alone, so work it out once.
[[nodiscard]] std::vector<ElementId> VisibleElements(const Station& station, PostId post);

// The trains with some part within its view.
[[nodiscard]] std::vector<TrainView> VisibleTrains(const Exercise& exercise, PostRef post);

// "red" or "white".
[[nodiscard]] std::string_view WindowColour(const Station& station, ElementId window,
                                            StateIndex state);

// The ids of the buttons that are down.
[[nodiscard]] std::vector<std::string> HeldButtons(const Exercise& exercise, PostRef post);

// One line of the list of next trains. Its times are on the exercise's clock.
struct NextTrain {
  enum class Status : std::uint8_t { kAwaited, kOnItsWay, kHere };

  std::string number;
  Status status{};
  std::optional<TrainKind> kind;  // Empty for an unplanned train.
  std::string from;               // Any of these three may be empty.
  std::string track;
  std::string to;
  bool halts = false;
  std::optional<ExerciseTime> arrival;
  std::optional<ExerciseTime> departure;
  ExerciseTime due{0};  // Its first booked time here, or else the best guess.
  std::chrono::seconds late{0};

  bool operator==(const NextTrain&) const = default;
};

// The first `most` trains that concern the post: those that are here, then by when they are
// expected. A neighbour hears only of trains that may use its own lines.
[[nodiscard]] std::vector<NextTrain> NextTrains(const Exercise& exercise, PostRef post,
                                                std::size_t most);

}  // namespace seinhuis
