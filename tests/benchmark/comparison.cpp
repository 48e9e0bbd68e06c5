#include <fmt/format.h>
#include <unistd.h>

#include <deque>
#include <map>
#include <random>

#include "tests/benchmark/classroom.h"
#include "tests/benchmark/contenders.h"
#include "tests/benchmark/parts.h"

namespace seinhuis::bench {
namespace {

using namespace std::chrono_literals;

constexpr int kRoundsUnderLoad = 11;  // Throughput varies most from round to round.

// Keeps one pair writing, and times each write until the side that did not make it has it.
class Player {
 public:
  using Pause = std::function<Clock::duration()>;

  Player(Loop& loop, Contender& contender)
      : loop_(loop), pair_(contender.NewPair(loop, [this](int side, std::uint64_t version) {
          seen_.at(side).emplace(version, Clock::now());
        })) {}

  // Without a pause, each write follows at once on the answer to the last.
  void Play(Clock::time_point until, Pause pause = {}) {
    until_ = until;
    pause_ = std::move(pause);
    playing_ = true;
    Proceed();
  }

  [[nodiscard]] bool playing() const { return playing_; }
  [[nodiscard]] std::size_t writes() const { return turn_; }

  // Not every action shows at the other post.
  void AddDelaysTo(std::vector<double>& delays) const {
    for (const Sent& sent : sent_) {
      const auto& theirs = seen_.at(1 - sent.side);
      const auto seen = theirs.find(sent.version);
      if (seen != theirs.end()) delays.push_back(Milliseconds(seen->second - sent.at));
    }
  }

 private:
  struct Sent {
    int side;
    std::uint64_t version;
    Clock::time_point at;
  };

  void Proceed() {
    playing_ = Clock::now() < until_;
    if (playing_ && pause_) loop_.At(Clock::now() + pause_(), [this] { Write(); });
    if (playing_ && !pause_) Write();
  }

  void Write() {
    const int side = kBlockExchange.at(turn_ % kBlockExchange.size()).side;
    pair_->Write(turn_++, [this, side, at = Clock::now()](std::uint64_t version) {
      sent_.push_back({side, version, at});
      Proceed();
    });
  }

  Loop& loop_;
  std::array<std::map<std::uint64_t, Clock::time_point>, 2> seen_;
  std::vector<Sent> sent_;
  std::unique_ptr<Pair> pair_;
  Clock::time_point until_;
  Pause pause_;
  std::size_t turn_ = 0;
  bool playing_ = false;
};

// Returns how long they played, and lets the last changes arrive.
double PlayOut(Loop& loop, const std::deque<Player>& players) {
  const double played = MillisecondsFor(
      [&] { loop.RunUntil([&] { return std::ranges::none_of(players, &Player::playing); }); });
  loop.RunFor(300ms);
  return played;
}

void AddDelays(Figures& figures, const std::string& name, const std::vector<double>& delays) {
  figures.Add(name + ", to the other side, p50 ms", Percentile(delays, 50));
  figures.Add(name + ", to the other side, p99 ms", Percentile(delays, 99));
}

void MeasureBackToBack(Figures& figures, Contender& contender, int at_once) {
  Loop loop;
  std::deque<Player> players;
  for (int i = 0; i < at_once; ++i) players.emplace_back(loop, contender);
  const double server = ProcessorSeconds(contender.pid());
  const double generator = ProcessorSeconds(getpid());
  const Clock::time_point until = Clock::now() + (at_once > 1 ? 4s : 2s);
  const double starting = MillisecondsFor([&] {
    for (Player& player : players) player.Play(until);
  });
  const double played = starting + PlayOut(loop, players);

  std::vector<double> delays;
  std::size_t writes = 0;
  for (const Player& player : players) {
    player.AddDelaysTo(delays);
    writes += player.writes();
  }
  const std::string name = fmt::format("{} at once, {}", at_once, contender.name());
  figures.Add(name + ", per second", static_cast<double>(writes) / played * 1000);
  AddDelays(figures, name, delays);
  const auto each = [&](double seconds) { return seconds / static_cast<double>(writes) * 1e6; };
  figures.Add(name + ", server's us a write", each(ProcessorSeconds(contender.pid()) - server));
  figures.Add(name + ", generator's us a write", each(ProcessorSeconds(getpid()) - generator));
}

}  // namespace

void MeasureComparison(Figures& figures) {
  const auto contenders = StartContenders();
  for (const auto& [at_once, rounds] : {std::pair(64, kRoundsUnderLoad), std::pair(1, kRounds)}) {
    for (int round = 0; round < rounds; ++round) {
      for (const auto& contender : contenders) MeasureBackToBack(figures, *contender, at_once);
    }
  }
}

// The servers are idle nearly all the time, so they share each round.
void MeasurePauses(Figures& figures) {
  const auto contenders = StartContenders();
  std::mt19937 random(1);
  const Player::Pause pause = [&] {
    return std::chrono::milliseconds(std::uniform_int_distribution(1000, 3000)(random));
  };
  for (int round = 0; round < kRounds; ++round) {
    Loop loop;
    std::deque<Player> players;
    for (const auto& contender : contenders) players.emplace_back(loop, *contender);
    for (Player& player : players) player.Play(Clock::now() + 36s, pause);
    PlayOut(loop, players);
    for (std::size_t i = 0; i < players.size(); ++i) {
      std::vector<double> delays;
      players[i].AddDelaysTo(delays);
      AddDelays(figures, "with pauses, " + contenders[i]->name(), delays);
    }
  }
}

}  // namespace seinhuis::bench
