#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "proto/common/text/text.h"
#include "proto/language/kind.h"
#include "server/base/table.h"
#include "server/core/interlocking/condition.h"

// A station's interlocking in its compiled, finite-state form: the one that is run and proved.
//
// A step takes one action. If all its guards hold, its effects are chosen on the state before and
// applied in order. Then each element of `settle_order` in turn takes the state of its first case
// that holds, or stays as it is.
namespace seinhuis {

using language::Kind;

enum class PostId : std::uint8_t {};
enum class ActionId : std::uint16_t {};
enum class LockId : std::uint16_t {};
inline constexpr std::size_t kMostElements = 4096;

// The states of the kinds whose states are fixed. Other controls list their positions, `normal`
// first; bomen are open, closed and a sleutel is in, out.
inline constexpr StateIndex kOff = 0, kOn = 1;  // See `Element::states`.
inline constexpr StateIndex kMoving = 2;        // Of a wissel, overweg or motor.
inline constexpr StateIndex kBlocked = 0, kFree = 1;
inline constexpr StateIndex kAspectStop = 0, kAspectProceed = 1, kAspectOnSight = 2;

struct Case {
  Condition when;
  StateIndex state = 0;
};

struct Element {
  Kind kind{};
  std::optional<PostId> post;  // Of a control, an indication or a seal.
  // As users spell it. A seal or a fault is named after its subject: "knop nood-1", "sein 2".
  std::string id;
  // kOff then kOn are: knop up, held; venstertje red, white; koppelstroom and sper blue, white;
  // lampje dark, lit; schel silent, ringing; wissel normal, reversed; sectie clear, occupied;
  // overweg open, closed; seal intact, broken; fault sound, faulty; route unset, set; motor, flag
  // and condition off, on. A stop has the values of `Authority`. A wekker, las and codegever have
  // one state only: they are there to be named.
  std::vector<std::string> states;
  std::vector<Case> cases;
  std::optional<ElementId> seal;
  std::optional<ElementId> fault;

  // A derived element is a function of the others; the rest are the station's memory.
  [[nodiscard]] bool IsDerived() const { return !cases.empty() && cases.back().when.IsAlways(); }
};

// One entry of a locking table, or one rule's requirement. It may guard several actions.
struct Lock {
  Text reason;          // "route onto track I"
  std::string source;   // "art. 4"; may be empty.
  std::string written;  // What it says, in the words of the station format.
  std::string origin;   // "FILE:LINE"; empty for what is in the nature of the part, like a notch.
};

enum class Obstacle : std::uint8_t {
  kHeld,       // Another control holds this one.
  kNeeds,      // Something is not yet as it must be.
  kNotch,      // The position is more than one notch away.
  kSealed,     // The seal is whole.
  kNoSeal,     // There is no seal to break.
  kNotFree,    // A window is blocked.
  kUncoupled,  // These windows are not worked together.
  kStuck,      // A fault.
};

struct Guard {
  Condition allows;
  Obstacle obstacle{};
  LockId lock{};
  std::optional<Condition> blame;  // The part of `allows` that a refusal points at, if not all.
};

struct Effect {
  Condition when;
  ElementId element{};
  StateIndex state = 0;
};

enum class Meaning : std::uint8_t {
  kRelease,            // The receiver may send a train.
  kTrainSent,          // The sender has blocked behind a train.
  kTrainArrived,       // The sender reports the train in, and the line clear.
  kDirectionTaken,     // The sender has claimed the line.
  kDirectionReturned,  // The sender has given the line back.
  kConsentAsked,
  kConsentGiven,
  kConsentCancelled,
  kCommand,  // Station block: the receiver may set a route.
  kCommandReturned,
};

// What an action tells another post.
struct Message {
  Condition when;
  PostId from{};
  PostId to{};
  Meaning meaning{};
  std::string line;  // The line that it is about; may be empty.
};

enum class Verb : std::uint8_t {
  // Operators. A press is a hold and then a release.
  kSet,
  kHold,
  kRelease,
  kUnseal,
  kBlock,
  // The railway. An axle passes a sein, las or overweg, or enters (head) or leaves (tail) a sectie;
  // `state` is then the `Direction`. These exist only where a rule listens for them.
  kHead,
  kTail,
  kOccupy,
  kVacate,
  kSettle,  // A motor or electric wissel arrives.
  // The instructor; the subject is the thing, not its fault or seal.
  kFault,
  kRepair,
  kReseal,
};

struct Action {
  Verb verb{};
  std::vector<ElementId> subjects;  // One; for kBlock the windows, in rising order of ElementId.
  StateIndex state = 0;             // The position of a kSet.
  // When this holds the action is accepted and does nothing: the control stands there already.
  Condition idle = Never();
  std::vector<Guard> guards;
  std::vector<Effect> effects;
  std::vector<Message> messages;
};

// Something that takes time to follow its control: it is kMoving until its kSettle action.
struct Drive {
  ElementId element{};
  Condition wanted_on;
  int seconds = 0;
  ActionId settle{};  // Refused while a fault holds it.
};

struct Logic {
  Table<PostId, std::string> posts;  // Short names: "T".
  Table<ElementId, Element> elements;
  Table<ActionId, Action> actions;
  Table<LockId, Lock> locks;
  std::vector<Drive> drives;
  State rest;

  // The elements with cases, each after all others that its cases read.
  std::vector<ElementId> settle_order;
  Table<ElementId, std::vector<ElementId>> readers;    // Whose cases read it, itself apart.
  Table<ElementId, std::vector<ActionId>> actions_on;  // Whose first subject it is.
};

}  // namespace seinhuis
