#include "server/service/classes/attempt.h"

#include <fmt/chrono.h>

#include <algorithm>

#include "server/service/classes/refuse.h"
#include "server/service/views/attempt.h"

namespace seinhuis::classes {
namespace {

constexpr int kMostReviews = 50;

}  // namespace

rpc::Result<marks::Rubric> CheckRubric(const v1::Rubric& rubric) {
  if (const auto sound = views::FromWire(rubric)) return *sound;
  return Refuse(rpc::Code::kInvalidArgument, "every number of the marking is from 0 to {}",
                "elk getal van de beoordeling ligt tussen 0 en {}", marks::kFullPoints);
}

std::optional<v1::Attempt> AttemptOf(const ClassState& state, const Crew& crew,
                                     const Trainee& trainee, const EndedExercise& ended) {
  const Assignment& assignment = state.AssignmentOf(crew);
  std::optional<v1::Attempt> attempt =
      views::AttemptOf(ended.scenario, ended.debrief, trainee.pseudonym(), state.rubric,
                       crew.broken_off || ended.cut_short);
  if (!attempt) return attempt;
  attempt->set_exercise(crew.exercise);
  attempt->set_trainee(trainee.id);
  attempt->set_examination(assignment.examination);
  attempt->set_ended_ms(ended.wall_time_ms);
  // Without a day on which a train ran, it is that of the end.
  if (attempt->day().empty()) {
    attempt->set_day(fmt::format("{:%F}", fmt::localtime(ended.wall_time_ms / 1000)));
  }
  return attempt;
}

rpc::Result<> AddReview(v1::Attempt& attempt, v1::Review review) {
  constexpr rpc::Code kInvalid = rpc::Code::kInvalidArgument;
  const v1::Review::Kind kind = review.kind();
  if (kind == v1::Review::KIND_UNSPECIFIED || !v1::Review::Kind_IsValid(kind)) {
    return Refuse(kInvalid, "say whether it is a remark, a pass, a fail or a second try",
                  "zeg of het een opmerking, geslaagd, gezakt of een herkansing is");
  }
  if (kind == v1::Review::KIND_SECOND_TRY && !attempt.examination()) {
    return Refuse(kInvalid, "only an examination needs leave for a second try",
                  "alleen voor een examen is toestemming voor een herkansing nodig");
  }
  if (kind != v1::Review::KIND_SECOND_TRY && review.text().empty()) {
    return Refuse(kInvalid, "write the remark, or the reason",
                  "schrijf de opmerking of de reden op");
  }
  if (attempt.reviews_size() >= kMostReviews) {
    return Refuse(rpc::Code::kResourceExhausted, "an attempt has at most {} remarks",
                  "een poging heeft hoogstens {} opmerkingen", kMostReviews);
  }
  if (kind == v1::Review::KIND_PASS || kind == v1::Review::KIND_FAIL) {
    attempt.set_passed(kind == v1::Review::KIND_PASS);
    attempt.set_overruled(attempt.passed() != attempt.mark().passed());
  }
  *attempt.add_reviews() = std::move(review);
  return {};
}

bool HasUsedUpTries(std::span<const v1::Attempt> attempts, std::string_view trainee,
                    std::string_view lesson) {
  // A grant counts whichever attempt it was written on, until the next attempt has ended.
  std::int64_t taken_ms = 0;
  std::int64_t granted_ms = -1;
  for (const v1::Attempt& attempt : attempts) {
    if (attempt.trainee() != trainee || attempt.lesson() != lesson || !attempt.examination())
      continue;
    taken_ms = std::max(taken_ms, attempt.ended_ms());
    for (const v1::Review& review : attempt.reviews()) {
      if (review.kind() != v1::Review::KIND_SECOND_TRY) continue;
      granted_ms = std::max(granted_ms, review.wall_time_ms());
    }
  }
  return taken_ms > 0 && granted_ms < taken_ms;
}

}  // namespace seinhuis::classes
