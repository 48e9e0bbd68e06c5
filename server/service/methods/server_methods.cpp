#include <cstdio>
#include <fstream>

#include "server/service/access/codes.h"
#include "server/service/hosting/restore.h"
#include "server/service/hosting/updates.h"
#include "server/service/methods/methods.h"

namespace seinhuis::methods {
namespace {

constexpr std::size_t kChunkBytes = std::size_t{256} << 10;
constexpr std::size_t kMostBytesAhead = 2 * kChunkBytes;
constexpr std::size_t kCopyNameLetters = 8;
constexpr std::chrono::milliseconds kWaitForClient{2};

// Sends a file no faster than the client takes it, and holds no thread while it waits.
class BackupStream : public std::enable_shared_from_this<BackupStream> {
 public:
  BackupStream(CallContext context, const std::string& path)
      : context_(std::move(context)), file_(path, std::ios::binary) {}

  void Start() {
    context_.call->WhenDropped([self = weak_from_this()] {
      if (const auto transfer = self.lock()) transfer->dropped_ = true;
    });
    Continue();
  }

 private:
  void Continue() {
    (void)context_.InBackground([self = shared_from_this()] { return self->Send(); });
  }

  rpc::Result<> Send() {
    if (dropped_) return {};
    if (context_.call->backlog() >= kMostBytesAhead) {
      context_.server.shared.runtime.After(kWaitForClient,
                                           [self = shared_from_this()] { self->Continue(); });
      return {};
    }
    v1::BackupChunk chunk;
    chunk.mutable_data()->resize(kChunkBytes);
    file_.read(chunk.mutable_data()->data(), kChunkBytes);
    if (!file_ && !file_.eof())
      return rpc::Fail(rpc::Code::kDataLoss, "the copy could not be read");
    chunk.mutable_data()->resize(file_.gcount());
    context_.call->Write(std::make_shared<const std::string>(chunk.SerializeAsString()));
    file_.eof() ? context_.call->Finish({}) : Continue();
    return {};
  }

  const CallContext context_;
  std::ifstream file_;
  std::atomic<bool> dropped_ = false;
};

}  // namespace

rpc::Result<> Identify(const CallContext& context, const v1::IdentifyRequest&) {
  const access::Caller& caller = context.caller;
  v1::IdentifyResponse response;
  response.set_role(caller.is_instructor()               ? v1::IdentifyResponse::ROLE_INSTRUCTOR
                    : caller.role == access::Role::kSeat ? v1::IdentifyResponse::ROLE_SEAT
                                                         : v1::IdentifyResponse::ROLE_OBSERVER);
  response.set_exercise(caller.exercise);
  if (caller.role == access::Role::kSeat) response.set_post(caller.seat);
  response.set_version(SEINHUIS_VERSION);
  response.set_server_time_ms(hosting::ServerTimeMs());
  return Reply(context.call, response);
}

rpc::Result<> Backup(const CallContext& context, const v1::BackupRequest&) {
  return context.OnSlowPool([context]() -> rpc::Result<> {
    const std::string copy =
        context.server.database + ".backup-" + access::RandomWord(kCopyNameLetters);
    if (const auto made = context.server.reader().Backup(copy); !made) {
      return hosting::Failed(made.error());
    }
    const auto transfer = std::make_shared<BackupStream>(context, copy);
    std::remove(copy.c_str());  // It lasts while it is open.
    transfer->Start();
    return {};
  });
}

}  // namespace seinhuis::methods
