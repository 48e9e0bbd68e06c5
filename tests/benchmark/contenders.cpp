#include "tests/benchmark/contenders.h"

#include <fmt/format.h>

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>

#include "etcd.pb.h"
#include "tests/benchmark/classroom.h"
#include "tests/support/programs.h"

namespace seinhuis::bench {
namespace {

constexpr std::size_t kValueBytes = 100;

const Turn& TurnAt(std::size_t turn) { return kBlockExchange.at(turn % kBlockExchange.size()); }

Pair::OnWritten SeenBy(int side, Pair::OnSeen seen) {
  return [side, seen = std::move(seen)](std::uint64_t version) { seen(side, version); };
}

class SeinhuisPair final : public Pair {
 public:
  SeinhuisPair(Loop& loop, const std::string& address, const v1::Invitations& exercise,
               const OnSeen& seen, Calls calls)
      : seats_{Seat(loop, address, CodeOf(exercise, "raalte.T"), SeenBy(0, seen), calls),
               Seat(loop, address, CodeOf(exercise, "raalte.Nvd"), SeenBy(1, seen), calls)} {}

  void Write(std::size_t turn, OnWritten written) override {
    seats_.at(TurnAt(turn).side).Act(TurnAt(turn).action, std::move(written));
  }

 private:
  std::array<Seat, 2> seats_;
};

class Seinhuis final : public Contender {
 public:
  explicit Seinhuis(Calls calls) : calls_(calls) {}

  [[nodiscard]] std::string name() const override {
    return calls_ == Calls::kUnary ? "seinhuis unary" : "seinhuis Connect";
  }
  [[nodiscard]] pid_t pid() override { return server_.process().pid(); }

  std::unique_ptr<Pair> NewPair(Loop& loop, Pair::OnSeen seen) override {
    const v1::Invitations exercise = Start(loop, loop.Connect(server_.address()), "raalte");
    return std::make_unique<SeinhuisPair>(loop, server_.address(), exercise, seen, calls_);
  }

 private:
  Calls calls_;
  support::TestServer server_{{"--seat-rate", "0"}};
};

class EtcdPair final : public Pair {
 public:
  EtcdPair(Loop& loop, const std::string& address, const std::string& key, const OnSeen& seen)
      : loop_(loop), connections_{loop.Connect(address), loop.Connect(address)} {
    put_.set_key(key);
    put_.set_value(std::string(kValueBytes, 'x'));
    etcd::WatchRequest watch;
    watch.mutable_create()->set_key(key);
    for (const int side : {0, 1}) {
      loop.Open(connections_.at(side), {"/etcdserverpb.Watch/Watch", "", watch.SerializeAsString()},
                [this, side, seen](const std::string& bytes) {
                  ++answers_;
                  const auto response = Decode<etcd::WatchResponse>(bytes);
                  for (const auto& event : response.events())
                    seen(side, event.entry().mod_revision());
                });
    }
    loop.RunUntil([this] { return answers_ == 2; });
  }

  void Write(std::size_t turn, OnWritten written) override {
    loop_.Call(connections_.at(TurnAt(turn).side),
               {"/etcdserverpb.KV/Put", "", put_.SerializeAsString()},
               [written = std::move(written)](const std::string& bytes) {
                 written(Decode<etcd::PutResponse>(bytes).header().revision());
               });
  }

 private:
  Loop& loop_;
  std::array<ConnectionId, 2> connections_;
  etcd::PutRequest put_;
  std::size_t answers_ = 0;
};

// etcd cannot be asked which port it took.
std::string FreeAddress() {
  namespace ip = boost::asio::ip;
  boost::asio::io_context context;
  const ip::tcp::acceptor probe(context, {ip::address_v4::loopback(), 0});
  return fmt::format("127.0.0.1:{}", probe.local_endpoint().port());
}

class Etcd final : public Contender {
 public:
  Etcd() {
    if (!process_.AwaitError("serving insecure client requests")) {
      throw std::runtime_error("etcd did not start: " + process_.Errors());
    }
  }

  [[nodiscard]] std::string name() const override { return "etcd"; }
  [[nodiscard]] pid_t pid() override { return process_.pid(); }

  std::unique_ptr<Pair> NewPair(Loop& loop, Pair::OnSeen seen) override {
    return std::make_unique<EtcdPair>(loop, address_, fmt::format("line-{}", ++pairs_), seen);
  }

 private:
  support::Scratch scratch_;
  std::string address_ = FreeAddress();
  std::string peer_ = "http://" + FreeAddress();
  support::Process process_{{"etcd", "--data-dir", scratch_.PathOf("etcd"), "--listen-client-urls",
                             "http://" + address_, "--advertise-client-urls", "http://" + address_,
                             "--listen-peer-urls", peer_, "--initial-advertise-peer-urls", peer_,
                             "--initial-cluster", "default=" + peer_}};
  int pairs_ = 0;
};

class EchoPair final : public Pair {
 public:
  EchoPair(Loop& loop, const std::string& address, OnSeen seen)
      : loop_(loop),
        connections_{loop.Connect(address), loop.Connect(address)},
        seen_(std::move(seen)) {
    for (const ConnectionId connection : connections_) loop.CallAndWait(connection, request_);
  }

  void Write(std::size_t turn, OnWritten written) override {
    const int side = TurnAt(turn).side;
    loop_.Call(connections_.at(side), request_,
               [this, side, turn, written = std::move(written)](const std::string&) {
                 seen_(1 - side, turn);
                 written(turn);
               });
  }

 private:
  Loop& loop_;
  std::array<ConnectionId, 2> connections_;
  OnSeen seen_;
  Request request_{"/echo.Echo/Echo", "", std::string(kValueBytes, 'x')};
};

class Echo final : public Contender {
 public:
  [[nodiscard]] std::string name() const override { return "echo"; }
  [[nodiscard]] pid_t pid() override { return process_.pid(); }

  std::unique_ptr<Pair> NewPair(Loop& loop, Pair::OnSeen seen) override {
    return std::make_unique<EchoPair>(loop, address_, std::move(seen));
  }

 private:
  support::Process process_{{"/proc/self/exe", "echo-server"}};
  std::string address_ = process_.ReadLine().value();
};

}  // namespace

std::vector<std::unique_ptr<Contender>> StartContenders() {
  std::vector<std::unique_ptr<Contender>> contenders;
  contenders.push_back(std::make_unique<Seinhuis>(Calls::kUnary));
  contenders.push_back(std::make_unique<Seinhuis>(Calls::kOverOneStream));
  contenders.push_back(std::make_unique<Etcd>());
  contenders.push_back(std::make_unique<Echo>());
  return contenders;
}

}  // namespace seinhuis::bench
