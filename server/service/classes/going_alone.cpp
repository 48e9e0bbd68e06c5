#include "server/service/classes/going_alone.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/loading/catalogue/course.h"
#include "server/service/classes/copies.h"
#include "server/service/classes/refuse.h"
#include "server/service/classes/tries.h"
#include "server/service/hosting/restore.h"

namespace seinhuis::classes {
namespace {

// The record to go back to. That is the one before a wrong action. What was left undone, or took
// too long, is only found later, so then it is the trainee's last action before that.
rpc::Result<db::Seq> MomentBefore(const db::Reader& reader, const std::string& exercise,
                                  const std::string& pseudonym, db::Seq mistake) {
  db::Seq moment = 1;
  const auto read = reader.ForEach(exercise, {.through = mistake}, [&](const db::Record& record) {
    if (record.operator_name == pseudonym && record.outcome != db::Outcome::kEvent) {
      moment = record.seq == mistake ? mistake - 1 : record.seq;
    }
    return true;
  });
  if (!read) return hosting::Failed(read.error());
  return moment;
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
  return MomentBefore(live.services().shared.journal.reader(), crew.exercise,
                      live.state().FindTrainee(trainee)->pseudonym(), mistake.seq())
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
    // An attempt that passed is better than any that did not, whatever their points.
    const std::uint32_t points = attempt.mark().points();
    if (std::pair(attempt.passed(), points) > std::pair(progress.passed(), progress.points())) {
      progress.set_passed(attempt.passed());
      progress.set_points(points);
    }
  }
  return all;
}

}  // namespace seinhuis::classes
