#include "server/training/debrief/action_findings.h"

#include <fmt/core.h>

#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/interlocking/citation.h"

namespace seinhuis::debrief {
namespace {

Finding RefusalFinding(const Scenario& scenario, const Entry& entry, Citation record) {
  const auto& [refusal, reason] = *entry.refused;
  const std::string action = ActionText(scenario, entry);
  Text rule{"the apparatus itself", "het toestel zelf"};
  if (refusal.lock) {
    const Lock& lock = scenario.station(entry.station).logic.locks[*refusal.lock];
    if (!lock.source.empty()) {
      rule = Cite(lock.source);
    } else if (!lock.reason.empty()) {
      rule = lock.reason;
    }
  }
  return {.type = Finding::Type::kRefused,
          .record = record,
          .what = {fmt::format("'{}': {}", action, reason.en),
                   fmt::format("'{}': {}", action, reason.nl)},
          .rule = std::move(rule)};
}

Finding SealFinding(const language::Thing& sealed, Citation record) {
  return {.type = Finding::Type::kSeal,
          .record = record,
          .what = InBoth("the seal of {} {} was broken", "het zegel van {} {} werd verbroken",
                         NameOf(sealed.kind), sealed.id),
          .rule = {"a seal is broken only where a procedure leaves no other way",
                   "een zegel wordt alleen verbroken als de handelingen geen andere weg laten"}};
}

Finding OrderFinding(const Layout& layout, const language::Order& order, Citation record) {
  Finding finding{
      .type = Finding::Type::kHazard,
      .record = record,
      .train = order.train,
      .what = InBoth("the order for train {} to pass sein {} lacks the speed limit",
                     "de lastgeving voor trein {} bij sein {} mist de snelheidsbeperking",
                     order.train, order.signal)};
  for (const SignalId signal : layout.signals.ids()) {
    if (layout.signals[signal].id != order.signal) continue;
    if (const OrderClause* clause = layout.OrderClauseAt(signal)) finding.rule = clause->note;
  }
  return finding;
}

Finding::Type TypeOfLapse(tracking::Lapse::Type type) {
  switch (type) {
    case tracking::Lapse::Type::kSkipped:
      return Finding::Type::kSkipped;
    case tracking::Lapse::Type::kOutOfOrder:
      return Finding::Type::kOutOfOrder;
    case tracking::Lapse::Type::kTooSoon:
    case tracking::Lapse::Type::kOccupiedTrack:
    case tracking::Lapse::Type::kRashOrder:
      break;
  }
  return Finding::Type::kHazard;
}

}  // namespace

void AssessOperation(const Scenario& scenario, const Entry& entry, Citation record, bool prescribed,
                     Roster& roster) {
  const auto& operation = std::get<Entry::Operation>(entry.what);
  const Roster::Who who{entry.post(), entry.who};
  roster.NoteAction(who);
  if (entry.refused) {
    roster.Add(who, RefusalFinding(scenario, entry, record));
    return;
  }
  const auto* unseal = std::get_if<language::Unseal>(&operation.action);
  if (unseal != nullptr && !prescribed && !entry.changes.empty()) {
    roster.Add(who, SealFinding(unseal->sealed, record));
  }
  if (operation.omits_clause) {
    roster.Add(who, OrderFinding(scenario.station(entry.station).layout,
                                 std::get<language::Order>(operation.action), record));
  }
}

void AssessLapse(const tracking::Lapse& lapse, const Entry* entry, Citation record,
                 Roster& roster) {
  const bool own_action = lapse.type != tracking::Lapse::Type::kSkipped && entry != nullptr &&
                          entry->post() == lapse.post;
  const Text rule = !lapse.rule.empty()
                        ? lapse.rule
                        : InBoth("the procedure for route {} (reconstructed)",
                                 "de handelingen voor rijweg {} (gereconstrueerd)", lapse.route);
  roster.Add(own_action ? Roster::Who{lapse.post, entry->who} : roster.HolderOf(lapse.post),
             {TypeOfLapse(lapse.type), {record.seq, lapse.time}, lapse.train, lapse.what, rule});
}

}  // namespace seinhuis::debrief
