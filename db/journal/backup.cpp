#include "db/journal/backup.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "db/journal/log_check.h"
#include "db/journal/open.h"
#include "db/journal/reader.h"
#include "db/journal/salvage.h"
#include "db/sqlite/mended_copy.h"
#include "db/sqlite/pool.h"

namespace seinhuis::db {
namespace {

namespace fs = std::filesystem;

// A larger database is copied to the folder for temporary files, if that has ample room.
constexpr std::uintmax_t kLargestAlwaysInMemory = 64 << 20;

Result<> SyncPath(const std::string& path) {
  return File::Open(path, O_RDONLY).and_then([](const File& file) { return file.Sync(); });
}

Result<> RenameWithoutReplacing(const std::string& from, const std::string& to) {
  if (::renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return {};
  // Network file systems lack the flag, but have links.
  if (errno == EINVAL && ::link(from.c_str(), to.c_str()) == 0) return {};
  return SystemFailure(errno);
}

// Makes a private file whose name starts with `stem`, lets `use` have that name, and removes it.
template <typename Use>
std::invoke_result_t<Use, const std::string&> WithScratch(const std::string& stem, Use use) {
  std::string scratch = stem + ".partial-XXXXXX";
  const int descriptor = ::mkostemp(scratch.data(), O_CLOEXEC);
  if (descriptor < 0) return SystemFailure(errno);
  ::close(descriptor);
  auto result = use(scratch);
  ::unlink(scratch.c_str());
  return result;
}

Result<BackupReport> SalvageToFile(const fs::path& copy,
                                   const std::function<Result<BackupReport>(Connection)>& salvage) {
  std::error_code error;
  const fs::path target = fs::absolute(copy, error);
  if (error) return SystemFailure(error.value());
  if (fs::exists(target, error)) return SystemFailure(EEXIST);
  return WithScratch(target, [&](const std::string& scratch) {
    Result<BackupReport> report =
        Connection::Open(scratch, Connection::Access::kWrite).and_then(salvage);
    if (!report) return report;
    return SyncPath(scratch)
        .and_then([&] { return RenameWithoutReplacing(scratch, target); })
        .and_then([&] { return SyncPath(target.parent_path()); })
        .map([&] { return std::move(*report); });
  });
}

class ImageInMemory final : public BackupImage {
 public:
  explicit ImageInMemory(Connection copy) : copy_(std::move(copy)), rest_(copy_.Image()) {}

  Result<std::string> Next(std::size_t most) override {
    const Blob next = rest_.first(std::min(most, rest_.size()));
    rest_ = rest_.subspan(next.size());
    return std::string(reinterpret_cast<const char*>(next.data()), next.size());
  }

 private:
  Connection copy_;
  Blob rest_;
};

class ImageInFile final : public BackupImage {
 public:
  explicit ImageInFile(File copy) : copy_(std::move(copy)) {}

  Result<std::string> Next(std::size_t most) override {
    std::string next(most, '\0');
    return copy_.Read(offset_, {reinterpret_cast<std::uint8_t*>(next.data()), most})
        .map([&](std::size_t count) {
          next.resize(count);
          offset_ += std::ssize(next);
          return std::move(next);
        });
  }

 private:
  const File copy_;
  std::int64_t offset_ = 0;
};

using ImagePtr = std::unique_ptr<BackupImage>;

Result<ImagePtr> SalvageToMemory(Connection& source) {
  Result<Connection> copy = Connection::InMemory();
  if (!copy) return tl::unexpected(copy.error());
  Result<BackupReport> report = Salvage(source, *copy);
  if (!report && report.error().failure == Failure::kDiskFull) {
    return Fail(Failure::kDiskFull,
                "the copy fits neither in the server's memory nor in its TMPDIR; run "
                "`seinhuis-server backup` there, to another disk");
  }
  if (!report) return tl::unexpected(report.error());
  ImagePtr image = std::make_unique<ImageInMemory>(std::move(*copy));
  image->report = std::move(*report);
  return image;
}

// The file loses its name before it gets a byte, so a server that is killed leaves nothing behind.
Result<ImagePtr> SalvageToFolder(Connection& source, const fs::path& folder) {
  ImagePtr image;
  Result<Connection> copy = WithScratch(folder / "seinhuis", [&](const std::string& scratch) {
    return File::Open(scratch, O_RDONLY).and_then([&](File file) {
      image = std::make_unique<ImageInFile>(std::move(file));
      return Connection::Open(scratch, Connection::Access::kWrite);
    });
  });
  if (!copy) return tl::unexpected(copy.error());
  return Salvage(source, *copy).map([&](BackupReport report) {
    image->report = std::move(report);
    return std::move(image);
  });
}

// A database to copy from, with what its log has cost already.
struct Original {
  std::string path;
  File file;  // It must outlast the connection.
  Connection connection;
  std::vector<std::string> losses;
  bool has_damaged_log = false;
};

Result<Original> OpenOriginal(const std::string& path) {
  using Access = Connection::Access;
  Result<File> file =
      CheckLogHasDatabase(path).and_then([&] { return File::Open(path, O_RDONLY); });
  if (!file) return tl::unexpected(file.error());
  Access access = Access::kRead;
  std::vector<std::string> losses;
  bool has_damaged_log = false;
  // A server that has the database has checked its log. If none has, none can start meanwhile.
  if (file->Claim(File::Sharing::kWithOthersWhoShare)) {
    const Result<LogFinding> finding = CheckLog(path, *file);
    if (!finding) return tl::unexpected(finding.error());
    const bool is_foreign = finding->kind == LogFinding::Kind::kForeign;
    has_damaged_log = finding->kind == LogFinding::Kind::kDamaged;
    std::error_code error;
    access = !is_foreign && fs::exists(path + "-wal", error) ? Access::kReadAlone
                                                             : Access::kReadWithoutLog;
    if (finding->kind != LogFinding::Kind::kNone) {
      losses.push_back(finding->cause + (is_foreign ? "; the copy is made without it" : ""));
    }
  }
  return Connection::Open(path, access).map([&](Connection connection) {
    return Original{path, std::move(*file), std::move(connection), std::move(losses),
                    has_damaged_log};
  });
}

Result<BackupReport> SalvageBeyondDamage(Original& original, const fs::path& copy) {
  Result<Connection> mended = WithScratch(copy, [&](const std::string& scratch) {
    return OpenMendedCopy(original.path, original.file, scratch);
  });
  if (!mended) return tl::unexpected(mended.error());
  std::vector<std::string> losses = original.losses;
  losses.back() += " to the server; the copy has those that could still be read";
  return SalvageToFile(copy, [&](Connection target) {
    return Salvage(*mended, target, losses, &original.connection);
  });
}

Result<BackupReport> SalvageOriginal(Original& original, const fs::path& copy) {
  if (original.has_damaged_log) {
    // If this fails, what came before the damage can still be saved.
    if (Result<BackupReport> report = SalvageBeyondDamage(original, copy)) return report;
  }
  return SalvageToFile(copy, [&](Connection target) {
    return Salvage(original.connection, target, original.losses);
  });
}

}  // namespace

Result<BackupReport> Reader::Backup(const fs::path& copy) const {
  Result<Connection> source = Connection::Open(pool_->file(), Connection::Access::kRead);
  if (!source) return tl::unexpected(source.error());
  return SalvageToFile(copy, [&](Connection target) { return Salvage(*source, target); });
}

Result<std::unique_ptr<BackupImage>> Reader::Backup() const {
  Result<Connection> source = Connection::Open(pool_->file(), Connection::Access::kRead);
  if (!source) return tl::unexpected(source.error());
  std::error_code error;
  const std::uintmax_t bytes = fs::file_size(pool_->file(), error);
  const fs::path folder = error ? fs::path() : fs::temp_directory_path(error);
  const bool fits = !error && fs::space(folder, error).available / 2 > bytes && !error;
  return bytes > kLargestAlwaysInMemory && fits ? SalvageToFolder(*source, folder)
                                                : SalvageToMemory(*source);
}

Result<BackupReport> BackUpFile(const fs::path& database, const fs::path& copy) {
  const auto about = [](const fs::path& file, const Error& error) {
    return Fail(error.failure, file.string() + ": " + error.cause);
  };
  Result<Original> original = RealPath(database).and_then(OpenOriginal);
  if (!original) return about(database, original.error());
  Result<BackupReport> report = SalvageOriginal(*original, copy);
  if (!report) {
    const Failure failure = report.error().failure;
    const bool is_unreadable = failure == Failure::kDamaged || failure == Failure::kNewer;
    return about(is_unreadable ? database : copy, report.error());
  }
  LeaveBackupNote(database);
  return report;
}

}  // namespace seinhuis::db
