#pragma once

#include <deque>
#include <optional>
#include <tl/expected.hpp>

#include "db/journal/record.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/service/views/presenter.h"

namespace seinhuis::hosting {

// The first record that did not come out as journalled.
struct Divergence {
  db::Seq seq = 0;
};

// Runs a journal's commands again, and checks every result and every event against its record: the
// time, the outcome, the changes, the messages and the incidents. Wording is left out of the
// comparison, so that a later version may improve it. After a divergence it is of no further use.
class Rerun {
 public:
  using Outcome = tl::expected<void, Divergence>;

  // `presenter` must outlive this.
  Rerun(const views::Presenter& presenter, RecoverableState start)
      : presenter_(&presenter), state_(std::move(start)) {}

  // Takes the records in order. The first is the one that the start was saved after, which only
  // anchors the check of the hashes. `record` is `stored`, loaded.
  [[nodiscard]] Outcome Take(const db::Record& stored, const v1::Record& record);

  // Checks what is still open at the end of the journal.
  [[nodiscard]] Outcome Finish();

  // Whether all that has been run and all that has been taken are known to agree.
  [[nodiscard]] bool is_confirmed() const { return run_.empty() && journalled_.empty(); }

  [[nodiscard]] const RecoverableState& state() const& { return state_; }
  [[nodiscard]] RecoverableState state() && { return std::move(state_); }

 private:
  [[nodiscard]] Outcome RunUntil(ExerciseTime time);
  [[nodiscard]] Outcome Repeat(const v1::Record& command);
  [[nodiscard]] Outcome ConfirmEventsOfThisInstant();
  [[nodiscard]] Outcome Compare(const History& history);
  [[nodiscard]] Outcome Compare();
  [[nodiscard]] tl::unexpected<Divergence> Diverged() const;

  const views::Presenter* presenter_;
  RecoverableState state_;
  std::optional<db::Hash> head_;
  // Each holds the records that the other has yet to match.
  std::deque<v1::Record> run_;
  std::deque<v1::Record> journalled_;
};

// Whether the railway made this record, as against the server: a join, say, or a stale command.
[[nodiscard]] bool IsOfTheRailway(const v1::Record& record);

}  // namespace seinhuis::hosting
