#include <deque>

#include "tests/benchmark/classroom.h"
#include "tests/benchmark/parts.h"
#include "tests/support/programs.h"

namespace seinhuis::bench {
namespace {

using namespace std::chrono_literals;

constexpr int kExercises = 500;
constexpr Clock::duration kBetweenActions = 2s;
constexpr int kActionsPerRound = 5;

struct Role {
  std::string post;
  Clock::duration lag;
  std::vector<std::string> cycle;
};

// T and Dorp, a second apart, work the single line between them. A robot has the fifth post.
std::vector<Role> Roles() {
  return {
      {"barneveld.T",
       0ms,
       {"block 2", "set handel 6 reversed", "set handel 6 normal", "unseal venster 3", "block 3"}},
      {"barneveld.I", 500ms, {"set handel 7 reversed", "set handel 7 normal"}},
      {"barneveld.Bnd",
       1000ms,
       {"set handel uitrij reversed", "set handel uitrij normal", "block blok enkelspoor",
        "set handel inrij reversed", "set handel inrij normal"}},
      {"barneveld.Amf", 1500ms, {"set handel inrij-a reversed", "set handel inrij-a normal"}}};
}

void MeasureIdling(Figures& figures, const std::string& name, support::TestServer& server,
                   Loop& loop) {
  for (int round = 0; round < kRounds; ++round) {
    const double used = ProcessorSeconds(server.process().pid());
    const double waited = MillisecondsFor([&] { loop.RunFor(3600ms); });  // Two heartbeats.
    figures.Add(name, (ProcessorSeconds(server.process().pid()) - used) / waited * 1e5);
  }
}

void MeasureRunning(Figures& figures, support::TestServer& server,
                    std::vector<v1::Invitations>& exercises) {
  Loop loop;
  const std::vector<Role> roles = Roles();
  const ConnectionId instructor = loop.Connect(server.address());
  std::deque<Seat> seats;
  for (int i = 0; i < kExercises; ++i) {
    const v1::Invitations& exercise =
        exercises.emplace_back(Start(loop, instructor, "barneveld-day"));
    for (const Role& role : roles)
      seats.emplace_back(loop, server.address(), CodeOf(exercise, role.post));
  }

  std::vector<double> delays;
  for (std::size_t round = 0; round < kRounds; ++round) {
    delays.clear();
    const Clock::time_point start = Clock::now() + 100ms;
    for (std::size_t index = 0; index < seats.size(); ++index) {
      const Role& role = roles[index % roles.size()];
      const auto exercise = static_cast<int>(index / roles.size());
      for (int step = 0; step < kActionsPerRound; ++step) {
        const Clock::time_point due = start + role.lag + exercise * 1ms + step * kBetweenActions;
        const std::string& action =
            role.cycle[(round * kActionsPerRound + step) % role.cycle.size()];
        loop.At(due, [&seat = seats[index], &action, &delays, due] {
          seat.Act(action, [&delays, due](std::uint64_t) {
            delays.push_back(Milliseconds(Clock::now() - due));
          });
        });
      }
    }
    const double used = ProcessorSeconds(server.process().pid());
    loop.RunUntil([&] { return delays.size() == seats.size() * kActionsPerRound; });
    figures.Add("2,000 seats, due to answered, p50 ms", Percentile(delays, 50));
    figures.Add("2,000 seats, due to answered, p99 ms", Percentile(delays, 99));
    figures.Add("2,000 seats, server, % of a core",
                (ProcessorSeconds(server.process().pid()) - used) /
                    Milliseconds(Clock::now() - start) * 1e5);
    figures.Add("2,000 seats, server, peak MB", Megabytes(server.process().pid(), "VmHWM"));
  }
  for (const v1::Invitations& exercise : exercises) {
    Accepted(loop.CallAndWait(instructor, Instruction(exercise.exercise(), "pause")));
  }

  MeasureIdling(figures, "500 paused, 2,000 seats still connected, % of a core", server, loop);
}

}  // namespace

void MeasureSchool(Figures& figures) {
  support::TestServer server({"--keep-seat", "1"});
  std::vector<v1::Invitations> exercises;
  MeasureRunning(figures, server, exercises);

  Loop loop;
  loop.RunFor(32s);  // Until the seats are given up and their streams cannot resume.
  MeasureIdling(figures, "500 paused, % of a core", server, loop);
}

}  // namespace seinhuis::bench
