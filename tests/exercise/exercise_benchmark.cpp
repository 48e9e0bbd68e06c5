// The core in memory, without journal or network. Run it from the project's root.

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <vector>

#include "proto/language/parse.h"
#include "server/catalogue/catalogue.h"
#include "server/exercise/exercise.h"
#include "server/exercise/names.h"

namespace seinhuis {
namespace {

// The largest station, with trains on it.
Exercise BusyExercise() {
  Exercise exercise(Catalogue("stations").Find("rotterdam-noord-day").value(), {});
  exercise.AdvanceTo(exercise.now() + std::chrono::minutes(10));
  return exercise;
}

// Lays and locks a route, and puts all back. An iteration is one action, looked up by name,
// with its entry in the history.
void OneAction(benchmark::State& state) {
  Exercise exercise(Catalogue("stations").Find("rotterdam-noord").value(), {.drill = true});
  exercise.Replay(exercise.now(), "", "", "train 1 on spoor 1 facing e").value();
  const PostRef post = ResolvePost(exercise.scenario(), "T").value();
  std::vector<language::Action> cycle;
  for (const char* line :
       {"set stelknop 29 reversed", "set stelknop 33 reversed", "set stelknop 72 L",
        "set stelknop 71 R45", "set stelknop 71 normal", "set stelknop 72 normal",
        "set stelknop 33 normal", "set stelknop 29 normal"}) {
    cycle.push_back(language::ParseAction(line).value());
  }

  std::size_t done = 0;
  while (state.KeepRunning()) {
    const Exercise::Result result = exercise.Act("benchmark", post, cycle[done++ % cycle.size()]);
    if (result.value().front().changes.empty()) state.SkipWithError("an action changed nothing");
  }
}
BENCHMARK(OneAction);

void CopyExercise(benchmark::State& state) {
  const Exercise exercise = BusyExercise();
  while (state.KeepRunning()) benchmark::DoNotOptimize(Exercise(exercise).now());
}
BENCHMARK(CopyExercise);

void SaveExercise(benchmark::State& state) {
  const Exercise exercise = BusyExercise();
  while (state.KeepRunning()) benchmark::DoNotOptimize(exercise.Save());
  state.counters["bytes"] = static_cast<double>(exercise.Save().size());
}
BENCHMARK(SaveExercise);

void RestoreExercise(benchmark::State& state) {
  const Exercise exercise = BusyExercise();
  const std::string saved = exercise.Save();
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(Exercise::Restore(exercise.shared_scenario(), saved).value().now());
  }
}
BENCHMARK(RestoreExercise);

void RestoreFiveHundred(benchmark::State& state) {
  const Exercise exercise = BusyExercise();
  const std::string saved = exercise.Save();
  while (state.KeepRunning()) {
    const std::size_t before = mallinfo2().uordblks;
    std::vector<Exercise> all;
    while (all.size() < 500)
      all.push_back(Exercise::Restore(exercise.shared_scenario(), saved).value());
    state.counters["heap_bytes"] = static_cast<double>(mallinfo2().uordblks - before);
  }
}
BENCHMARK(RestoreFiveHundred)->Iterations(1);

}  // namespace
}  // namespace seinhuis

BENCHMARK_MAIN();
