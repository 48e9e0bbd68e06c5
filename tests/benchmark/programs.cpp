#include "tests/support/programs.h"

#include "tests/benchmark/parts.h"

namespace seinhuis::bench {

void MeasurePrograms(Figures& figures) {
  const support::TestServer server;
  const std::string code = server.StartExercise("rotterdam-noord").codes.at("rotterdam-noord.T");
  for (int round = 0; round < kRounds; ++round) {
    std::unique_ptr<support::PipedSeat> seat;
    figures.Add("terminal client, started until joined and answering, ms",
                MillisecondsFor([&] { seat = server.Join(code); }));
    figures.Add("terminal client, peak MB", Megabytes(seat->pid(), "VmHWM"));

    figures.Add("simulate corridor --hours 24, s",
                MillisecondsFor([] {
                  const support::Finished day = support::RunProgram(
                      {support::ServerProgram(), "simulate", "corridor", "--hours", "24"});
                  if (day.status != 0) throw std::runtime_error(day.out + day.err);
                }) / 1000);
  }
}

}  // namespace seinhuis::bench
