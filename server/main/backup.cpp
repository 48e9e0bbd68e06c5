#include "server/main/backup.h"

#include <csignal>
#include <iostream>

#include "db/journal/backup.h"
#include "proto/common/text/printable.h"

namespace seinhuis {

int BackUp(const std::string& database, const std::string& copy) {
  std::signal(SIGXFSZ, SIG_IGN);
  const db::Result<db::BackupReport> report = db::BackUpFile(database, copy);
  if (!report) {
    std::cerr << "seinhuis-server: " << Printable(report.error().cause) << '\n';
    return 1;
  }
  if (report->losses.empty()) {
    std::cout << "Copied " << Printable(database) << " to " << Printable(copy) << '\n';
    if (report->found_damage) {
      std::cerr << "seinhuis-server: " << Printable(database)
                << " is damaged, but the copy lacks nothing; serve the copy in its place\n";
    }
    return 0;
  }
  std::cerr << "seinhuis-server: " << Printable(database) << " is damaged. " << Printable(copy)
            << " holds all that could be read, but:\n";
  for (const std::string& loss : report->losses) std::cerr << "  " << Printable(loss) << '\n';
  return 1;
}

}  // namespace seinhuis
