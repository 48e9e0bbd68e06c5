#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "proto/common/text/text.h"
#include "proto/language/command.h"
#include "server/core/interlocking/gesture.h"
#include "server/core/railway/railway.h"
#include "server/core/station/station.h"

// What each post does to pass a train over a route, as a station's procedures.yaml gives it. See
// docs/procedures.md.
namespace seinhuis {

// The parts of a procedure. They form three threads of two parts each, which run side by side.
// Within a thread, each post takes its own steps in order.
enum class Part : std::uint8_t {
  kOffer,    // The train is let onto the line that it comes by,
  kBehind,   // and this follows once it is on it.
  kAsk,      // The line that it leaves by is obtained,
  kSet,      // and the route set.
  kRestore,  // Once it has passed the route's signal, the route is restored,
  kReport,   // and the lines are given back.
};
[[nodiscard]] constexpr int ThreadOf(Part part) { return static_cast<int>(part) / 2; }

// Where a route starts or ends: a line, or else a spoor.
struct Berth {
  std::string id;
  std::optional<LineId> line;
  bool operator==(const Berth&) const = default;
};

// Where a step wants the train to have come.
struct Progress {
  enum class Type : std::uint8_t { kHead, kTail, kNear };

  Type type{};
  Railway::Landmark landmark;  // For kNear, a kilometre.
  language::Thing place;
};
// A signal is cleared for a train when that is this close, so that it need not brake.
inline constexpr Metres kNearBy = 3000;

// An action, with what the interlocking calls it.
struct Move {
  language::Action action;
  std::optional<ActionId> step;      // None for a ring or an order; of a press, the hold.
  std::optional<PostId> rings;       // Whose bell.
  std::optional<ElementId> control;  // Of a `set`.

  // Rings to one post count as the same, whatever their code.
  [[nodiscard]] bool SameAs(const Move& other) const {
    return step == other.step && rings == other.rings && (step || rings || action == other.action);
  }
  // Requires a step.
  [[nodiscard]] Gesture gesture() const {
    const auto* push = std::get_if<language::Push>(&action);
    return {*step, push != nullptr && push->gesture == language::Push::Gesture::kPress};
  }
};

// One step of one post. Indices are into its procedure's `duties`.
struct Duty {
  Part part{};
  PostId post{};
  std::optional<Move> move;          // Without one the post only looks, for `when` or else `train`.
  std::optional<ElementId> holding;  // A button that is kept down meanwhile.

  Condition when;                   // What the post must see first.
  std::optional<Progress> train;    // Where the train must be, for this and the steps after it.
  std::optional<PostId> rung_by;    // The post whose ring it answers,
  std::optional<std::size_t> rung;  // and that ring.
  std::optional<Condition> done;    // What shows that it has been done, or is not needed.

  std::optional<SignalId> clears;
  // A standing step must stay done until the train passes this signal; then it is too late for it.
  std::optional<MarkerId> until;
  bool trailing = false;  // It follows the clearing of its signal, so the train may pass first.
  bool replaces = false;  // It puts a signal back, which is never out of order.
  std::optional<std::size_t> previous;  // The post's step before it in its thread.
  std::optional<std::size_t> undo;      // Of a standing `set`: the step that puts it back.

  std::string sheet;  // Empty for what the regulation does not describe.
  int number = 0;
  Text source;      // "sheet 4, step 7"
  Text say;         // What it is for, as an instruction.
  Text hazard;      // The finding if it is taken before the train has come far enough.
  std::string why;  // The name of the course's idea that gives its reason.

  [[nodiscard]] bool IsRing() const { return move && move->rings; }
  [[nodiscard]] bool IsStanding() const { return until.has_value(); }
  [[nodiscard]] std::optional<ElementId> control() const {
    return move ? move->control : std::nullopt;
  }
};

// The signal that lets a train onto the line that it comes by.
struct Entrance {
  SignalId signal{};
  MarkerId joint{};
};

inline constexpr std::size_t kMostDuties = 200;

struct Procedure {
  std::string id;
  const Route* route = nullptr;  // Into the station. Null for a chore.
  Berth from;
  Berth to;
  std::optional<Berth> via;  // A spoor that it runs through, because one of its lines ends in it.
  Direction direction{};
  bool shunt = false;  // It turns on the line that it goes to, or has on the one it comes from.

  // The stretches of the station, a bit each, that it has to itself from the start of `kSet` to the
  // end of `kRestore`,
  std::uint64_t uses = 0;
  std::vector<std::string> through_to;  // except that its own train may be signalled on to these.

  Condition chosen = Never();     // It shows, before the route is set, that someone decided on it.
  Condition automatic = Never();  // The route works by itself.
  PostId lead{};                  // The post that decides on it.

  SignalId signal{};
  MarkerId joint{};  // That signal's.
  std::optional<Entrance> entrance;
  std::vector<Duty> duties;  // Part by part.
};

// Work that belongs to no train, such as silencing a buzzer.
struct Chore {
  Condition when;
  bool urgent = false;  // Otherwise it waits until the station has no train and is tidy.
  Procedure procedure;  // All its duties are of `kRestore`.
};

struct Procedures {
  std::vector<Procedure> all;  // Where there is a choice, the earlier is preferred.
  std::vector<Chore> chores;
};

}  // namespace seinhuis
