#include <fmt/core.h>

#include "proto/common/text/clock.h"
#include "server/training/debrief/debrief.h"
#include "server/training/debrief/wording.h"

namespace seinhuis::debrief {

std::string RenderText(const Debrief& debrief, Language language) {
  const Wording say(language);
  std::string text = say.Title(debrief) + "\n";
  const auto add_facts = [&](const std::vector<Wording::Fact>& facts) {
    for (const auto& [label, value] : facts)
      text += fmt::format("  {:<24}{}\n", label + ":", value);
  };
  add_facts(say.Summary(debrief));
  if (const std::string warning = say.Warning(debrief); !warning.empty()) {
    text += "\n" + warning + "\n";
  }
  for (const Operator& one : debrief.operators) {
    text += "\n" + say.Heading(one) + "\n";
    add_facts(say.Measures(one));
    text += "  " + say.Verdict(one) + "\n";
    for (const Finding& finding : one.findings) {
      text +=
          fmt::format("  {}  record {}  {}: {}\n            {}: {}\n",
                      FormatClock(finding.record.time), finding.record.seq, say.Label(finding.type),
                      say(finding.what), say("rule", "regel"), say(finding.rule));
    }
  }
  return text;
}

}  // namespace seinhuis::debrief
