#include "proto/language/drill.h"

#include <fmt/core.h>

#include <cstdio>

#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/settings.h"
#include "proto/language/format.h"

namespace seinhuis::terminal {
namespace {

using language::Answer;

// Runs one drill on a server, and ends the exercises that it starts.
class ServerDrill : public language::DrillTarget {
 public:
  explicit ServerDrill(const Server& server) : server_(server) {}
  ServerDrill(const ServerDrill&) = delete;
  ServerDrill& operator=(const ServerDrill&) = delete;
  ~ServerDrill() override { End(); }

  Answer Open(const language::Opening& opening) override {
    End();
    v1::StartRequest request;
    request.set_name(opening.name);
    request.set_drill(true);
    const Result<v1::Invitations> started = server_.Call(request);
    if (!started) return AnswerFor(started.error());
    exercise_ = started->exercise();
    return {};
  }

  Answer Act(const language::PostAction& action) override { return Step(Format(action)); }
  Answer Intervene(const language::Intervention& what) override { return Step(Format(what)); }
  Answer Run(const language::Advance& advance) override { return Step(Format(advance)); }
  Answer Check(const language::Expectation& what) override { return Step(Format(what)); }

 private:
  static Answer AnswerFor(const Failure& failure) {
    const bool drills_fault = failure.kind == Failure::Kind::kRejected;
    return {drills_fault ? Answer::Outcome::kInvalid : Answer::Outcome::kLost, failure.message};
  }

  Answer Step(std::string statement) {
    v1::StepRequest request;
    request.set_exercise(exercise_);
    request.set_statement(std::move(statement));
    const Result<v1::StepResponse> step = server_.Call(request);
    if (!step) return AnswerFor(step.error());
    switch (step->outcome()) {
      case v1::StepResponse::OUTCOME_DONE:
        return {};
      case v1::StepResponse::OUTCOME_REFUSED:
        return {Answer::Outcome::kRefused, step->detail()};
      case v1::StepResponse::OUTCOME_FAILED:
        return {Answer::Outcome::kFailed, step->detail()};
      default:
        return {Answer::Outcome::kInvalid, step->detail()};
    }
  }

  // Should this fail, the server ends a drill that is left alone.
  void End() {
    v1::EndRequest request;
    request.set_exercise(std::exchange(exercise_, ""));
    if (!request.exercise().empty()) std::ignore = server_.Call(request);
  }

  const Server& server_;
  std::string exercise_;
};

struct DrillFile {
  std::string path;
  std::string bytes;
};

Result<std::vector<DrillFile>> ReadDrillFiles(const std::vector<std::string>& paths) {
  std::vector<DrillFile> drills;
  for (const std::string& path : paths) {
    const Result<std::vector<std::string>> files = FilesAt(path, ".drill");
    if (!files) return tl::unexpected(files.error());
    for (const std::string& file : *files) {
      Result<std::string> bytes = ReadFile(file);
      if (!bytes) return tl::unexpected(bytes.error());
      drills.push_back({file, std::move(*bytes)});
    }
  }
  return drills;
}

Result<Exit> RunAndTally(const Settings& settings, const std::vector<std::string>& paths) {
  const Result<std::vector<DrillFile>> files = ReadDrillFiles(paths);
  if (!files) return tl::unexpected(files.error());
  const Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());

  std::size_t failed = 0;
  for (const auto& [path, bytes] : *files) {
    ServerDrill target(**server);
    const auto result = language::ReadDrill(bytes).and_then(
        [&](const language::Drill& drill) { return RunDrill(drill, target); });
    if (result) {
      PrintLine("PASS " + path);
    } else if (const language::DrillFailure& failure = result.error(); failure.lost) {
      return Fail(Failure::Kind::kUnreachable,
                  fmt::format("{}:{}: {}", path, failure.line, failure.message));
    } else {
      ++failed;
      PrintLine(fmt::format("FAIL {}:{}: {}", path, std::max(failure.line, 1), failure.message));
    }
    std::fflush(stdout);
  }
  PrintLine(fmt::format("{} passed, {} failed", files->size() - failed, failed));
  return failed == 0 ? Exit::kSuccess : Exit::kFailed;
}

}  // namespace

Result<Exit> RunDrills(const Settings& settings, const std::vector<std::string>& paths) {
  // Status 1 is kept for drills that failed; whatever else goes wrong, they could not run.
  return RunAndTally(settings, paths).map_error([](Failure failure) {
    failure.kind = Failure::Kind::kUsage;
    return failure;
  });
}

}  // namespace seinhuis::terminal
