#include "server/service/methods/metrics.h"

#include <fmt/format.h>

#include <utility>

namespace seinhuis::methods {
namespace {

class Exposition {
 public:
  // A counter if its name ends in "_total", and otherwise a gauge.
  Exposition& Family(std::string_view name, std::string_view help) {
    name_ = fmt::format("seinhuis_{}", name);
    text_ += fmt::format("# HELP {0} {1}\n# TYPE {0} {2}\n", name_, help,
                         name.ends_with("_total") ? "counter" : "gauge");
    return *this;
  }

  template <typename Number>
  Exposition& Value(Number value) {
    text_ += fmt::format("{} {}\n", name_, value);
    return *this;
  }

  Exposition& Value(std::string_view label, std::string_view is, std::uint64_t value) {
    text_ += fmt::format("{}{{{}=\"{}\"}} {}\n", name_, label, is, value);
    return *this;
  }

  [[nodiscard]] std::string Take() { return std::move(text_); }

 private:
  std::string name_;
  std::string text_;
};

void AddExercises(const ServerContext& server, Exposition& out) {
  const hosting::Counters& counters = server.shared.counters;
  out.Family("exercises", "Exercises that have not ended.").Value(server.registry.size());
  out.Family("seats", "Seats with a person whose link is up.").Value(counters.seats.load());
  out.Family("watchers", "Open streams of updates.").Value(counters.watchers.load());
  out.Family("commands_total", "Commands answered.")
      .Value("outcome", "accepted", counters.accepted)
      .Value("outcome", "refused", counters.refused)
      .Value("outcome", "repeated", counters.repeated);
  out.Family("slowed_total", "Calls that waited because their seat was too fast.")
      .Value(counters.slowed.load());
  out.Family("links_lost_total", "Seats that lost their link.").Value(counters.links_lost.load());
  out.Family("resynchronised_total", "Snapshots sent to watchers that fell behind.")
      .Value(counters.resynchronised.load());
}

void AddJournal(const db::Journal::Counts& counts, Exposition& out) {
  out.Family("journal_records_total", "Records written.").Value(counts.records);
  out.Family("journal_commits_total", "Transactions, each with one sync.").Value(counts.commits);
  out.Family("journal_commit_seconds_total", "Time spent on them.")
      .Value(std::chrono::duration<double>(counts.committing).count());
  out.Family("journal_failed_writes_total", "Writes that failed.").Value(counts.failed_writes);
}

void AddTraffic(const Traffic& traffic, Exposition& out) {
  out.Family("sessions", "Open WebSockets and Connect streams.").Value(traffic.sessions.load());
  out.Family("calls_total", "Calls let in.");
  for (std::size_t i = 0; i < Routes().size(); ++i) {
    const std::string_view path = Routes()[i].path;
    out.Value("method", path.substr(path.rfind('/') + 1), traffic.calls[i]);
  }
  out.Family("denied_total", "Calls turned away.")
      .Value("reason", "unknown-secret", traffic.unknown_secrets)
      .Value("reason", "throttled", traffic.throttled)
      .Value("reason", "role", traffic.wrong_role);
}

}  // namespace

std::string FormatMetrics(const ServerContext& server, const Traffic& traffic) {
  Exposition out;
  out.Family("build_info", "The server's version.").Value("version", SEINHUIS_VERSION, 1);
  AddExercises(server, out);
  AddJournal(server.shared.journal.counts(), out);
  AddTraffic(traffic, out);
  return out.Take();
}

}  // namespace seinhuis::methods
