#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "db/journal/backup.h"
#include "db/journal/open.h"

// A note is an empty file with the time in its name. That takes no room, and the server can remove
// it whoever made it.
namespace seinhuis::db {
namespace {

constexpr std::string_view kNoteInfix = "-backed-up-";

}  // namespace

void LeaveBackupNote(const std::filesystem::path& database) {
  const auto now = std::chrono::floor<WallTime::duration>(std::chrono::system_clock::now());
  std::ignore = RealPath(database).and_then([&](const std::string& path) {
    return File::Open(fmt::format("{}{}{}", path, kNoteInfix, now.time_since_epoch().count()),
                      O_WRONLY | O_CREAT | O_EXCL);
  });
}

std::vector<BackupNote> FindBackupNotes(const std::filesystem::path& database) {
  const std::filesystem::path path = RealPath(database).value_or("");
  const std::string prefix = path.filename().string().append(kNoteInfix);
  std::vector<BackupNote> notes;
  std::error_code error;
  for (std::filesystem::directory_iterator file(path.parent_path(), error), end;
       !error && file != end; file.increment(error)) {
    const std::string name = file->path().filename();
    if (!name.starts_with(prefix)) continue;
    std::int64_t time = 0;
    const char* const last = name.data() + name.size();
    const auto parsed = std::from_chars(name.data() + prefix.size(), last, time);
    if (parsed.ec != std::errc() || parsed.ptr != last) continue;
    notes.push_back({file->path(), WallTime(std::chrono::milliseconds(time))});
  }
  std::ranges::sort(notes, {}, &BackupNote::time);
  return notes;
}

}  // namespace seinhuis::db
