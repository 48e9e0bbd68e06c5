#include "server/training/debrief/action_findings.h"

#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/reword.h"
#include "server/core/interlocking/citation.h"
#include "server/core/station/wording.h"

namespace seinhuis::debrief {
namespace {

// Until then, what is left undone at a post was left by whoever had it before.
constexpr std::chrono::minutes kTimeToSettleIn{1};

Finding RefusalFinding(const Scenario& scenario, const Entry& entry, Citation record) {
  const Station& station = scenario.station(entry.station);
  const auto& operation = std::get<Entry::Operation>(entry.what);
  const Refusal& refusal = entry.refused->refusal;
  Text rule{"the apparatus itself", "het toestel zelf"};
  if (refusal.lock) {
    const Lock& lock = station.logic.locks[*refusal.lock];
    if (lock.source == "reconstructed" && !lock.reason.empty()) {
      rule = InBoth("{} ({})", "{} ({})", lock.reason, Cite(lock.source));
    } else if (!lock.source.empty()) {
      rule = Cite(lock.source);
    } else if (!lock.reason.empty()) {
      rule = lock.reason;
    }
  }
  return {.type = Finding::Type::kRefused,
          .record = record,
          .what = InBoth("‘{}’: {}", "‘{}’: {}",
                         ActionInWords(station, operation.post, operation.action),
                         RefusalInWords(scenario, entry)),
          .rule = std::move(rule)};
}

Finding OrderFinding(const Station& station, const language::Order& order, Citation record) {
  const Layout& layout = station.layout;
  Finding finding{.type = Finding::Type::kHazard,
                  .record = record,
                  .train = order.train,
                  .what = InBoth("the order for train {} to pass {} lacks the speed limit",
                                 "de lastgeving voor trein {} bij {} mist de snelheidsbeperking",
                                 order.train, PartName(station, Kind::kSein, order.signal))};
  for (const SignalId signal : layout.signals.ids()) {
    if (layout.signals[signal].id != order.signal) continue;
    if (const OrderClause* clause = layout.OrderClauseAt(signal)) finding.rule = clause->note;
  }
  return finding;
}

Finding::Type TypeOfLapse(tracking::Lapse::Type type) {
  using enum tracking::Lapse::Type;
  switch (type) {
    case kHazard:
      return Finding::Type::kHazard;
    case kWrongRoute:
      return Finding::Type::kWrongRoute;
    case kTakenBack:
      return Finding::Type::kTakenBack;
    case kOrder:
      return Finding::Type::kOrder;
    case kSeal:
      return Finding::Type::kSeal;
    case kSkipped:
      return Finding::Type::kSkipped;
    case kOutOfOrder:
      return Finding::Type::kOutOfOrder;
    case kBlockMisuse:
    case kUncalledFor:
    case kSound:
      break;
  }
  return Finding::Type::kUncalledFor;
}

}  // namespace

void AssessOperation(const Scenario& scenario, const Entry& entry, Citation record,
                     Roster& roster) {
  const auto& operation = std::get<Entry::Operation>(entry.what);
  const Roster::Who who{entry.post(), entry.who};
  if (entry.refused) {
    roster.Add(who, RefusalFinding(scenario, entry, record));
    return;
  }
  if (operation.omits_clause) {
    roster.Add(who, OrderFinding(scenario.station(entry.station),
                                 std::get<language::Order>(operation.action), record));
  }
}

Roster::Who AssessLapse(const tracking::Lapse& lapse, const Entry* entry, Citation record,
                        Roster& roster) {
  const bool own_action = !lapse.omission && entry != nullptr && entry->post() == lapse.post;
  Roster::Who who = own_action ? Roster::Who{lapse.post, entry->who} : roster.HolderOf(lapse.post);
  Finding finding{
      TypeOfLapse(lapse.type), {record.seq, lapse.time}, lapse.train, lapse.what, lapse.rule};
  if (lapse.type == tracking::Lapse::Type::kBlockMisuse) finding.weight = Finding::Weight::kFault;
  const std::optional<ExerciseTime> taken_over = roster.TakenOverAt(lapse.post);
  const bool inherited = lapse.omission && taken_over && lapse.time < *taken_over + kTimeToSettleIn;
  if (lapse.IsDeparture() && !inherited) {
    roster.Add(who, std::move(finding));
  } else {
    roster.Note(who, std::move(finding));
  }
  return who;
}

}  // namespace seinhuis::debrief
