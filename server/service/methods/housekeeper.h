#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <filesystem>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <thread>
#include <vector>

#include "server/service/classes/classes.h"
#include "server/service/hosting/registry.h"
#include "server/service/hosting/summary_cache.h"

namespace seinhuis::methods {

// Keeps the server's logbook, and deletes exercises. On a thread of its own it deletes those that
// have grown too old, finishes erasing that was held up, and takes in the notes that
// `seinhuis-server backup` leaves. Thread-safe. Every method waits for the disk.
class Housekeeper {
 public:
  using Deletions = std::vector<db::LogbookEntry>;

  Housekeeper(hosting::SharedServices& shared, hosting::Registry& registry,
              hosting::ScenarioCache& scenarios, hosting::SummaryCache& summaries,
              classes::Classes& classes, std::filesystem::path database)
      : shared_(shared),
        registry_(registry),
        scenarios_(scenarios),
        summaries_(summaries),
        classes_(classes),
        database_(std::move(database)) {}

  // Does its first round before it returns. Call it once the exercises have been resumed.
  void Start();
  void Stop();

  // On success, none of their bytes are left.
  [[nodiscard]] rpc::Result<Deletions> Delete(const std::vector<std::string>& exercises,
                                              const std::string& who);
  [[nodiscard]] rpc::Result<Deletions> DeleteOlderThan(std::chrono::days age,
                                                       const std::string& who);

  // Somebody has been forgotten. `Wipe` leaves none of their bytes; if nobody calls it, or it
  // fails, a later round does that.
  void MustWipe() { must_erase_ = true; }
  [[nodiscard]] rpc::Result<> Wipe();

  // Each makes an entry in the logbook, and a record in the exercises concerned that have not
  // ended. A disk that fails is logged: it must not stand in the way of a backup.
  void NoteRewind(const std::string& exercise, db::Seq seq, const std::string& new_exercise);
  void NoteBackup(const std::string& who);

  void TakeInBackupNotes();

 private:
  using Clock = std::chrono::steady_clock;

  void DoRound();
  // Returns whether the logbook has the entry.
  bool Note(const db::LogbookEntry& entry, const std::vector<hosting::Registry::HostPtr>& hosts);
  [[nodiscard]] db::Result<> Erase(std::chrono::milliseconds patience);

  hosting::SharedServices& shared_;
  hosting::Registry& registry_;
  hosting::ScenarioCache& scenarios_;
  hosting::SummaryCache& summaries_;
  classes::Classes& classes_;
  const std::filesystem::path database_;

  std::atomic<bool> must_erase_ = true;  // The last server may have stopped half way.
  Clock::time_point next_erasing_;
  Clock::time_point next_ageing_;

  std::mutex notes_mutex_;
  std::optional<std::filesystem::file_time_type> folder_listed_;
  std::set<std::filesystem::path> notes_left_;  // They are tried again at the next start.
  std::jthread thread_;
};

}  // namespace seinhuis::methods
