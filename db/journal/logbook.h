#pragma once

// The server's own record of what was done to exercises from outside. It names no trainee.

#include <string>
#include <vector>

#include "db/journal/record.h"

namespace seinhuis::db {

struct LogbookEntry {
  // The kinds, as they are stored and hashed.
  static constexpr const char* kRewind = "rewind";  // `detail` is the id of the new exercise.
  static constexpr const char* kBackup = "backup";
  static constexpr const char* kDeletion = "deletion";
  static constexpr const char* kLoss = "loss";  // `detail` says what damage has cost.

  Seq seq = 0;         // Set by the journal.
  WallTime wall_time;  // Set by the journal, if it is left out.
  std::string operator_name;
  std::string kind;
  std::string exercise;  // Empty if the entry is about them all.
  Head record;           // The record that was rewound to, or the last of those deleted.
  std::string detail;
  Hash hash{};  // Set by the journal, over all of the above and the hash before it.

  bool operator==(const LogbookEntry&) const = default;
};

struct LogbookPage {
  std::vector<LogbookEntry> entries;  // In order.
  Head head;                          // Of the whole logbook, as far as its chain is sound.
  std::string fault;                  // The first thing wrong with that chain, if anything is.
};

}  // namespace seinhuis::db
