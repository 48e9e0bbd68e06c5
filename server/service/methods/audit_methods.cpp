#include <algorithm>

#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/restore.h"
#include "server/service/hosting/updates.h"
#include "server/service/hosting/verify_journal.h"
#include "server/service/methods/audit_filter.h"
#include "server/service/methods/methods.h"
#include "server/service/views/panel_wording.h"

namespace seinhuis::methods {
namespace {

using hosting::Failed;

rpc::Result<v1::ReadResponse> ReadPage(ServerContext& server, const v1::ReadRequest& request) {
  // Only a filter cannot do without the exercise's files.
  const auto found = server.PresenterOf(request.exercise());
  if (!found && (!request.post().empty() || !request.element().empty())) {
    return tl::unexpected(found.error());
  }
  const hosting::PresenterPtr presenter = found.value_or(nullptr);
  auto filter = AuditFilter::Of(request, presenter ? &presenter->scenario() : nullptr);
  if (!filter) return tl::unexpected(filter.error());

  // Asked first: if it had ended by then, the page cannot miss its last records.
  const auto summary = server.reader().Summary(request.exercise());
  if (!summary) return Failed(summary.error());
  const auto attendance = server.summaries.AttendanceOf(*summary);
  const bool of_a_class = server.classes.index().Find(request.exercise()).has_value();
  if (of_a_class || (attendance && attendance->has_late_names())) filter->MatchNamesAsShown();
  const auto page = server.reader().Read(request.exercise(), filter->query());
  if (!page) return Failed(page.error());

  v1::ReadResponse response;
  for (const db::Record& stored : page->records) {
    v1::Record record = hosting::LoadRecord(stored);
    // The sound pages of a damaged journal can still be read, with the names as recorded.
    if (attendance) {
      record.set_operator_name(attendance->NameOf(stored.post, stored.seq, stored.operator_name));
    }
    if (auto name = server.shared.pseudonyms.Reveal(record.operator_name(), false)) {
      record.set_operator_name(std::move(*name));
    }
    if (!filter->Passes(record)) continue;
    if (presenter) views::AddWording(*presenter, record);
    *response.add_records() = std::move(record);
  }
  response.set_read_through(page->read_through);
  response.set_last(page->last);
  response.set_ended(page->last &&
                     (summary->ended || page->read_through >= filter->query().through ||
                      !server.registry.ProblemOf(request.exercise()).empty()));
  return response;
}

rpc::Result<db::Seq> MomentOf(const db::Reader& reader, const v1::ReplayRequest& request) {
  db::Seq seq = request.has_seq() ? request.seq() : db::kLastSeq;
  if (request.has_time_ms()) {
    const auto found = reader.SeqAt(request.exercise(), ExerciseTime(request.time_ms()));
    if (!found) return Failed(found.error());
    seq = *found;
  }
  return std::clamp<db::Seq>(seq, 1, db::kLastSeq);
}

void PutLateNames(ServerContext& server, const std::string& exercise,
                  hosting::RecoverableState& state) {
  const auto attendance = server.reader().Summary(exercise).and_then(
      [&](const db::ExerciseSummary& summary) { return server.summaries.AttendanceOf(summary); });
  if (!attendance) return;
  for (auto& [post, occupant] : state.seats) {
    occupant.name = attendance->NameOf(NameOf(state.scenario(), post), state.seq, occupant.name);
  }
}

}  // namespace

rpc::Result<> Read(const CallContext& context, const v1::ReadRequest& request) {
  return context.InBackground([context, request]() -> rpc::Result<> {
    const auto response = ReadPage(context.server, request);
    if (!response) return tl::unexpected(response.error());
    const auto host = context.server.registry.Find(request.exercise());
    if (!request.follow() || !host || !response->last() || response->ended() ||
        !response->records().empty()) {
      return Reply(context.call, *response);
    }
    v1::ReadRequest next = request;
    next.set_after_seq(response->read_through());
    next.set_follow(false);
    host->Follow(next.after_seq(), [context, next] { (void)Read(context, next); });
    return {};
  });
}

rpc::Result<> Verify(const CallContext& context, const v1::VerifyRequest& request) {
  const std::optional<db::Hash> known = db::HashFromHex(request.head());
  if (!known && !request.head().empty()) {
    return rpc::Fail(rpc::Code::kInvalidArgument, "a head is 64 hexadecimal digits");
  }
  return context.OnSlowPool([context, request, known]() -> rpc::Result<> {
    const auto verification = hosting::VerifyJournal(context.server.reader(), request.exercise(),
                                                     known, [&] { return context.IsWanted(); });
    if (!verification) return tl::unexpected(verification.error());
    v1::VerifyResponse response;
    response.set_fault(request.language() == "nl" ? verification->fault_nl : verification->fault);
    response.set_seq(verification->head.seq);
    response.set_head(db::ToHex(verification->head.hash));
    return Reply(context.call, response);
  });
}

rpc::Result<> Replay(const CallContext& context, const v1::ReplayRequest& request) {
  return context.InBackground([context, request]() -> rpc::Result<> {
    const db::Reader& reader = context.server.reader();
    const auto found = context.server.PresenterOf(request.exercise());
    if (!found) return tl::unexpected(found.error());
    const views::Presenter& presenter = **found;

    std::optional<PostRef> post;
    if (!request.post().empty()) {
      const Named<PostRef> named = ResolvePost(presenter.scenario(), request.post());
      if (!named) return rpc::Fail(rpc::Code::kInvalidArgument, named.error().en);
      post = *named;
    }
    auto state = MomentOf(reader, request).and_then([&](db::Seq seq) {
      return hosting::RestoreState(reader, request.exercise(), presenter, seq);
    });
    if (!state) return tl::unexpected(state.error().In(request.language()));
    PutLateNames(context.server, request.exercise(), *state);
    return Reply(context.call, hosting::SnapshotOf(request.exercise(), presenter,
                                                   presenter.ViewpointOf(post), *state));
  });
}

}  // namespace seinhuis::methods
