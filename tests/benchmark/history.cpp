#include <fmt/format.h>

#include <future>

#include "seinhuis/v1/audit.pb.h"
#include "tests/benchmark/classroom.h"
#include "tests/benchmark/parts.h"
#include "tests/support/programs.h"

namespace seinhuis::bench {
namespace {

using namespace std::chrono_literals;

// One exercise with a long journal, on a server of its own.
class LongExercise {
 public:
  LongExercise(Figures& figures, std::uint64_t records) : figures_(figures), records_(records) {
    Loop loop;
    const ConnectionId instructor = loop.Connect(server_.address());
    exercise_ = Start(loop, instructor, "raalte");
    other_ = Start(loop, instructor, "raalte").exercise();
    Fill(loop, instructor);
  }

  void MeasureRound() {
    MeasureSeeking();
    Add("join, ms", MillisecondsToJoin());
    server_.Stop(SIGKILL);
    const double starting = MillisecondsFor([&] { server_.Start(); });
    Add("restart after SIGKILL until joined, ms", starting + MillisecondsToJoin());
    MeasureBeside("export", [&] { Export(); });
    MeasureBeside("verify", [&] { Verify(); });
    Add("export and verify, server, peak MB", Megabytes(server_.process().pid(), "VmHWM"));
    Add("export, client, peak MB", client_megabytes_);
  }

 private:
  void Add(std::string_view name, double value) {
    figures_.Add(fmt::format("{} records, {}", records_, name), value);
  }

  // Real actions, many at a time over one stream, which keeps their order.
  void Fill(Loop& loop, ConnectionId instructor) {
    constexpr std::uint64_t kUnanswered = 120;
    std::uint64_t sent = 0;
    std::uint64_t answered = 0;
    const auto next_frame = [&] {
      const Turn& turn = kBlockExchange.at(sent % kBlockExchange.size());
      const Request act = Instruction(
          exercise_.exercise(), fmt::format("{}: {}", turn.side == 0 ? "T" : "Nvd", turn.action));
      return FrameOf(static_cast<std::uint32_t>(++sent), act);
    };
    StreamId stream{};
    stream = loop.Open(instructor, {kConnect, "", next_frame()}, [&](const std::string& bytes) {
      Accepted(Unframe(bytes).second);
      ++answered;
      while (sent < std::min(records_, answered + kUnanswered)) {
        loop.Write(stream, next_frame());
      }
    });
    loop.RunUntil([&] { return answered == records_; });
  }

  double MillisecondsToJoin() {
    Loop loop;
    const Clock::time_point start = Clock::now();
    const Seat seat(loop, server_.address(), CodeOf(exercise_, "raalte.T"));
    return Milliseconds(Clock::now() - start);
  }

  void MeasureSeeking() {
    constexpr std::uint64_t kSeeks = 20;
    Loop loop;
    const ConnectionId instructor = loop.Connect(server_.address());
    v1::ReplayRequest replay;
    replay.set_exercise(exercise_.exercise());
    const double all = MillisecondsFor([&] {
      for (std::uint64_t seek = 1; seek <= kSeeks; ++seek) {
        replay.set_seq(records_ / kSeeks * seek);
        loop.CallAndWait(instructor, AsInstructor("AuditService/Replay", replay));
      }
    });
    Add("seek, mean ms", all / kSeeks);
  }

  void Export() {
    support::Process audit(
        {support::ClientProgram(), "audit", exercise_.exercise(), "--format", "jsonl"},
        server_.environment());
    // A pipe holds far fewer lines than this, so the client is still there to be asked.
    constexpr std::uint64_t kNearTheEnd = 5000;
    for (std::uint64_t line = 0; line < records_; ++line) {
      if (!audit.ReadLine()) throw std::runtime_error("the export stopped: " + audit.Errors());
      if (line + kNearTheEnd == records_) client_megabytes_ = Megabytes(audit.pid(), "VmHWM");
    }
    audit.Wait();
  }

  void Verify() {
    const support::Finished verify = server_.Client({"verify", exercise_.exercise()});
    if (verify.status != 0) throw std::runtime_error(verify.out + verify.err);
  }

  // Times `work`, and meanwhile an action in another exercise every 5 ms.
  void MeasureBeside(const std::string& name, const std::function<void()>& work) {
    Loop loop;
    const ConnectionId instructor = loop.Connect(server_.address());
    const auto move_lever = [&](std::size_t turn) {
      const char* action = turn % 2 == 0 ? "T: set handel 1 reversed" : "T: set handel 1 normal";
      Accepted(loop.CallAndWait(instructor, Instruction(other_, action)));
    };
    move_lever(1);
    auto took = std::async(std::launch::async, [&] { return MillisecondsFor(work); });
    std::vector<double> delays;
    do {
      delays.push_back(MillisecondsFor([&] { move_lever(delays.size()); }));
    } while (took.wait_for(5ms) != std::future_status::ready);
    Add(name + ", s", took.get() / 1000);
    Add(name + ", another's action meanwhile, p99 ms", Percentile(delays, 99));
  }

  Figures& figures_;
  std::uint64_t records_;
  support::TestServer server_;
  v1::Invitations exercise_;
  std::string other_;
  double client_megabytes_ = 0;
};

}  // namespace

void MeasureHistory(Figures& figures) {
  LongExercise shorter(figures, 100'000);
  LongExercise longer(figures, 1'000'000);
  for (int round = 0; round < kRounds; ++round) {
    shorter.MeasureRound();
    longer.MeasureRound();
  }
}

}  // namespace seinhuis::bench
