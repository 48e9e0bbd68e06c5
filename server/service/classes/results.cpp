#include "server/service/classes/results.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <vector>

namespace seinhuis::classes {
namespace {

constexpr std::size_t kMostCommonMistakes = 10;

using Attempts = std::vector<const v1::Attempt*>;
template <typename Message>
using List = google::protobuf::RepeatedPtrField<Message>;

void CountExperience(const v1::Text& title, List<v1::Experience>& list) {
  const auto found = std::ranges::find(
      list, title.en(), [](const v1::Experience& one) -> auto& { return one.title().en(); });
  v1::Experience& experience = found != list.end() ? *found : *list.Add();
  *experience.mutable_title() = title;
  experience.set_attempts(experience.attempts() + 1);
}

// Those that were made at least `least_times`, by how many people made them and then how often.
void AddCommonMistakes(const Attempts& attempts, std::uint32_t least_times,
                       List<v1::CommonMistake>& list) {
  struct Counted {
    v1::CommonMistake mistake;
    std::set<const v1::Attempt*> attempts;
    std::set<std::string> trainees;
  };
  std::map<std::pair<std::string, std::string>, Counted> by_words;
  for (const v1::Attempt* attempt : attempts) {
    for (const v1::Mistake& mistake : attempt->mistakes()) {
      Counted& counted = by_words[{mistake.kind(), mistake.gist()}];
      counted.attempts.insert(attempt);
      counted.trainees.insert(attempt->trainee());
      v1::CommonMistake& common = counted.mistake;
      *common.mutable_latest() = mistake;
      common.set_exercise(attempt->exercise());
      common.set_trainee(attempt->trainee());
      common.set_times(common.times() + 1);
      common.set_attempts(counted.attempts.size());
      common.set_trainees(counted.trainees.size());
    }
  }
  std::vector<const v1::CommonMistake*> common;
  for (const auto& [words, counted] : by_words) {
    if (counted.mistake.times() >= least_times) common.push_back(&counted.mistake);
  }
  std::ranges::stable_sort(common, std::greater(), [](const v1::CommonMistake* one) {
    return std::tuple(one->trainees(), one->attempts(), one->latest().weight() == "dangerous",
                      one->times());
  });
  common.resize(std::min(common.size(), kMostCommonMistakes));
  for (const v1::CommonMistake* one : common) *list.Add() = *one;
}

void AddTrainee(const Trainee& trainee, const Attempts& all, v1::Results& results) {
  Attempts own;
  std::ranges::copy_if(all, std::back_inserter(own),
                       [&](const v1::Attempt* one) { return one->trainee() == trainee.id; });
  v1::TraineeResults& out = *results.add_trainees();
  out.set_trainee(trainee.id);
  out.set_name(trainee.name());
  out.set_removed(trainee.removed);
  for (const v1::Attempt* attempt : own) {
    *out.add_attempts() = *attempt;
    for (const auto& post : attempt->posts()) CountExperience(post.title(), *out.mutable_posts());
    for (const auto& route : attempt->routes()) CountExperience(route, *out.mutable_routes());
    for (const auto& part : attempt->failures()) CountExperience(part, *out.mutable_failures());
  }
  AddCommonMistakes(own, 2, *out.mutable_recurring());
}

void AddLessonOf(const v1::Attempt& attempt, v1::Results& results) {
  const auto is_the_same = [&](const v1::Results::Lesson& lesson) {
    return lesson.name() == attempt.lesson() && lesson.examination() == attempt.examination();
  };
  if (std::ranges::any_of(results.lessons(), is_the_same)) return;
  v1::Results::Lesson& lesson = *results.add_lessons();
  lesson.set_name(attempt.lesson());
  lesson.set_examination(attempt.examination());
  *lesson.mutable_title() = attempt.title();
}

}  // namespace

v1::Results ResultsOf(const ClassState& state, std::span<const v1::Attempt> attempts,
                      const Trainee* only) {
  v1::Results results;
  results.set_class_id(state.id);
  results.set_class_name(state.name);
  Attempts shown;
  for (const v1::Attempt& attempt : attempts) {
    if (only != nullptr && attempt.trainee() != only->id) continue;
    shown.push_back(&attempt);
    AddLessonOf(attempt, results);
  }
  for (const Trainee& trainee : state.trainees) {
    if (only == nullptr || trainee.id == only->id) AddTrainee(trainee, shown, results);
  }
  if (only == nullptr) AddCommonMistakes(shown, 1, *results.mutable_commonest());
  return results;
}

}  // namespace seinhuis::classes
