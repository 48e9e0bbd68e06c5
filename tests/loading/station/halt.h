#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "server/core/interlocking/step.h"
#include "server/loading/station/load_station.h"

namespace seinhuis {

//           A>          ,-- loop --]
//   West --------------1--- main --]
//
// Loads this track with post T, and `frame` as its frame.yaml. Every bundled kind of apparatus is
// there, and `extra` as apparatus/extra.yaml.
[[nodiscard]] Loaded<Station> LoadHalt(std::string_view frame, std::string_view extra = "");

class HaltTest : public testing::Test {
 protected:
  void Load(std::string_view frame);

  // `subject` is "KIND ID". Returns "ok", or the refusal in English.
  std::string Do(Verb verb, std::string_view subject, StateIndex state = 0);
  std::string Set(std::string_view control, std::string_view position);
  [[nodiscard]] bool Holds(std::string_view condition) const;

  [[nodiscard]] ElementId Named(std::string_view subject) const;

  Station station_;
  State state_;
};

}  // namespace seinhuis
