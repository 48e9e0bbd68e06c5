#include "server/service/methods/logbook_words.h"

#include <fmt/format.h>

namespace seinhuis::methods {

Text InWords(const db::LogbookEntry& entry) {
  const auto in_both = [&](std::string_view english, std::string_view dutch) {
    const auto fill = [&](std::string_view pattern) {
      return fmt::format(fmt::runtime(pattern), entry.exercise, entry.record.seq, entry.detail);
    };
    return Text{fill(english), fill(dutch)};
  };
  if (entry.kind == db::LogbookEntry::kRewind) {
    return in_both("rewound {0} to record {1}, as the new exercise {2}",
                   "spoelde {0} terug naar regel {1}, als de nieuwe oefening {2}");
  }
  if (entry.kind == db::LogbookEntry::kBackup) {
    return in_both("took a backup of the database", "nam een reservekopie van de database");
  }
  if (entry.kind == db::LogbookEntry::kDeletion) {
    return in_both("deleted {0}, which had {1} records", "verwijderde {0}, die {1} regels had");
  }
  if (entry.kind == db::LogbookEntry::kLoss) {
    return in_both("found damage: {2}", "vond schade: {2}");
  }
  return {entry.kind, entry.kind};
}

}  // namespace seinhuis::methods
