// Giving a class its exercises, and leading them.

#include <fmt/core.h>

#include "client/terminal/commands/class_calls.h"
#include "client/terminal/commands/json.h"
#include "client/terminal/commands/upload.h"
#include "client/terminal/commands/wall.h"
#include "client/terminal/session/reply.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

Result<v1::Wall> GlanceAtWall(const Settings& settings, const ClassTarget& target) {
  return ConnectByToken(settings).and_then([&](const auto& server) {
    return server->Open(RequestAbout<v1::WatchWallRequest>(settings, target))->Next();
  });
}

// Shows who is where, after a call that has changed it.
template <typename Response>
Result<Exit> PrintCrews(const Result<Response>& response, const Settings& settings,
                        const ClassTarget& target) {
  if (!response) return tl::unexpected(response.error());
  // The change has been made, even if this fails.
  if (const Result<v1::Wall> wall = GlanceAtWall(settings, target)) {
    PrintLines(DrawCrews(*wall, SpeechOf(settings), OutputWidth()));
  }
  return Exit::kSuccess;
}

}  // namespace

Result<Exit> Assign(const Settings& settings, const ClassTarget& target,
                    const AssignOptions& options) {
  Result<v1::StartRequest> start = PrepareStart(options.start);
  if (!start) return tl::unexpected(start.error());
  auto request = RequestAbout<v1::AssignRequest>(settings, target);
  *request.mutable_start() = std::move(*start);
  request.set_crew(options.crew);
  request.set_all_in_one(options.all_in_one);
  request.set_examination(options.examination);
  request.set_without_coach(options.without_coach);
  request.set_on_instructors_word(options.start.paused);
  request.set_only_present(options.only_present);
  request.mutable_trainees()->Add(options.trainees.begin(), options.trainees.end());

  const Result<v1::AssignResponse> assigned = CallWith(settings, request);
  if (!assigned) return tl::unexpected(assigned.error());
  if (options.start.json) return Confirm(assigned, ToJson(*assigned));

  const Speech say = SpeechOf(settings);
  if (!assigned->left_out().empty()) {
    PrintLine(say("Left out, having taken this examination: ",
                  "Doet niet mee, want heeft dit examen al gedaan: ") +
              Join(std::vector(assigned->left_out().begin(), assigned->left_out().end()), ", "));
  }
  if (assigned->exercises().empty()) {
    return Confirm(assigned, say("Nobody has a place in it yet. Whoever comes is given one.",
                                 "Nog niemand heeft er een plaats in. Wie komt, krijgt er een."));
  }
  Result<Exit> printed = PrintCrews(assigned, settings, target);
  PrintLine(options.start.paused
                ? say("Start the clocks with: seinhuis class instruct CLASS resume",
                      "Start de klokken met: seinhuis class instruct KLAS resume")
                : say("Each clock starts when its crew is ready.",
                      "Elke klok gaat lopen zodra de ploeg klaar is."));
  return printed;
}

Result<Exit> ShowWall(const Settings& settings, const ClassTarget& target, bool json) {
  const Result<v1::Wall> wall = GlanceAtWall(settings, target);
  if (!wall) return tl::unexpected(wall.error());
  if (json) return Confirm(wall, ToJson(*wall));
  PrintLines(DrawWall(*wall, SpeechOf(settings), OutputWidth()));
  return Exit::kSuccess;
}

Result<Exit> MoveTrainee(const Settings& settings, const ClassTarget& target,
                         const MoveOptions& options) {
  auto request = RequestAbout<v1::MoveRequest>(settings, target);
  request.set_crew(options.exercise);
  request.set_post(options.post);
  request.set_looks_on(options.looks_on);
  return PrintCrews(CallWith(settings, request), settings, target);
}

Result<Exit> RotatePosts(const Settings& settings, const ClassTarget& target,
                         const std::string& exercise) {
  auto request = RequestAbout<v1::RotateRequest>(settings, target);
  request.set_crew(exercise);
  return PrintCrews(CallWith(settings, request), settings, target);
}

Result<Exit> InstructClass(const Settings& settings, const ClassTarget& target,
                           const std::string& statement) {
  const Speech say = SpeechOf(settings);
  if (const auto live = CheckLive(statement, say); !live) {
    return Fail(Failure::Kind::kUsage, live.error());
  }
  auto request = RequestAbout<v1::InstructRequest>(settings, target);
  request.set_text(statement);
  return CallWith(settings, request).map([&](const v1::InstructResponse& response) {
    for (const v1::InstructResponse::Problem& problem : response.problems()) {
      PrintLine(fmt::format("refused: {}: {}", problem.crew(), problem.text()));
    }
    if (response.done() == 0 && response.problems().empty()) {
      PrintLine(say("ok; no exercise is running", "ok; er loopt geen oefening"));
    } else if (response.done() > 0) {
      PrintLine(fmt::format(
          "ok in {} {}", response.done(),
          response.done() == 1 ? say("exercise", "oefening") : say("exercises", "oefeningen")));
    }
    return response.problems().empty() ? Exit::kSuccess : Exit::kFailed;
  });
}

Result<Exit> LowerHand(const Settings& settings, const ClassTarget& target) {
  auto request = RequestAbout<v1::UpdateDeskRequest>(settings, target);
  request.set_hand_raised(false);
  return Confirm(CallWith(settings, request),
                 SpeechOf(settings)("The hand is down.", "De hand is omlaag."));
}

Result<Exit> EndAssignment(const Settings& settings, const ClassTarget& target) {
  return Confirm(
      CallWith(settings, RequestAbout<v1::EndAssignmentRequest>(settings, target)),
      SpeechOf(settings)("The exercises have ended. The marks: seinhuis class results CLASS",
                         "De oefeningen zijn afgelopen. De uitslag: seinhuis class results KLAS"));
}

}  // namespace seinhuis::terminal
