#include "server/service/methods/housekeeper.h"

#include <algorithm>
#include <future>

#include "server/service/hosting/restore.h"
#include "server/service/methods/logbook_words.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::methods {
namespace {

constexpr std::chrono::seconds kBetweenRounds{1};
constexpr std::chrono::minutes kBetweenAgeings{10};
constexpr std::chrono::minutes kAfterFailedErasing{1};
constexpr std::chrono::seconds kWaitForReaders{5};
constexpr std::chrono::seconds kWaitForExercises{10};
constexpr std::chrono::seconds kCoarsestFileTime{2};

// Whoever runs `seinhuis-server backup` has the server's files, and needs no token.
constexpr const char* kAdministratorName = "administrator";

std::string WhyNotWiped(const db::Error& error) {
  const char* const remedy =
      error.failure == db::Failure::kDamaged
          ? "; make a backup and serve that copy, which finishes it, and remove this database"
          : "; the server finishes that as soon as it can";
  return "deleted, but not yet wiped from the disk, because " + error.cause + remedy;
}

}  // namespace

void Housekeeper::Start() {
  DoRound();
  thread_ = std::jthread([this](const std::stop_token& stop) {
    std::mutex mutex;
    std::condition_variable_any never;
    std::unique_lock lock(mutex);
    while (!never.wait_for(lock, stop, kBetweenRounds, [&] { return stop.stop_requested(); })) {
      DoRound();
    }
  });
}

void Housekeeper::Stop() { thread_ = {}; }

void Housekeeper::DoRound() {
  TakeInBackupNotes();
  const Clock::time_point now = Clock::now();
  if (shared_.limits.keep_ended && now >= next_ageing_) {
    next_ageing_ = now + kBetweenAgeings;
    const auto deleted = DeleteOlderThan(*shared_.limits.keep_ended, hosting::kServerName);
    if (!deleted) runtime::LogError("deleting-failed", {{"cause", deleted.error().message}});
  }
  if (!must_erase_ || now < next_erasing_) return;
  const db::Result<> erased = Erase({});
  if (erased || erased.error().failure == db::Failure::kInUse) return;
  runtime::LogError("deleting-failed", {{"cause", erased.error().cause}});
  next_erasing_ = now + kAfterFailedErasing;
}

db::Result<> Housekeeper::Erase(std::chrono::milliseconds patience) {
  must_erase_ = false;
  db::Result<> erased = shared_.journal.Erase(patience);
  if (!erased) must_erase_ = true;
  return erased;
}

rpc::Result<> Housekeeper::Wipe() {
  return Erase(kWaitForReaders).map_error([](const db::Error& error) {
    return rpc::Status{rpc::Code::kResourceExhausted, WhyNotWiped(error)};
  });
}

rpc::Result<Housekeeper::Deletions> Housekeeper::Delete(const std::vector<std::string>& exercises,
                                                        const std::string& who) {
  // A class's marks come from the debrief, which goes with the exercise.
  const auto is_of_a_class = [&](const std::string& id) {
    return classes_.index().Find(id).has_value();
  };
  if (std::ranges::any_of(exercises, is_of_a_class)) {
    if (const rpc::Result<> marked = classes_.AwaitMarks(); !marked)
      return tl::unexpected(marked.error());
  }
  Deletions deletions;
  std::optional<db::Error> refusal;
  for (const std::string& exercise : exercises) {
    db::Result<db::LogbookEntry> deleted = shared_.journal.Delete(exercise, who);
    if (!deleted) {
      refusal = std::move(deleted.error());
      continue;
    }
    runtime::LogInfo("exercise-deleted", {{"exercise", exercise}, {"operator", who}});
    summaries_.Forget(exercise);
    deletions.push_back(std::move(*deleted));
  }
  if (!deletions.empty()) {
    scenarios_.Clear();
    if (const rpc::Result<> wiped = Wipe(); !wiped) return tl::unexpected(wiped.error());
  }
  if (!refusal) return deletions;
  if (refusal->failure != db::Failure::kOutOfOrder) return hosting::Failed(*refusal);
  return rpc::Fail(rpc::Code::kFailedPrecondition, refusal->cause);
}

rpc::Result<Housekeeper::Deletions> Housekeeper::DeleteOlderThan(std::chrono::days age,
                                                                 const std::string& who) {
  const auto now = std::chrono::ceil<db::WallTime::duration>(std::chrono::system_clock::now());
  const auto old = shared_.journal.reader().EndedBy(now - age);
  if (!old) return hosting::Failed(old.error());
  return Delete(*old, who);
}

void Housekeeper::NoteRewind(const std::string& exercise, db::Seq seq,
                             const std::string& new_exercise) {
  const auto record = shared_.journal.reader().ReadOne(exercise, seq);
  const db::Hash hash = record && *record ? (*record)->hash : db::Hash{};
  const hosting::Registry::HostPtr host = registry_.Find(exercise);
  Note({.operator_name = hosting::kInstructorName,
        .kind = db::LogbookEntry::kRewind,
        .exercise = exercise,
        .record = {seq, hash},
        .detail = new_exercise},
       host ? std::vector{host} : std::vector<hosting::Registry::HostPtr>());
}

void Housekeeper::NoteBackup(const std::string& who) {
  Note({.operator_name = who, .kind = db::LogbookEntry::kBackup}, registry_.All());
}

bool Housekeeper::Note(const db::LogbookEntry& entry,
                       const std::vector<hosting::Registry::HostPtr>& hosts) {
  const auto noted = shared_.journal.Note(entry);
  if (!noted) {
    runtime::LogError("logbook-failed", {{"kind", entry.kind}, {"cause", noted.error().cause}});
  }
  // The future is ready once the last exercise has let go of the promise.
  auto recording = std::make_shared<std::promise<void>>();
  const std::future<void> recorded = recording->get_future();
  const hosting::ServerRecord record{.who = entry.operator_name, .action = InWords(entry)};
  const auto note = [record](hosting::JobContext& hosted) {
    hosted.recorder.Note(record);
    return rpc::Result<>();
  };
  for (const auto& host : hosts) host->SubmitAndRetry(note, [recording](const auto&) {});
  recording.reset();
  recorded.wait_for(kWaitForExercises);
  return noted.has_value();
}

void Housekeeper::TakeInBackupNotes() {
  namespace fs = std::filesystem;
  const std::scoped_lock lock(notes_mutex_);
  // The folder may be a crowded one, so it is listed only when it has changed.
  std::error_code error;
  const fs::file_time_type changed =
      fs::last_write_time(fs::canonical(database_, error).parent_path(), error);
  if (!error && folder_listed_ && changed + kCoarsestFileTime < *folder_listed_) return;
  folder_listed_ = fs::file_time_type::clock::now();
  for (const db::BackupNote& note : db::FindBackupNotes(database_)) {
    if (notes_left_.contains(note.file)) continue;
    const db::LogbookEntry entry{.wall_time = note.time,
                                 .operator_name = kAdministratorName,
                                 .kind = db::LogbookEntry::kBackup};
    if (!Note(entry, registry_.All()) || !fs::remove(note.file, error))
      notes_left_.insert(note.file);
  }
}

}  // namespace seinhuis::methods
