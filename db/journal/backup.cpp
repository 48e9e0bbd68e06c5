#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "db/journal/file.h"
#include "db/journal/reader.h"
#include "db/sqlite/pool.h"

namespace seinhuis::db {
namespace {

Result<> SyncPath(const std::string& path) {
  return File::Open(path, O_RDONLY).and_then([](const File& file) { return file.Sync(); });
}

Result<> RenameWithoutReplacing(const std::string& from, const std::string& to) {
  if (::renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return {};
  // Network file systems lack the flag, but have links.
  if (errno == EINVAL && ::link(from.c_str(), to.c_str()) == 0) return {};
  return SystemFailure(errno);
}

}  // namespace

Result<> Reader::Backup(const std::filesystem::path& copy) const {
  std::error_code error;
  const std::filesystem::path target = std::filesystem::absolute(copy, error);
  if (error) return SystemFailure(error.value());
  if (std::filesystem::exists(target, error)) return SystemFailure(EEXIST);

  std::string partial = target.string() + ".partial-XXXXXX";
  const int descriptor = ::mkostemp(partial.data(), O_CLOEXEC);
  if (descriptor < 0) return SystemFailure(errno);
  ::close(descriptor);

  Result<> done =
      pool_->With([&](Connection& source) { return source.Run("VACUUM INTO ?", {partial}); })
          .and_then([&] { return SyncPath(partial); })
          .and_then([&] { return RenameWithoutReplacing(partial, target); })
          .and_then([&] { return SyncPath(target.parent_path()); });
  std::filesystem::remove(partial, error);
  return done;
}

}  // namespace seinhuis::db
