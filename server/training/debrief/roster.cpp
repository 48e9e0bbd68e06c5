#include "server/training/debrief/roster.h"

#include <algorithm>
#include <iterator>

#include "server/core/exercise/names.h"
#include "server/training/robots/crewed_exercise.h"

namespace seinhuis::debrief {

void Roster::Seat(PostRef post, const std::string& name, ExerciseTime now) {
  if (now > start_ && HolderOf(post).name != name) taken_over_[post] = now;
  last_to_act_.erase(post);
  if (name.empty()) {
    seated_.erase(post);
  } else {
    seated_[post] = name;
    (*this)[{post, name}];  // Someone who never acts is in the debrief too.
  }
}

std::optional<ExerciseTime> Roster::TakenOverAt(PostRef post) const {
  const auto found = taken_over_.find(post);
  return found == taken_over_.end() ? std::nullopt : std::optional(found->second);
}

void Roster::NoteAction(const Who& who) {
  ++(*this)[who].actions;
  last_to_act_[*who.post] = who.name;
}

void Roster::NoteRight(const Who& who) { ++(*this)[who].right; }

void Roster::NoteStepFor(const Who& who, const std::string& train) {
  ++steps_[{*who.post, train}][who.name];
}

void Roster::NoteTrain(PostRef post, const std::string& train) {
  const auto steps = steps_.extract({post, train});
  if (!steps) return (void)trains_[HolderOf(post)].passed.insert(train);
  const auto robots = steps.mapped().find(std::string(robots::kRobotName));
  const int least = robots == steps.mapped().end() ? 0 : robots->second;
  for (const auto& [name, count] : steps.mapped()) {
    if (count >= least) trains_[{post, name}].passed.insert(train);
  }
}

Roster::Who Roster::HolderOf(PostRef post) const {
  for (const auto* names : {&seated_, &last_to_act_}) {
    if (const auto found = names->find(post); found != names->end()) return {post, found->second};
  }
  const bool has_robot = std::ranges::count(scenario_.robots, post) > 0;
  return {post, std::string(has_robot ? robots::kRobotName : "")};
}

Operator& Roster::operator[](const Who& who) {
  const auto [entry, is_new] = operators_.try_emplace(who);
  Operator& one = entry->second;
  if (is_new && who.post) {
    one.post = NameOf(scenario_, *who.post);
    one.title = scenario_.post(*who.post).title;
    one.name = who.name;
    one.robot = who.name == robots::kRobotName;
  }
  return one;
}

void Roster::Add(const Who& who, Finding finding) {
  Operator& one = (*this)[who];
  ++one.counts.at(static_cast<std::size_t>(finding.type));
  finding.weight = WeightOf(finding);  // A stored debrief keeps the weights that it was given.
  trains_[who].with_finding.insert(finding.train);
  if (one.findings.size() == Operator::kMostListed) {
    // A flood of refusals must not hide a collision, so the last of the lightest makes way.
    const auto lightest =
        std::ranges::max_element(one.findings.rbegin(), one.findings.rend(), {}, WeightOf);
    if (WeightOf(*lightest) <= WeightOf(finding)) return;
    one.findings.erase(std::prev(lightest.base()));
  }
  one.findings.push_back(std::move(finding));
}

void Roster::Note(const Who& who, Finding note) {
  Operator& one = (*this)[who];
  ++one.note_count;
  if (one.notes.size() < Operator::kMostListed) one.notes.push_back(std::move(note));
}

std::vector<Operator> Roster::Finish() && {
  std::vector<Operator> operators;
  for (auto& [who, one] : operators_) {
    for (std::vector<Finding>* list : {&one.findings, &one.notes}) {
      std::ranges::stable_sort(*list, {}, [](const Finding& finding) {
        return std::pair(finding.record.seq, finding.record.time);
      });
    }
    const Trains& trains = trains_[who];
    for (const std::string& train : trains.passed) {
      ++one.trains;
      if (!trains.with_finding.contains(train)) ++one.clean_trains;
    }
    operators.push_back(std::move(one));
  }
  std::ranges::stable_sort(operators, {}, [](const Operator& one) {
    return std::pair(one.post.empty(), one.robot || one.name.empty());
  });
  return operators;
}

}  // namespace seinhuis::debrief
