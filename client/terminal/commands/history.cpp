#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <charconv>

#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/invitations.h"
#include "client/terminal/commands/json.h"
#include "client/terminal/commands/settings.h"
#include "client/terminal/display/news.h"
#include "client/terminal/display/overview.h"
#include "client/terminal/display/printable.h"
#include "client/terminal/session/screen.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

Result<v1::ReplayRequest> MomentOf(const MomentOptions& options) {
  v1::ReplayRequest request;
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

// Returns the number of bytes, once they are on disk.
Result<std::size_t> Download(const Server& server, int descriptor, const std::string& file) {
  std::size_t size = 0;
  const Result<> done = server.Backup([&](std::string_view piece) -> Result<> {
    size += piece.size();
    while (!piece.empty()) {
      const ssize_t written = write(descriptor, piece.data(), piece.size());
      if (written < 0) return CannotWrite(file);
      piece.remove_prefix(written);
    }
    return {};
  });
  if (!done) return tl::unexpected(done.error());
  if (fsync(descriptor) != 0) return CannotWrite(file);
  return size;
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
  Result<v1::ReplayRequest> request = MomentOf(options);
  if (!request) return tl::unexpected(request.error());
  const Result<RemoteExercise> remote = Reach(settings, options.exercise);
  if (!remote) return tl::unexpected(remote.error());
  request->set_exercise(remote->id);
  return remote->server->Call(*request).map([&](const v1::Update& replayed) {
    if (options.json) {
      PrintLine(ToJson(replayed));
    } else {
      PrintScene(replayed, SpeechOf(settings));
    }
    return Exit::kSuccess;
  });
}

Result<Exit> Rewind(const Settings& settings, const MomentOptions& options) {
  Result<v1::ReplayRequest> moment = MomentOf(options);
  if (!moment) return tl::unexpected(moment.error());
  const Result<RemoteExercise> remote = Reach(settings, options.exercise);
  if (!remote) return tl::unexpected(remote.error());

  v1::RewindRequest request;
  request.set_exercise(remote->id);
  request.set_seq(moment->seq());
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

Result<Exit> Backup(const Settings& settings, const std::string& file) {
  if (access(file.c_str(), F_OK) == 0) {
    return Fail(Failure::Kind::kRejected, file + " exists already; a backup replaces nothing");
  }
  const Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());

  // Only a whole copy ever bears the name.
  std::string partial = file + ".partial-XXXXXX";
  const int descriptor = mkstemp(partial.data());
  if (descriptor < 0) return CannotWrite(file);
  Result<std::size_t> size = Download(**server, descriptor, file);
  close(descriptor);
  if (size && std::rename(partial.c_str(), file.c_str()) != 0) size = CannotWrite(file);
  if (!size) {
    unlink(partial.c_str());
    return tl::unexpected(size.error());
  }
  PrintLine(fmt::format("wrote {} ({} bytes)", file, *size));
  return Exit::kSuccess;
}

}  // namespace seinhuis::terminal
