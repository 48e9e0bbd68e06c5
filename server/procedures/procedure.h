#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/language/command.h"
#include "proto/text/text.h"
#include "server/railway/railway.h"
#include "server/station/station.h"

// What each post does to pass a train over a route, as a station's procedures.yaml gives it. See
// docs/procedures.md.
namespace seinhuis {

// The parts of a procedure. Within a part each post takes its own steps in order.
enum class Part : std::uint8_t {
  kOffer,    // The train is let onto the line that it comes by.
  kBehind,   // Once it is on that line.
  kAsk,      // The line that it leaves by is obtained.
  kSet,      // The route is set and the signal cleared.
  kRestore,  // Once it has passed that signal.
  kReport,   // Once the post has restored.
};
inline constexpr std::size_t kPartCount = 6;
[[nodiscard]] std::string_view NameOf(Part part);

// Where a train starts or ends a route: a line, or else a spoor.
struct Berth {
  std::string id;
  std::optional<LineId> line;
  bool operator==(const Berth&) const = default;
};

// Where a step wants the train to have been.
struct Progress {
  enum class Type : std::uint8_t { kHead, kTail, kNear };

  Type type{};
  Railway::Landmark landmark;
  Metres km = 0;      // For kNear.
  std::string place;  // "wissel 3A"
};
inline constexpr Metres kNearBy = 3000;

// An action, with what the interlocking calls it.
struct Move {
  language::Action action;
  std::optional<ActionId> step;  // None for a bell; of a press, the hold.
  std::optional<PostId> rings;
  std::optional<ElementId> control;  // Of a `set`,
  StateIndex position = 0;           // and where it goes.
};

struct Duty {
  Part part{};
  PostId post{};
  std::optional<Move> move;  // Without one the post only looks, and waits for `when` and `train`.
  std::optional<ElementId> holding;  // A button that is kept down meanwhile.
  std::vector<Move> otherwise;       // The way round, should it not become possible.

  Condition when;  // What the post must see first.
  std::optional<Progress> train;
  std::optional<std::size_t> rung;  // The ring that it answers.
  std::optional<Condition> done;    // What shows that it has been done, or is not needed.

  std::optional<SignalId> clears;
  // Its effect must stand until the train passes this signal, and after that it is too late.
  std::optional<MarkerId> until;

  std::string sheet;  // Empty for what the regulation does not describe.
  int number = 0;
  Text source;  // "sheet 4, step 7"
  Text say;
  Text hazard;  // What it means to take it before the train is where this or an earlier step says.

  [[nodiscard]] bool IsRing() const { return move && move->rings; }
};

struct Procedure {
  std::string id;
  std::size_t route = 0;  // In `Station::routes`.
  Berth from;
  Berth to;
  Direction direction{};
  bool shunt = false;  // It turns on the line that it goes to, or has on the one it comes from.

  // Stretches of the station, a bit each, that it has to itself from `kSet` to the end of
  // `kRestore`.
  std::uint64_t uses = 0;
  std::vector<std::string> through_to;  // Where its train may be signalled on to meanwhile.
  Condition chosen;                     // It shows that someone has decided on this route.

  MarkerId signal{};                 // The joint of the route's signal,
  std::optional<MarkerId> entrance;  // and of the one that lets the train onto its line.
  Metres signal_km = 0;
  std::vector<Duty> duties;  // Part by part.
};

// Work that no train's procedure asks for: silencing a buzzer, undoing a mistake.
struct Chore {
  std::string id;
  Condition when;
  std::chrono::seconds after{0};  // How long that must have held.
  // It is done only for the sake of a train that waits to come by, or to leave by, this line.
  std::optional<LineId> for_arrival;
  std::optional<LineId> for_departure;
  std::optional<std::size_t> undoes;  // The route, if it restores one that is set for no train.
  Procedure procedure;                // Of this only the `kRestore` duties count.
};

struct Procedures {
  std::vector<Procedure> all;  // Where there is a choice, the earlier is preferred.
  std::vector<Chore> chores;
};

}  // namespace seinhuis
