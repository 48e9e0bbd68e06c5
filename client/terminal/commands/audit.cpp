#include <fmt/core.h>

#include <cstdio>
#include <thread>

#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/json.h"
#include "client/terminal/commands/records.h"
#include "client/terminal/commands/settings.h"
#include "client/terminal/display/fields.h"
#include "proto/common/text/words.h"
#include "proto/language/kind.h"

namespace seinhuis::terminal {
namespace {

Result<v1::ReadRequest> FiltersOf(const AuditOptions& options) {
  v1::ReadRequest request;
  request.set_post(options.post);
  request.set_operator_name(options.operator_name);
  for (const v1::Outcome outcome : {v1::OUTCOME_ACCEPTED, v1::OUTCOME_REFUSED, v1::OUTCOME_EVENT}) {
    if (SameWord(options.outcome, WordFor(outcome))) request.set_outcome(outcome);
  }
  if (!options.element.empty()) {
    const std::vector<std::string> words = Split(options.element);
    const std::optional<language::Kind> kind =
        words.size() == 2 ? language::ParseKind(words[0]) : std::nullopt;
    if (!kind) {
      return Fail(Failure::Kind::kUsage,
                  "--element takes a kind and an id in quotes, such as --element 'handel 1'");
    }
    request.set_element(fmt::format("{} {}", NameOf(*kind), words[1]));
  }
  const std::optional<TimeSpan> from = ParseExerciseTime(options.from);
  const std::optional<TimeSpan> until = ParseExerciseTime(options.until);
  if ((!from && !options.from.empty()) || (!until && !options.until.empty())) {
    return Fail(Failure::Kind::kUsage,
                "--from and --until take a time on the exercise's clock: 7:05 or 07:05:30");
  }
  if (from) request.set_from_time_ms(from->first_ms);
  if (until) request.set_until_time_ms(until->last_ms);
  return request;
}

// Whoever follows an exercise wants to go on after a restart of the server.
Result<v1::ReadResponse> ReadPage(Server& server, const v1::ReadRequest& request) {
  constexpr std::chrono::milliseconds kBetweenAttempts{500};
  const std::chrono::seconds patience = request.follow() ? kUsual : kLargeMessage;
  Result<v1::ReadResponse> page = server.Call(request, patience);
  for (bool told = false; request.follow() && !page; told = true) {
    if (page.error().kind != Failure::Kind::kUnreachable) break;
    if (!told) std::fputs("seinhuis: link lost; reconnecting\n", stderr);
    std::this_thread::sleep_for(kBetweenAttempts);
    if (server.Reconnect()) page = server.Call(request, patience);
  }
  return page;
}

}  // namespace

Result<Exit> Audit(const Settings& settings, const AuditOptions& options) {
  Result<v1::ReadRequest> request = FiltersOf(options);
  if (!request) return tl::unexpected(request.error());
  const Result<RemoteExercise> remote = Reach(settings, options.exercise);
  if (!remote) return tl::unexpected(remote.error());
  request->set_exercise(remote->id);

  const bool jsonl = options.format == "jsonl";
  const bool csv = options.format == "csv";
  TextColumns columns;
  for (bool first = true;; first = false) {
    const Result<v1::ReadResponse> page = ReadPage(*remote->server, *request);
    if (!page) return tl::unexpected(page.error());
    columns.Fit(*page);
    if (first && !jsonl) std::puts((csv ? CsvHeading() : TextHeading(columns)).c_str());
    for (const v1::Record& record : page->records()) {
      std::puts((jsonl ? ToJson(record) : (csv ? ToCsv(record) : ToText(record, columns))).c_str());
    }
    if (const Result<> flushed = FlushOutput(); !flushed) return tl::unexpected(flushed.error());
    if (page->last() && (page->ended() || !options.follow)) return Exit::kSuccess;
    request->set_after_seq(page->read_through());
    request->set_follow(options.follow);
  }
}

Result<Exit> Verify(const Settings& settings, const std::string& exercise,
                    const std::string& head) {
  const Result<RemoteExercise> remote = Reach(settings, exercise);
  if (!remote) return tl::unexpected(remote.error());
  v1::VerifyRequest request;
  request.set_exercise(remote->id);
  request.set_head(head);
  request.set_language(SpeechOf(settings)("en", "nl"));
  return remote->server->Call(request).map([](const v1::VerifyResponse& chain) {
    if (!chain.fault().empty()) {
      PrintLine("FAIL " + chain.fault());
      return Exit::kFailed;
    }
    PrintLine(fmt::format("ok: {} records, head {}", chain.seq(), chain.head()));
    return Exit::kSuccess;
  });
}

}  // namespace seinhuis::terminal
