#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "proto/language/command.h"
#include "server/core/exercise/scenario.h"
#include "server/core/interlocking/refusal.h"
#include "server/core/interlocking/step.h"
#include "server/core/railway/event.h"

// The history of an exercise. Ids are those of the entry's station; entry_text.h has the words.
namespace seinhuis {

// What one post tells another.
struct PostMessage {
  enum class Medium : std::uint8_t {
    kApparatus,  // A block instrument, a direction switch, a consent button.
    kBell,
    kTelephone,
    kInstructor,
  };

  ExerciseTime time{0};
  Medium medium{};
  std::optional<PostRef> from;  // Empty for the instructor.
  PostRef to;
  Meaning meaning{};  // Only of kApparatus, as are `line` and `train`.
  std::string line;
  std::string train;  // The one that it is evidently about; may be empty.
  std::string text;   // The words, or the bell code. Empty for one plain ring.

  bool operator==(const PostMessage&) const = default;
};

// What somebody at a post did or tried.
struct PostOperation {
  PostId post{};
  language::Action action;  // Spelt as the station spells it.
  // The step of the interlocking, where there is one. Of a press, the hold.
  std::optional<ActionId> step;
  // Of an order: it lacks the speed limit that the regulation requires at that signal.
  bool omits_clause = false;
  bool operator==(const PostOperation&) const = default;
};

struct Entry {
  using Operation = PostOperation;

  // Points, barriers or a motor finished moving.
  struct Settled {
    ElementId element{};
    bool operator==(const Settled&) const = default;
  };

  // A train entered the station's area or left it.
  struct Transfer {
    enum class Type : std::uint8_t {
      kEntered,   // Into the exercise.
      kLeft,      // Out of it: by a line, put away after its journey, or removed.
      kOntoLink,  // Also for one that turns beyond the end of a line, to come back.
      kOffLink,
    };
    Type type{};
    std::string train;
    std::string line;  // One of these two may be empty, or both.
    std::string spoor;
    bool operator==(const Transfer&) const = default;
  };

  struct Refused {
    Refusal refusal;  // Without subjects where no apparatus is involved, as with a missing bell.
    Text reason;
    bool operator==(const Refused&) const = default;
  };

  // Accepted and refused entries are the inputs; events follow from them and from the scenario.
  enum class Outcome : std::uint8_t { kEvent, kAccepted, kRefused };

  // An intervention that is an event was scripted, or drawn at random.
  using What = std::variant<Operation, language::Intervention, Settled, TrainEvent, Transfer>;

  ExerciseTime time{0};
  StationId station{};
  Outcome outcome = Outcome::kEvent;
  std::string who;  // Empty for an event.
  What what;
  std::optional<Refused> refused;
  // In order. After a press they hold both the way down and the way up.
  std::vector<Change> changes;
  std::vector<PostMessage> messages;

  [[nodiscard]] std::optional<PostRef> post() const;  // Of an operation.
  [[nodiscard]] const TrainEvent::Incident* incident() const;
  // An axle passed something and no element changed: it wakes robots, but is not worth a record.
  [[nodiscard]] bool IsMinor() const;
};

using History = std::vector<Entry>;

}  // namespace seinhuis
