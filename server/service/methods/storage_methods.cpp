// Backups, deleting, and the logbook that records both.

#include <fmt/format.h>

#include "server/service/hosting/restore.h"
#include "server/service/methods/logbook_words.h"
#include "server/service/methods/methods.h"
#include "server/service/views/values.h"

namespace seinhuis::methods {
namespace {

constexpr std::size_t kChunkBytes = std::size_t{128} << 10;
constexpr std::size_t kMostBytesAhead = 4 * kChunkBytes;
constexpr std::chrono::milliseconds kWaitForClient{2};
constexpr std::uint32_t kMostDays = 1'000'000;

// Sends a copy no faster than the client takes it, and holds no thread while it waits.
class BackupStream : public std::enable_shared_from_this<BackupStream> {
 public:
  BackupStream(CallContext context, std::unique_ptr<db::BackupImage> image)
      : context_(std::move(context)), image_(std::move(image)) {}

  void Start() {
    context_.call->WhenDropped([self = weak_from_this()] {
      if (const auto stream = self.lock()) stream->dropped_ = true;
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
    db::Result<std::string> bytes = image_->Next(kChunkBytes);
    if (!bytes) return rpc::Fail(rpc::Code::kDataLoss, "the copy could not be read");
    if (bytes->empty()) return Finish();
    v1::BackupChunk chunk;
    chunk.set_data(std::move(*bytes));
    Write(chunk);
    Continue();
    return {};
  }

  rpc::Result<> Finish() {
    const db::BackupReport& report = image_->report;
    v1::BackupChunk last;
    last.set_found_damage(report.found_damage);
    for (const std::string& loss : report.losses) last.add_losses(loss);
    if (report.found_damage || !report.losses.empty()) Write(last);
    if (!report.losses.empty()) {
      return rpc::Fail(rpc::Code::kDataLoss,
                       "the database is damaged, and the copy lacks what could not be read: " +
                           fmt::format("{}", fmt::join(last.losses(), "; ")));
    }
    context_.call->Finish({});
    return {};
  }

  void Write(const v1::BackupChunk& chunk) const {
    context_.call->Write(std::make_shared<const std::string>(chunk.SerializeAsString()));
  }

  const CallContext context_;
  const std::unique_ptr<db::BackupImage> image_;
  std::atomic<bool> dropped_ = false;
};

rpc::Result<> ReplyWithDeletions(const CallContext& context,
                                 const rpc::Result<Housekeeper::Deletions>& deletions) {
  if (!deletions) return tl::unexpected(deletions.error());
  v1::DeleteResponse response;
  for (const db::LogbookEntry& entry : *deletions) {
    v1::DeleteResponse::Deleted& deleted = *response.add_deleted();
    deleted.set_exercise(entry.exercise);
    deleted.set_seq(entry.record.seq);
    deleted.set_head(db::ToHex(entry.record.hash));
  }
  return Reply(context.call, response);
}

void FillEntry(v1::LogbookEntry& out, const db::LogbookEntry& entry) {
  out.set_seq(entry.seq);
  out.set_wall_time_ms(entry.wall_time.time_since_epoch().count());
  out.set_operator_name(entry.operator_name);
  out.set_kind(entry.kind);
  out.set_exercise(entry.exercise);
  out.set_record(entry.record.seq);
  if (!entry.exercise.empty()) out.set_head(db::ToHex(entry.record.hash));
  out.set_detail(entry.detail);
  views::Fill(out.mutable_text(), InWords(entry));
  out.set_hash(db::ToHex(entry.hash));
}

}  // namespace

rpc::Result<> Backup(const CallContext& context, const v1::BackupRequest&) {
  return context.OnSlowPool([context]() -> rpc::Result<> {
    // Noted first, so that the copy has the same heads as the original.
    context.server.housekeeper.NoteBackup(hosting::kInstructorName);
    auto image = context.server.reader().Backup();
    if (!image) return hosting::Failed(image.error());
    std::make_shared<BackupStream>(context, std::move(*image))->Start();
    return {};
  });
}

rpc::Result<> Delete(const CallContext& context, const v1::DeleteRequest& request) {
  return context.OnSlowPool([context, exercise = request.exercise()] {
    return ReplyWithDeletions(
        context, context.server.housekeeper.Delete({exercise}, hosting::kInstructorName));
  });
}

rpc::Result<> DeleteOld(const CallContext& context, const v1::DeleteOldRequest& request) {
  if (!request.has_days()) return rpc::Fail(rpc::Code::kInvalidArgument, "give a number of days");
  const std::chrono::days age(std::min(request.days(), kMostDays));
  return context.OnSlowPool([context, age] {
    return ReplyWithDeletions(
        context, context.server.housekeeper.DeleteOlderThan(age, hosting::kInstructorName));
  });
}

rpc::Result<> ReadLogbook(const CallContext& context, const v1::ReadLogbookRequest& request) {
  const db::Seq before = request.before_seq() == 0 ? db::kLastSeq : request.before_seq();
  return context.InBackground([context, before]() -> rpc::Result<> {
    context.server.housekeeper.TakeInBackupNotes();
    const auto page = context.server.reader().Logbook(before);
    if (!page) return hosting::Failed(page.error());
    v1::ReadLogbookResponse response;
    for (const db::LogbookEntry& entry : page->entries) FillEntry(*response.add_entries(), entry);
    response.set_fault(page->fault);
    return Reply(context.call, response);
  });
}

}  // namespace seinhuis::methods
