#include <fmt/core.h>

#include <map>

#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/settings.h"
#include "client/terminal/session/console.h"
#include "client/terminal/session/piped.h"
#include "client/terminal/session/trainee.h"
#include "proto/common/text/encoding.h"
#include "proto/common/text/utf8.h"

namespace seinhuis::terminal {
namespace {

Result<Exit> Attend(Server& server, const Participant::Options& options, const Speech& say) {
  const Result<std::unique_ptr<Participant>> participant = Participant::Open(server, options);
  if (!participant) return tl::unexpected(participant.error());
  if (!HasTerminal()) return ServePipe(**participant, say).map([] { return Exit::kSuccess; });

  const Result<> done = RunConsole(**participant, say);
  if (!done && done.error().kind != Failure::Kind::kFinished) return tl::unexpected(done.error());
  if (!done) PrintLine(say("The exercise has ended.", "De oefening is afgelopen."));
  return Exit::kSuccess;
}

// The token opens every exercise, so by itself it will do only while there is just one.
Result<std::string> OnlyExercise(const Server& server) {
  return server.Call(v1::ListRequest()).and_then([](const auto& list) -> Result<std::string> {
    if (list.exercises_size() == 1) return list.exercises(0).exercise();
    return Fail(Failure::Kind::kUsage,
                "that is the instructor's token; name the exercise: seinhuis instruct EXERCISE");
  });
}

// Failures are worded in English. Those that a trainee meets get a Dutch line above them.
Failure ForDutchTrainee(Failure failure) {
  static const std::map<Failure::Kind, std::string> kDutch = {
      {Failure::Kind::kUnreachable, "er is geen verbinding met de server"},
      {Failure::Kind::kStranger, "de code klopt niet, is ingetrokken, of de oefening is afgelopen"},
      {Failure::Kind::kOusted, "de plaats is overgenomen, of door de instructeur vrijgemaakt"},
  };
  if (const auto dutch = kDutch.find(failure.kind); dutch != kDutch.end()) {
    failure.message = fmt::format("{}\n({})", dutch->second, failure.message);
  }
  return failure;
}

Result<Exit> TakeSeat(const Settings& settings, const std::string& invitation,
                      const std::string& name) {
  const Result<CodeHolder> holder = ConnectByCode(settings, invitation);
  if (!holder) return tl::unexpected(holder.error());
  Server& server = *holder->server;
  const Speech say = SpeechOf(settings);
  switch (holder->caller.role()) {
    case v1::IdentifyResponse::ROLE_ROOM:
      return Fail(
          Failure::Kind::kRejected,
          fmt::format(
              fmt::runtime(
                  say("that is a room's code; join with your personal code, or get one with: "
                      "seinhuis enrol {} --name NAME",
                      "dat is de code van een lokaal; gebruik uw persoonlijke code, of haal er een "
                      "met: seinhuis enrol {} --name NAAM")),
              invitation));
    case v1::IdentifyResponse::ROLE_TRAINEE:
      return AttendClass(server, say).map([] { return Exit::kSuccess; });
    case v1::IdentifyResponse::ROLE_OBSERVER:
      return Attend(server, {.role = Participant::Role::kObserver}, say);
    case v1::IdentifyResponse::ROLE_INSTRUCTOR:
      return OnlyExercise(server).and_then([&](const std::string& exercise) {
        return Attend(server, {.role = Participant::Role::kInstructor, .exercise = exercise}, say);
      });
    default:
      return Attend(
          server, {.name = DecodeText(name).value_or(MendUtf8(name)), .language = say("en", "nl")},
          say);
  }
}

}  // namespace

Result<Exit> JoinSeat(const Settings& settings, const std::string& invitation,
                      const std::string& name) {
  const Result<Exit> result = TakeSeat(settings, invitation, name);
  return SpeechOf(settings).dutch ? result.map_error(ForDutchTrainee) : result;
}

Result<Exit> Instruct(const Settings& settings, const std::string& exercise,
                      const std::string& statement) {
  const Speech say = SpeechOf(settings);
  if (const auto live = CheckLive(statement, say); !statement.empty() && !live) {
    return Fail(Failure::Kind::kUsage, live.error());
  }
  const Result<RemoteExercise> remote = Reach(settings, exercise);
  if (!remote) return tl::unexpected(remote.error());
  if (statement.empty()) {
    return Attend(*remote->server, {.role = Participant::Role::kInstructor, .exercise = remote->id},
                  say);
  }

  v1::ActRequest request;
  request.set_exercise(remote->id);
  request.set_text(statement);
  request.set_language(say("en", "nl"));
  return remote->server->Call(request).map([&](const v1::ActResponse& response) {
    PrintLine(Reply::Of(response, say).ForPrograms());
    return response.has_refusal() ? Exit::kFailed : Exit::kSuccess;
  });
}

}  // namespace seinhuis::terminal
