#include <benchmark/benchmark.h>

#include <vector>

#include "proto/language/parse.h"
#include "seinhuis/v1/view.pb.h"
#include "server/core/exercise/exercise.h"
#include "server/core/exercise/names.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/transport/rpc/checked_call.h"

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

// Checks the text of an update such as an action causes, in which four elements change.
void CheckingOneUpdate(benchmark::State& timing) {
  v1::Update update;
  update.set_seq(1000);
  update.set_server_time_ms(1'800'000'000'000);
  for (const char* element : {"stelknop 76", "stelknop 77", "wissel 33", "sein 76"}) {
    v1::ElementState& state = *update.mutable_change()->add_states();
    state.set_element(std::string("rotterdam-noord.T/") + element);
    state.set_state("reversed");
  }
  const std::string encoded = update.SerializeAsString();
  while (timing.KeepRunning()) {
    benchmark::DoNotOptimize(rpc::MendStrings(encoded, *v1::Update::descriptor()));
  }
}
BENCHMARK(CheckingOneUpdate);

}  // namespace
}  // namespace seinhuis
