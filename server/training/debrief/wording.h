#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>
#include <vector>

#include "server/training/debrief/debrief.h"
#include "server/training/debrief/fold.h"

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
  template <typename... Values>
  [[nodiscard]] std::string Format(std::string_view english, std::string_view dutch,
                                   const Values&... values) const {
    return fmt::format(fmt::runtime(dutch_ ? dutch : english), values...);
  }

  [[nodiscard]] std::string Title(const Debrief& debrief) const;
  [[nodiscard]] std::string Warning(const Debrief& debrief) const;  // Usually empty.

  [[nodiscard]] std::string Heading(const Operator& one) const;
  // With what was done right. A fact without a label goes on from the one before.
  [[nodiscard]] std::vector<Fact> Measures(const Operator& one) const;
  [[nodiscard]] std::string Verdict(const Operator& one) const;  // "3 findings: hazard 1, ..."
  [[nodiscard]] std::string Label(Finding::Type type) const;
  [[nodiscard]] std::string Label(Finding::Weight weight) const;
  [[nodiscard]] std::string Describe(const Repeats& repeats) const;  // "3 times: records ..."

  [[nodiscard]] std::string NotesHeading() const;
  [[nodiscard]] std::vector<std::string> Notes(const Operator& one) const;  // A few lines.

 private:
  [[nodiscard]] std::string Describe(const Spells& spells) const;
  [[nodiscard]] std::string DescribeHints(int periods) const;
  [[nodiscard]] std::vector<std::string> DoneRight(const Operator& one) const;

  bool dutch_;
};

// Names and telephone messages are typed by people. This makes spaces of ASCII's control
// characters, such as line ends, and spells out the others as `Printable` does.
[[nodiscard]] std::string OneLine(std::string_view text);

}  // namespace seinhuis::debrief
