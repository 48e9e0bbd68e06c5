#include "server/training/debrief/assessor.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"
#include "server/training/debrief/action_findings.h"
#include "server/training/debrief/fault_log.h"
#include "server/training/debrief/graph_collector.h"
#include "server/training/debrief/incident_tracer.h"
#include "server/training/debrief/roster.h"
#include "server/training/debrief/route_log.h"
#include "server/training/debrief/timekeeper.h"
#include "server/training/debrief/train_counter.h"

namespace seinhuis::debrief {
namespace {

bool IsInput(const JournalLine& record) {
  return record.type == JournalLine::Type::kAccepted || record.type == JournalLine::Type::kRefused;
}

// Some steps come due by the clock alone.
constexpr std::chrono::seconds kLookRoundEvery{10};

}  // namespace

JournalLine LineOfInput(const Scenario& scenario, const Entry& input, std::uint64_t seq) {
  return {seq,
          input.time,
          input.refused ? JournalLine::Type::kRefused : JournalLine::Type::kAccepted,
          input.who,
          input.post() ? NameOf(scenario, *input.post()) : "",
          ActionText(scenario, input)};
}

// An entry can be cited only once its record has been read, so records are taken a batch at a time:
// an input or a new instant, and the records of what followed at once.
class Assessor::Work {
 public:
  explicit Work(tracking::TrackedExercise start)
      : tracked_(std::move(start)),
        scenario_(tracked_.exercise().scenario()),
        debrief_{.title = scenario_.title, .start = now()} {}

  void Add(JournalLine record) {
    if (!batch_.empty() && (IsInput(record) || record.time != batch_.front().time)) RunBatch();
    batch_.push_back(std::move(record));
  }

  std::vector<Operator> SoFar(ExerciseTime time) {
    CatchUp(time);
    return Roster(roster_).Finish();
  }

  Debrief Finish(ExerciseTime end) {
    CatchUp(end);
    timekeeper_.Finish();
    debrief_.end = now();
    debrief_.trains = tracked_.exercise().tally();
    debrief_.operators = std::move(roster_).Finish();
    debrief_.graphs = std::move(graphs_).Finish();
    std::move(faults_).Finish(debrief_);
    return std::move(debrief_);
  }

 private:
  [[nodiscard]] ExerciseTime now() const { return tracked_.exercise().now(); }

  void CatchUp(ExerciseTime time) {
    if (!batch_.empty()) RunBatch();
    RunUntil(time);
  }

  void RunBatch() {
    RunUntil(batch_.front().time);
    if (IsInput(batch_.front())) Repeat(batch_.front());
    for (const JournalLine& record : batch_) {
      const bool seated = record.type == JournalLine::Type::kSeated;
      if (!seated && record.type != JournalLine::Type::kHinted) continue;
      const Named<PostRef> post = ResolvePost(scenario_, record.post);
      if (post && seated) roster_.Seat(*post, record.who, now());
      if (post && !seated) ++roster_[{*post, record.who}].hints;
    }
    last_cited_ = batch_.back().seq;
    batch_.clear();
  }

  void RunUntil(ExerciseTime time) {
    while (now() < time) {
      const ExerciseTime next = std::min(time, tracked_.NextDue().value_or(time));
      timekeeper_.CountUntil(next);
      Observe(tracked_.AdvanceTo(next));
    }
  }

  void Repeat(const JournalLine& input) {
    last_cited_ = input.seq;
    if (input.type == JournalLine::Type::kAccepted)
      trains_.NoteInput(input.post, input.who, input.action);
    const tracking::TrackedExercise::Result result =
        tracked_.Replay(now(), input.who, input.post, input.action);
    if (result) Observe(*result);
  }

  void Observe(const tracking::TrackedExercise::Happened& happened) {
    const History& history = happened.history;
    std::vector<Citation> citations;
    std::ranges::transform(history, std::back_inserter(citations),
                           [&](const Entry& entry) { return Cite(entry); });
    for (const tracking::Lapse& lapse : happened.lapses) {
      const bool shown = lapse.entry < history.size();
      const Citation record = shown ? citations[lapse.entry] : Citation{last_cited_, now()};
      const Roster::Who who =
          AssessLapse(lapse, shown ? &history[lapse.entry] : nullptr, record, roster_);
      incidents_.Observe(lapse, who, record);
      if (lapse.IsDeparture()) timekeeper_.NoteDeparture(lapse, who);
    }
    for (std::size_t i = 0; i < history.size(); ++i) {
      const Entry& entry = history[i];
      if (entry.post()) roster_.NoteAction({entry.post(), entry.who});
      if (entry.post() && !happened.invited)
        AssessOperation(scenario_, entry, citations[i], roster_);
      if (entry.post() && happened.prescribed) roster_.NoteRight({entry.post(), entry.who});
      incidents_.Observe(entry, citations[i]);
      timekeeper_.Observe(entry, citations[i], happened.prescribed);
      graphs_.Observe(entry);
      faults_.Observe(entry);
      trains_.Observe(entry);
    }
    if (!history.empty()) {
      trains_.NoteDepartures();
      NoteRoutesPassed(tracked_, roster_);
    }
    const bool news =
        std::ranges::any_of(history, [](const Entry& entry) { return !entry.refused; });
    if (news || now() >= looked_round_ + kLookRoundEvery) {
      timekeeper_.LookRound();
      looked_round_ = now();
    }
  }

  // An entry that was not worth a record is cited by the one before it.
  Citation Cite(const Entry& entry) {
    if (entry.outcome == Entry::Outcome::kEvent && !entry.IsMinor() && !batch_.empty() &&
        entry.time == batch_.front().time) {
      const std::string action = ActionText(scenario_, entry);
      const auto record = std::ranges::find_if(batch_, [&](const JournalLine& candidate) {
        return candidate.seq > last_cited_ && candidate.action == action;
      });
      if (record != batch_.end()) last_cited_ = record->seq;
    }
    return {last_cited_, entry.time};
  }

  tracking::TrackedExercise tracked_;
  const Scenario& scenario_;
  Debrief debrief_;
  Roster roster_{scenario_, now()};
  IncidentTracer incidents_{scenario_, roster_};
  Timekeeper timekeeper_{tracked_, roster_};
  GraphCollector graphs_{tracked_.exercise()};
  FaultLog faults_{tracked_.exercise()};
  TrainCounter trains_{tracked_, roster_};

  std::vector<JournalLine> batch_;
  std::uint64_t last_cited_ = 0;
  ExerciseTime looked_round_{0};
};

Assessor::Assessor(tracking::TrackedExercise start)
    : work_(std::make_unique<Work>(std::move(start))) {}
Assessor::Assessor(Assessor&& other) noexcept = default;
Assessor& Assessor::operator=(Assessor&& other) noexcept = default;
Assessor::~Assessor() = default;

void Assessor::Add(JournalLine record) { work_->Add(std::move(record)); }

std::vector<Operator> Assessor::SoFar(ExerciseTime now) { return work_->SoFar(now); }

Debrief Assessor::Finish(ExerciseTime now) && { return work_->Finish(now); }

}  // namespace seinhuis::debrief
