#include "server/service/views/attempt.h"

#include <algorithm>
#include <vector>

#include "server/core/exercise/names.h"
#include "server/service/views/values.h"
#include "server/training/debrief/fold.h"
#include "server/training/debrief/route_log.h"
#include "server/training/debrief/wording.h"

namespace seinhuis::views {
namespace {

constexpr std::size_t kMostMistakes = 100;

const google::protobuf::FieldDescriptor* WireFieldOf(const marks::RubricField& field) {
  return v1::Rubric::descriptor()->FindFieldByName(field.name);
}

v1::Mark MarkFor(const marks::Performance& did, const marks::Rubric& rubric) {
  const marks::Mark mark = marks::MarkOf(did, rubric);
  v1::Mark out;
  out.set_passed(mark.passed);
  out.set_points(mark.points);
  for (const Text& reason : mark.reasons) Fill(out.add_reasons(), reason);
  for (const Text& deduction : mark.deductions) Fill(out.add_deductions(), deduction);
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
    Fill(out.mutable_label(), {english.Label(finding->type), dutch.Label(finding->type)});
    Fill(out.mutable_what(), finding->what);
    Fill(out.mutable_rule(), finding->rule);
    out.set_gist(Gist(*finding));
    out.set_train(finding->train);
    out.set_post(part->post);
    out.set_seq(finding->record.seq);
    out.set_time_ms(finding->record.time.count());
  }
}

void AddOnce(const Text& text, google::protobuf::RepeatedPtrField<v1::Text>& list) {
  if (std::ranges::count(list, text.en, &v1::Text::en) == 0) Fill(list.Add(), text);
}

}  // namespace

v1::Rubric ToWire(const marks::Rubric& rubric) {
  v1::Rubric out;
  for (const marks::RubricField& field : marks::kRubricFields) {
    v1::Rubric::GetReflection()->SetUInt32(&out, WireFieldOf(field), rubric.*field.member);
  }
  return out;
}

std::optional<marks::Rubric> FromWire(const v1::Rubric& rubric) {
  marks::Rubric out;
  for (const marks::RubricField& field : marks::kRubricFields) {
    const std::uint32_t value = v1::Rubric::GetReflection()->GetUInt32(rubric, WireFieldOf(field));
    if (value > marks::kFullPoints) return std::nullopt;
    out.*field.member = static_cast<int>(value);
  }
  return out;
}

std::optional<v1::Attempt> AttemptOf(const Scenario& scenario, const debrief::Debrief& debrief,
                                     std::string_view name, const marks::Rubric& usual,
                                     bool broken_off) {
  std::vector<const debrief::Operator*> parts;
  for (const debrief::Operator& one : debrief.operators) {
    const bool took_part = one.actions > 0 || one.FindingCount() > 0;
    if (one.name == name && took_part) parts.push_back(&one);
  }
  if (parts.empty() || debrief.end == debrief.start) return std::nullopt;
  marks::Performance did = marks::PerformanceOf(debrief.operators, name);
  did.broken_off = broken_off;

  v1::Attempt attempt;
  attempt.set_lesson(scenario.name);
  Fill(attempt.mutable_title(), scenario.title);
  attempt.set_day(debrief.last_day);
  if (debrief.start > scenario.start) attempt.set_from_time_ms(debrief.start.count());
  *attempt.mutable_mark() = MarkFor(did, marks::RubricFor(scenario, debrief.start, usual));
  attempt.set_passed(attempt.mark().passed());
  AddMistakes(parts, attempt);
  for (const debrief::Operator* part : parts) {
    const Named<PostRef> worked = ResolvePost(scenario, part->post);
    v1::WorkedPost& post = *attempt.add_posts();
    post.set_post(part->post);
    Fill(post.mutable_title(), worked ? debrief::AtStation(scenario.station(worked->station),
                                                           scenario.post(*worked).title)
                                      : part->title);
    for (const Text& route : part->routes) AddOnce(route, *attempt.mutable_routes());
  }
  for (const debrief::FaultSpell& fault : debrief.faults) {
    AddOnce(fault.thing, *attempt.mutable_failures());
  }
  return attempt;
}

}  // namespace seinhuis::views
