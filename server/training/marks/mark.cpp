#include "server/training/marks/mark.h"

#include <algorithm>

#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/lesson.h"

namespace seinhuis::marks {
namespace {

// What something is called when there is one of it, and when there are more.
struct Noun {
  Text one;
  Text many;

  [[nodiscard]] Text Times(int count) const {
    return InBoth("{} ", "{} ", count) + (count == 1 ? one : many);
  }
};

const Noun kDangerous{{"dangerous finding", "gevaarlijke bevinding"},
                      {"dangerous findings", "gevaarlijke bevindingen"}};
const Noun kFault{{"fault", "fout"}, {"faults", "fouten"}};
const Noun kUntidy{{"untidy step", "slordigheid"}, {"untidy steps", "slordigheden"}};
const Noun kHint{{"ten-minute period with hints", "periode van tien minuten met aanwijzingen"},
                 {"ten-minute periods with hints", "perioden van tien minuten met aanwijzingen"}};
const Noun kMinute{{"minute of delay to trains", "minuut oponthoud voor treinen"},
                   {"minutes of delay to trains", "minuten oponthoud voor treinen"}};
const Noun kPoint{{"point", "punt"}, {"points", "punten"}};
const Noun kTrain{{"train", "trein"}, {"trains", "treinen"}};

// The others are what followed from a step, or from taking none.
bool IsAWrongStep(const debrief::Finding& finding) {
  using enum debrief::Finding::Type;
  return finding.type != kIncident && finding.type != kSlowAnswer && finding.type != kRoadShut &&
         finding.type != kDelay;
}

std::vector<Text> ReasonsToFail(const Performance& did, const Rubric& rubric, int points) {
  std::vector<Text> reasons;
  if (did.dangerous > 0) {
    reasons.push_back(kDangerous.Times(did.dangerous) +
                      Text{": danger always fails", ": bij gevaar slaagt niemand"});
  }
  if (did.broken_off) {
    reasons.push_back({"Broken off before the end", "Afgebroken voor het einde"});
  } else if (did.trains < rubric.least_trains) {
    reasons.push_back(kTrain.Times(did.trains) + InBoth(" went by, and a pass needs {}",
                                                        " afgehandeld; om te slagen: {}",
                                                        rubric.least_trains));
  }
  if (did.steps == 0) reasons.push_back({"No step was taken", "Geen enkele stap gezet"});
  if (points < rubric.pass_mark) {
    reasons.push_back(kPoint.Times(points) +
                      InBoth(", and a pass needs {}", "; om te slagen: {}", rubric.pass_mark));
  }
  if (did.steps_right * 100 < did.steps * rubric.least_right_percent) {
    reasons.push_back(InBoth("{} of {} steps were right, and a pass needs {}%",
                             "{} van de {} stappen goed; om te slagen: {}%", did.steps_right,
                             did.steps, rubric.least_right_percent));
  }
  return reasons;
}

}  // namespace

Rubric RubricFor(const Scenario& scenario, ExerciseTime begins, Rubric usual) {
  if (!scenario.lesson) return usual;
  for (const RubricField& field : kRubricFields) {
    const auto own = scenario.lesson->marks.find(field.name);
    if (own != scenario.lesson->marks.end()) usual.*field.member = own->second;
  }
  if (begins > scenario.start) usual.least_trains = 0;
  return usual;
}

Performance PerformanceOf(std::span<const debrief::Operator> operators, std::string_view name) {
  using enum debrief::Finding::Weight;
  Performance did;
  for (const debrief::Operator& one : operators) {
    if (one.name != name) continue;
    const auto count = [&](debrief::Finding::Weight weight) {
      return static_cast<int>(std::ranges::count(one.findings, weight, debrief::WeightOf));
    };
    did.steps += one.right + static_cast<int>(std::ranges::count_if(one.findings, IsAWrongStep));
    did.steps_right += one.right;
    did.dangerous += count(kDangerous);
    did.faults += count(kFault);
    did.untidy += count(kUntidy);
    did.hints += one.hints;
    did.lost += one.delay.total;
    did.trains += one.trains;
  }
  return did;
}

Mark MarkOf(const Performance& performance, const Rubric& rubric) {
  Mark mark{.points = kFullPoints};
  const auto deduct = [&](const Noun& noun, int count, int each) {
    if (count * each == 0) return;
    mark.points = std::max(0, mark.points - count * each);
    mark.deductions.push_back(noun.Times(count) + Text{": ", ": "} + kPoint.Times(count * each) +
                              Text{" off", " aftrek"});
  };
  const auto minutes = std::chrono::floor<std::chrono::minutes>(performance.lost).count();
  deduct(kDangerous, performance.dangerous, rubric.dangerous_points);
  deduct(kFault, performance.faults, rubric.fault_points);
  deduct(kUntidy, performance.untidy, rubric.untidy_points);
  deduct(kHint, performance.hints, rubric.hint_points);
  deduct(kMinute, static_cast<int>(minutes), rubric.minute_points);

  mark.reasons = ReasonsToFail(performance, rubric, mark.points);
  mark.passed = mark.reasons.empty();
  if (mark.passed) {
    mark.reasons.push_back(kPoint.Times(mark.points) +
                           InBoth(" ({} are needed), and no dangerous mistake",
                                  " (er zijn er {} nodig), en geen gevaarlijke fout",
                                  rubric.pass_mark));
  }
  return mark;
}

}  // namespace seinhuis::marks
