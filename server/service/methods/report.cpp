#include "server/service/hosting/assess.h"
#include "server/service/hosting/verify_journal.h"
#include "server/service/methods/methods.h"

namespace seinhuis::methods {
namespace {

// The names in a file cannot be put back on its way out, as those in other responses are.
void RevealNames(const access::Pseudonyms& pseudonyms, bool dutch, debrief::Debrief& debrief) {
  const auto reveal = [&](std::string& text) {
    if (auto revealed = pseudonyms.Reveal(text, dutch)) text = std::move(*revealed);
  };
  for (debrief::Operator& one : debrief.operators) {
    reveal(one.name);
    for (debrief::Finding& finding : one.findings)
      reveal(dutch ? finding.what.nl : finding.what.en);
  }
}

// `now` is the exercise's clock, if it is running.
rpc::Result<debrief::Debrief> DebriefThrough(const CallContext& context,
                                             const std::string& exercise, db::Seq last,
                                             ExerciseTime now) {
  const db::Reader& reader = context.server.reader();
  auto kept = hosting::KeptDebrief(reader, exercise, last);
  if (!kept) return tl::unexpected(kept.error());
  if (*kept && (*kept)->diverged_at == 0) return std::move(**kept);
  auto fresh =
      context.server.PresenterOf(exercise).and_then([&](const hosting::PresenterPtr& presenter) {
        return hosting::Assess(reader, exercise, *presenter, last, now,
                               [&] { return context.IsWanted(); });
      });
  if (!*kept) return fresh;
  // The version that ended the exercise could not finish its debrief. This one may get further.
  if (fresh && (fresh->diverged_at == 0 || fresh->diverged_at > (*kept)->diverged_at)) return fresh;
  return std::move(**kept);
}

// A debrief prints the head of the chain, so none is given unless that chain is sound.
rpc::Result<debrief::Debrief> VerifiedDebrief(const CallContext& context,
                                              const v1::ReportRequest& request, ExerciseTime now) {
  const auto verification =
      hosting::VerifyJournal(context.server.reader(), request.exercise(), std::nullopt,
                             [&] { return context.IsWanted(); });
  if (!verification) return tl::unexpected(verification.error());
  if (!verification->sound()) {
    const rpc::Status refusal{
        rpc::Code::kDataLoss,
        "there is no debrief, because the journal has been altered or damaged: " +
            verification->fault,
        "er is geen nabespreking, want het journaal is gewijzigd of beschadigd: " +
            verification->fault_nl};
    return tl::unexpected(refusal.In(request.language()));
  }
  return DebriefThrough(context, request.exercise(), verification->head.seq, now)
      .map([&](debrief::Debrief debrief) {
        RevealNames(context.server.shared.pseudonyms, request.language() == "nl", debrief);
        debrief.exercise = request.exercise();
        debrief.last_seq = verification->head.seq;
        debrief.head = db::ToHex(verification->head.hash);
        return debrief;
      });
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
      return VerifiedDebrief(context, request, now).and_then([&](const auto& debrief) {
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
