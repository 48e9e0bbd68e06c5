#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "proto/language/kind.h"

// The statements of the operator language, as values. A statement is well formed, no more: its
// posts, ids, lines and states are spelt as they were typed, and whoever carries it out looks them
// up, in any letter case. A post is "POST" or "station.POST"; a railway id "ID" or "station.ID".
namespace seinhuis::language {

// "handel 1", "sein B2".
struct Thing {
  Kind kind{};
  std::string id;
  bool operator==(const Thing&) const = default;
};

// ---- What an operator does at a post.

// set KIND ID POSITION
struct Set {
  Thing control;
  std::string position;
  bool operator==(const Set&) const = default;
};

// press|hold|release knop ID
struct Push {
  enum class Gesture : std::uint8_t { kPress, kHold, kRelease };
  Gesture gesture{};
  std::string button;
  bool operator==(const Push&) const = default;
};

// unseal KIND ID
struct Unseal {
  Thing sealed;
  bool operator==(const Unseal&) const = default;
};

// block ID [ID...]
struct Block {
  std::vector<std::string> windows;
  bool operator==(const Block&) const = default;
};

// ring POST [CODE]
struct Ring {
  std::string to;
  std::string code;  // Of '-' (long) and '.' (short); empty for one plain ring.
  bool operator==(const Ring&) const = default;
};

// phone POST TEXT
struct Phone {
  std::string to;
  std::string text;
  bool operator==(const Phone&) const = default;
};

// order N pass sein ID [speed KMH]
struct Order {
  std::string train;
  std::string signal;
  std::optional<int> speed_kmh;
  bool operator==(const Order&) const = default;
};

// order N reverse: a standing train is to change ends, or to set back.
struct Reverse {
  std::string train;
  bool operator==(const Reverse&) const = default;
};

using Action = std::variant<Set, Push, Unseal, Block, Ring, Phone, Order, Reverse>;

// [POST:] ACTION
struct PostAction {
  std::string post;  // Empty for "my own", which only a seat can say.
  Action action;
  bool operator==(const PostAction&) const = default;
};

// ---- What the instructor, or a drill, does to the railway.

// train N from LINE [length METRES] [via LINE...]
// train N on spoor ID facing LINE [length METRES] [via LINE...]
struct AddTrain {
  std::string train;
  std::string track;  // Empty for a train that comes from `line`.
  std::string line;
  std::optional<int> length_m;
  std::vector<std::string> via;  // The onward lines that it takes at links, in order.
  bool operator==(const AddTrain&) const = default;
};

// reverse N; hold|free|remove train N
struct HandleTrain {
  enum class Handling : std::uint8_t { kReverse, kHold, kFree, kRemove };
  Handling handling{};
  std::string train;
  bool operator==(const HandleTrain&) const = default;
};

// fault|repair sein|wissel|las|sectie|overweg ID; fault|repair codegever POST
struct Fault {
  Thing thing;
  bool broken = true;
  bool operator==(const Fault&) const = default;
};

// reseal POST KIND ID
struct Reseal {
  std::string post;
  Thing sealed;
  bool operator==(const Reseal&) const = default;
};

// message POST|all TEXT
struct Announce {
  std::string to;  // Empty for all.
  std::string text;
  bool operator==(const Announce&) const = default;
};

// occupy|vacate sectie ID
struct Occupy {
  std::string section;
  bool occupied = true;
  bool operator==(const Occupy&) const = default;
};

enum class Axle : std::uint8_t { kHead, kTail };
enum class Heading : std::uint8_t { kEast, kWest };

// trip sein|las|overweg|sectie ID head|tail [east|west]
struct Trip {
  Thing place;
  Axle axle{};
  std::optional<Heading> heading;
  bool operator==(const Trip&) const = default;
};

// settle on|off: whether moving parts arrive by themselves.
struct AutoSettle {
  bool on = true;
  bool operator==(const AutoSettle&) const = default;
};

// settle wissel|overweg|motor ID: this one moving part arrives.
struct SettlePart {
  Thing part;
  bool operator==(const SettlePart&) const = default;
};

using Intervention = std::variant<AddTrain, HandleTrain, Fault, Reseal, Announce, Occupy, Trip,
                                  AutoSettle, SettlePart>;

// ---- What the instructor does to the running of an exercise.

// pause; resume
struct Pause {
  bool paused = true;
  bool operator==(const Pause&) const = default;
};

// speed FACTOR, such as 0.5 or 10
struct Speed {
  int percent = 100;  // Of real time; above 0.
  bool operator==(const Speed&) const = default;
};

// free seat POST
struct FreeSeat {
  std::string post;
  bool operator==(const FreeSeat&) const = default;
};

// coach on|off
struct Coaching {
  bool on = true;
  bool operator==(const Coaching&) const = default;
};

using Steering = std::variant<Pause, Speed, FreeSeat, Coaching>;

// ---- How a drill lets time pass.

// km NUMBER; km station.NUMBER
struct Kilometre {
  std::string station;  // May be empty.
  int metres = 0;
  bool operator==(const Kilometre&) const = default;
};

// until N head|tail MARKER
struct UntilPassed {
  std::string train;
  Axle axle{};
  std::variant<Thing, Kilometre> marker;  // A sein, wissel, overweg or las.
  bool operator==(const UntilPassed&) const = default;
};

// until N stopped
struct UntilStopped {
  std::string train;
  bool operator==(const UntilStopped&) const = default;
};

// until N gone
struct UntilGone {
  std::string train;
  bool operator==(const UntilGone&) const = default;
};

// wait SECONDS
struct Wait {
  std::chrono::milliseconds duration{0};
  bool operator==(const Wait&) const = default;
};

using Advance = std::variant<UntilPassed, UntilStopped, UntilGone, Wait>;

// ---- What a drill expects.

// POST: expect KIND ID STATE, of a control or an indication
// expect KIND ID STATE, of a sein, wissel, overweg, sectie, route, stop or motor
struct ExpectState {
  std::string post;  // Empty for the railway.
  Thing thing;
  std::string state;
  bool operator==(const ExpectState&) const = default;
};

// expect train N on spoor ID
struct ExpectOnTrack {
  std::string train;
  std::string track;
  bool operator==(const ExpectOnTrack&) const = default;
};

// expect train N at sein ID
struct ExpectAtSignal {
  std::string train;
  std::string signal;
  bool operator==(const ExpectAtSignal&) const = default;
};

using Expectation = std::variant<ExpectState, ExpectOnTrack, ExpectAtSignal>;

// POST: refuse ACTION
struct Refuse {
  PostAction attempt;
  bool operator==(const Refuse&) const = default;
};

// station NAME; exercise NAME
struct Opening {
  enum class Scope : std::uint8_t { kStation, kExercise };
  Scope scope{};
  std::string name;
  bool operator==(const Opening&) const = default;
};

// One line.
using Statement =
    std::variant<PostAction, Intervention, Steering, Advance, Expectation, Refuse, Opening>;

// For `std::visit(Overloaded{[](const Set&) {...}, ...}, action)`.
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace seinhuis::language
