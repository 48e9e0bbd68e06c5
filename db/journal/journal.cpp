#include "db/journal/journal.h"

#include <fcntl.h>
#include <openssl/rand.h>

#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>

#include "db/journal/file.h"
#include "db/journal/format.h"
#include "db/journal/writer.h"

namespace seinhuis::db {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t kSmallestDatabaseBytes = 512;
constexpr std::int64_t kLogBytes = 4 << 20;  // Where SQLite starts its log over.

Result<File> ClaimFile(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path.parent_path(), error);
  if (error) return SystemFailure(error.value());
  Result<File> file = File::Open(path, O_RDWR | O_CREAT);
  if (!file) return file;
  if (const Result<> claimed = file->Claim(); !claimed) return tl::unexpected(claimed.error());
  // SQLite would take some very short files for empty ones, and overwrite them.
  if (const auto bytes = fs::file_size(path, error); bytes > 0 && bytes < kSmallestDatabaseBytes) {
    return Fail(Failure::kDamaged, "the file is damaged, or is not a Seinhuis database");
  }
  return file;
}

Result<> MakeCodeKey(Connection& connection) {
  CodeKey key{};
  if (RAND_bytes(key.data(), static_cast<int>(key.size())) != 1) {
    return Fail(Failure::kDisk, "the system gives no random numbers");
  }
  return connection.Run("INSERT OR IGNORE INTO secrets VALUES ('code key', ?)", {key});
}

Result<CodeKey> FindCodeKey(Connection& connection) {
  const auto key = connection.First("SELECT value FROM secrets WHERE name = 'code key'", {},
                                    [](const Row& row) { return HashAt(row, 0); });
  if (!key) return tl::unexpected(key.error());
  if (key->value_or(CodeKey{}) == CodeKey{}) {
    return Fail(Failure::kDamaged, "the database is damaged: the key of its join codes is gone");
  }
  return **key;
}

// Refuses a database that cannot be served, and brings any other up to date.
Result<CodeKey> MakeReady(Connection& connection) {
  const Result<Format> format = Inspect(connection);
  if (!format) return tl::unexpected(format.error());
  const auto upgrade = [&] {
    return Migrate(connection, *format, CurrentFormat()).and_then([&] {
      return MakeCodeKey(connection);
    });
  };
  return connection
      .Script(
          "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA cache_spill = OFF; "
          "PRAGMA foreign_keys = ON; PRAGMA temp_store = MEMORY; "
          "PRAGMA journal_size_limit = 16777216")
      .and_then(
          [&] { return *format < CurrentFormat() ? connection.Transact(upgrade) : Result<>(); })
      .and_then([&] { return FindCodeKey(connection); });
}

struct Batch {
  void Add(Write write, Written written) {
    writes.push_back(std::move(write));
    callbacks.push_back(std::move(written));
  }

  std::vector<Write> writes;
  std::vector<Written> callbacks;
};

}  // namespace

struct Journal::Parts {
  Parts(File claimed, Connection connection, Reader opened, const CodeKey& key,
        std::chrono::milliseconds slow)
      : file(std::move(claimed)),
        writer(std::move(connection)),
        reader(std::move(opened)),
        code_key(key),
        slow_commit(slow),
        thread([this](const std::stop_token& stop) { Serve(stop); }) {}

  // Whatever arrives during one commit makes up the next, so a lone write never waits for company.
  void Serve(const std::stop_token& stop) {
    std::unique_lock lock(mutex);
    while (arrived.wait(lock, stop, [&] { return handed_over && !committing; })) Commit(lock);
    while (!waiting.writes.empty()) Commit(lock);
  }

  // Lets go of `lock` meanwhile.
  void Commit(std::unique_lock<std::mutex>& lock) {
    Batch batch = std::exchange(waiting, {});
    committing = true;
    handed_over = false;
    lock.unlock();
    const auto start = std::chrono::steady_clock::now();
    const std::vector<Result<Head>> results = writer.Commit(batch.writes);
    Count(batch, results, std::chrono::steady_clock::now() - start);
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (batch.callbacks[i]) batch.callbacks[i](results[i]);
    }
    batch = {};
    lock.lock();
    committing = false;
  }

  void Count(const Batch& batch, std::span<const Result<Head>> results,
             std::chrono::nanoseconds took) {
    const std::lock_guard lock(mutex);
    typical_commit += (took - typical_commit) / 8;
    ++counts.commits;
    counts.committing += std::chrono::round<std::chrono::microseconds>(took);
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (results[i]) {
        counts.records += batch.writes[i].records.size();
      } else {
        ++counts.failed_writes;
      }
    }
  }

  // They close from the last up. The writer must outlast the readers to tidy the log away, and
  // closing `file` drops every lock that SQLite holds on it.
  File file;
  Writer writer;
  Reader reader;
  const CodeKey code_key;
  const std::chrono::milliseconds slow_commit;

  std::mutex mutex;  // Guards the rest.
  std::condition_variable_any arrived;
  Batch waiting;
  bool handed_over = false;  // Whether `waiting` is for the journal's own thread to commit.
  bool committing = false;
  std::chrono::nanoseconds typical_commit{0};  // A moving average.
  Counts counts;
  std::jthread thread;
};

Result<std::unique_ptr<Journal>> Journal::Open(const fs::path& file,
                                               std::chrono::milliseconds slow_commit) {
  std::error_code error;
  const fs::path path = fs::absolute(file, error);
  if (error) return SystemFailure(error.value());
  Result<File> claimed = ClaimFile(path);
  if (!claimed) return tl::unexpected(claimed.error());

  const bool has_log = fs::exists(path.string() + "-wal", error);
  Result<Connection> connection = Connection::Open(path, Connection::Access::kWrite);
  if (!connection) return tl::unexpected(connection.error());
  connection->CheckpointOnClose(!has_log);  // A refused database keeps the log that it came with.
  const Result<CodeKey> key = MakeReady(*connection);
  if (!key) return tl::unexpected(key.error());
  connection->CheckpointOnClose(true);
  connection->ReserveLog(kLogBytes);

  return std::unique_ptr<Journal>(new Journal(std::make_unique<Parts>(
      std::move(*claimed), std::move(*connection), Reader(path), *key, slow_commit)));
}

Journal::Journal(std::unique_ptr<Parts> parts) : parts_(std::move(parts)) {}

// A callback may still use the journal, so the thread ends before anything else does.
Journal::~Journal() {
  parts_->thread.request_stop();
  parts_->thread.join();
}

void Journal::Append(Write write, Written written) {
  std::unique_lock lock(parts_->mutex);
  parts_->waiting.Add(std::move(write), std::move(written));
  parts_->handed_over = true;
  lock.unlock();
  parts_->arrived.notify_one();
}

void Journal::Gather(Write write, Written written) {
  const std::lock_guard lock(parts_->mutex);
  parts_->waiting.Add(std::move(write), std::move(written));
}

void Journal::Flush() {
  std::unique_lock lock(parts_->mutex);
  if (parts_->waiting.writes.empty()) return;
  if (parts_->committing || parts_->typical_commit >= parts_->slow_commit) {
    parts_->handed_over = true;
  } else {
    parts_->Commit(lock);
  }
  if (parts_->handed_over) parts_->arrived.notify_one();
}

Result<Head> Journal::AppendAndWait(Write write) {
  const auto promise = std::make_shared<std::promise<Result<Head>>>();
  std::future<Result<Head>> written = promise->get_future();
  Append(std::move(write), [promise](const Result<Head>& head) { promise->set_value(head); });
  return written.get();
}

const Reader& Journal::reader() const { return parts_->reader; }

const CodeKey& Journal::code_key() const { return parts_->code_key; }

Journal::Counts Journal::counts() const {
  const std::lock_guard lock(parts_->mutex);
  return parts_->counts;
}

}  // namespace seinhuis::db
