#include "server/core/exercise/drilling.h"
#include "server/service/hosting/commands.h"

namespace seinhuis::hosting {
namespace {

language::Answer Noted(Recorder& recorder, const Exercise::Result& result) {
  if (result) recorder.Note(*result);
  return AnswerTo(recorder.state().exercise(), result);
}

language::Answer AnswerToStep(Recorder& recorder, const language::Statement& statement) {
  using language::Answer;
  robots::CrewedExercise& crewed = recorder.crewed();
  return std::visit(language::Overloaded{
                        [&](const language::PostAction& action) {
                          const Named<PostRef> post = ResolvePost(recorder.scenario(), action.post);
                          if (!post) return Answer{Answer::Outcome::kInvalid, post.error().en};
                          return Noted(recorder, crewed.Act(kInstructorName, *post, action.action));
                        },
                        [&](const language::Intervention& intervention) {
                          return Noted(recorder, crewed.Intervene(kInstructorName, intervention));
                        },
                        [&](const language::Advance& advance) {
                          const DrillRun run = RunAdvance(crewed.drilled(), advance);
                          recorder.Note(run.history);
                          return run.answer;
                        },
                        [&](const language::Expectation& expectation) {
                          return CheckExpectation(crewed.drilled(), expectation);
                        },
                        [](const auto&) {
                          return Answer{Answer::Outcome::kInvalid, "that is not a step of a drill"};
                        }},
                    statement);
}

v1::StepResponse::Outcome StepOutcome(language::Answer::Outcome outcome) {
  switch (outcome) {
    case language::Answer::Outcome::kDone:
      return v1::StepResponse::OUTCOME_DONE;
    case language::Answer::Outcome::kRefused:
      return v1::StepResponse::OUTCOME_REFUSED;
    case language::Answer::Outcome::kFailed:
      return v1::StepResponse::OUTCOME_FAILED;
    default:
      return v1::StepResponse::OUTCOME_INVALID;
  }
}

}  // namespace

rpc::Result<> StepDrill(JobContext& hosted, const language::Statement& statement,
                        const rpc::CallPtr& call) {
  if (!hosted.recorder.state().exercise().is_drill()) {
    return rpc::Fail(rpc::Code::kFailedPrecondition, "the exercise was not started as a drill");
  }
  const language::Answer answer = AnswerToStep(hosted.recorder, statement);
  v1::StepResponse response;
  response.set_outcome(StepOutcome(answer.outcome));
  response.set_detail(answer.detail);
  hosted.recorder.WhenDurable(call,
                              [call, bytes = response.SerializeAsString()] { call->Reply(bytes); });
  return {};
}

}  // namespace seinhuis::hosting
