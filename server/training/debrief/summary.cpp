#include "server/training/debrief/summary.h"

#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"

namespace seinhuis::debrief {
namespace {

struct Stretch {
  ExerciseTime from{0};
  ExerciseTime to{0};
};

std::vector<Stretch> StretchesWithCoach(const Debrief& debrief) {
  // The coach is often switched off before the clock starts. That counts only if it was asked.
  const bool was_asked =
      std::ranges::any_of(debrief.operators, [](const Operator& one) { return one.hints > 0; });
  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i < debrief.coach.size(); ++i) {
    const auto [from, on] = debrief.coach[i];
    const bool is_last = i + 1 == debrief.coach.size();
    const ExerciseTime to = is_last ? debrief.end : debrief.coach[i + 1].time;
    if (!on || (from == to && !is_last && !was_asked)) continue;
    if (!stretches.empty() && stretches.back().to == from) {
      stretches.back().to = to;
    } else {
      stretches.push_back({from, to});
    }
  }
  return stretches;
}

void AddFaults(const Debrief& debrief, const Wording& say, std::vector<Wording::Fact>& facts) {
  if (!debrief.fault_count) return;
  std::string label = say("Equipment faults", "Storingen");
  if (*debrief.fault_count == 0) facts.push_back({label, say("none", "geen")});
  for (const FaultSpell& fault : debrief.faults) {
    facts.push_back({label, DescribeFault(fault, say)});
    label.clear();
  }
  if (const auto unlisted = *debrief.fault_count - std::ssize(debrief.faults); unlisted > 0) {
    facts.push_back({label, say.Format("and {} more", "en nog {}", unlisted)});
  }
}

}  // namespace

std::string DescribeDate(const Debrief& debrief, const Wording& say) {
  if (debrief.first_day == debrief.last_day) return OneLine(debrief.first_day);
  return say.Format("{} to {}", "{} tot en met {}", OneLine(debrief.first_day),
                    OneLine(debrief.last_day));
}

std::string DescribeCoach(const Debrief& debrief, const Wording& say) {
  if (debrief.coach.empty()) return "";
  const std::vector<Stretch> stretches = StretchesWithCoach(debrief);
  if (stretches.empty()) return say("off throughout", "de hele tijd uit");
  if (stretches.front().from == debrief.start && stretches.front().to == debrief.end) {
    return say("on throughout", "de hele tijd aan");
  }
  std::vector<std::string> parts;
  parts.reserve(stretches.size());
  for (const auto& [from, to] : stretches) {
    parts.push_back(
        say.Format("from {} to {}", "van {} tot {}", FormatClock(from), FormatClock(to)));
  }
  return say("on ", "aan ") + Join(parts, ", ");
}

std::string DescribeFault(const FaultSpell& fault, const Wording& say) {
  if (!fault.repaired) {
    return say.Format("{} failed at {}, not repaired", "{} gestoord om {}, niet hersteld",
                      say(fault.thing), FormatClock(fault.from));
  }
  return say.Format("{} failed at {}, repaired at {}", "{} gestoord om {}, hersteld om {}",
                    say(fault.thing), FormatClock(fault.from), FormatClock(*fault.repaired));
}

std::vector<Wording::Fact> Summary(const Debrief& debrief, const Wording& say) {
  std::vector<Wording::Fact> facts = {{say("Exercise", "Oefening"), OneLine(debrief.exercise)}};
  const auto add = [&](std::string_view english, std::string_view dutch, std::string value) {
    if (!value.empty()) facts.push_back({say(english, dutch), std::move(value)});
  };
  const Tally& trains = debrief.trains;
  add("Date", "Datum", DescribeDate(debrief, say));
  add("Time", "Tijd",
      fmt::format("{} - {} ({})", FormatClock(debrief.start), FormatClock(debrief.end),
                  say(FormatDuration(debrief.end - debrief.start))));
  add("Coach", "Coach", DescribeCoach(debrief, say));
  add("Trains", "Treinen",
      say.Format("{} entered, {} left, {} present", "{} gekomen, {} vertrokken, {} aanwezig",
                 trains.entered, trains.left, trains.present));
  AddFaults(debrief, say, facts);
  add("Incidents", "Incidenten", std::to_string(trains.incidents));
  add("Findings", "Bevindingen", std::to_string(debrief.FindingCount()));
  add("Last record", "Laatste record", std::to_string(debrief.last_seq));
  add("Chain head", "Kop van de keten", debrief.head);
  return facts;
}

}  // namespace seinhuis::debrief
