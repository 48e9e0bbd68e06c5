#include <fmt/core.h>

#include <optional>

#include "proto/common/text/clock.h"
#include "server/training/debrief/debrief.h"
#include "server/training/debrief/fold.h"
#include "server/training/debrief/summary.h"
#include "server/training/debrief/wording.h"

namespace seinhuis::debrief {
namespace {

std::string FactLines(const std::vector<Wording::Fact>& facts) {
  std::string text;
  for (const auto& [label, value] : facts) {
    text += fmt::format("  {:<24}{}\n", label.empty() ? "" : label + ":", value);
  }
  return text;
}

std::string FindingLines(const Operator& one, const Wording& say) {
  std::string text;
  std::optional<Finding::Weight> weight;
  for (const Repeats& repeats : Fold(one.findings)) {
    const Finding& finding = repeats.first();
    if (weight != WeightOf(finding)) {
      weight = WeightOf(finding);
      text += fmt::format("\n  {}\n", say.Label(*weight));
    }
    text += fmt::format("  {}  record {}  {}: {}\n", FormatClock(finding.record.time),
                        finding.record.seq, say.Label(finding.type), say(finding.what));
    if (repeats.all.size() > 1) text += fmt::format("            {}\n", say.Describe(repeats));
    text += fmt::format("            {}: {}\n", say("rule", "regel"), say(finding.rule));
  }
  return text;
}

std::string NoteLines(const Operator& one, const Wording& say) {
  if (one.note_count == 0) return "";
  std::string text = fmt::format("\n  {}\n", say.NotesHeading());
  for (const std::string& note : say.Notes(one)) text += fmt::format("  {}\n", note);
  return text;
}

}  // namespace

std::string RenderText(const Debrief& debrief, Language language) {
  const Wording say(language);
  std::string text = say.Title(debrief) + "\n" + FactLines(Summary(debrief, say));
  if (const std::string warning = say.Warning(debrief); !warning.empty()) {
    text += "\n" + warning + "\n";
  }
  for (const Operator& one : debrief.operators) {
    text += fmt::format("\n{}\n{}  {}\n{}{}", say.Heading(one), FactLines(say.Measures(one)),
                        say.Verdict(one), FindingLines(one, say), NoteLines(one, say));
  }
  return text;
}

}  // namespace seinhuis::debrief
