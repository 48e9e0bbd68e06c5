#include "client/terminal/commands/records.h"

#include <fmt/core.h>

#include <algorithm>

#include "client/terminal/display/fields.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

constexpr std::string_view kTextRow = "{:>6}  {:<8}  {:<{}}  {:<{}}  {:<8}  {}";

// "north.T -> north.South: release (line South, train 4711)"
std::string Summary(const v1::PostMessage& message) {
  std::string text = message.from().empty() ? "instructor" : message.from();
  if (!message.to().empty()) text += " -> " + message.to();
  text.append(": ").append(MeaningOf(message));
  std::vector<std::string> about;
  if (!message.line().empty()) about.push_back("line " + message.line());
  if (!message.train().empty()) about.push_back("train " + message.train());
  if (!about.empty()) text += " (" + Join(about, ", ") + ")";
  return text;
}

template <typename Items, typename Describe>
std::string Listed(const Items& items, const Describe& describe) {
  std::string list;
  for (const auto& item : items) list.append(list.empty() ? "" : "; ").append(describe(item));
  return list;
}

}  // namespace

std::string_view WordFor(v1::Outcome outcome) {
  if (outcome == v1::OUTCOME_ACCEPTED) return "accepted";
  return outcome == v1::OUTCOME_REFUSED ? "refused" : "event";
}

std::string_view WordFor(v1::ExerciseSummary::Status status) {
  switch (status) {
    case v1::ExerciseSummary::STATUS_RUNNING:
      return "running";
    case v1::ExerciseSummary::STATUS_PAUSED:
      return "paused";
    case v1::ExerciseSummary::STATUS_ENDED:
      return "ended";
    default:
      return "broken";
  }
}

std::string_view WordFor(v1::Seat::Holder holder) {
  switch (holder) {
    case v1::Seat::HOLDER_PERSON:
      return "person";
    case v1::Seat::HOLDER_PERSON_AWAY:
      return "away";
    case v1::Seat::HOLDER_ROBOT:
      return "robot";
    default:
      return "nobody";
  }
}

std::string_view MeaningOf(const v1::PostMessage& message) {
  switch (message.kind()) {
    case v1::PostMessage::KIND_BELL:
      return "bell";
    case v1::PostMessage::KIND_PHONE:
      return "phone";
    case v1::PostMessage::KIND_ORDER:
      return "order";
    case v1::PostMessage::KIND_INSTRUCTOR:
      return "instructor";
    default:
      return message.meaning();
  }
}

void TextColumns::Fit(const v1::ReadResponse& page) {
  for (const v1::Record& record : page.records()) {
    post = std::max(post, record.post().size());
    operator_name = std::max(operator_name, record.operator_name().size());
  }
}

std::string TextHeading(const TextColumns& columns) {
  return fmt::format(kTextRow, "seq", "time", "post", columns.post, "operator",
                     columns.operator_name, "outcome", "action");
}

std::string ToText(const v1::Record& record, const TextColumns& columns) {
  std::string action = record.action();
  if (!record.reason().empty()) action += " -- " + record.reason();
  for (const v1::PostMessage& message : record.messages()) {
    if (message.kind() == v1::PostMessage::KIND_BLOCK) action += " [" + Summary(message) + "]";
  }
  for (const v1::Incident& incident : record.incidents()) {
    if (incident.text().en() != record.action()) action += " [" + incident.text().en() + "]";
  }
  return Printable(fmt::format(kTextRow, record.seq(), FormatExerciseTime(record.time_ms()),
                               record.post(), columns.post, record.operator_name(),
                               columns.operator_name, WordFor(record.outcome()), action));
}

std::string CsvHeading() {
  return "seq,wall_time,time,post,operator,action,outcome,reason,changes,messages,incidents,hash";
}

std::string ToCsv(const v1::Record& record) {
  const auto change = [](const v1::ElementState& it) { return it.element() + " " + it.state(); };
  const auto incident = [](const v1::Incident& it) { return it.text().en(); };
  return fmt::format("{},{},{},{},{},{},{},{},{},{},{},{}", record.seq(),
                     UtcTime(record.wall_time_ms()), FormatExerciseTime(record.time_ms()),
                     CsvField(record.post()), CsvField(record.operator_name()),
                     CsvField(record.action()), WordFor(record.outcome()),
                     CsvField(record.reason()), CsvField(Listed(record.changes(), change)),
                     CsvField(Listed(record.messages(), Summary)),
                     CsvField(Listed(record.incidents(), incident)), CsvField(record.hash()));
}

}  // namespace seinhuis::terminal
