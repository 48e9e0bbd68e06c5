#include "server/tools/rehearse/run.h"

#include <fmt/core.h>

#include <algorithm>

#include "proto/language/format.h"
#include "server/base/fnv.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"

namespace seinhuis::rehearse {
namespace {

constexpr std::chrono::seconds kReactionTime{3};
constexpr std::chrono::seconds kStraightAfter{2};
constexpr std::chrono::minutes kDelayLasts{5};
constexpr std::chrono::minutes kFaultLasts{5};
constexpr std::chrono::minutes kLeftOutLasts{10};
constexpr int kTimesInALoop = 4;
constexpr std::chrono::seconds kNeglectCountsAfter{15};
constexpr std::string_view kInstructorName = "instructor";

std::string PupilAt(const Station& station, PostId post) {
  return "pupil " + station.posts[post].name;
}

// A hash of the advice, the interlocking and the places of the trains.
std::uint64_t SituationOf(const Exercise& exercise, const Moment& moment) {
  std::uint64_t hash = Fnv1a(language::Format(moment.advised));
  const auto mix = [&](auto value) { hash = FnvMix(hash, value); };
  mix(moment.post);
  std::ranges::for_each(exercise.state(kStation), mix);
  for (const TrainView& train : exercise.railway(kStation).Trains()) {
    mix(train.head.track);
    mix(train.head.km);
  }
  return hash;
}

}  // namespace

bool IsAccepted(Exercise exercise, PostId post, const language::Action& action) {
  const Exercise::Result result = exercise.Act("", {kStation, post}, action);
  return result && !result->front().refused;
}

Run::Run(const Case& of, const Hooks& hooks, Witness witness)
    : hooks_(&hooks),
      witness_(std::move(witness)),
      crewed_(robots::CrewedExercise::Start(Exercise(of.scenario, {}))),
      pupils_(station().posts.size()),
      deadline_(now() + kStalledAfter) {
  for (const PostId post : pupils_.ids()) {
    crewed_.SetTaken({kStation, post}, true);
    journal_.push_back({journal_.size() + 1, now(), debrief::JournalLine::Type::kSeated,
                        PupilAt(station(), post), NameOf(*of.scenario, {kStation, post}), "join"});
  }
  LookRound();
}

Run Run::Fork() const {
  Run fork = *this;
  fork.witness_ = nullptr;
  return fork;
}

bool Run::ToNextMoment() {
  while (loop_.empty()) {
    for (const PostId post : pupils_.ids()) {
      Pupil& pupil = pupils_[post];
      if (pupil.slip && (pupil.acts_at == now() || pupil.slips_until == now())) GoOnSlipping(post);
      if (pupil.acts_at != now()) continue;
      pupil.acts_at.reset();
      advice_ = AdviceFor(post);
      if (advice_.empty()) continue;
      const auto before = std::ranges::count_if(moments_, [&](const Moment& earlier) {
        return earlier.post == post && earlier.advised == advice_.front();
      });
      moments_.push_back({post, advice_.front(), static_cast<int>(before) + 1});
      return true;
    }
    const std::optional<ExerciseTime> next = NextDue();
    if (IsOver() || !next || *next > deadline_) break;
    AdvanceTo(*next);
  }
  return false;
}

void Run::Obey() {
  const auto& [post, advised, occasion] = moment();
  const std::uint64_t situation = situations_.emplace_back(SituationOf(exercise(), moment()));
  const Exercise::Result result = Act(post, advised, false);
  const auto break_off = [&](std::string_view how) {
    loop_ = fmt::format("{} was told '{}'{}", station().posts[moment().post].name,
                        language::Format(moment().advised), how);
  };
  if (!result) {
    break_off(", which is an error: " + result.error().en);
  } else if (const auto& refused = result->front().refused) {
    break_off(", which is refused: " + refused->reason.en);
  } else if (std::ranges::count(situations_, situation) == kTimesInALoop) {
    break_off(" a fourth time with nothing changed");
  }
  LookRound();
}

tl::expected<void, std::string> Run::Make(const Slip& slip) {
  const PostId post = moment().post;
  if (slip.HasAction()) {
    const Exercise::Result tried = Exercise(exercise()).Act("", {kStation, post}, slip.action);
    if (!tried) return tl::unexpected(tried.error().en);
  }
  switch (slip.type) {
    case Slip::Type::kInstead:
      BeginSlip(slip.type, ExerciseTime(0), {slip.action});
      break;
    case Slip::Type::kLeftOut:
      BeginSlip(slip.type, kLeftOutLasts, LaterStepsOf(post));
      break;
    case Slip::Type::kTwice:
    case Slip::Type::kUndone:
      Obey();
      BeginSlip(slip.type, kStraightAfter, {slip.HasAction() ? slip.action : moment().advised});
      break;
    case Slip::Type::kDelay:
      BeginSlip(slip.type, kDelayLasts, {});
      break;
    case Slip::Type::kFault:
      return Break(slip.part);
  }
  return {};
}

void Run::Finish() {
  while (ToNextMoment()) Obey();
}

debrief::Debrief Run::Assess() const {
  debrief::Assessor assessor(
      tracking::TrackedExercise::Start(Exercise(exercise().shared_scenario(), {})));
  for (const debrief::JournalLine& record : journal_) assessor.Add(record);
  debrief::Debrief debrief = std::move(assessor).Finish(now());
  if (hooks_->change_debrief) hooks_->change_debrief(debrief);
  return debrief;
}

Advice Run::AdviceFor(PostId post) const {
  Advice advice = crewed_.Advice({kStation, post});
  if (hooks_->change_advice) hooks_->change_advice(exercise(), post, advice);
  return advice;
}

std::optional<ExerciseTime> Run::NextDue() const {
  std::optional<ExerciseTime> next = crewed_.NextDue();
  const auto consider = [&](ExerciseTime time) { next = std::min(time, next.value_or(time)); };
  if (!repairs_.empty()) consider(repairs_.front().time);
  for (const Pupil& pupil : pupils_) {
    if (pupil.acts_at) consider(*pupil.acts_at);
    if (pupil.slip) consider(pupil.slips_until);
  }
  return next;
}

bool Run::IsOver() const {
  const auto is_busy = [](const Pupil& pupil) { return pupil.acts_at || pupil.slip; };
  if (!repairs_.empty() || std::ranges::any_of(pupils_, is_busy)) return false;
  const auto wrecks =
      std::ranges::count_if(exercise().railway(kStation).state().trains, &railway::Train::collided);
  return exercise().awaited().empty() && wrecks == std::ssize(exercise().journeys());
}

void Run::AdvanceTo(ExerciseTime time) {
  for (const PostId post : pupils_.ids()) {
    Pupil& pupil = pupils_[post];
    if (!pupil.neglect_counts_at || pupil.neglect_counts_at > time) continue;
    pupil.neglect_counts_at.reset();
    pupil.deserves_a_remark |= IsAdvised(AdviceFor(post), pupil.neglected);
  }
  bool changed = time == crewed_.NextDue();
  Record(crewed_.AdvanceTo(time), false);
  while (!repairs_.empty() && repairs_.front().time == time) {
    const language::Fault repair{repairs_.front().part, false};
    repairs_.erase(repairs_.begin());
    Record(crewed_.Intervene(kInstructorName, repair).value(), false);
    changed = true;
  }
  if (changed) LookRound();
}

void Run::LookRound() {
  for (const PostId post : pupils_.ids()) {
    Pupil& pupil = pupils_[post];
    if (pupil.acts_at) continue;
    const bool has_work = pupil.slip ? pupil.slip == Slip::Type::kLeftOut && !pupil.plan.empty() &&
                                           IsAccepted(exercise(), post, pupil.plan.front())
                                     : !AdviceFor(post).empty();
    if (has_work) pupil.acts_at = now() + kReactionTime;
  }
}

// What else the post would go on to do if it obeyed now.
std::vector<language::Action> Run::LaterStepsOf(PostId post) const {
  Run obedient = Fork();
  obedient.Obey();
  obedient.Finish();
  std::vector<language::Action> steps;
  for (const Moment& later : obedient.moments().subspan(moments_.size())) {
    if (later.post == post && later.advised != moment().advised) steps.push_back(later.advised);
  }
  return steps;
}

void Run::BeginSlip(Slip::Type type, ExerciseTime lasting, std::vector<language::Action> plan) {
  Pupil& pupil = pupils_[moment().post];
  const bool neglects = type == Slip::Type::kLeftOut || type == Slip::Type::kDelay;
  pupil = {
      .has_slipped = pupil.has_slipped || neglects,
      .deserves_a_remark = pupil.deserves_a_remark,
      .neglect_counts_at = neglects ? std::optional(now() + kNeglectCountsAfter) : std::nullopt,
      .neglected = moment().advised,
      .slip = type,
      .slips_until = now() + lasting,
      .plan = std::move(plan)};
  deadline_ = std::max(deadline_, pupil.slips_until + kStalledAfter);
  incidents_.BeginSlip();
  if (type == Slip::Type::kInstead) {
    GoOnSlipping(moment().post);
  } else {
    LookRound();
  }
}

// A step stays left out while the post only does other things that are due.
void Run::GoOnSlipping(PostId post) {
  Pupil& pupil = pupils_[post];
  pupil.acts_at.reset();
  bool over = pupil.slips_until == now();
  const bool acts = pupil.slip == Slip::Type::kLeftOut
                        ? !over && IsAccepted(exercise(), post, pupil.plan.front())
                        : !pupil.plan.empty();
  if (acts) {
    const bool departs = !IsAdvised(AdviceFor(post), pupil.plan.front());
    Act(post, pupil.plan.front(), departs);
    pupil.plan.erase(pupil.plan.begin());
    pupil.has_slipped |= departs;
    pupil.deserves_a_remark |= departs;
    over |= departs;
  }
  if (over) EndSlip(post);
  LookRound();
}

void Run::EndSlip(PostId post) {
  pupils_[post] = {.has_slipped = pupils_[post].has_slipped,
                   .deserves_a_remark = pupils_[post].deserves_a_remark};
  incidents_.EndSlip(exercise(), repairs_);
  ExerciseTime last = repairs_.empty() ? now() : repairs_.back().time;
  for (const Pupil& pupil : pupils_) last = std::max(last, pupil.slips_until);
  deadline_ = last + kStalledAfter;
}

tl::expected<void, std::string> Run::Break(const language::Thing& part) {
  const Exercise::Result result = crewed_.Intervene(kInstructorName, language::Fault{part});
  if (!result) return tl::unexpected(result.error().en);
  had_fault_ = true;
  repairs_.push_back({now() + kFaultLasts, part});
  deadline_ = std::max(deadline_, repairs_.back().time + kStalledAfter);
  incidents_.BeginSlip();
  Record(*result, true);
  incidents_.EndSlip(exercise(), repairs_);
  LookRound();
  return {};
}

Exercise::Result Run::Act(PostId post, const language::Action& action, bool slip) {
  Exercise::Result result = crewed_.Act(PupilAt(station(), post), {kStation, post}, action);
  if (result) Record(*result, slip);
  return result;
}

void Run::Record(const History& history, bool slip) {
  const Scenario& scenario = exercise().scenario();
  for (const Entry& entry : history) {
    const bool input = entry.outcome != Entry::Outcome::kEvent;
    incidents_.Observe(station(), entry);
    if (witness_) witness_(entry, slip && input);
    if (input) journal_.push_back(debrief::LineOfInput(scenario, entry, journal_.size() + 1));
  }
}

}  // namespace seinhuis::rehearse
