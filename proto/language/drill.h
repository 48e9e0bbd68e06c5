#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

#include "proto/language/command.h"

namespace seinhuis::language {

// What became of one statement of a drill.
struct Answer {
  enum class Outcome : std::uint8_t {
    kDone,     // Accepted; or the expectation holds.
    kRefused,  // The apparatus refused a well-formed action, and nothing changed.
    kFailed,   // Something else was found, the train did not get there, or there was an incident.
    kInvalid,  // It names something that does not exist.
    kLost,     // The exercise could not be reached, which says nothing about the drill.
  };
  Outcome outcome = Outcome::kDone;
  std::string detail;  // Unless done: the reason, or what was found ("dark").
};

// Where a drill runs: on a server, or on an exercise in this process.
class DrillTarget {
 public:
  virtual ~DrillTarget() = default;

  // Starts a fresh exercise at rest, in place of any before it.
  virtual Answer Open(const Opening& opening) = 0;
  // These two return once the parts that they set moving have arrived.
  virtual Answer Act(const PostAction& action) = 0;
  virtual Answer Intervene(const Intervention& intervention) = 0;
  virtual Answer Run(const Advance& advance) = 0;
  virtual Answer Check(const Expectation& expectation) = 0;
};

struct DrillFailure {
  int line = 0;         // From 1; 0 when it is the file as a whole.
  std::string message;  // What was expected, and what was found.
  bool lost = false;    // The target went away.
};

struct Drill {
  struct Step {
    int number = 0;
    Statement statement;
  };
  std::vector<Step> lines;  // The first is an `Opening`; every action names its post.
};

// Reads a drill file as it was saved, in any encoding that `DecodeText` takes.
[[nodiscard]] tl::expected<Drill, DrillFailure> ReadDrill(std::string_view bytes);

// Runs the drill up to its first failure.
[[nodiscard]] tl::expected<void, DrillFailure> RunDrill(const Drill& drill, DrillTarget& target);

}  // namespace seinhuis::language
