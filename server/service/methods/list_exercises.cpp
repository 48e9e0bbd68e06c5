#include "server/service/hosting/restore.h"
#include "server/service/methods/methods.h"
#include "server/service/views/values.h"

namespace seinhuis::methods {
namespace {

// Replies once the last of those who hold it has filled in its part and let go.
struct Listing {
  explicit Listing(rpc::CallPtr asked) : call(std::move(asked)) {}
  ~Listing() { call->Reply(response.SerializeAsString()); }

  rpc::CallPtr call;
  v1::ListResponse response;
};

// What cannot be read is left out, since a damaged exercise must be listed to be deleted.
void AddTitleAndPeople(hosting::SummaryCache& summaries, const db::ExerciseSummary& exercise,
                       v1::ExerciseSummary& item) {
  if (const auto outline = summaries.OutlineOf(exercise.id)) {
    views::Fill(item.mutable_title(), outline->title);
    for (const std::string& post : outline->posts) item.add_posts(post);
  }
  if (const auto attendance = summaries.AttendanceOf(exercise)) {
    for (std::string& name : attendance->Participants()) item.add_participants(std::move(name));
  }
}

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
      if (const auto of_class = context.server.classes.index().Find(exercise.id)) {
        item->set_class_id(of_class->class_id);
      }
      item->set_seq(exercise.head.seq);
      item->set_problem(context.server.registry.ProblemOf(exercise.id));
      item->set_status(item->problem().empty() ? v1::ExerciseSummary::STATUS_ENDED
                                               : v1::ExerciseSummary::STATUS_BROKEN);
      AddTitleAndPeople(context.server.summaries, exercise, *item);
      if (const auto host = context.server.registry.Find(exercise.id)) {
        host->Summarise(
            [listing, item](const v1::ExerciseSummary& live) { item->MergeFrom(live); });
      } else if (const auto time = context.server.summaries.LastTimeOf(exercise)) {
        item->set_time_ms(time->count());
      }
    }
    return {};
  });
}

}  // namespace seinhuis::methods
