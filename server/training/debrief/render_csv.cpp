#include <array>
#include <string>

#include "proto/common/csv/csv.h"
#include "proto/common/text/clock.h"
#include "server/training/debrief/debrief.h"
#include "server/training/debrief/summary.h"
#include "server/training/debrief/wording.h"

namespace seinhuis::debrief {
namespace {

// Headings and kinds are the same in both languages, for the sake of those who filter on them.
struct CsvRow {
  std::string post;
  std::string name;
  std::string kind;
  std::string record;
  std::string time;
  std::string train;
  std::string count;
  std::string seconds;
  std::string longest;
  std::string detail;
  std::string rule;
  std::string weight;

  [[nodiscard]] std::string Write() const {
    std::array cells = {post,  name,    kind,    record, time, train,
                        count, seconds, longest, detail, rule, weight};
    for (std::string& cell : cells) cell = csv::Defuse(OneLine(cell));
    return csv::WriteRow(cells);
  }
};

std::string WholeSeconds(Duration duration) {
  return std::to_string(std::chrono::round<std::chrono::seconds>(duration).count());
}

std::string CsvRowsOf(const Operator& one, const Wording& say) {
  std::string rows;
  if (!one.post.empty()) {
    rows += CsvRow{one.post, one.name, "total-actions", {}, {}, {}, std::to_string(one.actions)}
                .Write();
  }
  const auto add_measure = [&](const char* kind, const Spells& spells) {
    if (spells.count == 0) return;
    rows += CsvRow{.post = one.post,
                   .name = one.name,
                   .kind = kind,
                   .count = std::to_string(spells.count),
                   .seconds = WholeSeconds(spells.total),
                   .longest = WholeSeconds(spells.longest)}
                .Write();
  };
  add_measure("total-answers", one.answers);
  add_measure("total-road-shut", one.road_shut);
  add_measure("total-delay", one.delay);
  const auto add_count = [&](const char* kind, int count) {
    if (count > 0)
      rows += CsvRow{one.post, one.name, kind, {}, {}, {}, std::to_string(count)}.Write();
  };
  add_count("total-right", one.right);
  add_count("total-trains", one.trains);
  add_count("total-clean-trains", one.clean_trains);
  add_count("total-hints", one.hints);
  add_count("total-notes", one.note_count);
  add_count("total-unlisted", one.FindingCount() - static_cast<int>(one.findings.size()));
  for (const Finding& finding : one.findings) {
    rows += CsvRow{.post = one.post,
                   .name = one.name,
                   .kind = std::string(NameOf(finding.type)),
                   .record = std::to_string(finding.record.seq),
                   .time = FormatClock(finding.record.time),
                   .train = finding.train,
                   .detail = say(finding.what),
                   .rule = say(finding.rule),
                   .weight = std::string(NameOf(WeightOf(finding)))}
                .Write();
  }
  return rows;
}

// Scripts take a row for a finding unless its kind begins with "total-".
std::string CsvRowsOfTheExercise(const Debrief& debrief, const Wording& say) {
  std::string rows;
  if (!debrief.first_day.empty()) {
    rows += CsvRow{.kind = "total-date", .detail = DescribeDate(debrief, say)}.Write();
  }
  if (!debrief.coach.empty()) {
    rows += CsvRow{.kind = "total-coach", .detail = DescribeCoach(debrief, say)}.Write();
  }
  for (const FaultSpell& fault : debrief.faults) {
    rows += CsvRow{.kind = "total-equipment-fault",
                   .time = FormatClock(fault.from),
                   .seconds = WholeSeconds(fault.repaired.value_or(debrief.end) - fault.from),
                   .detail = DescribeFault(fault, say)}
                .Write();
  }
  return rows;
}

}  // namespace

std::string RenderCsv(const Debrief& debrief, Language language) {
  const Wording say(language);
  std::string text = CsvRow{"post",  "operator", "kind",    "record", "time", "train",
                            "count", "seconds",  "longest", "detail", "rule", "weight"}
                         .Write();
  for (const Operator& one : debrief.operators) text += CsvRowsOf(one, say);
  text += CsvRowsOfTheExercise(debrief, say);
  if (debrief.diverged_at != 0) {
    text += CsvRow{.kind = "diverged",
                   .record = std::to_string(debrief.diverged_at),
                   .detail = say.Warning(debrief)}
                .Write();
  }
  text += CsvRow{.kind = "chain-head",
                 .record = std::to_string(debrief.last_seq),
                 .time = FormatClock(debrief.end),
                 .detail = debrief.head}
              .Write();
  return csv::MarkEncoding(std::move(text));
}

}  // namespace seinhuis::debrief
