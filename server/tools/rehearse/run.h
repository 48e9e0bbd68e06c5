#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <tl/expected.hpp>
#include <vector>

#include "server/tools/rehearse/cases.h"
#include "server/tools/rehearse/hooks.h"
#include "server/tools/rehearse/incidents.h"
#include "server/tools/rehearse/slip.h"
#include "server/training/debrief/assessor.h"
#include "server/training/robots/crewed_exercise.h"

namespace seinhuis::rehearse {

// How long the trains get after the last slip or repair.
inline constexpr std::chrono::minutes kStalledAfter{90};

// A case being worked by pupils, one at each post, who obey the coach unless they are made to slip.
//
//   while (run.ToNextMoment()) run.Obey();
class Run {
 public:
  using Witness = std::function<void(const Entry& entry, bool slip)>;

  // `hooks` must outlive the run and its copies. The witness is shown every entry.
  Run(const Case& of, const Hooks& hooks, Witness witness = nullptr);

  // An independent copy, without the witness.
  [[nodiscard]] Run Fork() const;

  // Runs on until a pupil is about to act on advice, which `Obey` or `Make` must then answer.
  // Returns false when the run is over.
  [[nodiscard]] bool ToNextMoment();
  [[nodiscard]] const Moment& moment() const { return moments_.back(); }
  [[nodiscard]] const Advice& advice() const { return advice_; }
  void Obey();
  // An error means that the slip names something that is not there.
  [[nodiscard]] tl::expected<void, std::string> Make(const Slip& slip);
  // Everybody obeys, from the next moment to the end.
  void Finish();

  // Whether the post has done anything that the coach did not advise, or is slipping now.
  [[nodiscard]] bool HasSlipped(PostId post) const { return pupils_[post].has_slipped; }
  // Putting off a step is nothing to remark on if its advice is withdrawn within seconds anyway.
  [[nodiscard]] bool DeservesARemark(PostId post) const { return pupils_[post].deserves_a_remark; }
  [[nodiscard]] bool IsSlipping(PostId post) const { return pupils_[post].slip.has_value(); }
  [[nodiscard]] bool had_fault() const { return had_fault_; }
  // Why the run was broken off; empty if it was not.
  [[nodiscard]] const std::string& loop() const { return loop_; }

  [[nodiscard]] std::span<const Moment> moments() const { return moments_; }
  [[nodiscard]] const Incidents& incidents() const { return incidents_; }
  [[nodiscard]] const robots::CrewedExercise& crewed() const { return crewed_; }
  [[nodiscard]] const Exercise& exercise() const { return crewed_.exercise(); }
  [[nodiscard]] const Station& station() const { return exercise().scenario().station(kStation); }
  [[nodiscard]] debrief::Debrief Assess() const;

 private:
  struct Pupil {
    std::optional<ExerciseTime> acts_at;
    bool has_slipped = false;
    bool deserves_a_remark = false;
    std::optional<ExerciseTime> neglect_counts_at;  // If `neglected` is still advised then.
    language::Action neglected;
    // While a slip lasts: which, until when at most, and what he means to do meanwhile.
    std::optional<Slip::Type> slip;
    ExerciseTime slips_until{0};
    std::vector<language::Action> plan;
  };

  [[nodiscard]] ExerciseTime now() const { return exercise().now(); }
  [[nodiscard]] Advice AdviceFor(PostId post) const;
  [[nodiscard]] std::optional<ExerciseTime> NextDue() const;
  [[nodiscard]] bool IsOver() const;
  void AdvanceTo(ExerciseTime time);
  void LookRound();

  [[nodiscard]] std::vector<language::Action> LaterStepsOf(PostId post) const;
  void BeginSlip(Slip::Type type, ExerciseTime lasting, std::vector<language::Action> plan);
  void GoOnSlipping(PostId post);
  void EndSlip(PostId post);
  [[nodiscard]] tl::expected<void, std::string> Break(const language::Thing& part);

  Exercise::Result Act(PostId post, const language::Action& action, bool slip);
  void Record(const History& history, bool slip);

  const Hooks* hooks_;
  Witness witness_;
  robots::CrewedExercise crewed_;
  Table<PostId, Pupil> pupils_;
  std::vector<Repair> repairs_;  // Soonest first.
  bool had_fault_ = false;
  ExerciseTime deadline_{0};

  std::vector<Moment> moments_;
  Advice advice_;                          // At the latest moment.
  std::vector<std::uint64_t> situations_;  // A hash for each time that advice was obeyed.
  std::string loop_;
  Incidents incidents_;
  std::vector<debrief::JournalLine> journal_;  // Without events, which are only there to be cited.
};

// Whether the post could do this now without a refusal or an error.
[[nodiscard]] bool IsAccepted(Exercise exercise, PostId post, const language::Action& action);

}  // namespace seinhuis::rehearse
