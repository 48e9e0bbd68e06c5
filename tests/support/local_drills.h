#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "proto/language/drill.h"
#include "server/core/exercise/exercise.h"
#include "server/loading/catalogue/catalogue.h"

namespace seinhuis::support {

// Runs drills on an exercise in this process, without a server.
class LocalDrills : public language::DrillTarget {
 public:
  // `catalogue` must outlive this.
  explicit LocalDrills(const catalogue::Catalogue& catalogue) : catalogue_(catalogue) {}

  // Runs the text of a drill. Returns nothing if it passes, and otherwise "LINE: what went wrong".
  [[nodiscard]] std::optional<std::string> Failure(std::string_view drill);
  [[nodiscard]] std::optional<std::string> FailureOfFile(const std::string& path);

  // As the last drill left it, and all that happened in it.
  [[nodiscard]] Exercise& exercise() { return exercise_.value(); }
  [[nodiscard]] const History& history() const { return history_; }

  language::Answer Open(const language::Opening& opening) override;
  language::Answer Act(const language::PostAction& action) override;
  language::Answer Intervene(const language::Intervention& intervention) override;
  language::Answer Run(const language::Advance& advance) override;
  language::Answer Check(const language::Expectation& expectation) override;

 private:
  language::Answer Keep(const Exercise::Result& result);

  const catalogue::Catalogue& catalogue_;
  std::optional<Exercise> exercise_;
  History history_;
};

}  // namespace seinhuis::support
