#include <array>
#include <string>

#include "proto/common/csv/csv.h"
#include "proto/common/text/clock.h"
#include "server/training/debrief/debrief.h"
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

  [[nodiscard]] std::string Write() const {
    std::array cells = {post,  name,    kind,    record, time, train,
                        count, seconds, longest, detail, rule};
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
  if (const int unlisted = one.FindingCount() - static_cast<int>(one.findings.size())) {
    rows +=
        CsvRow{one.post, one.name, "total-unlisted", {}, {}, {}, std::to_string(unlisted)}.Write();
  }
  for (const Finding& finding : one.findings) {
    rows += CsvRow{.post = one.post,
                   .name = one.name,
                   .kind = std::string(NameOf(finding.type)),
                   .record = std::to_string(finding.record.seq),
                   .time = FormatClock(finding.record.time),
                   .train = finding.train,
                   .detail = say(finding.what),
                   .rule = say(finding.rule)}
                .Write();
  }
  return rows;
}

}  // namespace

std::string RenderCsv(const Debrief& debrief, Language language) {
  const Wording say(language);
  std::string text = CsvRow{"post",  "operator", "kind",    "record", "time", "train",
                            "count", "seconds",  "longest", "detail", "rule"}
                         .Write();
  for (const Operator& one : debrief.operators) text += CsvRowsOf(one, say);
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
