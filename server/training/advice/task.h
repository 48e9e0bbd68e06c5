#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "server/core/exercise/scenario.h"
#include "server/core/station/procedure.h"

namespace seinhuis::advice {

// Something that a post can do now, and should.
struct Task {
  // The most pressing comes first.
  enum class Type : std::uint8_t {
    kProtect,  // It removes a danger.
    kMend,     // It leads back to the usual steps.
    kTidy,     // It puts back what nothing needs.
    kStep,     // It is a step of a procedure, or holds the button for one.
    kOrder,    // It is an order to a driver.
  };

  Type type{};
  PostId post{};
  Move move;
  std::string train;                     // Empty for tidying and chores.
  const Procedure* procedure = nullptr;  // The one that it serves, if any,
  std::optional<std::size_t> duty;       // and which of its steps it is.
  Text why;                              // What calls for it, where the procedure does not.

  ExerciseTime since{0};
  bool overdue = false;  // It has been reported as left undone.

  [[nodiscard]] bool SameAs(const Task& other) const {
    return post == other.post && move.SameAs(other.move);
  }
  // Putting back a stray lever can wait, but barriers cannot, because road users wait for them.
  // Robots put off only what can wait, and the debrief counts the time only of what cannot.
  [[nodiscard]] bool CanWait(const Logic& logic) const {
    return type == Type::kTidy &&
           (!move.control || logic.elements[*move.control].kind != Kind::kBomen);
  }
  [[nodiscard]] const Duty* step() const { return duty ? &procedure->duties[*duty] : nullptr; }
};

}  // namespace seinhuis::advice
