#include "tests/training/debrief/lesson.h"

#include <stdexcept>
#include <utility>

#include "proto/language/format.h"
#include "proto/language/parse.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"
#include "server/loading/catalogue/catalogue.h"

namespace seinhuis::debrief {
namespace {

constexpr ExerciseTime kTraineesPace = 5s;

std::shared_ptr<const Scenario> LoadScenario(std::string_view name, std::string timetable) {
  static const catalogue::Catalogue catalogue("stations");
  const catalogue::Catalogue::Found found =
      timetable.empty() ? catalogue.Find(name)
                        : catalogue.Find(name, {"lesson.csv", std::move(timetable)});
  if (!found) throw std::runtime_error(found.error().Describe());
  return *found;
}

History Checked(Exercise::Result result) {
  if (!result) throw std::runtime_error(result.error().en);
  return std::move(*result);
}

}  // namespace

Lesson::Lesson(std::string_view name, std::string timetable)
    : Lesson(LoadScenario(name, std::move(timetable))) {}

Lesson::Lesson(std::shared_ptr<const Scenario> scenario)
    : scenario_(std::move(scenario)),
      crewed_(robots::CrewedExercise::Start(Exercise(scenario_, {}))) {}

void Lesson::Sit(std::string_view post) {
  seat_ = ResolvePost(*scenario_, post).value();
  crewed_.SetTaken(*seat_, true);
  Write({0, crewed_.exercise().now(), JournalLine::Type::kSeated, std::string(kTrainee),
         NameOf(*scenario_, *seat_), "join"});
}

void Lesson::Leave() {
  crewed_.SetTaken(*seat_, false);
  Write({0, crewed_.exercise().now(), JournalLine::Type::kSeated, "", NameOf(*scenario_, *seat_),
         "leave"});
}

void Lesson::BeginAnew() {
  start_ = crewed_.tracked();
  journal_.clear();
  if (seat_) Sit(NameOf(*scenario_, *seat_));
}

std::uint64_t Lesson::Do(std::string_view action) {
  const std::uint64_t seq = journal_.size() + 1;
  const auto statement = std::get<language::PostAction>(language::Parse(action).value());
  Write(Checked(crewed_.Act(kTrainee, *seat_, statement.action)));
  return seq;
}

std::uint64_t Lesson::Instruct(std::string_view statement) {
  const std::uint64_t seq = journal_.size() + 1;
  const language::Statement parsed = language::Parse(statement).value();
  if (const auto* at = std::get_if<language::PostAction>(&parsed)) {
    Write(
        Checked(crewed_.Act("instructor", ResolvePost(*scenario_, at->post).value(), at->action)));
  } else {
    Write(Checked(crewed_.Intervene("instructor", std::get<language::Intervention>(parsed))));
  }
  return seq;
}

void Lesson::Wait(ExerciseTime time) { Write(crewed_.AdvanceTo(crewed_.exercise().now() + time)); }

std::string Lesson::Advice() const {
  const robots::Hint hint = Hint();
  return hint.action ? language::Format(*hint.action) : "";
}

void Lesson::FollowCoachUpTo(std::string_view action) {
  for (ExerciseTime spent{0}; spent < 1h; spent += kTraineesPace) {
    if (Advice() == action) return;
    if (!Advice().empty()) Do(Advice());
    Wait(kTraineesPace);
  }
  throw std::runtime_error("the coach never says " + std::string(action));
}

void Lesson::FollowCoachFor(ExerciseTime time) {
  for (ExerciseTime spent{0}; spent < time; spent += kTraineesPace) {
    if (const std::string advice = Advice(); !advice.empty()) Do(advice);
    Wait(kTraineesPace);
  }
}

Debrief Lesson::Assess() const {
  Assessor assessor(start_);
  for (const JournalLine& record : journal_) assessor.Add(record);
  Debrief debrief = std::move(assessor).Finish(crewed_.exercise().now());
  debrief.exercise = "x1";
  debrief.last_seq = journal_.size();
  debrief.head = std::string(64, 'a');
  return debrief;
}

void Lesson::Write(const History& history) {
  for (const Entry& entry : history) {
    if (entry.IsMinor()) continue;
    const JournalLine::Type type = entry.outcome == Entry::Outcome::kEvent
                                       ? JournalLine::Type::kOther
                                   : entry.refused ? JournalLine::Type::kRefused
                                                   : JournalLine::Type::kAccepted;
    Write({0, entry.time, type, entry.who, entry.post() ? NameOf(*scenario_, *entry.post()) : "",
           ActionText(*scenario_, entry)});
  }
}

void Lesson::Write(JournalLine record) {
  record.seq = journal_.size() + 1;
  journal_.push_back(std::move(record));
}

}  // namespace seinhuis::debrief
