#include "db/journal/open.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <openssl/rand.h>

#include <ctime>

#include "db/journal/format.h"
#include "db/journal/log_check.h"
#include "db/journal/rows.h"

namespace seinhuis::db {
namespace {

Result<File> ClaimFile(const std::filesystem::path& path) {
  std::error_code error;
  std::filesystem::create_directories(path.parent_path(), error);
  if (error) return SystemFailure(error.value());
  Result<File> file = File::Open(path, O_RDWR | O_CREAT);
  if (!file) return file;
  if (const Result<> claimed = file->Claim(); !claimed) return tl::unexpected(claimed.error());
  return file;
}

// The server is about to write over the log. Returns the name of the copy.
Result<std::string> KeepLog(const std::string& path) {
  const std::filesystem::path kept = fmt::format("{}-wal.damaged-{}", path, std::time(nullptr));
  std::error_code error;
  std::filesystem::copy_file(path + "-wal", kept, error);
  if (error) return SystemFailure(error.value());
  return kept.filename().string();
}

// Refuses a log with which the database cannot be served. Otherwise returns what is lost.
Result<std::string> AcceptLog(const std::string& path, const File& database) {
  const Result<LogFinding> finding = CheckLog(path, database);
  if (!finding) return tl::unexpected(finding.error());
  switch (finding->kind) {
    case LogFinding::Kind::kNone:
      return "";
    case LogFinding::Kind::kForeign:
      return Fail(Failure::kDamaged,
                  finding->cause +
                      ". Nothing was changed. Put the right database back, or move the -wal and "
                      "-shm files away to serve this one as it is");
    case LogFinding::Kind::kCutShort:
      if (const Result<std::string> kept = KeepLog(path)) {
        return fmt::format("{}. The log as it was found is kept as {}", finding->cause, *kept);
      }
      break;
    case LogFinding::Kind::kDamaged:
      break;
  }
  return Fail(Failure::kDamaged, finding->cause + kHowToSalvage);
}

bool UsesLog(Connection& connection) {
  return connection.Integer("SELECT journal_mode = 'wal' FROM pragma_journal_mode") == 1;
}

// Refuses a database that cannot be served, and brings any other up to date.
Result<CodeKey> MakeReady(Connection& connection) {
  const Result<Format> format = Inspect(connection);
  if (!format) return tl::unexpected(format.error());
  // A new database gets its tables before it gets a log.
  if (*format == 0 && UsesLog(connection)) {
    return Fail(Failure::kDamaged,
                "the database is empty: all that it held was in its log, the -wal file, which is "
                "lost. Put that back; or move the database away, and then restore a backup or "
                "start afresh");
  }
  const auto upgrade = [&] {
    return Migrate(connection, *format, CurrentFormat()).and_then([&] {
      return *format == 0 ? MakeCodeKey(connection) : FindCodeKey(connection).map([](auto&&) {});
    });
  };
  return connection
      .Script(
          "PRAGMA synchronous = FULL; PRAGMA cache_spill = OFF; PRAGMA foreign_keys = ON; "
          "PRAGMA temp_store = MEMORY; PRAGMA secure_delete = ON")
      .and_then(
          [&] { return *format < CurrentFormat() ? connection.Transact(upgrade) : Result<>(); })
      .and_then([&] { return connection.Script("PRAGMA journal_mode = WAL"); })
      .and_then([&] { return FindCodeKey(connection); });
}

}  // namespace

Result<std::string> RealPath(const std::filesystem::path& file) {
  std::error_code error;
  std::filesystem::path path = std::filesystem::absolute(file, error);
  if (!error) path = std::filesystem::weakly_canonical(path, error);
  if (error) return SystemFailure(error.value());
  return path.string();
}

Result<> MakeCodeKey(Connection& connection) {
  CodeKey key{};
  if (RAND_bytes(key.data(), static_cast<int>(key.size())) != 1) {
    return Fail(Failure::kDisk, "the system gives no random numbers");
  }
  return connection.Run("INSERT OR REPLACE INTO secrets VALUES ('code key', ?)", {key});
}

Result<CodeKey> FindCodeKey(Connection& connection) {
  const auto key = connection.First("SELECT value FROM secrets WHERE name = 'code key'", {},
                                    [](const Row& row) { return HashAt(row, 0); });
  if (!key) return tl::unexpected(key.error());
  if (key->value_or(CodeKey{}) == CodeKey{}) {
    return Fail(
        Failure::kDamaged,
        fmt::format("the database is damaged: the key of its join codes is gone{}", kHowToSalvage));
  }
  return **key;
}

Result<OpenDatabase> OpenForServing(const std::filesystem::path& file) {
  const Result<std::string> path = RealPath(file);
  if (!path) return tl::unexpected(path.error());
  Result<File> claimed = CheckLogHasDatabase(*path).and_then([&] { return ClaimFile(*path); });
  if (!claimed) return tl::unexpected(claimed.error());
  Result<std::string> loss = AcceptLog(*path, *claimed);
  if (!loss) return tl::unexpected(loss.error());
  // SQLite now rebuilds the index, so the next start may find no sign of the loss.
  const auto fail = [&](const Error& error) {
    return Fail(error.failure, loss->empty() ? error.cause : error.cause + ". Besides, " + *loss);
  };

  auto reserve_file = std::make_unique<ReserveFile>(*path);
  std::error_code error;
  const bool has_log = std::filesystem::exists(*path + "-wal", error);
  Result<Connection> connection = Connection::Open(*path, Connection::Access::kWrite);
  if (!connection) return fail(connection.error());
  connection->CheckpointOnClose(!has_log);  // A refused database keeps the log that it came with.
  const Result<CodeKey> key = MakeReady(*connection);
  if (!key) return fail(key.error());
  Result<File> log = File::Open(*path + "-wal", O_RDWR);
  if (!log) return fail(log.error());
  connection->CheckpointOnClose(true);

  auto store = std::make_unique<Store>(*path, std::move(*claimed), std::move(reserve_file),
                                       std::move(*log), std::move(*connection));
  if (!loss->empty()) {
    // Emptying the log keeps what is left of the lost commits from being read as new damage.
    std::ignore = store->Checkpoint(Connection::LogAfter::kEmptied);
    std::ignore = NoteInLogbook(
        *store, {.operator_name = "server", .kind = LogbookEntry::kLoss, .detail = *loss});
  }
  return OpenDatabase{std::move(store), *key, std::move(*loss)};
}

}  // namespace seinhuis::db
