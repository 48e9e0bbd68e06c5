#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/restore.h"
#include "server/service/methods/methods.h"
#include "server/training/debrief/assessor.h"

namespace seinhuis::methods {
namespace {

std::optional<std::pair<PostRef, hosting::Occupant>> SeatChangedBy(const Scenario& scenario,
                                                                   const db::Record& stored) {
  // Most records are operators' actions, whose payload need not be read.
  if (stored.outcome == db::Outcome::kAccepted && !stored.post.empty()) return std::nullopt;
  const auto change = hosting::LoadStateChange(scenario, stored);
  return change ? change->seat : std::nullopt;
}

// Gives the assessor what it needs of one record.
void Assess(const Scenario& scenario, const db::Record& stored, debrief::Assessor& assessor) {
  using Type = debrief::JournalLine::Type;
  debrief::JournalLine record{stored.seq,           stored.exercise_time, Type::kOther,
                              stored.operator_name, stored.post,          stored.action};
  if (stored.outcome == db::Outcome::kRefused) {
    // What the server refused never reached the apparatus, which might have taken it.
    const v1::Record refused = hosting::LoadRecord(stored);
    const std::string& obstacle = refused.refusal().obstacle();
    if (obstacle != "stale" && obstacle != "not-permitted") record.type = Type::kRefused;
  } else if (const auto seat = SeatChangedBy(scenario, stored)) {
    const auto& [post, occupant] = *seat;
    record.type = Type::kSeated;
    record.post = NameOf(scenario, post);
    record.who = occupant.hold == hosting::Occupant::Hold::kFree ? "" : occupant.name;
  } else if (stored.outcome == db::Outcome::kAccepted) {
    record.type = Type::kAccepted;
  }
  assessor.Add(std::move(record));
}

// `now` is the exercise's clock, if it is running.
rpc::Result<debrief::Debrief> DebriefOf(ServerContext& server, const std::string& exercise,
                                        ExerciseTime now) {
  const auto presenter = server.PresenterOf(exercise);
  if (!presenter) return tl::unexpected(presenter.error());
  // Record 1 only says how it began, which after a rewind is not at rest.
  const auto start =
      hosting::RestoreState(server.reader(), exercise, (*presenter)->shared_scenario(), 1);
  if (!start) return tl::unexpected(start.error());

  debrief::Assessor assessor(start->crewed.tracked());
  db::Hash head{};
  const auto read = server.reader().ForEach(exercise, {}, [&](const db::Record& record) {
    Assess(start->scenario(), record, assessor);
    head = record.hash;
    now = std::max(now, record.exercise_time);
    return !server.stopping;
  });
  if (!read) return hosting::Failed(read.error());
  if (server.stopping) return tl::unexpected(kStopping);
  return std::move(assessor).Finish(exercise, db::ToHex(head), now);
}

v1::File Render(const debrief::Debrief& debrief, const v1::ReportRequest& request) {
  const auto language =
      request.language() == "nl" ? debrief::Language::kDutch : debrief::Language::kEnglish;
  v1::File file;
  if (request.format() == v1::ReportRequest::FORMAT_HTML) {
    file.set_name(request.exercise() + ".html");
    file.set_content(RenderHtml(debrief, language));
  } else if (request.format() == v1::ReportRequest::FORMAT_CSV) {
    file.set_name(request.exercise() + ".csv");
    file.set_content(RenderCsv(debrief, language));
  } else {
    file.set_name(request.exercise() + ".txt");
    file.set_content(RenderText(debrief, language));
  }
  return file;
}

}  // namespace

rpc::Result<> Report(const CallContext& context, const v1::ReportRequest& request) {
  const auto report = [context, request](ExerciseTime now) {
    return context.OnSlowPool([context, request, now] {
      return DebriefOf(context.server, request.exercise(), now).and_then([&](const auto& debrief) {
        return Reply(context.call, Render(debrief, request));
      });
    });
  };
  const auto host = context.server.registry.Find(request.exercise());
  if (!host) return report(ExerciseTime(0));
  host->Summarise(
      [report](const v1::ExerciseSummary& live) { (void)report(ExerciseTime(live.time_ms())); });
  return {};
}

}  // namespace seinhuis::methods
