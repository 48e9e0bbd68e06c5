#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "server/training/advice/agenda.h"
#include "server/training/tracking/lapse.h"

// Judges an accepted action that the agenda did not call for: was it a sound choice, or a
// departure? It goes by what the post could know at that moment. See docs/debrief.md.
namespace seinhuis::tracking {

// One duty of one job, by their indices.
struct JobStep {
  std::size_t job = 0;
  std::size_t duty = 0;
};

// The work as it stood at the last look before the action.
struct Work {
  advice::Jobs jobs;
  const advice::Grants& grants;
  std::span<const advice::Task> tasks;
  const advice::Detours& detours;
  bool just_advised =
      false;  // The advice was withdrawn a moment ago. That excuses all but a danger.
  bool after_a_slip = false;  // Of the same post, and not yet put right.
};

struct Judgement {
  std::optional<Lapse> lapse;
  std::optional<JobStep> step;  // What the action counts as.
};

// `station_now` is as the action left it. At a station without procedures, only dangers and seals
// are judged.
[[nodiscard]] Judgement Judge(const advice::StationNow& station_now, const Work& work,
                              const State& before, PostId post, const Move& move,
                              const Entry& entry);

// ---- In judge_steps.cpp: which step an action was.

// Whether making `move` is doing what was advised.
[[nodiscard]] bool Fulfils(const Move& move, const Move& advised);
// Whether `move` turns a knob back one notch of the way that the task takes it in one go.
[[nodiscard]] bool IsANotchOf(const Logic& logic, const Entry& entry, const Move& move,
                              const advice::Task& task);
// The step that the task is, while that is not over.
[[nodiscard]] std::optional<JobStep> StepOf(advice::Jobs jobs, const advice::Task& task);
// The task of a ring that the same post was to give for the same train before `taken`.
[[nodiscard]] std::optional<std::size_t> RingPassedOver(std::span<const advice::Task> tasks,
                                                        const advice::Task& taken);
// An action names no train. This is the step that it most likely was.
[[nodiscard]] std::optional<JobStep> LikeliestStep(const advice::StationNow& station_now,
                                                   const Work& work, const State& before,
                                                   PostId post, const Move& move);
// A step that the post had yet to take, and that the sheet puts before this one.
[[nodiscard]] const Duty* StepPassedOver(const advice::Job& job, std::size_t index,
                                         const State& before);

// "sheet 4, step 7", or what stands in for it. Either may be null.
[[nodiscard]] Text RuleOf(const Procedure* procedure, const Duty* duty);

}  // namespace seinhuis::tracking
