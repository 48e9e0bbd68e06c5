#include "server/service/classes/endings.h"

#include <utility>

#include "server/service/classes/attempt.h"
#include "server/service/classes/live_class.h"
#include "server/service/hosting/restore.h"

namespace seinhuis::classes {
namespace {

// An exercise that is gone, or too damaged to have a debrief, gives none.
rpc::Result<std::vector<v1::Attempt>> AttemptsIn(ClassServices& services, const ClassState& state,
                                                 const Crew& crew) {
  const db::Reader& reader = services.shared.journal.reader();
  std::vector<v1::Attempt> attempts;
  const auto last = hosting::LastRecordOf(reader, crew.exercise);
  const auto kept = last.and_then([&](const db::Record& record) {
    return hosting::KeptDebrief(reader, crew.exercise, record.seq);
  });
  const auto presenter =
      kept.and_then([&](const auto&) { return services.scenarios.Of(reader, crew.exercise); });
  if (!presenter) {
    const rpc::Code code = presenter.error().code;
    if (code == rpc::Code::kNotFound || code == rpc::Code::kDataLoss) return attempts;
    return tl::unexpected(presenter.error());
  }
  if (!kept->has_value()) return attempts;
  const Scenario& scenario = (*presenter)->scenario();
  EndedExercise ended{scenario, kept->value(), last->wall_time.time_since_epoch().count()};
  if (scenario.lesson) {
    const auto end = hosting::LoadSnapshot(reader, crew.exercise, **presenter, last->seq);
    if (!end && end.error().code != rpc::Code::kDataLoss) return tl::unexpected(end.error());
    ended.cut_short = !end || !robots::HasLessonRunItsCourse(end->crewed);
  }
  for (const Trainee& trainee : state.trainees) {
    if (auto attempt = AttemptOf(state, crew, trainee, ended)) {
      attempts.push_back(std::move(*attempt));
    }
  }
  return attempts;
}

}  // namespace

void Endings::End(const std::string& exercise) {
  if (!ending_.insert(exercise).second) return;
  ClassServices& services = live_.services();
  const auto ended = [post = services.post, id = live_.state().id, exercise](const auto& outcome) {
    post(id, [exercise, outcome](LiveClass& live) { live.endings().Ended(exercise, outcome); });
  };
  hosting::Registry& registry = services.registry;
  if (const auto host = registry.Find(exercise)) return host->End(ended);
  // It has ended already, or has been deleted, or could not be resumed.
  ended(registry.ProblemOf(exercise).empty() ? rpc::Result<>() : registry.EndAbsent(exercise));
}

void Endings::EndDeserted() {
  for (const Crew& crew : live_.state().crews) {
    if (!crew.ended && crew.members.empty()) End(crew.exercise);
  }
}

void Endings::Ended(const std::string& exercise, const rpc::Result<>& outcome) {
  const rpc::Result<> marked = outcome.and_then([&] { return GiveMarks(exercise); });
  ending_.erase(exercise);
  if (outcome_) outcome_ = marked;
  if (is_settled()) Tell(std::exchange(outcome_, {}));
}

void Endings::WhenSettled(Then then) {
  if (is_settled()) return then({});
  waiting_.push_back(std::move(then));
}

void Endings::BreakOff(const rpc::Status& status) { Tell(tl::unexpected(status)); }

void Endings::Tell(const rpc::Result<>& outcome) {
  for (const Then& then : std::exchange(waiting_, {})) then(outcome);
}

rpc::Result<> Endings::Reconcile() {
  const hosting::Registry& registry = live_.services().registry;
  std::vector<std::string> over;
  for (const Crew& crew : live_.state().crews) {
    const bool is_there =
        registry.Find(crew.exercise) || !registry.ProblemOf(crew.exercise).empty();
    if (!crew.ended && !is_there) over.push_back(crew.exercise);
  }
  for (const std::string& exercise : over) {
    if (rpc::Result<> marked = GiveMarks(exercise); !marked) return marked;
  }
  EndDeserted();
  return {};
}

rpc::Result<> Endings::GiveMarks(const std::string& exercise) {
  const Crew* crew = live_.state().FindCrew(exercise);
  if (live_.is_deleted() || crew == nullptr || crew->ended) return {};
  return live_.Load()
      .and_then([&] { return AttemptsIn(live_.services(), live_.state(), *crew); })
      .and_then([&](std::vector<v1::Attempt> attempts) {
        ClassState draft = live_.state();
        draft.FindCrew(exercise)->ended = true;
        return live_.Commit(std::move(draft), std::move(attempts));
      });
}

}  // namespace seinhuis::classes
