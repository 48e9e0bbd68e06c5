#include "server/service/hosting/assess.h"

#include <vector>

#include "server/core/exercise/names.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/rerun.h"
#include "server/service/hosting/restore.h"
#include "server/training/debrief/assessor.h"

namespace seinhuis::hosting {
namespace {

using debrief::JournalLine;

JournalLine LineOf(const Scenario& scenario, const db::Record& stored, const v1::Record& record) {
  JournalLine line{stored.seq,           stored.exercise_time, JournalLine::Type::kOther,
                   stored.operator_name, stored.post,          stored.action};
  if (const auto change = LoadStateChange(scenario, stored); change && change->seat) {
    const auto& [post, occupant] = *change->seat;
    line.type = JournalLine::Type::kSeated;
    line.post = NameOf(scenario, post);
    line.who = occupant.hold == Occupant::Hold::kFree ? "" : occupant.name;
  } else if (record.outcome() != v1::OUTCOME_EVENT && IsOfTheRailway(record)) {
    line.type = record.outcome() == v1::OUTCOME_ACCEPTED ? JournalLine::Type::kAccepted
                                                         : JournalLine::Type::kRefused;
  }
  return line;
}

// Shows the assessor only what a rerun has confirmed, so that it can invent nothing.
class CheckedAssessor {
 public:
  CheckedAssessor(const views::Presenter& presenter, const RecoverableState& start)
      : rerun_(presenter, start),
        assessor_(start.crewed.tracked()),
        confirmed_until_(start.exercise().now()) {}

  void Add(const db::Record& stored) {
    const v1::Record record = LoadRecord(stored);
    outcome_ = rerun_.Take(stored, record);
    unconfirmed_.push_back(LineOf(rerun_.state().scenario(), stored, record));
    if (outcome_ && rerun_.is_confirmed()) PassOn();
  }

  [[nodiscard]] bool has_diverged() const { return !outcome_; }

  [[nodiscard]] debrief::Debrief Finish(ExerciseTime now) && {
    if (outcome_) outcome_ = rerun_.Finish();
    if (outcome_) PassOn();
    debrief::Debrief debrief =
        std::move(assessor_).Finish(outcome_ ? std::max(now, confirmed_until_) : confirmed_until_);
    if (!outcome_) debrief.diverged_at = outcome_.error().seq;
    return debrief;
  }

 private:
  void PassOn() {
    for (JournalLine& line : unconfirmed_) {
      confirmed_until_ = line.time;
      assessor_.Add(std::move(line));
    }
    unconfirmed_.clear();
  }

  Rerun rerun_;
  Rerun::Outcome outcome_;
  debrief::Assessor assessor_;
  std::vector<JournalLine> unconfirmed_;
  ExerciseTime confirmed_until_;
};

}  // namespace

rpc::Result<debrief::Debrief> Assess(const db::Reader& reader, std::string_view exercise,
                                     const views::Presenter& presenter, db::Seq through,
                                     ExerciseTime now, const std::function<bool()>& is_wanted) {
  // Record 1 only says how it began, which after a rewind is not at rest.
  const auto start = LoadSnapshot(reader, exercise, presenter, 1);
  if (!start) return tl::unexpected(start.error());

  CheckedAssessor assessor(presenter, *start);
  const auto read = reader.ForEach(exercise, {.through = through}, [&](const db::Record& record) {
    assessor.Add(record);
    return !assessor.has_diverged() && is_wanted();
  });
  if (!read) return Failed(read.error());
  if (!is_wanted()) return rpc::Fail(rpc::Code::kUnavailable, "the debrief was broken off");
  return std::move(assessor).Finish(now);
}

}  // namespace seinhuis::hosting
