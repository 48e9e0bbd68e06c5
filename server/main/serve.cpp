#include "server/main/serve.h"

#include <fmt/format.h>
#include <google/protobuf/stubs/logging.h>
#include <sys/resource.h>

#include <csignal>
#include <cstdlib>
#include <future>
#include <iostream>

#include "proto/common/text/printable.h"
#include "server/main/demo.h"
#include "server/main/installation.h"
#include "server/main/token.h"
#include "server/service/methods/service.h"
#include "server/transport/rpc/grpc_server.h"
#include "server/transport/web/web_server.h"

namespace seinhuis {
namespace {

constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;
constexpr rlim_t kFilesOfOurOwn = 128;

int Complain(const std::string& message, int status) {
  std::cerr << "seinhuis-server: " << PrintableLines(message) << '\n';
  return status;
}

// Before any thread starts, so that each inherits the mask.
sigset_t TakeOverSignals() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size is then a full disk like any other.
  sigset_t stops;
  sigemptyset(&stops);
  for (const int stop : {SIGTERM, SIGINT}) {
    std::signal(stop, SIG_DFL);  // A shell starts a background job with SIGINT ignored.
    sigaddset(&stops, stop);
  }
  pthread_sigmask(SIG_BLOCK, &stops, nullptr);
  return stops;
}

// Returns how many files the process should have open at most, which leaves some for the database.
int RaiseFileLimit(std::size_t connections) {
  rlimit files{};
  getrlimit(RLIMIT_NOFILE, &files);
  files.rlim_cur = files.rlim_max;
  setrlimit(RLIMIT_NOFILE, &files);
  getrlimit(RLIMIT_NOFILE, &files);
  return static_cast<int>(std::min<rlim_t>(
      connections + kFilesOfOurOwn, files.rlim_cur - std::min(kFilesOfOurOwn, files.rlim_cur / 2)));
}

// The parts of a server that is up. They go in the opposite order.
class Server {
 public:
  using Outcome = tl::expected<void, std::string>;

  Server(const ServeOptions& options, NetworkPlan plan)
      : options_(options), plan_(std::move(plan)) {}
  ~Server() {
    if (service_) service_->Stop();
  }

  // The port comes first: a server that cannot have it must leave the database as it is.
  Outcome Start() {
    return FindOrMakeToken()
        .map([&](std::string token) { token_ = std::move(token); })
        .and_then([&] { return runtime::Listener::Bind(plan_.rpc); })
        .map([&](auto listener) { listener_ = std::move(listener); })
        .and_then([&] { return StartService(); })
        .and_then([&] { return plan_.tls ? FindCertificate() : Outcome(); })
        .and_then([&] { return StartWeb(); })
        .and_then([&] { return StartGrpc(); })
        .and_then([&] { return Announce(); });
  }

 private:
  Outcome StartService() {
    return methods::Service::Start({.database = options_.database,
                                    .token = token_,
                                    .bundled = BundledStations(),
                                    .own = options_.stations,
                                    .limits = options_.limits})
        .map([&](auto service) {
          service_ = std::move(service);
          if (service_->loss().empty()) return;
          // Whatever the level of the log.
          std::cerr << "seinhuis-server: WARNING: "
                    << Printable(options_.database + ": " + service_->loss())
                    << ". Check each running exercise's audit, and revoke again any code that you "
                       "had just revoked\n";
        });
  }

  Outcome FindCertificate() {
    return CertificateFor(options_.network, options_.database + ".tls")
        .map([&](tls::Certificate found) { certificate_ = std::move(found); });
  }

  Outcome StartWeb() {
    web::WebOptions wanted{.host = plan_.web.host,
                           .port = plan_.web.port,
                           .panel_folder = PanelFolder(),
                           .certificate = certificate_,
                           .most_connections = options_.limits.connections};
    auto web = web::WebServer::Start(wanted, *service_);
    if (!web && options_.network.web.empty()) {
      // Nobody asked for the usual port, and the links name whichever it becomes.
      runtime::LogWarning("web-port-changed", {{"cause", web.error()}});
      wanted.port = 0;
      web = web::WebServer::Start(wanted, *service_);
    }
    if (!web) return tl::unexpected(web.error());
    web_ = std::move(*web);
    plan_.web.port = web_->port();
    plan_.rpc.port = listener_->port();
    here_ = {.server = PublicAddress(options_.network, plan_.rpc).Format(),
             .fingerprint = certificate_ ? certificate_->fingerprint : "",
             .panel = fmt::format("{}://{}/", plan_.tls ? "https" : "http",
                                  PublicAddress(options_.network, plan_.web).Format())};
    service_->Advertise(here_);
    return {};
  }

  Outcome StartGrpc() {
    rpc::GrpcOptions grpc{.most_sockets = RaiseFileLimit(options_.limits.connections)};
    if (certificate_) grpc.tls = {certificate_->chain, certificate_->key};
    return rpc::GrpcServer::Start(std::move(listener_), grpc, *service_, *service_)
        .map([&](auto server) { grpc_ = std::move(server); });
  }

  [[nodiscard]] std::string ClientOptions() const {
    if (certificate_) return fmt::format("--server {}/{}", here_.server, here_.fingerprint);
    return "--server " + here_.server + (plan_.rpc.IsLoopback() ? "" : " --allow-plain-text");
  }

  // All at once, so that whoever waits for the first line finds the rest.
  Outcome Announce() {
    std::string text = fmt::format(
        "seinhuis-server {} listening on {} (gRPC) and {}://{}/ (panel)\n", SEINHUIS_VERSION,
        plan_.rpc.Format(), plan_.tls ? "https" : "http", plan_.web.Format());
    if (certificate_ || !plan_.web.IsLoopback() || !plan_.rpc.IsLoopback()) {
      text += fmt::format("Others reach it at {} or with {}\n", here_.panel, ClientOptions());
    }
    if (options_.demo) {
      const auto instructions = StartDemo(*service_, token_, here_, ClientOptions());
      if (!instructions) return tl::unexpected("the demonstration: " + instructions.error());
      text += *instructions;
    } else {
      text += fmt::format("The instructor signs in with the token in {}\n", WhereTheTokenIs());
    }
    runtime::LogInfo("started", {{"version", SEINHUIS_VERSION}, {"database", options_.database}});
    if (IsWeakToken(token_)) {
      runtime::LogWarning("weak-token", {{"source", WhereTheTokenIs()},
                                         {"advice",
                                          "the instructor's token is easy to guess; use 16 or more "
                                          "random characters, or let the server make one"}});
    }
    std::cout << PrintableLines(text) << std::flush;
    return {};
  }

  const ServeOptions& options_;
  NetworkPlan plan_;
  std::string token_;
  std::optional<tls::Certificate> certificate_;
  methods::JoinAddresses here_;
  std::unique_ptr<runtime::Listener> listener_;
  std::unique_ptr<methods::Service> service_;
  std::unique_ptr<web::WebServer> web_;
  std::unique_ptr<rpc::GrpcServer> grpc_;
};

Server::Outcome RunUntilStopped(const ServeOptions& options, NetworkPlan plan,
                                const sigset_t& stops) {
  Server server(options, std::move(plan));
  return server.Start().map([&] {
    int stop = 0;
    sigwait(&stops, &stop);
    runtime::LogInfo("stopping");
  });
}

// Whoever started the server may never read its standard error, and must still be able to stop it.
void FinishLog(int status) {
  constexpr std::chrono::seconds kLongestWait{1};
  const std::future<void> written = std::async(std::launch::async, runtime::StopLog);
  if (written.wait_for(kLongestWait) == std::future_status::timeout) std::_Exit(status);
}

}  // namespace

int Serve(const ServeOptions& options) {
  auto plan = PlanNetwork(options.network);
  if (!plan) return Complain(plan.error(), kWrongUsage);

  const sigset_t stops = TakeOverSignals();
  google::protobuf::SetLogHandler(nullptr);  // It would print a line for each malformed request.
  runtime::StartLog(options.log_level);
  const Server::Outcome served = RunUntilStopped(options, std::move(*plan), stops);
  FinishLog(served ? 0 : kFailed);
  return served ? 0 : Complain(served.error(), kFailed);
}

}  // namespace seinhuis
