#include <fmt/format.h>

#include <algorithm>

#include "proto/language/parse.h"
#include "proto/common/text/words.h"
#include "proto/common/wire/wire.h"
#include "server/core/exercise/outlook.h"
#include "server/core/exercise/say.h"
#include "server/service/hosting/commands.h"
#include "server/service/hosting/recall.h"
#include "server/service/methods/methods.h"
#include "server/service/views/values.h"

namespace seinhuis::service {
namespace {

using hosting::Desk;
using hosting::Standing;

v1::Invitations InvitationsTo(const Context& context, const Desk& desk) {
  const Whereabouts here = context.whereabouts();
  const Scenario& scenario = desk.proceedings.scenario();
  v1::Invitations out;
  out.set_exercise(desk.proceedings.id());
  for (const access::Caller& holder : desk.seating.CodeHolders()) {
    const bool observes = holder.role == access::Role::kObserver;
    v1::Invitation& item = observes ? *out.mutable_observer() : *out.add_seats();
    item.set_post(holder.seat);
    views::Fill(item.mutable_title(),
                observes ? Text{"Observer", "Toeschouwer"}
                         : scenario.post(ResolvePost(scenario, holder.seat).value()).title);
    item.set_code(context.premises.doorkeeper.CodeOf(holder));
    item.set_invitation(wire::Format({item.code(), here.server, here.fingerprint}));
    item.set_link(here.panel + "#code=" + item.code());
  }
  return out;
}

// The codes are read once all before is durable, since a revocation counts from then.
rpc::Result<> ReplyWithInvitations(const Errand& errand, Desk& desk) {
  desk.proceedings.Then(errand.call, [errand, desk] {
    (void)Reply(errand.call, InvitationsTo(errand.context, desk));
  });
  return {};
}

rpc::Result<> Open(const Errand& errand, const hosting::PresenterPtr& presenter, Standing standing,
                   Text action) {
  errand.context.registry.Open(presenter, std::move(standing), std::move(action),
                               [errand](const rpc::Result<Desk>& opened) {
                                 if (!opened) return errand.call->Finish(opened.error());
                                 (void)Reply(errand.call, InvitationsTo(errand.context, *opened));
                               });
  return {};
}

rpc::Result<std::shared_ptr<const Scenario>> ScenarioFor(const Catalogue& catalogue,
                                                         const v1::StartRequest& request) {
  std::optional<UploadedFile> exercise;
  std::optional<UploadedFile> timetable;
  for (const v1::File& file : request.files()) {
    const std::string name = Lower(file.name());
    auto& slot = file.name() == request.name() || name.ends_with(".yaml") || name.ends_with(".yml")
                     ? exercise
                     : timetable;
    if (slot) {
      return rpc::Fail(rpc::Code::kInvalidArgument,
                       "send one exercise file, and one timetable at most");
    }
    slot = UploadedFile{file.name(), file.content()};
  }
  if (request.has_timetable()) {
    timetable = UploadedFile{request.timetable().name(), request.timetable().content()};
  }
  const Catalogue::Found found = exercise    ? catalogue.FromUpload(*exercise, timetable)
                                 : timetable ? catalogue.Find(request.name(), *timetable)
                                             : catalogue.Find(request.name());
  if (!found) return rpc::Fail(rpc::Code::kInvalidArgument, found.error().Describe());
  return *found;
}

// The same railway, without the people and the past.
Standing Afresh(Standing standing) {
  for (const auto& [post, tenancy] : standing.seats) {
    for (std::string& button : HeldButtons(standing.exercise(), post)) {
      const language::Push release{language::Push::Way::kRelease, std::move(button)};
      (void)standing.shift.Act(hosting::kServerName, post, release);
    }
    standing.shift.SetTaken(post, false);
  }
  standing.pace.paused = true;
  return {.shift = std::move(standing.shift), .pace = standing.pace};
}

void AddEntry(const Catalogue& catalogue, const std::string& name, bool is_station,
              v1::GetCatalogueResponse& response) {
  v1::CatalogueEntry& entry = *response.add_entries();
  entry.set_name(name);
  entry.set_station(is_station);
  const Catalogue::Found found = catalogue.Find(name);
  if (!found) {
    views::Fill(entry.mutable_title(), {name, name});
    entry.set_problem(found.error().Describe());
    return;
  }
  const Scenario& scenario = **found;
  views::Fill(entry.mutable_title(), scenario.title);
  views::Fill(entry.mutable_about(), scenario.about);
  for (const auto& station : scenario.stations) entry.add_stations(station->name);
  for (const PostRef post : scenario.seats) entry.add_posts(NameOf(scenario, post));
  entry.set_trains(scenario.timetable.trains.size());
}

// Replies once the last of those who hold it has filled in its part and let go.
struct Listing {
  explicit Listing(rpc::CallPtr asked) : call(std::move(asked)) {}
  ~Listing() { call->Reply(response.SerializeAsString()); }

  rpc::CallPtr call;
  v1::ListResponse response;
};

}  // namespace

rpc::Result<> GetCatalogue(const Errand& errand, const v1::GetCatalogueRequest&) {
  return errand.InBackground([errand] {
    const Catalogue& catalogue = errand.context.catalogue;
    v1::GetCatalogueResponse response;
    for (const auto& name : catalogue.ExerciseNames()) AddEntry(catalogue, name, false, response);
    for (const auto& name : catalogue.StationNames()) AddEntry(catalogue, name, true, response);
    return Reply(errand.call, response);
  });
}

rpc::Result<> Start(const Errand& errand, const v1::StartRequest& request) {
  return errand.InBackground([errand, request]() -> rpc::Result<> {
    const auto scenario = ScenarioFor(errand.context.catalogue, request);
    if (!scenario) return tl::unexpected(scenario.error());
    Exercise::Options options{.drill = request.drill()};
    if (request.has_seed()) options.seed = request.seed();
    const std::string& name = (*scenario)->name;
    return Open(errand, errand.context.repertoire.For(*scenario),
                {.shift = Shift::Start(Exercise(*scenario, options)),
                 .pace = {.paused = request.paused(), .coaching = (*scenario)->coach}},
                request.drill() ? InBoth("started a drill on {}", "startte een drill op {}", name)
                                : InBoth("started {}", "startte {}", name));
  });
}

rpc::Result<> Rewind(const Errand& errand, const v1::RewindRequest& request) {
  return errand.InBackground([errand, request]() -> rpc::Result<> {
    const auto presenter = errand.context.PresenterOf(request.exercise());
    if (!presenter) return tl::unexpected(presenter.error());
    const db::Seq seq = std::clamp<db::Seq>(request.seq(), 1, db::kLastSeq);
    auto standing = hosting::Recall(errand.context.reader(), request.exercise(),
                                    (*presenter)->shared_scenario(), seq);
    if (!standing) return tl::unexpected(standing.error());
    if (standing->seq != seq) {
      return rpc::Fail(rpc::Code::kInvalidArgument,
                       fmt::format("the exercise's last record is {}", standing->seq));
    }
    return Open(errand, *presenter, Afresh(std::move(*standing)),
                InBoth("started from record {} of {}", "startte vanaf regel {} van {}", seq,
                       request.exercise()));
  });
}

rpc::Result<> List(const Errand& errand, const v1::ListRequest& request) {
  return errand.InBackground([errand, request]() -> rpc::Result<> {
    const auto exercises = errand.context.reader().Exercises();
    if (!exercises) return hosting::Failed(exercises.error());
    const auto listing = std::make_shared<Listing>(errand.call);
    for (const db::ExerciseSummary& exercise : *exercises) {
      if (exercise.ended && !request.include_ended()) continue;
      v1::ExerciseSummary* item = listing->response.add_exercises();
      item->set_exercise(exercise.id);
      item->set_name(exercise.name);
      item->set_started_ms(exercise.started.time_since_epoch().count());
      item->set_seq(exercise.head.seq);
      item->set_problem(errand.context.registry.ProblemOf(exercise.id));
      item->set_status(item->problem().empty() ? v1::ExerciseSummary::STATUS_ENDED
                                               : v1::ExerciseSummary::STATUS_BROKEN);
      if (const auto host = errand.context.registry.Find(exercise.id)) {
        host->Summarise(
            [listing, item](const v1::ExerciseSummary& live) { item->MergeFrom(live); });
      }
    }
    return {};
  });
}

rpc::Result<> End(const Errand& errand, const v1::EndRequest& request) {
  if (const auto host = errand.context.registry.Find(request.exercise())) {
    host->End([call = errand.call](const rpc::Result<>& ended) {
      ended ? call->Reply(v1::EndResponse().SerializeAsString()) : call->Finish(ended.error());
    });
    return {};
  }
  return errand.InBackground([errand, request] {
    return errand.context.registry.EndAbsent(request.exercise()).and_then([&] {
      return Reply(errand.call, v1::EndResponse());
    });
  });
}

rpc::Result<> Invite(const Errand& errand, const v1::InviteRequest& request) {
  return errand.Submit(request.exercise(),
                       [errand](Desk& desk) { return ReplyWithInvitations(errand, desk); });
}

rpc::Result<> Revoke(const Errand& errand, const v1::RevokeRequest& request) {
  return errand.Submit(request.exercise(), [errand, request](Desk& desk) -> rpc::Result<> {
    const Scenario& scenario = desk.proceedings.scenario();
    std::optional<PostRef> seat;
    if (!SameWord(request.post(), access::kObserverSeat)) {
      const Named<PostRef> post = ResolvePost(scenario, request.post());
      if (!post) return rpc::Fail(rpc::Code::kInvalidArgument, post.error().en);
      if (std::ranges::count(scenario.seats, *post) == 0) {
        return rpc::Fail(rpc::Code::kInvalidArgument, "that post is not a seat, and has no code");
      }
      seat = *post;
    }
    desk.seating.Revoke(seat);
    return ReplyWithInvitations(errand, desk);
  });
}

rpc::Result<> ExportTimetable(const Errand& errand, const v1::ExportTimetableRequest& request) {
  return errand.InBackground([errand, request] {
    return errand.context.PresenterOf(request.exercise()).and_then([&](const auto& presenter) {
      v1::File file;
      file.set_name(presenter->scenario().name + ".csv");
      file.set_content(WriteTimetable(presenter->scenario().timetable));
      return Reply(errand.call, file);
    });
  });
}

rpc::Result<> Step(const Errand& errand, const v1::StepRequest& request) {
  auto statement = language::Parse(request.statement());
  if (!statement) {
    v1::StepResponse response;
    response.set_outcome(v1::StepResponse::OUTCOME_INVALID);
    response.set_detail(statement.error());
    return Reply(errand.call, response);
  }
  return errand.Submit(request.exercise(),
                       [statement = std::move(*statement), call = errand.call](Desk& desk) {
                         return hosting::StepDrill(desk, statement, call);
                       });
}

}  // namespace seinhuis::service
