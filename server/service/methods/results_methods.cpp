#include <algorithm>

#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"
#include "server/service/classes/attempt.h"
#include "server/service/classes/refuse.h"
#include "server/service/classes/results.h"
#include "server/service/exports/results_file.h"
#include "server/service/hosting/updates.h"
#include "server/service/methods/class_methods.h"
#include "server/transport/rpc/checked_call.h"

namespace seinhuis::methods {
namespace {

using classes::LiveClass;

constexpr std::size_t kLongestReview = 1000;  // Characters.
constexpr std::size_t kCostOfAFile = 8;

// Hands `use` the record, once the exercises that are being ended have been marked.
template <typename Request>
rpc::Result<> WithResults(const CallContext& context, const Request& request,
                          std::function<void(v1::Results)> use, std::size_t cost = 1) {
  const auto work = [context, request, use = std::move(use)](LiveClass& live) {
    live.endings().WhenSettled([context, request, use, &live](const rpc::Result<>&) {
      const auto only = request.trainee().empty()
                            ? rpc::Result<const classes::Trainee*>(nullptr)
                            : classes::ResolveTrainee(live.state(), request.trainee());
      if (!only) return context.call->Finish(only.error().In(request.language()));
      use(ResultsOf(live.state(), live.attempts(), *only));
    });
    return rpc::Result<>();
  };
  return InClass(context, request, work, cost);
}

// The names in a file cannot be put back on its way out, as those in other responses are.
void RevealNames(const access::Pseudonyms& pseudonyms, v1::Results& results) {
  const auto revealed = rpc::MendStrings(results.SerializeAsString(), *v1::Results::descriptor(),
                                         std::bind_front(&access::Pseudonyms::Reveal, &pseudonyms));
  if (revealed) results.ParseFromString(*revealed);
}

rpc::Result<v1::Attempt> AttemptAskedFor(const LiveClass& live, const classes::Trainee& trainee,
                                         const std::string& exercise) {
  if (const v1::Attempt* attempt = live.FindAttempt(trainee.id, exercise)) return *attempt;
  return classes::Refuse(rpc::Code::kNotFound, "{} has no marked attempt in '{}'",
                         "{} heeft geen beoordeelde poging in '{}'", trainee.name(), exercise);
}

}  // namespace

rpc::Result<> GetResults(const CallContext& context, const v1::GetResultsRequest& request) {
  return WithResults(context, request, [context, request](v1::Results results) {
    for (v1::TraineeResults& trainee : *results.mutable_trainees()) {
      for (v1::Attempt& attempt : *trainee.mutable_attempts()) {
        if (request.without_mistakes()) attempt.clear_mistakes();
      }
    }
    (void)Reply(context.call, results);
  });
}

rpc::Result<> ExportResults(const CallContext& context, const v1::ExportResultsRequest& request) {
  const auto render = [context, request](v1::Results results) {
    (void)context.OnSlowPool([context, request, results = std::move(results)]() mutable {
      RevealNames(context.server.shared.pseudonyms, results);
      return exports::RenderResults(results, request.format(), request.language())
          .and_then([&](const v1::File& file) { return Reply(context.call, file); });
    });
  };
  return WithResults(context, request, render, kCostOfAFile);
}

rpc::Result<> ReviewAttempt(const CallContext& context, const v1::ReviewAttemptRequest& request) {
  const auto add = [context, request](LiveClass& live,
                                      const classes::Trainee& trainee) -> rpc::Result<> {
    const std::string_view text = Trim(request.review().text());
    if (FromUtf8(text).size() > kLongestReview) {
      return classes::Refuse(rpc::Code::kInvalidArgument, "a remark has at most {} characters",
                             "een opmerking heeft hoogstens {} tekens", kLongestReview);
    }
    v1::Review review;
    review.set_kind(request.review().kind());
    review.set_text(context.server.shared.pseudonyms.Conceal(text, live.state().id));
    review.set_wall_time_ms(hosting::ServerTimeMs());
    return AttemptAskedFor(live, trainee, request.attempt()).and_then([&](v1::Attempt attempt) {
      return classes::AddReview(attempt, review)
          .and_then([&] { return live.Commit(live.state(), {attempt}); })
          .and_then([&] { return Reply(context.call, attempt); });
    });
  };
  return ForTrainee(context, request, add);
}

rpc::Result<> ReplayAttempt(const CallContext& context, const v1::ReplayAttemptRequest& request) {
  const auto replay = [context, request](LiveClass& live,
                                         const classes::Trainee& trainee) -> rpc::Result<> {
    const auto attempt = AttemptAskedFor(live, trainee, request.attempt());
    if (!attempt) return tl::unexpected(attempt.error());
    const auto worked = std::ranges::find_if(attempt->posts(), [&](const v1::WorkedPost& one) {
      return request.post().empty() || one.post() == request.post();
    });
    if (worked == attempt->posts().end()) {
      return classes::Refuse(rpc::Code::kPermissionDenied, "{} did not work that post",
                             "{} heeft die post niet bediend", trainee.name());
    }
    v1::ReplayRequest moment;
    moment.set_exercise(attempt->exercise());
    moment.set_post(worked->post());
    moment.set_language(request.language());
    if (request.has_seq()) moment.set_seq(request.seq());
    if (request.has_time_ms()) moment.set_time_ms(request.time_ms());
    return Replay(context, moment);
  };
  return ForTrainee(context, request, replay);
}

}  // namespace seinhuis::methods
