#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "server/training/debrief/debrief.h"

namespace seinhuis::debrief {

// "45 s", "3 min 05 s", "2 h 10 min": the same in both languages but for the hours.
[[nodiscard]] Text FormatDuration(Duration duration);

// The words that the text and the page have in common, in one language.
class Wording {
 public:
  struct Fact {
    std::string label;
    std::string value;
  };

  explicit Wording(Language language) : dutch_(language == Language::kDutch) {}

  [[nodiscard]] std::string operator()(const Text& text) const;
  [[nodiscard]] std::string operator()(std::string_view english, std::string_view dutch) const;

  [[nodiscard]] std::string Title(const Debrief& debrief) const;
  [[nodiscard]] std::vector<Fact> Summary(const Debrief& debrief) const;
  [[nodiscard]] std::string Warning(const Debrief& debrief) const;  // Usually empty.

  [[nodiscard]] std::string Heading(const Operator& one) const;
  [[nodiscard]] std::vector<Fact> Measures(const Operator& one) const;
  [[nodiscard]] std::string Verdict(const Operator& one) const;  // "3 findings: hazard 1, ..."
  [[nodiscard]] std::string Label(Finding::Type type) const;

 private:
  [[nodiscard]] std::string Describe(const Spells& spells) const;

  bool dutch_;
};

// Names and telephone messages are typed by people. This makes spaces of ASCII's control
// characters, such as line ends, and spells out the others as `Printable` does.
[[nodiscard]] std::string OneLine(std::string_view text);

}  // namespace seinhuis::debrief
