#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "seinhuis/v1/results.pb.h"

namespace seinhuis::exports {

// The words that the forms of a class's results share, in one language. Each is one printable line.
class Wording {
 public:
  // `language` is "nl", or else English.
  explicit Wording(std::string_view language) : dutch_(language == "nl") {}

  [[nodiscard]] std::string operator()(std::string_view english, std::string_view dutch) const;
  [[nodiscard]] std::string operator()(const v1::Text& text) const;

  // "1 attempt", "2 attempts": `one` and `many` are in this language already.
  [[nodiscard]] static std::string Count(std::uint32_t count, std::string_view one,
                                         std::string_view many);

  [[nodiscard]] std::string Verdict(bool passed) const;
  [[nodiscard]] std::string Lesson(const v1::Text& title, bool examination) const;
  [[nodiscard]] std::string Weight(const v1::Mistake& mistake) const;
  // With its day, and what the instructor wrote.
  [[nodiscard]] std::string Review(const v1::Review& review) const;
  [[nodiscard]] std::string MarksAreOurOwn() const;

 private:
  bool dutch_;
};

}  // namespace seinhuis::exports
