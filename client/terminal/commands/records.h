#pragma once

#include <string>
#include <string_view>

#include "seinhuis/v1/audit.pb.h"

// The journal's records as text and CSV, and the words that all formats share.
namespace seinhuis::terminal {

[[nodiscard]] std::string_view WordFor(v1::Outcome outcome);
[[nodiscard]] std::string_view WordFor(v1::ExerciseSummary::Status status);
[[nodiscard]] std::string_view WordFor(v1::Seat::Holder holder);
// A block message's own meaning, or "bell", "phone", "order" or "instructor".
[[nodiscard]] std::string_view MeaningOf(const v1::PostMessage& message);

// The widths of the text's columns, which grow with the names that turn up.
struct TextColumns {
  std::size_t post = 9;
  std::size_t operator_name = 10;

  void Fit(const v1::ReadResponse& page);
};

// Printable, and without a line end.
[[nodiscard]] std::string TextHeading(const TextColumns& columns);
[[nodiscard]] std::string ToText(const v1::Record& record, const TextColumns& columns);
[[nodiscard]] std::string CsvHeading();
[[nodiscard]] std::string ToCsv(const v1::Record& record);

}  // namespace seinhuis::terminal
