#include "client/terminal/link/server.h"

#include <fmt/core.h>
#include <grpcpp/channel.h>

#include <algorithm>

#include "client/terminal/link/connect.h"
#include "proto/common/wire/wire.h"
#include "seinhuis/v1/audit.grpc.pb.h"
#include "seinhuis/v1/exercise.grpc.pb.h"
#include "seinhuis/v1/seat.grpc.pb.h"
#include "seinhuis/v1/server.grpc.pb.h"

namespace seinhuis::terminal {
namespace {

using AuditStub = v1::AuditService::Stub;
using ExerciseStub = v1::ExerciseService::Stub;
using SeatStub = v1::SeatService::Stub;
using ServerStub = v1::ServerService::Stub;

// How long to wait for an answer.
constexpr std::chrono::seconds kAtOnce{1};
constexpr std::chrono::seconds kUsual{30};
constexpr std::chrono::minutes kLargeMessage{3};  // 4 MB at 256 kbit/s.
constexpr std::chrono::minutes kWholeJournal{15};

// On the clock that setting the date does not move.
gpr_timespec After(std::chrono::milliseconds patience) {
  return gpr_time_add(gpr_now(GPR_CLOCK_MONOTONIC),
                      gpr_time_from_millis(patience.count(), GPR_TIMESPAN));
}

void Authorise(grpc::ClientContext& context, const Server::CallTarget& target) {
  if (target.secret.empty()) return;
  context.AddMetadata(std::string(wire::kSecretKey),
                      std::string(wire::kSecretPrefix) + target.secret);
}

Failure Lost(const Server::CallTarget& target) {
  return {Failure::Kind::kUnreachable,
          fmt::format("the server at {} has stopped answering", target.address)};
}

Failure FailureOf(const grpc::Status& status, const Server::CallTarget& target) {
  switch (status.error_code()) {
    case grpc::UNAVAILABLE:
    case grpc::DEADLINE_EXCEEDED:
    case grpc::CANCELLED:
      return Lost(target);
    case grpc::UNAUTHENTICATED:
      return {Failure::Kind::kStranger,
              target.secret.empty()
                  ? "this takes the instructor's token: set SEINHUIS_TOKEN, or run it as the "
                    "user who started the server"
                  : status.error_message()};
    case grpc::PERMISSION_DENIED:
      return {Failure::Kind::kForbidden, status.error_message()};
    case grpc::ABORTED:
      return {Failure::Kind::kOusted, status.error_message()};
    case grpc::RESOURCE_EXHAUSTED:
      return {Failure::Kind::kBusy, status.error_message()};
    case grpc::UNIMPLEMENTED:
      return {Failure::Kind::kRejected,
              fmt::format("the server at {} does not offer this; is it older than this client?",
                          target.address)};
    default:
      return {Failure::Kind::kRejected, status.error_message()};
  }
}

template <typename Stub, typename Request, typename Response>
Result<Response> Unary(const Server::CallTarget& target,
                       grpc::Status (Stub::*method)(grpc::ClientContext*, const Request&,
                                                    Response*),
                       const Request& request, std::chrono::milliseconds patience = kUsual) {
  grpc::ClientContext context;
  Authorise(context, target);
  context.set_deadline(After(patience));
  Stub stub(target.channel);
  Response response;
  const grpc::Status status = (stub.*method)(&context, request, &response);
  if (!status.ok()) return tl::unexpected(FailureOf(status, target));
  return response;
}

// gRPC's blocking reader cannot give up on silence, so this drives the asynchronous one.
template <typename Stub, typename Response>
class ResponseStream {
 public:
  template <typename Prepare, typename Request>
  ResponseStream(const Server::CallTarget& target, Prepare prepare, const Request& request)
      : stub_(target.channel) {
    Authorise(context_, target);
    reader_ = (stub_.*prepare)(&context_, request, &queue_);
    reader_->StartCall(this);
    Await(wire::kSilence);
  }

  ~ResponseStream() {
    Cancel();
    queue_.Shutdown();
    void* tag = nullptr;
    for (bool ok = false; queue_.Next(&tag, &ok);) {
    }
  }

  // After false, `Finish` tells why.
  bool Read(Response& response, std::chrono::milliseconds patience) {
    reader_->Read(&response, this);
    return Await(patience);
  }

  grpc::Status Finish() {
    grpc::Status status;
    reader_->Finish(&status, this);
    Await(wire::kSilence);
    // These are how a connection that breaks in mid-message is reported.
    const bool broke =
        status.error_code() == grpc::INTERNAL || status.error_code() == grpc::UNKNOWN;
    return broke ? grpc::Status::CANCELLED : status;
  }

  void Cancel() { context_.TryCancel(); }

 private:
  // Whether the one pending operation succeeded. Silence cancels the call.
  bool Await(std::chrono::milliseconds patience) {
    void* tag = nullptr;
    bool ok = false;
    if (queue_.AsyncNext(&tag, &ok, After(patience)) == grpc::CompletionQueue::TIMEOUT) {
      Cancel();
      queue_.Next(&tag, &ok);
    }
    return ok;
  }

  Stub stub_;
  grpc::CompletionQueue queue_;
  grpc::ClientContext context_;
  std::unique_ptr<grpc::ClientAsyncReader<Response>> reader_;
};

class GrpcUpdateStream : public UpdateStream {
 public:
  template <typename Prepare, typename Request>
  GrpcUpdateStream(Server::CallTarget target, Prepare prepare, const Request& request)
      : target_(std::move(target)), stream_(target_, prepare, request) {}

  Result<v1::Update> Next(const std::stop_token& stop) override {
    const std::stop_callback cancel(stop, [this] { stream_.Cancel(); });
    v1::Update update;
    if (stream_.Read(update, wire::kSilence)) return update;
    const grpc::Status status = stream_.Finish();
    if (status.ok()) return Fail(Failure::Kind::kFinished, "the exercise has ended");
    return tl::unexpected(FailureOf(status, target_));
  }

 private:
  Server::CallTarget target_;
  ResponseStream<SeatStub, v1::Update> stream_;
};

}  // namespace

Server::Server(Endpoint endpoint, std::string secret)
    : endpoint_(std::move(endpoint)), secret_(std::move(secret)) {}

Result<std::unique_ptr<Server>> Server::Connect(Endpoint endpoint, std::string secret) {
  if (!std::ranges::all_of(secret, [](char c) { return c >= ' ' && c <= '~'; })) {
    return Fail(Failure::Kind::kStranger,
                "a code or token holds only plain letters, digits and punctuation");
  }
  std::unique_ptr<Server> server(new Server(std::move(endpoint), std::move(secret)));
  return server->Reconnect().map([&] { return std::move(server); });
}

Result<> Server::Reconnect(const std::stop_token& stop) {
  return OpenChannel(endpoint_, stop).map([this](std::shared_ptr<grpc::Channel> channel) {
    const std::lock_guard lock(mutex_);
    channel_.swap(channel);
  });
}

Server::CallTarget Server::target() const {
  const std::lock_guard lock(mutex_);
  return {channel_, endpoint_.Address(), secret_};
}

Result<v1::IdentifyResponse> Server::Call(const v1::IdentifyRequest& request) const {
  return Unary(target(), &ServerStub::Identify, request);
}

Result<v1::ReadLogbookResponse> Server::Call(const v1::ReadLogbookRequest& request) const {
  return Unary(target(), &ServerStub::ReadLogbook, request);
}

Result<v1::ActResponse> Server::Call(const v1::ActRequest& request) const {
  return Unary(target(), &SeatStub::Act, request, wire::kSilence);
}

Result<v1::LeaveResponse> Server::Call(const v1::LeaveRequest& request) const {
  return Unary(target(), &SeatStub::Leave, request, kAtOnce);
}

Result<v1::GetHintResponse> Server::Call(const v1::GetHintRequest& request) const {
  return Unary(target(), &SeatStub::GetHint, request, wire::kSilence);
}

Result<v1::ReadRegisterResponse> Server::Call(const v1::ReadRegisterRequest& request) const {
  return Unary(target(), &SeatStub::ReadRegister, request);
}

Result<v1::GetCatalogueResponse> Server::Call(const v1::GetCatalogueRequest& request) const {
  return Unary(target(), &ExerciseStub::GetCatalogue, request);
}

Result<v1::Invitations> Server::Call(const v1::StartRequest& request) const {
  return Unary(target(), &ExerciseStub::Start, request, kLargeMessage);
}

Result<v1::Invitations> Server::Call(const v1::RewindRequest& request) const {
  return Unary(target(), &ExerciseStub::Rewind, request);
}

Result<v1::Invitations> Server::Call(const v1::InviteRequest& request) const {
  return Unary(target(), &ExerciseStub::Invite, request);
}

Result<v1::Invitations> Server::Call(const v1::RevokeRequest& request) const {
  return Unary(target(), &ExerciseStub::Revoke, request);
}

Result<v1::ListResponse> Server::Call(const v1::ListRequest& request) const {
  return Unary(target(), &ExerciseStub::List, request);
}

Result<v1::EndResponse> Server::Call(const v1::EndRequest& request) const {
  return Unary(target(), &ExerciseStub::End, request, kWholeJournal);
}

Result<v1::DeleteResponse> Server::Call(const v1::DeleteRequest& request) const {
  return Unary(target(), &ExerciseStub::Delete, request, kWholeJournal);
}

Result<v1::DeleteResponse> Server::Call(const v1::DeleteOldRequest& request) const {
  return Unary(target(), &ExerciseStub::DeleteOld, request, kWholeJournal);
}

Result<v1::File> Server::Call(const v1::ExportTimetableRequest& request) const {
  return Unary(target(), &ExerciseStub::ExportTimetable, request, kLargeMessage);
}

Result<v1::StepResponse> Server::Call(const v1::StepRequest& request) const {
  return Unary(target(), &ExerciseStub::Step, request);
}

Result<v1::ReadResponse> Server::Call(const v1::ReadRequest& request) const {
  return Unary(target(), &AuditStub::Read, request, request.follow() ? kUsual : kLargeMessage);
}

Result<v1::VerifyResponse> Server::Call(const v1::VerifyRequest& request) const {
  return Unary(target(), &AuditStub::Verify, request, kWholeJournal);
}

Result<v1::File> Server::Call(const v1::ReportRequest& request) const {
  return Unary(target(), &AuditStub::Report, request, kWholeJournal);
}

Result<v1::Update> Server::Call(const v1::ReplayRequest& request) const {
  return Unary(target(), &AuditStub::Replay, request);
}

std::unique_ptr<UpdateStream> Server::Open(const v1::JoinRequest& request) const {
  return std::make_unique<GrpcUpdateStream>(target(), &SeatStub::PrepareAsyncJoin, request);
}

std::unique_ptr<UpdateStream> Server::Open(const v1::WatchRequest& request) const {
  return std::make_unique<GrpcUpdateStream>(target(), &SeatStub::PrepareAsyncWatch, request);
}

Result<v1::BackupChunk> Server::Backup(
    const std::function<Result<>(std::string_view)>& keep) const {
  const CallTarget call = target();
  ResponseStream<ServerStub, v1::BackupChunk> stream(call, &ServerStub::PrepareAsyncBackup,
                                                     v1::BackupRequest());
  // The server makes the copy first. After that it may take any time, as long as it keeps coming.
  std::chrono::milliseconds patience = kWholeJournal;
  v1::BackupChunk last;
  for (v1::BackupChunk chunk; stream.Read(chunk, patience); patience = kUsual) {
    if (const Result<> kept = keep(chunk.data()); !kept) return tl::unexpected(kept.error());
    last.Swap(&chunk);
  }
  const grpc::Status status = stream.Finish();
  if (status.ok() || !last.losses().empty()) return last;
  return tl::unexpected(FailureOf(status, call));
}

}  // namespace seinhuis::terminal
