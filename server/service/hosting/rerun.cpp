#include "server/service/hosting/rerun.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "db/journal/chain.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/views/record.h"

namespace seinhuis::hosting {
namespace {

constexpr ExerciseTime kNextInstant{1};
// Running up to a forged time could take for ever. The fastest clock needs a month to get this far.
constexpr ExerciseTime kLongestSilence = std::chrono::years(100);

bool SameFacts(const v1::Record& one, const v1::Record& other) {
  const auto change = [](const v1::ElementState& item) {
    return std::tie(item.element(), item.state());
  };
  const auto message = [](const v1::PostMessage& item) {
    return std::tuple_cat(std::tuple(item.kind()),
                          std::tie(item.from(), item.to(), item.meaning()));
  };
  const auto same_incident = [](const v1::Incident& a, const v1::Incident& b) {
    return a.kind() == b.kind() && std::ranges::equal(a.trains(), b.trains());
  };
  return one.time_ms() == other.time_ms() && one.outcome() == other.outcome() &&
         one.post() == other.post() &&
         std::ranges::equal(one.changes(), other.changes(), {}, change, change) &&
         std::ranges::equal(one.messages(), other.messages(), {}, message, message) &&
         std::ranges::equal(one.incidents(), other.incidents(), same_incident);
}

}  // namespace

bool IsOfTheRailway(const v1::Record& record) {
  if (record.outcome() == v1::OUTCOME_EVENT) {
    return record.operator_name().empty() && record.post().empty();
  }
  const std::string& obstacle = record.refusal().obstacle();
  return obstacle != "stale" && obstacle != "not-permitted";
}

Rerun::Outcome Rerun::Take(const db::Record& stored, const v1::Record& record) {
  const std::optional<db::Hash> before = std::exchange(head_, stored.hash);
  if (!before && stored.seq == state_.seq) return {};
  if (before && db::HashOfRecord(*before, stored) != stored.hash) return Diverged();

  const bool is_event = record.outcome() == v1::OUTCOME_EVENT;
  const bool of_the_railway = IsOfTheRailway(record);
  const auto change = LoadStateChange(state_.scenario(), stored);
  if (stored.seq != state_.seq + 1 || !change) return Diverged();

  Outcome outcome = RunUntil(stored.exercise_time);
  if (outcome && of_the_railway && is_event) {
    journalled_.push_back(record);
    outcome = Compare();
  } else if (outcome) {
    outcome = ConfirmEventsOfThisInstant();
    if (outcome && of_the_railway) outcome = Repeat(record);
  }
  if (outcome) state_.Absorb(record, *change);
  return outcome;
}

// It goes from one due time to the next, so that it stops soon after a difference.
Rerun::Outcome Rerun::RunUntil(ExerciseTime time) {
  if (time > state_.exercise().now() + kLongestSilence) return Diverged();
  while (state_.exercise().now() < time) {
    const std::optional<ExerciseTime> due = state_.exercise().NextDue();
    if (Outcome agrees = Compare(state_.crewed.ReplayTo(std::min(time, due.value_or(time))));
        !agrees) {
      return agrees;
    }
    const bool unjournalled = !run_.empty() && run_.front().time_ms() < time.count();
    if (!journalled_.empty() || unjournalled) return Diverged();
  }
  return {};
}

Rerun::Outcome Rerun::Repeat(const v1::Record& command) {
  const Exercise::Result result = state_.crewed.Replay(
      state_.exercise().now(), command.operator_name(), command.post(), command.action());
  if (!result) return Diverged();
  if (result->empty()) return {};  // It steered the clock or the seats.
  journalled_.push_back(command);
  return Compare(*result);
}

// What a command sets going has the command's time, but happens only when the clock moves on. A
// restart can take the clock back to that time, so such events are confirmed on a copy.
Rerun::Outcome Rerun::ConfirmEventsOfThisInstant() {
  if (!journalled_.empty()) {
    const ExerciseTime now = state_.exercise().now();
    History history = Exercise(state_.exercise()).AdvanceTo(now + kNextInstant);
    std::erase_if(history, [&](const Entry& entry) { return entry.time > now; });
    if (Outcome agrees = Compare(history); !agrees) return agrees;
  }
  return is_confirmed() ? Outcome() : Diverged();
}

// The clock had moved on when such events were journalled. It does so here too, or an exercise that
// resumes would journal them a second time.
Rerun::Outcome Rerun::Finish() {
  if (!journalled_.empty()) {
    const ExerciseTime next = state_.exercise().now() + kNextInstant;
    if (Outcome agrees = Compare(state_.crewed.ReplayTo(next)); !agrees) return agrees;
  }
  return is_confirmed() ? Outcome() : Diverged();
}

Rerun::Outcome Rerun::Compare(const History& history) {
  for (const Entry& entry : history) {
    if (!entry.IsMinor()) run_.push_back(views::RecordOf(*presenter_, entry, 0));
  }
  return Compare();
}

Rerun::Outcome Rerun::Compare() {
  for (; !run_.empty() && !journalled_.empty(); run_.pop_front(), journalled_.pop_front()) {
    if (!SameFacts(run_.front(), journalled_.front())) return Diverged();
  }
  return {};
}

tl::unexpected<Divergence> Rerun::Diverged() const {
  return tl::unexpected(
      Divergence{journalled_.empty() ? state_.seq + 1 : journalled_.front().seq()});
}

}  // namespace seinhuis::hosting
