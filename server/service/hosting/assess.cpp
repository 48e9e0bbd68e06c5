#include "server/service/hosting/assess.h"

#include <fmt/chrono.h>

#include <optional>
#include <vector>

#include "server/core/exercise/names.h"
#include "server/service/hosting/attendance.h"
#include "server/service/hosting/fixed_records.h"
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
  } else if (record.outcome() == v1::OUTCOME_EVENT && stored.action == kUsedHints.en) {
    line.type = JournalLine::Type::kHinted;
  }
  return line;
}

// By the calendar where the server stands, which is that of the class.
std::string DayOf(db::WallTime time) {
  return fmt::format("{:%F}", fmt::localtime(std::chrono::system_clock::to_time_t(time)));
}

// Collects what the railway does not know: on which days it ran, and when the coach was on.
class Circumstances {
 public:
  explicit Circumstances(const RecoverableState& start)
      : coach_{{start.exercise().now(), start.settings.coaching}} {}

  // `state` is how the exercise stands after that record.
  void Add(const db::Record& stored, const v1::Record& record, const RecoverableState& state) {
    if (state.settings.coaching != coach_.back().on) {
      coach_.push_back({stored.exercise_time, state.settings.coaching});
    }
    // An exercise may be prepared days before it is run, and be ended days after.
    const bool ran = IsOfTheRailway(record);
    if (!first_ || (ran && !has_run_)) first_ = last_ = stored.wall_time;
    if (ran) last_ = stored.wall_time;
    has_run_ |= ran;
  }

  void Finish(debrief::Debrief& debrief) && {
    if (first_) {
      debrief.first_day = DayOf(*first_);
      debrief.last_day = DayOf(last_);
    }
    std::erase_if(coach_, [&](const debrief::CoachSwitch& one) { return one.time > debrief.end; });
    debrief.coach = std::move(coach_);
  }

 private:
  std::vector<debrief::CoachSwitch> coach_;
  std::optional<db::WallTime> first_;
  db::WallTime last_;
  bool has_run_ = false;
};

}  // namespace

// Shows the assessor only what a rerun has confirmed, so that it can invent nothing.
class CheckedAssessor {
 public:
  CheckedAssessor(const views::Presenter& presenter, const RecoverableState& start,
                  Attendance attendance)
      : attendance_(std::move(attendance)),
        rerun_(presenter, start),
        assessor_(start.crewed.tracked()),
        circumstances_(start),
        confirmed_until_(start.exercise().now()) {}

  void Add(const db::Record& stored) {
    const v1::Record record = LoadRecord(stored);
    outcome_ = rerun_.Take(stored, record);
    unconfirmed_.push_back(LineOf(rerun_.state().scenario(), stored, record));
    circumstances_.Add(stored, record, rerun_.state());
    if (outcome_ && rerun_.is_confirmed()) PassOn();
  }

  [[nodiscard]] bool has_diverged() const { return !outcome_; }

  [[nodiscard]] std::vector<debrief::Operator> SoFar(ExerciseTime now) {
    return assessor_.SoFar(outcome_ && unconfirmed_.empty() ? now : confirmed_until_);
  }

  [[nodiscard]] debrief::Debrief Finish(ExerciseTime now) && {
    if (outcome_) outcome_ = rerun_.Finish();
    if (outcome_) PassOn();
    debrief::Debrief debrief =
        std::move(assessor_).Finish(outcome_ ? std::max(now, confirmed_until_) : confirmed_until_);
    if (!outcome_) debrief.diverged_at = outcome_.error().seq;
    std::move(circumstances_).Finish(debrief);
    return debrief;
  }

 private:
  void PassOn() {
    for (JournalLine& line : unconfirmed_) {
      confirmed_until_ = line.time;
      line.who = attendance_.NameOf(line.post, line.seq, std::move(line.who));
      assessor_.Add(std::move(line));
    }
    unconfirmed_.clear();
  }

  Attendance attendance_;
  Rerun rerun_;
  Rerun::Outcome outcome_;
  debrief::Assessor assessor_;
  Circumstances circumstances_;
  std::vector<JournalLine> unconfirmed_;
  ExerciseTime confirmed_until_;
};

rpc::Result<debrief::Debrief> Assess(const db::Reader& reader, std::string_view exercise,
                                     const views::Presenter& presenter, db::Seq through,
                                     ExerciseTime now, const std::function<bool()>& is_wanted) {
  // Record 1 only says how it began, which after a rewind is not at rest.
  const auto start = LoadSnapshot(reader, exercise, presenter, 1);
  if (!start) return tl::unexpected(start.error());

  Attendance attendance;
  if (auto read = attendance.ReadOn(reader, exercise, through); !read) return Failed(read.error());

  CheckedAssessor assessor(presenter, *start, std::move(attendance));
  const auto read = reader.ForEach(exercise, {.through = through}, [&](const db::Record& record) {
    assessor.Add(record);
    return !assessor.has_diverged() && is_wanted();
  });
  if (!read) return Failed(read.error());
  if (!is_wanted()) return rpc::Fail(rpc::Code::kUnavailable, "the debrief was broken off");
  return std::move(assessor).Finish(now);
}

rpc::Result<std::optional<debrief::Debrief>> KeptDebrief(const db::Reader& reader,
                                                         std::string_view exercise, db::Seq last) {
  const auto record = reader.ReadOne(exercise, last);
  if (!record) return Failed(record.error());
  if (!*record || !IsEnding(**record)) return std::nullopt;
  return DebriefIn(**record).map_error([](const std::string& cause) {
    return rpc::Status{rpc::Code::kDataLoss, "the stored debrief cannot be read: " + cause};
  });
}

RunningAssessment::RunningAssessment(std::string exercise, PresenterPtr presenter)
    : exercise_(std::move(exercise)), presenter_(std::move(presenter)) {}

RunningAssessment::~RunningAssessment() = default;

rpc::Result<std::vector<debrief::Operator>> RunningAssessment::Follow(const db::Reader& reader,
                                                                      db::Seq last,
                                                                      ExerciseTime now) {
  if (!assessor_) {
    const auto start = LoadSnapshot(reader, exercise_, *presenter_, 1);
    if (!start) return tl::unexpected(start.error());
    assessor_ = std::make_unique<CheckedAssessor>(*presenter_, *start, Attendance());
  }
  const db::Query unread{read_through_, std::min(last, read_through_ + kMostRecordsAtOnce)};
  const auto take = [&](const db::Record& record) {
    if (!assessor_->has_diverged()) assessor_->Add(record);
    read_through_ = record.seq;
    return true;
  };
  if (const auto read = reader.ForEach(exercise_, unread, take); !read) return Failed(read.error());
  return assessor_->SoFar(read_through_ == last ? now : ExerciseTime(0));
}

}  // namespace seinhuis::hosting
