#include "server/service/exports/wording.h"

#include <fmt/chrono.h>

#include <algorithm>

#include "proto/common/text/printable.h"

namespace seinhuis::exports {

std::string Wording::operator()(std::string_view english, std::string_view dutch) const {
  std::string line(dutch_ && !dutch.empty() ? dutch : english);
  std::erase(line, '\r');
  std::ranges::replace_if(
      line, [](char c) { return c == '\n' || c == '\t'; }, ' ');
  return Printable(line);
}

std::string Wording::operator()(const v1::Text& text) const {
  return (*this)(text.en(), text.nl());
}

std::string Wording::Count(std::uint32_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

std::string Wording::Verdict(bool passed) const {
  return passed ? (*this)("passed", "voldoende") : (*this)("not passed", "onvoldoende");
}

std::string Wording::Lesson(const v1::Text& title, bool examination) const {
  return (*this)(title) + (examination ? (*this)(" (examination)", " (examen)") : "");
}

std::string Wording::Weight(const v1::Mistake& mistake) const {
  if (mistake.weight() == "dangerous") return (*this)("dangerous", "gevaarlijk");
  return mistake.weight() == "fault" ? (*this)("fault", "fout") : (*this)("untidy", "slordig");
}

std::string Wording::Review(const v1::Review& review) const {
  const Wording& say = *this;
  std::string kind = say("remark", "opmerking");
  if (review.kind() == v1::Review::KIND_PASS || review.kind() == v1::Review::KIND_FAIL) {
    kind = say("overruled to ", "herzien tot ") + Verdict(review.kind() == v1::Review::KIND_PASS);
  } else if (review.kind() == v1::Review::KIND_SECOND_TRY) {
    kind = say("second try granted", "herkansing toegekend");
  }
  return fmt::format("{:%F} {}{}{}", fmt::localtime(std::time_t{review.wall_time_ms() / 1000}),
                     kind, review.text().empty() ? "" : ": ", say(review.text(), ""));
}

std::string Wording::MarksAreOurOwn() const {
  return (*this)(
      "The marks are the trainer's own: no railway prescribes them.",
      "De beoordeling is die van de trainer zelf: geen spoorwegbedrijf schrijft haar voor.");
}

}  // namespace seinhuis::exports
