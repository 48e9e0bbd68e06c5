#include "server/service/classes/going_alone.h"

#include <algorithm>
#include <ranges>

#include "proto/common/text/words.h"
#include "server/loading/catalogue/course.h"
#include "server/service/classes/copies.h"
#include "server/service/classes/refuse.h"
#include "server/service/classes/tries.h"
#include "server/service/hosting/restore.h"

namespace seinhuis::classes {
namespace {

// Each costs a replay. After so many, the trainee goes back to the start.
constexpr int kMostMomentsTried = 8;

// The records to go back to, oldest first: the one before each of the trainee's actions. What was
// left undone is only found later, and then their last action itself is one too.
rpc::Result<std::vector<db::Seq>> MomentsBefore(const db::Reader& reader,
                                                const std::string& exercise,
                                                const std::string& pseudonym, db::Seq mistake) {
  std::vector<db::Seq> moments;
  db::Seq last_action = 1;
  const auto read = reader.ForEach(exercise, {.through = mistake}, [&](const db::Record& record) {
    if (record.operator_name == pseudonym && record.outcome != db::Outcome::kEvent) {
      moments.push_back(record.seq - 1);
      last_action = record.seq;
    }
    return true;
  });
  if (!read) return hosting::Failed(read.error());
  if (last_action != mistake) moments.push_back(last_action);
  return moments;
}

// The latest of them that leaves the trainee something to do.
rpc::Result<db::Seq> MomentWithWorkLeft(ClassServices& services, const Crew& crew,
                                        std::span<const db::Seq> moments) {
  const db::Reader& reader = services.shared.journal.reader();
  const auto presenter = services.scenarios.Of(reader, crew.exercise);
  if (!presenter) return tl::unexpected(presenter.error());
  for (const db::Seq moment : moments | std::views::reverse | std::views::take(kMostMomentsTried)) {
    auto state = hosting::RestoreState(reader, crew.exercise, **presenter, moment);
    if (!state) return tl::unexpected(state.error());
    if (robots::WillAnybodyBeNeeded(std::move(state->crewed))) return moment;
  }
  return 1;
}

// The first of the worst: nobody wants to repeat a whole lesson for one refused lever.
const v1::Mistake& MistakeToMend(const v1::Attempt& attempt) { return attempt.mistakes(0); }

}  // namespace

rpc::Result<> MayChoose(const LiveClass& live, const std::string& trainee) {
  const ClassState& state = live.state();
  if (!state.go_on_alone) {
    return Refuse(rpc::Code::kFailedPrecondition,
                  "in this class the instructor chooses the lessons",
                  "in deze klas kiest de instructeur de lessen");
  }
  const Crew* crew = state.CrewOf(trainee);
  if (crew == nullptr || crew->ended) return {};
  if (state.AssignmentOf(*crew).examination) {
    return Refuse(rpc::Code::kFailedPrecondition, "finish the examination first",
                  "maak eerst het examen af");
  }
  if (crew->members.size() > 1) {
    return Refuse(rpc::Code::kFailedPrecondition, "your crew needs you", "uw ploeg heeft u nodig");
  }
  return {};
}

rpc::Result<> TakeLesson(LiveClass& live, const std::string& trainee, const std::string& lesson) {
  if (rpc::Result<> may = MayChoose(live, trainee); !may) return may;
  const auto lessons = live.services().catalogue.course()->Lessons();
  const auto found =
      std::ranges::find_if(lessons, [&](const auto& one) { return SameWord(one->name, lesson); });
  if (found == lessons.end()) {
    return Refuse(rpc::Code::kNotFound, "the course has no lesson '{}'",
                  "de cursus heeft geen les '{}'", lesson);
  }
  Assignment assignment = AssignmentFrom(**found);
  assignment.chosen = true;
  assignment.on_instructors_word = live.state().paused;
  ClassState draft = live.state();
  BreakOff(live, draft, trainee);
  const AssignmentNumber number = draft.Add(std::move(assignment));
  return OpenAndCommit(live, std::move(draft), number, live.services().scenarios.For(*found),
                       {{trainee}})
      .map([](const auto&) {});
}

rpc::Result<> MayTryFromMistake(const LiveClass& live, const std::string& trainee) {
  if (rpc::Result<> may = MayTryAgain(live, trainee); !may) return may;
  const Crew& crew = *live.state().CrewOf(trainee);
  const Assignment& assignment = live.state().AssignmentOf(crew);
  if (assignment.examination || assignment.course_lesson.stage() == v1::Lesson::STAGE_EXAMINATION) {
    return Refuse(rpc::Code::kFailedPrecondition, "an examination is taken from the start",
                  "een examen doet u vanaf het begin");
  }
  const v1::Attempt* attempt = live.FindAttempt(trainee, crew.exercise);
  if (attempt != nullptr && attempt->mistakes_size() > 0) return {};
  return Refuse(rpc::Code::kFailedPrecondition, "there is no mistake to go back to",
                "er is geen fout om naar terug te gaan");
}

rpc::Result<> TryFromMistake(LiveClass& live, const std::string& trainee) {
  if (rpc::Result<> may = MayTryFromMistake(live, trainee); !may) return may;
  const Crew& crew = *live.state().CrewOf(trainee);
  const v1::Mistake& mistake = MistakeToMend(*live.FindAttempt(trainee, crew.exercise));
  return MomentsBefore(live.services().shared.journal.reader(), crew.exercise,
                       live.state().FindTrainee(trainee)->pseudonym(), mistake.seq())
      .and_then([&](const std::vector<db::Seq>& moments) {
        return MomentWithWorkLeft(live.services(), crew, moments);
      })
      .and_then([&](db::Seq moment) { return OpenFromMoment(live, trainee, moment); });
}

std::vector<v1::Progress> ProgressOf(const LiveClass& live, const std::string& trainee) {
  std::vector<v1::Progress> all;
  for (const v1::Attempt& attempt : live.attempts()) {
    if (attempt.trainee() != trainee) continue;
    const auto known = std::ranges::find(all, attempt.lesson(), &v1::Progress::lesson);
    v1::Progress& progress = known != all.end() ? *known : all.emplace_back();
    progress.set_lesson(attempt.lesson());
    progress.set_attempts(progress.attempts() + 1);
    // An attempt from the middle has shed its earlier mistakes, so it is a bare pass at best.
    const v1::Mark& mark = attempt.mark();
    const std::uint32_t points = attempt.has_from_time_ms()
                                     ? std::min(mark.points(), mark.rubric().pass_mark())
                                     : mark.points();
    // One that passed is better than any that did not, whatever their points.
    if (std::pair(attempt.passed(), points) > std::pair(progress.passed(), progress.points())) {
      progress.set_passed(attempt.passed());
      progress.set_points(points);
    }
  }
  return all;
}

}  // namespace seinhuis::classes
