#include <benchmark/benchmark.h>

#include <vector>

#include "proto/language/parse.h"
#include "server/core/exercise/exercise.h"
#include "server/core/exercise/names.h"
#include "server/loading/catalogue/catalogue.h"

namespace seinhuis {
namespace {

// Sets a route over four points at the largest station, clears its signal, and cancels it.
void OneActionInMemory(benchmark::State& timing) {
  const auto scenario = catalogue::Catalogue("stations").Find("rotterdam-noord").value();
  const PostRef post = ResolvePost(*scenario, "T").value();
  const auto parse = [](const char* text) {
    return std::get<language::PostAction>(language::Parse(text).value()).action;
  };
  Exercise exercise(scenario, {});
  for (const char* text : {"unseal knop nood-76", "set stelknop 33 reversed"}) {
    exercise.Act("trainee", post, parse(text)).value();
  }
  exercise.AdvanceTo(exercise.NextDue().value());
  std::vector<language::Action> cycle;
  for (const char* text :
       {"set stelknop 77 L", "set stelknop 76 L45", "set stelknop 76 L90", "press knop nood-76",
        "set stelknop 76 normal", "set stelknop 77 normal"}) {
    cycle.push_back(parse(text));
  }

  std::size_t next = 0;
  while (timing.KeepRunning()) {
    const Exercise::Result history = exercise.Act("trainee", post, cycle[next++ % cycle.size()]);
    if (!history || history->front().refused) timing.SkipWithError("an action was refused");
  }
}
BENCHMARK(OneActionInMemory)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace seinhuis
