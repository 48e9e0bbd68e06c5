#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "server/base/fnv.h"
#include "server/core/exercise/entry.h"

// Entries by name, as the journal keeps them and people read them.
namespace seinhuis {

// For an operation or an intervention, the statement in the operator language, without "POST:".
// For anything else, the English of `Describe`.
[[nodiscard]] std::string ActionText(const Scenario& scenario, const Entry& entry);

// "09:00:04 north.T: set handel 1 reversed", for a tool that prints what happens.
[[nodiscard]] std::string TraceLine(const Scenario& scenario, const Entry& entry);

// A short sentence without a full stop. That of an order includes the regulation's clause.
[[nodiscard]] Text Describe(const Scenario& scenario, const Entry& entry);
[[nodiscard]] Text Describe(const Scenario& scenario, const PostMessage& message);

// The `Meaning`'s name for a message by apparatus; otherwise "bell", "telephone" or "instructor".
[[nodiscard]] std::string_view MeaningName(const PostMessage& message);

// A fingerprint of a history, computed from names. It tells runs apart, but is no protection
// against tampering.
class Digest {
 public:
  void Add(const Scenario& scenario, const Entry& entry);
  void Add(const Scenario& scenario, const History& history);
  [[nodiscard]] std::string Hex() const;  // 16 digits.

 private:
  void Mix(std::string_view bytes);

  std::uint64_t hash_ = kFnvOfNothing;
};

}  // namespace seinhuis
