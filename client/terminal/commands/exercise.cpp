#include <fmt/core.h>

#include <algorithm>

#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/invitations.h"
#include "client/terminal/commands/json.h"
#include "client/terminal/commands/records.h"
#include "client/terminal/commands/settings.h"
#include "client/terminal/commands/upload.h"
#include "client/terminal/display/fields.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

bool HasClock(const v1::ExerciseSummary& exercise) {
  return exercise.status() == v1::ExerciseSummary::STATUS_RUNNING ||
         exercise.status() == v1::ExerciseSummary::STATUS_PAUSED;
}

// Those who are there now; once it has ended, all who took part.
std::string PeopleIn(const v1::ExerciseSummary& exercise) {
  std::vector<std::string> people;
  if (!HasClock(exercise)) {
    people.assign(exercise.participants().begin(), exercise.participants().end());
  }
  for (const v1::Seat& seat : exercise.seats()) {
    const bool away = seat.holder() == v1::Seat::HOLDER_PERSON_AWAY;
    if (away || seat.holder() == v1::Seat::HOLDER_PERSON) {
      people.push_back(
          fmt::format("{} {}{}", seat.post(), seat.name(), away ? " (link lost)" : ""));
    }
  }
  return Join(people, ", ");
}

// Calls the server with a request that holds no more than the exercise.
template <typename Request>
auto CallAbout(const Settings& settings, const std::string& exercise, Request request = {}) {
  return Reach(settings, exercise).and_then([&](const RemoteExercise& remote) {
    request.set_exercise(remote.id);
    return remote.server->Call(request);
  });
}

}  // namespace

Result<Exit> PrintInvitations(const Result<v1::Invitations>& invitations, const Settings& settings,
                              bool json) {
  if (!invitations) return tl::unexpected(invitations.error());
  if (json) {
    PrintLine(ToJson(*invitations));
    return Exit::kSuccess;
  }
  const Speech say = SpeechOf(settings);
  Lines lines = {
      StyledText(say("Exercise ", "Oefening ")).Add(invitations->exercise(), Style::kBold)};
  const auto add = [&](const v1::Invitation& seat) {
    lines.emplace_back();
    lines.push_back(StyledText(seat.post(), Style::kBold).Add("  " + say(seat.title())));
    lines.emplace_back("  seinhuis join " + seat.invitation());
    if (!seat.link().empty()) lines.emplace_back("  " + seat.link());
  };
  std::ranges::for_each(invitations->seats(), add);
  if (invitations->has_observer()) add(invitations->observer());
  lines.emplace_back();
  lines.emplace_back(say("Lead it with: ", "Leid haar met: ") + "seinhuis instruct " +
                     invitations->exercise());
  PrintLines(lines);
  return Exit::kSuccess;
}

Result<Exit> ShowCatalogue(const Settings& settings, bool json) {
  const auto catalogue = CallWith(settings, v1::GetCatalogueRequest());
  if (!catalogue) return tl::unexpected(catalogue.error());
  std::vector<Lines> rows = {Headings({"name", "posts", "trains", "title"})};
  for (const v1::CatalogueEntry& entry : catalogue->entries()) {
    rows.push_back({StyledText(entry.name(), Style::kBold),
                    StyledText(std::to_string(entry.posts_size())),
                    StyledText(entry.station() ? "-" : std::to_string(entry.trains())),
                    StyledText(entry.problem().empty() ? SpeechOf(settings)(entry.title())
                                                       : entry.problem())});
  }
  PrintLines(json ? Lines{StyledText(ToJson(*catalogue))} : Tabulate(rows, OutputWidth()));
  return Exit::kSuccess;
}

Result<Exit> StartExercise(const Settings& settings, const StartOptions& options) {
  const Result<v1::StartRequest> request = PrepareStart(options);
  if (!request) return tl::unexpected(request.error());
  return PrintInvitations(CallWith(settings, *request), settings, options.json);
}

Result<Exit> ListExercises(const Settings& settings, bool include_ended, bool json) {
  v1::ListRequest request;
  request.set_include_ended(include_ended);
  const Result<v1::ListResponse> list = CallWith(settings, request);
  if (!list) return tl::unexpected(list.error());
  std::vector<Lines> rows = {
      Headings({"exercise", "name", "status", "clock", "records", "people", "seats", "title"})};
  for (const v1::ExerciseSummary& exercise : list->exercises()) {
    rows.push_back(
        {StyledText(exercise.exercise(), Style::kBold), StyledText(exercise.name()),
         StyledText(WordFor(exercise.status())),
         StyledText(HasClock(exercise) ? TimeOfDay(exercise.time_ms()) : ""),
         StyledText(std::to_string(exercise.seq())),
         StyledText(exercise.problem().empty() ? PeopleIn(exercise) : exercise.problem()),
         StyledText(exercise.has_title() ? std::to_string(exercise.posts_size()) : ""),
         StyledText(SpeechOf(settings)(exercise.title()))});
  }
  PrintLines(json ? Lines{StyledText(ToJson(*list))} : Tabulate(rows, OutputWidth()));
  return Exit::kSuccess;
}

Result<Exit> EndExercise(const Settings& settings, const std::string& exercise) {
  const Result<RemoteExercise> remote = Reach(settings, exercise);
  if (!remote) return tl::unexpected(remote.error());
  v1::EndRequest request;
  request.set_exercise(remote->id);
  return remote->server->Call(request).map([&](const v1::EndResponse&) {
    PrintLine(fmt::format("Exercise {0} has ended. Its debrief: seinhuis report {0}", remote->id));
    return Exit::kSuccess;
  });
}

Result<Exit> ShowCodes(const Settings& settings, const std::string& exercise, bool json) {
  return PrintInvitations(CallAbout<v1::InviteRequest>(settings, exercise), settings, json);
}

Result<Exit> RevokeCode(const Settings& settings, const std::string& exercise,
                        const std::string& post, bool json) {
  v1::RevokeRequest request;
  request.set_post(post);
  return PrintInvitations(CallAbout(settings, exercise, request), settings, json);
}

Result<Exit> ExportTimetable(const Settings& settings, const std::string& exercise,
                             const std::string& output) {
  return CallAbout<v1::ExportTimetableRequest>(settings, exercise)
      .and_then([&](const v1::File& file) { return WriteDocument(output, file.content()); });
}

}  // namespace seinhuis::terminal
