#include "server/service/methods/methods.h"

namespace seinhuis::methods {
namespace {

// Replies once the last of those who hold it has filled in its part and let go.
struct Listing {
  explicit Listing(rpc::CallPtr asked) : call(std::move(asked)) {}
  ~Listing() { call->Reply(response.SerializeAsString()); }

  rpc::CallPtr call;
  v1::ListResponse response;
};

}  // namespace

rpc::Result<> List(const CallContext& context, const v1::ListRequest& request) {
  return context.InBackground([context, request]() -> rpc::Result<> {
    const auto exercises = context.server.reader().Exercises();
    if (!exercises) return hosting::Failed(exercises.error());
    const auto listing = std::make_shared<Listing>(context.call);
    for (const db::ExerciseSummary& exercise : *exercises) {
      if (exercise.ended && !request.include_ended()) continue;
      v1::ExerciseSummary* item = listing->response.add_exercises();
      item->set_exercise(exercise.id);
      item->set_name(exercise.name);
      item->set_started_ms(exercise.started.time_since_epoch().count());
      item->set_seq(exercise.head.seq);
      item->set_problem(context.server.registry.ProblemOf(exercise.id));
      item->set_status(item->problem().empty() ? v1::ExerciseSummary::STATUS_ENDED
                                               : v1::ExerciseSummary::STATUS_BROKEN);
      if (const auto host = context.server.registry.Find(exercise.id)) {
        host->Summarise(
            [listing, item](const v1::ExerciseSummary& live) { item->MergeFrom(live); });
      }
    }
    return {};
  });
}

}  // namespace seinhuis::methods
