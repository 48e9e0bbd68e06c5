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

// Printable, and without a line end after the last line.
[[nodiscard]] std::string TextHeading();
[[nodiscard]] std::string ToText(const v1::Record& record);
[[nodiscard]] std::string CsvHeading();
[[nodiscard]] std::string ToCsv(const v1::Record& record);

}  // namespace seinhuis::terminal
