#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <stop_token>
#include <string>
#include <string_view>

#include "client/terminal/link/endpoint.h"
#include "seinhuis/v1/audit.pb.h"
#include "seinhuis/v1/server.pb.h"

namespace grpc {
class Channel;
}

namespace seinhuis::terminal {

// The updates of one Join or Watch. Destroying it drops the stream.
class UpdateStream {
 public:
  virtual ~UpdateStream() = default;

  // Fails as unreachable after `wire::kSilence`, or on `stop`. After a failure, call it no more.
  [[nodiscard]] virtual Result<v1::Update> Next(const std::stop_token& stop) = 0;
};

// A server, as one code or token sees it. Calls block, and may be made from any thread.
class Server {
 public:
  [[nodiscard]] static Result<std::unique_ptr<Server>> Connect(Endpoint endpoint,
                                                               std::string secret);

  // Later calls go over a new connection.
  [[nodiscard]] Result<> Reconnect(const std::stop_token& stop = {});

  [[nodiscard]] Result<v1::IdentifyResponse> Call(const v1::IdentifyRequest& request) const;
  [[nodiscard]] Result<v1::ReadLogbookResponse> Call(const v1::ReadLogbookRequest& request) const;

  [[nodiscard]] Result<v1::ActResponse> Call(const v1::ActRequest& request) const;
  [[nodiscard]] Result<v1::LeaveResponse> Call(const v1::LeaveRequest& request) const;
  [[nodiscard]] Result<v1::GetHintResponse> Call(const v1::GetHintRequest& request) const;
  [[nodiscard]] Result<v1::ReadRegisterResponse> Call(const v1::ReadRegisterRequest& request) const;

  [[nodiscard]] Result<v1::GetCatalogueResponse> Call(const v1::GetCatalogueRequest& request) const;
  [[nodiscard]] Result<v1::Invitations> Call(const v1::StartRequest& request) const;
  [[nodiscard]] Result<v1::Invitations> Call(const v1::RewindRequest& request) const;
  [[nodiscard]] Result<v1::Invitations> Call(const v1::InviteRequest& request) const;
  [[nodiscard]] Result<v1::Invitations> Call(const v1::RevokeRequest& request) const;
  [[nodiscard]] Result<v1::ListResponse> Call(const v1::ListRequest& request) const;
  [[nodiscard]] Result<v1::EndResponse> Call(const v1::EndRequest& request) const;
  [[nodiscard]] Result<v1::DeleteResponse> Call(const v1::DeleteRequest& request) const;
  [[nodiscard]] Result<v1::DeleteResponse> Call(const v1::DeleteOldRequest& request) const;
  [[nodiscard]] Result<v1::File> Call(const v1::ExportTimetableRequest& request) const;
  [[nodiscard]] Result<v1::StepResponse> Call(const v1::StepRequest& request) const;

  [[nodiscard]] Result<v1::ReadResponse> Call(const v1::ReadRequest& request) const;
  [[nodiscard]] Result<v1::VerifyResponse> Call(const v1::VerifyRequest& request) const;
  [[nodiscard]] Result<v1::File> Call(const v1::ReportRequest& request) const;
  [[nodiscard]] Result<v1::Update> Call(const v1::ReplayRequest& request) const;

  [[nodiscard]] std::unique_ptr<UpdateStream> Open(const v1::JoinRequest& request) const;
  [[nodiscard]] std::unique_ptr<UpdateStream> Open(const v1::WatchRequest& request) const;

  // Hands the database to `keep`, piece by piece, until that fails. Returns the last chunk, which
  // says what the copy lacks.
  [[nodiscard]] Result<v1::BackupChunk> Backup(
      const std::function<Result<>(std::string_view)>& keep) const;

  // Who calls whom; all that one call needs.
  struct CallTarget {
    std::shared_ptr<grpc::Channel> channel;
    std::string address;
    std::string secret;
  };

 private:
  Server(Endpoint endpoint, std::string secret);
  [[nodiscard]] CallTarget target() const;

  const Endpoint endpoint_;
  const std::string secret_;
  mutable std::mutex mutex_;
  std::shared_ptr<grpc::Channel> channel_;
};

}  // namespace seinhuis::terminal
