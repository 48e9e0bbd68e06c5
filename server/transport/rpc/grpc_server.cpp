#include "server/transport/rpc/grpc_server.h"

#include <absl/synchronization/mutex.h>
#include <grpc/grpc.h>
#include <grpc/support/log.h>
#include <grpcpp/ext/proto_server_reflection_plugin.h>
#include <grpcpp/resource_quota.h>
#include <grpcpp/security/server_credentials.h>
#include <grpcpp/server.h>
#include <grpcpp/server_builder.h>

#include <deque>
#include <mutex>
#include <thread>

#include "proto/common/wire/wire.h"
#include "server/transport/rpc/grpc_call.h"
#include "server/transport/rpc/health.h"
#include "server/transport/rpc/methods.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::rpc {
namespace {

using namespace std::chrono_literals;

constexpr int kMostCallsPerConnection = 4096;
constexpr int kAwaitedPerMethod = 4;
constexpr std::size_t kMostBufferedBytes = std::size_t{1} << 30;

void InitialiseGrpc() {
  // Debian builds Abseil with its debugging aid on, which slows every lock inside gRPC.
  absl::SetMutexDeadlockDetectionMode(absl::OnDeadlockCycle::kIgnore);
  grpc_init();  // Never undone, so that a call may outlive its server.
  gpr_set_log_function([](gpr_log_func_args* line) {
    runtime::LogInfo("grpc", {{"message", line->message}});
  });
  grpc::reflection::InitProtoReflectionServerBuilderPlugin();
}

std::vector<GrpcMethod> MethodsOf(const google::protobuf::ServiceDescriptor& service) {
  std::vector<GrpcMethod> methods;
  for (int i = 0; i < service.method_count(); ++i) {
    const auto& method = *service.method(i);
    methods.push_back({PathOf(method), method.client_streaming()   ? Shape::kFrames
                                       : method.server_streaming() ? Shape::kStream
                                                                   : Shape::kUnary});
  }
  return methods;
}

std::shared_ptr<grpc::ServerCredentials> CredentialsFor(const GrpcOptions& options) {
  if (!options.tls) return grpc::InsecureServerCredentials();
  grpc::SslServerCredentialsOptions tls;
  tls.pem_key_cert_pairs.push_back({options.tls->key, options.tls->certificate});
  return grpc::SslServerCredentials(tls);
}

void SetLimits(grpc::ServerBuilder& builder) {
  const auto set = [&](const char* name, std::chrono::milliseconds time) {
    builder.AddChannelArgument(name, static_cast<int>(time.count()));
  };
  builder.SetMaxReceiveMessageSize(static_cast<int>(wire::kMostRequestBytes));
  builder.SetResourceQuota(grpc::ResourceQuota("seinhuis").Resize(kMostBufferedBytes));
  builder.AddChannelArgument(GRPC_ARG_MAX_CONCURRENT_STREAMS, kMostCallsPerConnection);
  set(GRPC_ARG_SERVER_HANDSHAKE_TIMEOUT_MS, 10s);
  set(GRPC_ARG_MAX_CONNECTION_IDLE_MS, 5min);

  set(GRPC_ARG_KEEPALIVE_TIME_MS, LinkWatchdog::kPingAfter);
  set(GRPC_ARG_KEEPALIVE_TIMEOUT_MS, 10min);  // The watchdog ends a stream's link much sooner.
  builder.AddChannelArgument(GRPC_ARG_HTTP2_MAX_PINGS_WITHOUT_DATA, 0);
  // Clients may ping as they like.
  builder.AddChannelArgument(GRPC_ARG_HTTP2_MAX_PING_STRIKES, 0);
}

// Each of these would cost time on every call.
void LeaveOutExtras(grpc::ServerBuilder& builder) {
  // Messages are small: not worth compressing, nor a ping each to probe for bandwidth.
  builder.AddChannelArgument(GRPC_ARG_ENABLE_PER_MESSAGE_COMPRESSION, 0);
  builder.AddChannelArgument(GRPC_ARG_HTTP2_BDP_PROBE, 0);
  // A client cancels its own call when the deadline passes.
  builder.AddChannelArgument(GRPC_ARG_ENABLE_DEADLINE_CHECKS, 0);
  builder.AddChannelArgument(GRPC_ARG_ENABLE_CHANNELZ, 0);
}

}  // namespace

struct GrpcServer::Parts {
  void AwaitCalls(Handler& handler, Gateway& gateway) {
    for (Queue& queue : queues) {
      const auto add = [&](EncodedService& service, Handler& to) {
        for (int index = 0; index < std::ssize(service.methods()); ++index) {
          ports.push_back({service, index, queue, to, gateway, watchdog, calls});
        }
      };
      for (EncodedService& service : services) add(service, handler);
      add(health_service, health);
    }
    for (const Port& port : ports) {
      const auto await = port.method().shape == Shape::kUnary ? AwaitUnary : AwaitStream;
      for (int i = 0; i < kAwaitedPerMethod; ++i) await(port);
    }
  }

  std::deque<EncodedService> services;
  EncodedService health_service{
      {{Health::kCheck, Shape::kUnary}, {Health::kWatch, Shape::kStream}}};
  Health health;
  LinkWatchdog watchdog;
  std::deque<Queue> queues;
  std::deque<Port> ports;
  std::atomic<int> calls = 0;
  std::unique_ptr<grpc::experimental::ExternalConnectionAcceptor> acceptor;
  std::unique_ptr<grpc::Server> server;
  std::unique_ptr<runtime::Listener> listener;
  std::vector<std::jthread> threads;
};

tl::expected<std::unique_ptr<GrpcServer>, std::string> GrpcServer::Start(
    std::unique_ptr<runtime::Listener> listener, const GrpcOptions& options, Handler& handler,
    Gateway& gateway) {
  static std::once_flag initialised;
  std::call_once(initialised, InitialiseGrpc);

  auto parts = std::make_unique<Parts>();
  grpc::ServerBuilder builder;
  SetLimits(builder);
  LeaveOutExtras(builder);
  // We accept connections ourselves: gRPC would share a port that is taken, and sets no limit.
  parts->acceptor = builder.experimental().AddExternalConnectionAcceptor(
      grpc::ServerBuilder::experimental_type::ExternalConnectionType::FROM_FD,
      CredentialsFor(options));
  for (const auto* service : Services()) {
    builder.RegisterService(&parts->services.emplace_back(MethodsOf(*service)));
  }
  builder.RegisterService(&parts->health_service);
  // The journal and the exercises' timers need the other cores.
  for (unsigned i = 0; i < std::max(1U, std::thread::hardware_concurrency() / 2); ++i) {
    parts->queues.emplace_back(builder.AddCompletionQueue());
  }
  parts->server = builder.BuildAndStart();
  if (!parts->server) return tl::make_unexpected("gRPC does not take this certificate and key");

  parts->AwaitCalls(handler, gateway);
  for (Queue& queue : parts->queues) parts->threads.emplace_back(&Queue::Serve, &queue);
  parts->listener = std::move(listener);
  parts->listener->Start(
      options.most_sockets,
      [&to = *parts->acceptor, &watchdog = parts->watchdog](int listening, int socket) {
        watchdog.Add(socket);
        grpc::experimental::ExternalConnectionAcceptor::NewConnectionParameters connection;
        connection.listener_fd = listening;
        connection.fd = socket;
        to.HandleNewConnection(&connection);
      });
  return std::unique_ptr<GrpcServer>(new GrpcServer(std::move(parts)));
}

GrpcServer::GrpcServer(std::unique_ptr<Parts> parts) : parts_(std::move(parts)) {}

GrpcServer::~GrpcServer() {
  parts_->listener.reset();
  parts_->server->Shutdown(std::chrono::system_clock::now() + 200ms);
  for (int open = 0; (open = parts_->calls) != 0;) parts_->calls.wait(open);
  for (const Queue& queue : parts_->queues) queue.get()->Shutdown();
  parts_->threads.clear();
}

}  // namespace seinhuis::rpc
