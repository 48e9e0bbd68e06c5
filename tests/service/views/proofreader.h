#pragma once

#include <set>
#include <string>

#include "seinhuis/v1/station.pb.h"
#include "server/core/exercise/scenario.h"

namespace seinhuis::views {

// Finds what breaks the one vocabulary. It has word lists of its own, and knows of the stations
// only their ids and plates.
class Proofreader {
 public:
  explicit Proofreader(const Scenario& scenario);

  // The first thing wrong with it; empty if nothing is.
  [[nodiscard]] std::string FlawIn(const Text& text) const;

  // Fails the test for a flaw, once for each text.
  void Read(const Text& text);
  void Read(const v1::Text& text) { Read(Text{text.en(), text.nl()}); }

  [[nodiscard]] std::size_t different_texts() const { return read_.size(); }

 private:
  [[nodiscard]] std::string FlawIn(std::string words, const std::set<std::string>& foreign) const;

  std::set<std::string> plates_;
  std::set<std::string> internal_ids_;
  std::set<std::string> read_;
};

}  // namespace seinhuis::views
