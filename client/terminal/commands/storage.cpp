// Backups, deleting, and the server's logbook.

#include <fcntl.h>
#include <fmt/chrono.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>
#include <deque>

#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/json.h"
#include "client/terminal/commands/settings.h"

namespace seinhuis::terminal {
namespace {

struct Downloaded {
  std::size_t bytes = 0;
  v1::BackupChunk last;
};

// Returns once the bytes are on disk.
Result<Downloaded> Download(const Server& server, int descriptor, const std::string& file) {
  std::size_t size = 0;
  Result<v1::BackupChunk> last = server.Backup([&](std::string_view piece) -> Result<> {
    size += piece.size();
    while (!piece.empty()) {
      const ssize_t written = write(descriptor, piece.data(), piece.size());
      if (written < 0) return CannotWrite(file);
      piece.remove_prefix(written);
    }
    return {};
  });
  if (!last) return tl::unexpected(last.error());
  if (fsync(descriptor) != 0) return CannotWrite(file);
  return Downloaded{size, std::move(*last)};
}

Result<> CheckIsFree(const std::string& file) {
  if (access(file.c_str(), F_OK) != 0) return {};
  return Fail(Failure::Kind::kRejected, file + " exists already; a backup replaces nothing");
}

Result<> RenameWithoutReplacing(const std::string& from, const std::string& to) {
  if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return {};
  // Either the name is taken, or the file system lacks the flag.
  if (Result<> is_free = CheckIsFree(to); !is_free) return is_free;
  if (std::rename(from.c_str(), to.c_str()) != 0) return CannotWrite(to);
  return {};
}

Result<v1::DeleteResponse> AskToDelete(const Settings& settings, const DeleteOptions& options) {
  if (options.older_than_days) {
    v1::DeleteOldRequest request;
    request.set_days(*options.older_than_days);
    return ConnectByToken(settings).and_then(
        [&](const auto& server) { return server->Call(request); });
  }
  return Reach(settings, options.exercise).and_then([](const RemoteExercise& remote) {
    v1::DeleteRequest request;
    request.set_exercise(remote.id);
    return remote.server->Call(request);
  });
}

std::string LineOf(const v1::LogbookEntry& entry, const Speech& say) {
  const std::time_t seconds = entry.wall_time_ms() / 1000;
  std::tm date{};
  localtime_r(&seconds, &date);
  return fmt::format("{:>4}  {:%F %T}  {:<13}  {}{}", entry.seq(), date, entry.operator_name(),
                     say(entry.text()),
                     entry.head().empty() ? "" : say("; head ", "; kop ") + entry.head());
}

}  // namespace

Result<Exit> Backup(const Settings& settings, const std::string& file) {
  if (const Result<> is_free = CheckIsFree(file); !is_free) return tl::unexpected(is_free.error());
  const Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());

  // Only a copy that has arrived in full ever bears the name.
  std::string partial = file + ".partial-XXXXXX";
  const int descriptor = mkstemp(partial.data());
  if (descriptor < 0) return CannotWrite(file);
  Result<Downloaded> copy = Download(**server, descriptor, file);
  close(descriptor);
  if (copy) copy = RenameWithoutReplacing(partial, file).map([&] { return *copy; });
  if (!copy) {
    unlink(partial.c_str());
    return tl::unexpected(copy.error());
  }
  PrintLine(fmt::format("wrote {} ({} bytes)", file, copy->bytes));
  if (!copy->last.losses().empty()) {
    std::string message = fmt::format(
        "the server's database is damaged. {} holds all that could be read, but:", file);
    for (const std::string& loss : copy->last.losses()) message += "\n  " + loss;
    return Fail(Failure::Kind::kRejected, std::move(message));
  }
  if (copy->last.found_damage()) {
    std::fputs(
        "seinhuis: the server's database is damaged, but the copy lacks nothing; serve the copy "
        "in its place\n",
        stderr);
  }
  return Exit::kSuccess;
}

Result<Exit> DeleteExercises(const Settings& settings, const DeleteOptions& options) {
  if (options.exercise.empty() != options.older_than_days.has_value()) {
    return Fail(Failure::Kind::kUsage, "name an exercise, or else give --older-than DAYS");
  }
  if (!options.confirmed) {
    return Fail(Failure::Kind::kUsage,
                "deleting removes the audit, the debrief and the replay for good; add --yes if "
                "you are sure");
  }
  const Result<v1::DeleteResponse> response = AskToDelete(settings, options);
  if (!response) return tl::unexpected(response.error());
  const Speech say = SpeechOf(settings);
  for (const v1::DeleteResponse::Deleted& deleted : response->deleted()) {
    PrintLine(fmt::format(fmt::runtime(say("Exercise {} is deleted. It had {} records; head {}",
                                           "Oefening {} is verwijderd. Ze had {} regels; kop {}")),
                          deleted.exercise(), deleted.seq(), deleted.head()));
  }
  if (response->deleted().empty()) {
    PrintLine(
        say("No exercise ended that long ago.", "Geen oefening is zo lang geleden afgelopen."));
  }
  return Exit::kSuccess;
}

Result<Exit> ShowLogbook(const Settings& settings, bool json) {
  const Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());
  std::deque<v1::LogbookEntry> entries;
  std::string fault;
  v1::ReadLogbookRequest request;
  do {
    const Result<v1::ReadLogbookResponse> page = (*server)->Call(request);
    if (!page) return tl::unexpected(page.error());
    entries.insert(entries.begin(), page->entries().begin(), page->entries().end());
    fault = page->fault();
    request.set_before_seq(page->entries().empty() ? 0 : entries.front().seq());
  } while (request.before_seq() > 1);

  const Speech say = SpeechOf(settings);
  for (const v1::LogbookEntry& entry : entries)
    PrintLine(json ? ToJson(entry) : LineOf(entry, say));
  if (!fault.empty()) return Fail(Failure::Kind::kRejected, "the logbook is not sound: " + fault);
  if (entries.empty() && !json) {
    PrintLine(say("Nothing has been rewound, backed up or deleted.",
                  "Er is niets teruggespoeld, gekopieerd of verwijderd."));
  }
  return Exit::kSuccess;
}

}  // namespace seinhuis::terminal
