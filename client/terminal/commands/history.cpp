#include <fmt/core.h>

#include <charconv>

#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/invitations.h"
#include "client/terminal/commands/json.h"
#include "client/terminal/commands/settings.h"
#include "client/terminal/display/fields.h"
#include "client/terminal/display/news.h"
#include "client/terminal/display/overview.h"
#include "client/terminal/link/class_methods.h"
#include "client/terminal/session/screen.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

Result<v1::ReplayRequest> MomentOf(const Settings& settings, const MomentOptions& options) {
  v1::ReplayRequest request;
  request.set_language(SpeechOf(settings)("en", "nl"));
  request.set_post(options.post);
  const std::string_view moment = options.moment;
  std::uint64_t seq = 0;
  const auto [end, error] = std::from_chars(moment.begin(), moment.end(), seq);
  if (error == std::errc() && end == moment.end()) {
    request.set_seq(seq);
  } else if (const auto time = ParseExerciseTime(moment)) {
    request.set_time_ms(time->first_ms);
  } else if (!moment.empty()) {
    return Fail(
        Failure::Kind::kUsage,
        fmt::format("'{}' is neither a record's number nor a time such as 07:05:30", moment));
  }
  return request;
}

Result<v1::Update> ReplayOwnAttempt(const Settings& settings, const MomentOptions& options,
                                    const v1::ReplayRequest& moment) {
  v1::ReplayAttemptRequest request;
  request.set_attempt(options.exercise);
  request.set_post(moment.post());
  request.set_language(moment.language());
  if (moment.has_seq()) request.set_seq(moment.seq());
  if (moment.has_time_ms()) request.set_time_ms(moment.time_ms());
  return ConnectAsTrainee(settings, options.personal_code).and_then([&](const auto& server) {
    return server->Call(request);
  });
}

Result<v1::Update> FetchMoment(const Settings& settings, const MomentOptions& options) {
  Result<v1::ReplayRequest> request = MomentOf(settings, options);
  if (!request) return tl::unexpected(request.error());
  if (!options.personal_code.empty()) return ReplayOwnAttempt(settings, options, *request);
  return Reach(settings, options.exercise).and_then([&](const RemoteExercise& remote) {
    request->set_exercise(remote.id);
    return remote.server->Call(*request);
  });
}

void PrintScene(const v1::Update& replayed, const Speech& say) {
  constexpr int kAllRows = 1000;
  constexpr std::size_t kLastMessages = 5;
  Scene scene;
  scene.Apply(replayed);
  const Viewing viewing{scene, scene.description().post(), say, Screen::size().columns};
  const std::string record = fmt::format("{} {}", say("record", "regel"), replayed.seq());
  Lines lines = {DrawHeading(viewing, scene.time_ms(), record, /*link_up=*/true)};
  Append(lines, DrawOverview(viewing, kAllRows));

  std::deque<News> news = scene.TakeNews();
  while (news.size() > kLastMessages) news.pop_front();
  for (const News& item : news) {
    lines.push_back(
        StyledText(TimeOfDay(item.time_ms) + " ", Style::kDim).Add(DescribeNews(viewing, item)));
  }
  PrintLines(lines);
}

v1::ReportRequest::Format FormatOf(const ReportOptions& options) {
  const std::string name = Lower(options.format.empty() ? options.output : "." + options.format);
  if (name.ends_with(".csv")) return v1::ReportRequest::FORMAT_CSV;
  const bool html = name.ends_with(".html") || name.ends_with(".htm");
  return html ? v1::ReportRequest::FORMAT_HTML : v1::ReportRequest::FORMAT_TEXT;
}

}  // namespace

Result<Exit> Report(const Settings& settings, const ReportOptions& options) {
  const Result<RemoteExercise> remote = Reach(settings, options.exercise);
  if (!remote) return tl::unexpected(remote.error());
  v1::ReportRequest request;
  request.set_exercise(remote->id);
  request.set_format(FormatOf(options));
  request.set_language(SpeechOf(settings)("en", "nl"));
  return remote->server->Call(request).and_then([&](const v1::File& report) {
    // Text ends up on a terminal sooner or later, wherever it goes first.
    const bool text = request.format() == v1::ReportRequest::FORMAT_TEXT;
    return WriteDocument(options.output,
                         text ? PrintableLines(report.content()) : report.content());
  });
}

Result<Exit> Replay(const Settings& settings, const MomentOptions& options) {
  return FetchMoment(settings, options).map([&](const v1::Update& replayed) {
    if (options.json) {
      PrintLine(ToJson(replayed));
    } else {
      PrintScene(replayed, SpeechOf(settings));
    }
    return Exit::kSuccess;
  });
}

Result<Exit> Rewind(const Settings& settings, const MomentOptions& options) {
  Result<v1::ReplayRequest> moment = MomentOf(settings, options);
  if (!moment) return tl::unexpected(moment.error());
  const Result<RemoteExercise> remote = Reach(settings, options.exercise);
  if (!remote) return tl::unexpected(remote.error());

  v1::RewindRequest request;
  request.set_exercise(remote->id);
  request.set_seq(moment->seq());
  request.set_language(moment->language());
  if (!moment->has_seq()) {
    moment->set_exercise(remote->id);
    const Result<v1::Update> then = remote->server->Call(*moment);
    if (!then) return tl::unexpected(then.error());
    request.set_seq(then->seq());
  }
  const Result<v1::Invitations> again = remote->server->Call(request);
  Result<Exit> printed = PrintInvitations(again, settings, options.json);
  if (again && !options.json) {
    PrintLine("It is paused; start its clock with: seinhuis exercise resume " + again->exercise());
  }
  return printed;
}

}  // namespace seinhuis::terminal
