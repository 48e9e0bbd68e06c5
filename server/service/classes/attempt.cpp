#include "server/service/classes/attempt.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <vector>

#include "server/service/classes/refuse.h"
#include "server/service/views/values.h"
#include "server/training/debrief/fold.h"
#include "server/training/debrief/wording.h"

namespace seinhuis::classes {
namespace {

constexpr std::size_t kMostMistakes = 100;
constexpr int kMostReviews = 50;

const google::protobuf::FieldDescriptor* WireFieldOf(const RubricField& field) {
  return v1::Rubric::descriptor()->FindFieldByName(field.name);
}

v1::Mark MarkFor(const marks::Performance& did, const marks::Rubric& rubric) {
  const marks::Mark mark = marks::MarkOf(did, rubric);
  v1::Mark out;
  out.set_passed(mark.passed);
  out.set_points(mark.points);
  for (const Text& reason : mark.reasons) views::Fill(out.add_reasons(), reason);
  for (const Text& deduction : mark.deductions) views::Fill(out.add_deductions(), deduction);
  out.set_steps(did.steps);
  out.set_steps_right(did.steps_right);
  out.set_dangerous(did.dangerous);
  out.set_faults(did.faults);
  out.set_untidy(did.untidy);
  out.set_hints(did.hints);
  out.set_lost_ms(did.lost.count());
  out.set_trains(did.trains);
  *out.mutable_rubric() = ToWire(rubric);
  return out;
}

void AddMistakes(std::span<const debrief::Operator* const> parts, v1::Attempt& attempt) {
  struct Found {
    const debrief::Finding* finding;
    const debrief::Operator* part;
  };
  std::vector<Found> all;
  for (const debrief::Operator* part : parts) {
    for (const debrief::Finding& finding : part->findings) all.push_back({&finding, part});
  }
  std::ranges::stable_sort(all, {}, [](const Found& found) {
    return std::pair(WeightOf(*found.finding), found.finding->record.seq);
  });
  const debrief::Wording english(debrief::Language::kEnglish);
  const debrief::Wording dutch(debrief::Language::kDutch);
  for (const auto& [finding, part] : std::span(all).first(std::min(all.size(), kMostMistakes))) {
    v1::Mistake& out = *attempt.add_mistakes();
    out.set_kind(std::string(NameOf(finding->type)));
    out.set_weight(std::string(NameOf(WeightOf(*finding))));
    views::Fill(out.mutable_label(), {english.Label(finding->type), dutch.Label(finding->type)});
    views::Fill(out.mutable_what(), finding->what);
    views::Fill(out.mutable_rule(), finding->rule);
    out.set_gist(Gist(*finding));
    out.set_train(finding->train);
    out.set_post(part->post);
    out.set_seq(finding->record.seq);
    out.set_time_ms(finding->record.time.count());
  }
}

void AddOnce(const Text& text, google::protobuf::RepeatedPtrField<v1::Text>& list) {
  if (std::ranges::count(list, text.en, &v1::Text::en) == 0) views::Fill(list.Add(), text);
}

}  // namespace

v1::Rubric ToWire(const marks::Rubric& rubric) {
  v1::Rubric out;
  for (const RubricField& field : kRubricFields) {
    v1::Rubric::GetReflection()->SetUInt32(&out, WireFieldOf(field), rubric.*field.member);
  }
  return out;
}

rpc::Result<marks::Rubric> FromWire(const v1::Rubric& rubric) {
  marks::Rubric out;
  for (const RubricField& field : kRubricFields) {
    const std::uint32_t value = v1::Rubric::GetReflection()->GetUInt32(rubric, WireFieldOf(field));
    if (value > marks::kFullPoints) {
      return Refuse(rpc::Code::kInvalidArgument, "every number of the marking is from 0 to {}",
                    "elk getal van de beoordeling ligt tussen 0 en {}", marks::kFullPoints);
    }
    out.*field.member = static_cast<int>(value);
  }
  return out;
}

std::optional<v1::Attempt> AttemptOf(const ClassState& state, const Crew& crew,
                                     const Trainee& trainee, const debrief::Debrief& debrief,
                                     std::int64_t ended_ms) {
  std::vector<const debrief::Operator*> parts;
  for (const debrief::Operator& one : debrief.operators) {
    const bool took_part = one.actions > 0 || one.FindingCount() > 0;
    if (one.name == trainee.pseudonym() && took_part) parts.push_back(&one);
  }
  if (parts.empty() || debrief.end == debrief.start) return std::nullopt;

  const Assignment& assignment = state.AssignmentOf(crew);
  marks::Performance did = marks::PerformanceOf(debrief.operators, trainee.pseudonym());
  did.broken_off = crew.broken_off;

  v1::Attempt attempt;
  attempt.set_exercise(crew.exercise);
  attempt.set_trainee(trainee.id);
  attempt.set_lesson(assignment.lesson);
  views::Fill(attempt.mutable_title(), assignment.title);
  attempt.set_examination(assignment.examination);
  attempt.set_ended_ms(ended_ms);
  // An exercise that is left open is ended a week later, by the next assignment.
  attempt.set_day(!debrief.last_day.empty()
                      ? debrief.last_day
                      : fmt::format("{:%F}", fmt::localtime(ended_ms / 1000)));
  if (crew.rewound) attempt.set_from_time_ms(crew.begins.count());
  *attempt.mutable_mark() = MarkFor(did, state.rubric);
  attempt.set_passed(attempt.mark().passed());
  AddMistakes(parts, attempt);
  for (const debrief::Operator* part : parts) {
    const auto dealt = std::ranges::find(assignment.posts, part->post, &DealtPost::post);
    v1::WorkedPost& post = *attempt.add_posts();
    post.set_post(part->post);
    views::Fill(post.mutable_title(), dealt != assignment.posts.end() ? dealt->title : part->title);
    for (const Text& route : part->routes) AddOnce(route, *attempt.mutable_routes());
  }
  for (const debrief::FaultSpell& fault : debrief.faults) {
    AddOnce(fault.thing, *attempt.mutable_failures());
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
