#include "server/core/exercise/cues.h"

#include <algorithm>
#include <iterator>

#include "server/core/exercise/inputs.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/random.h"

namespace seinhuis {
namespace {

// What has become impossible by its time, such as holding a train that has left, is passed over.
void Play(World& world, const language::Intervention& intervention, History& history) {
  if (auto played = ApplyIntervention(world, "", Entry::Outcome::kEvent, intervention)) {
    std::ranges::move(*played, std::back_inserter(history));
  }
}

Random NextDraw(World& world, std::size_t source) {
  return {world.seed, "faults " + std::to_string(source), world.fault_draws[source].made++};
}

void DrawNextTime(World& world, std::size_t source) {
  const std::int64_t mean = world.scenario->random_faults[source].every.count();
  world.fault_draws[source].next =
      world.now + std::chrono::seconds(NextDraw(world, source).Between(1, 2 * mean - 1));
}

bool IsFaulty(const World& world, const language::Thing& thing) {
  const ElementRef part = ResolveThing(*world.scenario, thing).value();
  const auto fault = world.station(part.station).logic.elements[part.element].fault;
  return fault && world.running_stations[part.station].state[*fault] == kOn;
}

void BreakSomething(World& world, std::size_t source, History& history) {
  const RandomFaults& faults = world.scenario->random_faults[source];
  Random random = NextDraw(world, source);
  const language::Thing& thing = faults.among[random.Next() % faults.among.size()];
  // Skip a part that is faulty already. This fault's repair would end the one that the instructor
  // or the script has set.
  if (IsFaulty(world, thing)) return;

  Play(world, language::Fault{thing, true}, history);
  const ExerciseTime repaired =
      world.now + std::chrono::seconds(
                      random.Between(faults.lasting.least.count(), faults.lasting.most.count()));
  world.repairs.insert(std::ranges::upper_bound(world.repairs, repaired, {}, &PendingRepair::time),
                       {repaired, thing});
}

}  // namespace

void DrawFirstFaults(World& world) {
  world.fault_draws.resize(world.scenario->random_faults.size());
  for (std::size_t source = 0; source < world.fault_draws.size(); ++source) {
    DrawNextTime(world, source);
  }
}

std::optional<ExerciseTime> NextCueDue(const World& world) {
  std::optional<ExerciseTime> due;
  const std::vector<Cue>& cues = world.scenario->cues;
  if (world.cues_done < cues.size()) due = cues[world.cues_done].time;
  if (!world.repairs.empty()) BringForward(due, world.repairs.front().time);
  for (const FaultDraws& draws : world.fault_draws) BringForward(due, draws.next);
  return due;
}

void PlayCues(World& world, History& history) {
  while (!world.repairs.empty() && world.repairs.front().time <= world.now) {
    const language::Fault repair{world.repairs.front().thing, false};
    world.repairs.erase(world.repairs.begin());
    Play(world, repair, history);
  }
  const std::vector<Cue>& cues = world.scenario->cues;
  while (world.cues_done < cues.size() && cues[world.cues_done].time <= world.now) {
    Play(world, cues[world.cues_done++].intervention, history);
  }
  for (std::size_t source = 0; source < world.fault_draws.size(); ++source) {
    if (world.fault_draws[source].next > world.now) continue;
    BreakSomething(world, source, history);
    DrawNextTime(world, source);
  }
}

}  // namespace seinhuis
