// seinhuis: the terminal client, for trainees and instructors.

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>

#include "client/terminal/arguments.h"
#include "client/terminal/class_arguments.h"
#include "client/terminal/commands/commands.h"
#include "client/terminal/commands/files.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

// How the commands and their arguments are spelt.
class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", "seinhuis " SEINHUIS_VERSION);
    app_.fallthrough()->require_subcommand(0, 1);
    app_.footer(
        "A trainee needs only a code. The other commands take the instructor's token from\n"
        "SEINHUIS_TOKEN, or find it themselves when run by the user who started the server.\n"
        "Exit status: 0 success, 1 the check or request failed, 2 wrong usage or no server.");
    app_.add_option("--server", settings_.server, "The server; also SEINHUIS_SERVER")
        ->type_name("HOST:PORT[/SHA256]");
    app_.add_option("--ca", settings_.authorities_file, "Trust certificates that these signed")
        ->type_name("FILE");
    app_.add_flag("--allow-plain-text", settings_.allow_plain_text, "Do without TLS off loopback");
    Choice(app_, "--language", settings_.language, {"en", "nl"}, "By default the locale's");
    AddAttending();
    AddStarting();
    class_arguments_.AddTo(app_);
    AddLookingBack();
  }

  Result<Exit> Run(int argc, char** argv) {
    try {
      app_.parse(argc, argv);
    } catch (const CLI::Success& answered) {
      app_.exit(answered);
      return Exit::kSuccess;
    } catch (const CLI::ParseError& mistake) {
      return Fail(Failure::Kind::kUsage, Explain(mistake));
    }
    if (commands_.chosen()) return commands_.chosen()();
    std::fputs(app_.help().c_str(), stderr);
    return Exit::kCouldNotRun;
  }

 private:
  CLI::App& Add(CLI::App& parent, const char* name, const char* about, Command command) {
    return commands_.Add(parent, name, about, std::move(command));
  }

  static void NeedExercise(CLI::App& sub, std::string& exercise) {
    sub.add_option("EXERCISE", exercise, "Its id, or the name that it was started from")
        ->required();
  }

  void AddAttending() {
    CLI::App& join = Add(app_, "join", "Take a post; with piped input, answer each line",
                         [this] { return JoinSeat(settings_, code_, name_); });
    join.add_option("CODE", code_, "A join code or your personal code, or the whole invitation")
        ->required();
    join.add_option("--name", name_, "Your name, for the audit; a class knows it already");

    CLI::App& instruct = Add(app_, "instruct", "Lead an exercise: trains, faults, the clock",
                             [this] { return Instruct(settings_, exercise_, Join(words_, " ")); });
    NeedExercise(instruct, exercise_);
    instruct.add_option("STATEMENT", words_, "Such as: speed 4. Without one, the console opens");

    Add(app_, "course", "List the course's lessons, in order", [this] {
      return ShowCourse(settings_, json_);
    }).add_flag("--json", json_, "Print JSON");

    Add(app_, "drill", "Run drills", [this] { return RunDrills(settings_, words_); })
        .add_option("FILE", words_, "A drill, or a folder of them")
        ->required();
  }

  void AddStarting() {
    CLI::App& exercise =
        *app_.add_subcommand("exercise", "Start, list, share, end and delete exercises");
    exercise.footer("");
    const auto add_json = [](CLI::App& sub, bool& json) {
      sub.add_flag("--json", json, "Print JSON");
    };
    const auto about_one = [&](const char* name, const char* about, Command command) -> CLI::App& {
      CLI::App& sub = Add(exercise, name, about, std::move(command));
      NeedExercise(sub, exercise_);
      return sub;
    };

    add_json(Add(exercise, "catalogue", "List what can be started",
                 [this] { return ShowCatalogue(settings_, json_); }),
             json_);

    CLI::App& start = Add(exercise, "start", "Start an exercise, and print how to join each post",
                          [this] { return StartExercise(settings_, start_); });
    start.add_option("NAME", start_.name, "An exercise, a station, or your own FILE.yaml")
        ->required();
    start.add_option("--timetable", start_.timetable, "Your own timetable")->type_name("FILE");
    start.add_option("--seed", start_.seed, "Fixes the random faults and delays");
    start.add_flag("--paused", start_.paused, "Leave the clock standing");
    add_json(start, start_.json);

    CLI::App& list = Add(exercise, "list", "List the exercises",
                         [this] { return ListExercises(settings_, all_, json_); });
    list.add_flag("--all", all_, "Those that have ended too");
    add_json(list, json_);

    add_json(about_one("codes", "Print the join codes again",
                       [this] { return ShowCodes(settings_, exercise_, json_); }),
             json_);
    CLI::App& revoke = about_one("revoke", "Replace a code, and put out whoever used it",
                                 [this] { return RevokeCode(settings_, exercise_, post_, json_); });
    revoke.add_option("POST", post_, "A post, or observer")->required();
    add_json(revoke, json_);

    about_one("pause", "Stop the clock",
              [this] { return Instruct(settings_, exercise_, "pause"); });
    about_one("resume", "Start it again",
              [this] { return Instruct(settings_, exercise_, "resume"); });
    about_one("timetable", "Export the timetable as CSV", [this] {
      return ExportTimetable(settings_, exercise_, file_);
    }).add_option("-o,--output", file_, "Write it to this file");

    CLI::App& rewind = Add(exercise, "rewind", "Start a new exercise from a moment in another",
                           [this] { return Rewind(settings_, moment_); });
    NeedExercise(rewind, moment_.exercise);
    rewind.add_option("MOMENT", moment_.moment, "A record's number, or a time")->required();
    add_json(rewind, moment_.json);

    about_one("end", "End an exercise; its audit is kept",
              [this] { return EndExercise(settings_, exercise_); });

    CLI::App& remove = Add(exercise, "delete", "Remove an ended exercise for good",
                           [this] { return DeleteExercises(settings_, delete_); });
    remove.add_option("EXERCISE", delete_.exercise, "Its id, or the name that it was started from");
    remove.add_option("--older-than", delete_.older_than_days, "All that ended this long ago")
        ->type_name("DAYS");
    remove.add_flag("--yes", delete_.confirmed, "You are sure: it cannot be undone");
  }

  void AddLookingBack() {
    CLI::App& audit =
        Add(app_, "audit", "Print the journal", [this] { return Audit(settings_, audit_); });
    NeedExercise(audit, audit_.exercise);
    Choice(audit, "--format", audit_.format, {"text", "csv", "jsonl"}, "By default text");
    audit.add_option("--post", audit_.post, "Only what was done at this post");
    audit.add_option("--operator", audit_.operator_name, "Only what this operator did");
    audit.add_option("--element", audit_.element, "Only what works or changes it")
        ->type_name("'KIND ID'");
    Choice(audit, "--outcome", audit_.outcome, {"accepted", "refused", "event"}, "Only these");
    audit.add_option("--from", audit_.from, "On the exercise's clock")->type_name("TIME");
    audit.add_option("--until", audit_.until, "Likewise, inclusive")->type_name("TIME");
    audit.add_flag("-f,--follow", audit_.follow, "Go on until the exercise ends");

    CLI::App& verify = Add(app_, "verify", "Check the journal's hash chain, and print its head",
                           [this] { return Verify(settings_, exercise_, head_); });
    NeedExercise(verify, exercise_);
    verify.add_option("--head", head_, "A head noted earlier, which must still be in it")
        ->type_name("HASH");

    CLI::App& report =
        Add(app_, "report", "Make the debrief", [this] { return Report(settings_, report_); });
    NeedExercise(report, report_.exercise);
    Choice(report, "--format", report_.format, {"text", "csv", "html"},
           "By default as the file is named");
    report.add_option("-o,--output", report_.output, "Write it to this file");

    CLI::App& replay =
        Add(app_, "replay", "Show a post as it was", [this] { return Replay(settings_, moment_); });
    NeedExercise(replay, moment_.exercise);
    replay.add_option("MOMENT", moment_.moment,
                      "A record's number, or a time; by default the last");
    replay.add_option("--post", moment_.post, "By default the whole exercise");
    replay.add_option("--code", moment_.personal_code, "Your personal code, for your own attempt");
    replay.add_flag("--json", moment_.json, "Print JSON");

    Add(app_, "backup", "Copy the running server's database",
        [this] { return Backup(settings_, file_); })
        .add_option("FILE", file_, "A new file")
        ->required();

    Add(app_, "logbook", "List the server's rewinds, backups and deletions", [this] {
      return ShowLogbook(settings_, json_);
    }).add_flag("--json", json_, "Print a line of JSON for each");
  }

  // The mistake, the command that was probably meant, and where to read more.
  [[nodiscard]] std::string Explain(const CLI::ParseError& mistake) const {
    const CLI::App* reached = &app_;
    std::string path = app_.get_name();
    while (!reached->get_subcommands().empty()) {
      reached = reached->get_subcommands().front();
      path += " " + reached->get_name();
    }
    const std::string help = "; see '" + path + " --help'";
    const std::vector<std::string> extra = app_.remaining(/*recurse=*/true);
    if (extra.empty()) return mistake.what() + help;
    const std::string& word = extra.front();
    if (word.starts_with('-')) return "there is no option " + word + help;
    if (reached->get_subcommands({}).empty()) return "'" + word + "' is a word too many" + help;
    return "there is no command '" + word + "'; " + Suggest(*reached, path, word);
  }

  static std::vector<std::string> CommandsOf(const CLI::App& parent) {
    std::vector<std::string> names;
    for (const CLI::App* sub : parent.get_subcommands({})) names.push_back(sub->get_name());
    return names;
  }

  static std::string Suggest(const CLI::App& parent, const std::string& path,
                             const std::string& word) {
    for (const CLI::App* sub : parent.get_subcommands({})) {
      if (std::ranges::count(CommandsOf(*sub), word) == 0) continue;
      return fmt::format("did you mean '{} {} {}'?", path, sub->get_name(), word);
    }
    const std::vector<std::string> commands = CommandsOf(parent);
    const std::optional<std::string> meant = Nearest(word, commands);
    return meant ? fmt::format("did you mean '{} {}'?", path, *meant)
                 : "there are: " + Join(commands, ", ");
  }

  CLI::App app_{"Work a signal box in a Seinhuis exercise, or lead one.", "seinhuis"};
  CommandChoice commands_;

  Settings settings_;
  ClassArguments class_arguments_{commands_, settings_};
  StartOptions start_;
  AuditOptions audit_;
  ReportOptions report_;
  MomentOptions moment_;
  DeleteOptions delete_;
  std::string exercise_;
  std::string code_;
  std::string name_;
  std::string post_;
  std::string head_;
  std::string file_;
  std::vector<std::string> words_;
  bool all_ = false;
  bool json_ = false;
};

Exit Main(int argc, char** argv) {
  SetUpLocale();  // Tables are laid out by the widths of their characters.
  const Result<Exit> result = CommandLine().Run(argc, argv).and_then([](Exit exit) {
    return FlushOutput().map([exit] { return exit; });
  });
  if (result) return *result;
  std::fprintf(stderr, "seinhuis: %s\n", PrintableLines(result.error().message).c_str());
  return ExitFor(result.error());
}

}  // namespace
}  // namespace seinhuis::terminal

int main(int argc, char** argv) { return static_cast<int>(seinhuis::terminal::Main(argc, argv)); }
