#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/common/wire/wire.h"
#include "proto/language/parse.h"
#include "server/core/exercise/bilingual.h"
#include "server/service/classes/assigning.h"
#include "server/service/hosting/commands.h"
#include "server/service/hosting/rewind.h"
#include "server/service/methods/methods.h"
#include "server/service/methods/scenario_for.h"
#include "server/service/views/values.h"

namespace seinhuis::methods {
namespace {

using hosting::JobContext;
using hosting::RecoverableState;

v1::Invitations InvitationsTo(const ServerContext& server, const JobContext& hosted) {
  const JoinAddresses here = server.join_addresses();
  const Scenario& scenario = hosted.recorder.scenario();
  v1::Invitations out;
  out.set_exercise(hosted.recorder.id());
  for (const access::Caller& holder : hosted.seating.CodeHolders()) {
    const bool observes = holder.role == access::Role::kObserver;
    v1::Invitation& item = observes ? *out.mutable_observer() : *out.add_seats();
    item.set_post(holder.seat);
    views::Fill(item.mutable_title(),
                observes ? Text{"Observer", "Toeschouwer"}
                         : scenario.post(ResolvePost(scenario, holder.seat).value()).title);
    item.set_code(server.shared.authenticator.CodeOf(holder));
    item.set_invitation(wire::Format({item.code(), here.server, here.fingerprint}));
    item.set_link(here.panel + "#code=" + item.code());
    if (observes) continue;
    access::Caller instructor = holder;
    instructor.by_instructors_code = true;
    item.set_instructor_code(server.shared.authenticator.CodeOf(instructor));
  }
  return out;
}

// The codes are read once all before is durable, since a revocation counts from then.
rpc::Result<> ReplyWithInvitations(const CallContext& context, JobContext& hosted) {
  hosted.recorder.WhenDurable(context.call, [context, hosted] {
    (void)Reply(context.call, InvitationsTo(context.server, hosted));
  });
  return {};
}

// Answers the call, once there is a new exercise. It may wait for the disk.
using Opened = std::function<void(const v1::Invitations&)>;

rpc::Result<> Open(const CallContext& context, const hosting::PresenterPtr& presenter,
                   RecoverableState state, Text action, const Opened& then = nullptr) {
  const auto reply = [context, then](const rpc::Result<JobContext>& opened) {
    if (!opened) return context.call->Finish(opened.error());
    const v1::Invitations invitations = InvitationsTo(context.server, *opened);
    if (!then) return (void)Reply(context.call, invitations);
    // The exercise exists, so this must be done even if the caller has gone.
    context.server.shared.runtime.InBackground([then, invitations] { then(invitations); });
  };
  context.server.registry.Open(presenter, std::move(state), std::move(action), reply);
  return {};
}

// The people of a class go along to the new exercise.
void FinishRewind(const CallContext& context, const v1::RewindRequest& request, db::Seq seq,
                  const v1::Invitations& invitations) {
  classes::Classes& classes = context.server.classes;
  context.server.housekeeper.NoteRewind(request.exercise(), seq, invitations.exercise());
  const auto of_class = classes.index().Find(request.exercise());
  if (!of_class) return (void)Reply(context.call, invitations);
  classes.Submit(context.caller, context.call, request.language(), [=, &classes] {
    return classes.Find(context.caller, of_class->class_id)
        .and_then([&](classes::LiveClass* live) {
          return TakeAlong(*live, request.exercise(), invitations.exercise());
        })
        .and_then([&] { return Reply(context.call, invitations); });
  });
}

void AddEntry(const catalogue::Catalogue& catalogue, const std::string& name, bool is_station,
              v1::GetCatalogueResponse& response) {
  v1::CatalogueEntry& entry = *response.add_entries();
  entry.set_name(name);
  entry.set_station(is_station);
  const catalogue::Catalogue::Found found = catalogue.Find(name);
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

}  // namespace

rpc::Result<> GetCatalogue(const CallContext& context, const v1::GetCatalogueRequest&) {
  return context.InBackground([context] {
    const catalogue::Catalogue& catalogue = context.server.catalogue;
    v1::GetCatalogueResponse response;
    for (const auto& name : catalogue.ExerciseNames()) AddEntry(catalogue, name, false, response);
    for (const auto& name : catalogue.StationNames()) AddEntry(catalogue, name, true, response);
    return Reply(context.call, response);
  });
}

rpc::Result<> Start(const CallContext& context, const v1::StartRequest& request) {
  return context.InBackground([context, request]() -> rpc::Result<> {
    const auto scenario = ScenarioFor(context.server.catalogue, request);
    if (!scenario) return tl::unexpected(scenario.error());
    Exercise::Options options{.drill = request.drill()};
    if (request.has_seed()) options.seed = request.seed();
    const std::string& name = (*scenario)->name;
    RecoverableState state = hosting::StateAtStart(Exercise(*scenario, options));
    state.settings.paused = request.paused();
    return Open(context, context.server.scenarios.For(*scenario), std::move(state),
                request.drill() ? InBoth("started a drill on {}", "startte een drill op {}", name)
                                : InBoth("started {}", "startte {}", name));
  });
}

rpc::Result<> Rewind(const CallContext& context, const v1::RewindRequest& request) {
  return context.InBackground([context, request]() -> rpc::Result<> {
    const auto presenter = context.server.PresenterOf(request.exercise());
    if (!presenter) return tl::unexpected(presenter.error());
    const db::Seq seq = std::clamp<db::Seq>(request.seq(), 1, db::kLastSeq);
    auto state =
        hosting::RewoundState(context.server.reader(), request.exercise(), **presenter, seq);
    if (!state) return tl::unexpected(state.error().In(request.language()));
    return Open(context, *presenter, std::move(*state),
                hosting::StartedFrom(request.exercise(), seq),
                std::bind_front(FinishRewind, context, request, seq));
  });
}

rpc::Result<> End(const CallContext& context, const v1::EndRequest& request) {
  if (const auto host = context.server.registry.Find(request.exercise())) {
    host->End([call = context.call](const rpc::Result<>& ended) {
      ended ? call->Reply(v1::EndResponse().SerializeAsString()) : call->Finish(ended.error());
    });
    return {};
  }
  return context.InBackground([context, request] {
    return context.server.registry.EndAbsent(request.exercise()).and_then([&] {
      return Reply(context.call, v1::EndResponse());
    });
  });
}

rpc::Result<> Invite(const CallContext& context, const v1::InviteRequest& request) {
  return context.Submit(request.exercise(), [context](JobContext& hosted) {
    return ReplyWithInvitations(context, hosted);
  });
}

rpc::Result<> Revoke(const CallContext& context, const v1::RevokeRequest& request) {
  const auto revoke = [request](JobContext& hosted) -> rpc::Result<> {
    const Scenario& scenario = hosted.recorder.scenario();
    std::optional<PostRef> seat;
    if (!SameWord(request.post(), access::kObserverSeat)) {
      const Named<PostRef> post = ResolvePost(scenario, request.post());
      if (!post) return rpc::Fail(rpc::Code::kInvalidArgument, post.error().en);
      if (std::ranges::count(scenario.seats, *post) == 0) {
        return rpc::Fail(rpc::Code::kInvalidArgument, "that post is not a seat, and has no code");
      }
      seat = *post;
    }
    hosted.seating.Revoke(seat);
    return {};
  };
  return context.SubmitAndRetry(request.exercise(), revoke, [context](const auto& revoked) {
    if (!revoked) return context.call->Finish(revoked.error());
    (void)Reply(context.call, InvitationsTo(context.server, *revoked));
  });
}

rpc::Result<> ExportTimetable(const CallContext& context,
                              const v1::ExportTimetableRequest& request) {
  return context.InBackground([context, request] {
    return context.server.PresenterOf(request.exercise()).and_then([&](const auto& presenter) {
      v1::File file;
      file.set_name(presenter->scenario().name + ".csv");
      file.set_content(WriteTimetable(presenter->scenario().timetable));
      return Reply(context.call, file);
    });
  });
}

rpc::Result<> Step(const CallContext& context, const v1::StepRequest& request) {
  auto statement = language::Parse(request.statement());
  if (!statement) {
    v1::StepResponse response;
    response.set_outcome(v1::StepResponse::OUTCOME_INVALID);
    response.set_detail(statement.error());
    return Reply(context.call, response);
  }
  return context.Submit(request.exercise(), [statement = std::move(*statement),
                                             call = context.call](JobContext& hosted) {
    return hosting::StepDrill(hosted, statement, call);
  });
}

}  // namespace seinhuis::methods
