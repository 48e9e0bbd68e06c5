#include <CLI/CLI.hpp>
#include <iostream>
#include <map>

#include "proto/common/wire/wire.h"
#include "server/main/backup.h"
#include "server/main/installation.h"
#include "server/main/serve.h"
#include "server/tools/check/check.h"
#include "server/tools/lessons/try_lessons_command.h"
#include "server/tools/proof/prove_command.h"
#include "server/tools/rehearse/rehearse_command.h"
#include "server/tools/simulate/simulate_command.h"

namespace seinhuis {
namespace {

constexpr int kMost = 1'000'000;  // Of any option that counts.

void AddStations(CLI::App& app, std::vector<std::string>& folders) {
  app.add_option("--stations", folders, "Your own stations and exercises; may be repeated")
      ->type_name("DIR")
      ->allow_extra_args(false)
      ->check(CLI::ExistingDirectory.description(""));
}

void AddDatabase(CLI::App& app, std::string& database) {
  app.add_option("--db", database, "The database")->type_name("FILE")->capture_default_str();
}

void AddNetwork(CLI::App& app, NetworkOptions& network) {
  const auto add = [&](const char* name, std::string& value, const char* type, const char* about) {
    return app.add_option(name, value, about)->type_name(type)->group("Network");
  };
  add("--listen", network.listen, "HOST:PORT", "For gRPC; port 0 takes a free one")
      ->default_str(std::string(wire::kDefaultServer));
  add("--web", network.web, "HOST:PORT", "For the panel and the metrics")
      ->default_str(std::string(wire::kDefaultWeb));
  app.add_flag("--lan", network.lan, "Serve the local network, with TLS on both ports")
      ->group("Network");
  CLI::Option* certificate = add("--tls-cert", network.certificate_file, "FILE",
                                 "Use TLS with your own certificate (PEM)");
  certificate->needs(
      add("--tls-key", network.key_file, "FILE", "Its key (PEM)")->needs(certificate));
  app.add_flag("--allow-plain-text", network.allow_plain_text, "Serve other machines without TLS")
      ->group("Network");
  add("--public-name", network.public_name, "HOST", "This machine, as invitations name it");
}

void AddLimits(CLI::App& app, hosting::Limits& limits) {
  const auto add = [&](const char* name, auto& value, int least, const char* about) {
    app.add_option(name, value, about)
        ->type_name("N")
        ->check(CLI::Range(least, kMost).description(""))
        ->capture_default_str()
        ->group("Limits");
  };
  add("--max-exercises", limits.exercises, 1, "Exercises that have not ended");
  add("--max-connections", limits.connections, 1, "Connections");
  add("--seat-rate", limits.commands_per_second, 0,
      "Commands a second beyond which a seat is slowed; 0 lifts its limit on writing too");
  app.add_option_function<int>(
         "--keep-seat", [&](int seconds) { limits.keep_seat = std::chrono::seconds(seconds); },
         "How long a seat waits for somebody whose link is down")
      ->type_name("SECONDS")
      ->check(CLI::Range(0, kMost).description(""))
      ->default_str(std::to_string(limits.keep_seat / std::chrono::seconds(1)))
      ->group("Limits");
  app.add_option_function<int>(
         "--delete-older-than", [&](int days) { limits.keep_ended = std::chrono::days(days); },
         "Keep deleting, for good, the exercises that ended this long ago")
      ->type_name("DAYS")
      ->check(CLI::Range(1, kMost).description(""))
      ->group("Limits");
}

void AddServe(CLI::App& app, ServeOptions& serve) {
  using runtime::LogLevel;
  static const std::map<std::string, LogLevel> levels{{"info", LogLevel::kInfo},
                                                      {"warning", LogLevel::kWarning},
                                                      {"error", LogLevel::kError},
                                                      {"off", LogLevel::kOff}};
  AddDatabase(app, serve.database);
  AddStations(app, serve.stations);
  app.add_flag("--demo", serve.demo, "Start the demonstration, and print how to join it");
  app.add_option_function<std::string>(
         "--log", [&](const std::string& name) { serve.log_level = levels.at(name); },
         "What to log on standard error")
      ->type_name("LEVEL")
      ->check(CLI::IsMember(levels))
      ->default_str("info");
  AddNetwork(app, serve.network);
  AddLimits(app, serve.limits);
}

void AddProve(CLI::App& app, proof::ProveOptions& prove) {
  app.add_option("STATION", prove.targets, "Names or paths; every station if there are none");
  app.add_option("--solver", prove.solver, "ABC's program, if not the one on the PATH")
      ->type_name("PROGRAM");
  app.add_option("--timeout", prove.timeout_seconds, "For each question put to the solver")
      ->type_name("SECONDS")
      ->check(CLI::Range(1, kMost).description(""))
      ->capture_default_str();
  app.add_option("--jobs", prove.jobs, "Solvers at once; by default one for each core")
      ->type_name("N")
      ->check(CLI::Range(0, kMost).description(""));
  app.add_option("--out", prove.out, "Where counter-examples are written")
      ->type_name("DIR")
      ->capture_default_str();
  CLI::Option* deleting = app.add_flag("--delete-locks", prove.delete_locks,
                                       "Delete each lock in turn, and prove again");
  app.add_option("--sample", prove.sample, "Delete only this many of each station's locks")
      ->type_name("N")
      ->check(CLI::Range(0, kMost).description(""))
      ->needs(deleting);
  app.add_option("--seed", prove.seed, "Chooses the sample")
      ->type_name("N")
      ->capture_default_str()
      ->needs(deleting);
}

void AddSimulate(CLI::App& app, simulate::SimulateOptions& simulate) {
  app.add_option("EXERCISE", simulate.exercise, "A name, or an exercise file")->required();
  app.add_option("--hours", simulate.hours, "On the exercise's clock")
      ->type_name("N")
      ->capture_default_str();
  app.add_option("--seed", simulate.seed, "In place of the exercise's own")->type_name("N");
  app.add_flag("--json", simulate.json, "Print the result as JSON");
  app.add_flag("--trace", simulate.trace, "Print all that happens on standard error");
}

void AddRehearse(CLI::App& app, rehearse::RehearseOptions& rehearse) {
  const auto add_count = [&](const char* name, auto& value, int least, const char* about) {
    app.add_option(name, value, about)
        ->type_name("N")
        ->check(CLI::Range(least, kMost).description(""));
  };
  app.add_option("STATION", rehearse.targets,
                 "Names or paths; every station if there are none. A .rehearsal file is replayed");
  add_count("--sample", rehearse.sample, 1, "Make only this many runs, drawn at random");
  app.add_option("--seed", rehearse.seed, "Chooses the sample")
      ->type_name("N")
      ->capture_default_str();
  add_count("--slips", rehearse.slips, 1, "Slips in each run of the sample, at different posts");
  app.add_option("--case", rehearse.cases, "Only the cases whose name matches")->type_name("REGEX");
  app.add_option("--only", rehearse.only, "Only the runs whose name matches")->type_name("REGEX");
  app.add_flag("--list", rehearse.list, "Print the names of the runs instead of making them");
  app.add_option("--failures", rehearse.failures, "Where failing runs are written")
      ->type_name("DIR")
      ->capture_default_str();
  add_count("--jobs", rehearse.jobs, 0, "Runs at once; by default one for each core");
  app.add_flag("--json", rehearse.json, "Print the counts as JSON");
}

void AddTryLessons(CLI::App& app, lessons::TryLessonsOptions& trial) {
  app.add_option("LESSON", trial.lessons, "Names or files; the whole course if there are none");
  app.add_option("--seeds", trial.seeds, "How many to try, where the seed matters")
      ->type_name("N")
      ->check(CLI::Range(1, kMost).description(""))
      ->capture_default_str();
  app.add_flag("--json", trial.json, "Print the result as JSON");
  app.add_flag("--trace", trial.trace, "Print all that happens on standard error");
}

int Main(int argc, char** argv) {
  CLI::App app("Seinhuis, a signal box trainer. Without a command, this serves its exercises.",
               "seinhuis-server");
  app.set_version_flag("--version", "seinhuis-server " SEINHUIS_VERSION);
  app.footer("The instructor's token is SEINHUIS_TOKEN. Without that, one is made and kept in\n" +
             wire::TokenFile() + ", where the same user's client finds it.");
  app.require_subcommand(0, 1);
  ServeOptions serve{.database = DefaultDatabase()};
  AddServe(app, serve);
  const auto command = [&](const char* name, const char* about) -> CLI::App& {
    return *app.add_subcommand(name, about)->footer("");
  };

  check::CheckOptions check{.bundled = BundledStations()};
  CLI::App& checking = command("check", "Validate station, exercise, timetable and drill files");
  checking.add_option("PATH", check.paths, "Files or folders")->required();
  proof::ProveOptions prove{.bundled = BundledStations()};
  CLI::App& proving = command("prove", "Prove the interlocking of stations safe");
  AddProve(proving, prove);
  simulate::SimulateOptions simulate{.bundled = BundledStations()};
  CLI::App& simulating = command("simulate", "Run an exercise with robots at every post");
  AddSimulate(simulating, simulate);
  rehearse::RehearseOptions rehearse{.bundled = BundledStations()};
  CLI::App& rehearsing = command("rehearse", "Try slips against the coach and the debrief");
  AddRehearse(rehearsing, rehearse);
  lessons::TryLessonsOptions trial{.bundled = BundledStations()};
  CLI::App& trying = command("try-lessons", "Play lessons with scripted trainees, and time them");
  AddTryLessons(trying, trial);
  std::vector<std::string> own;
  for (CLI::App* reader : {&checking, &proving, &simulating, &rehearsing, &trying})
    AddStations(*reader, own);
  std::string copy;
  CLI::App& backing_up = command("backup", "Copy the database, even while it is being served");
  backing_up.add_option("COPY", copy, "A file that does not exist yet")->required();
  AddDatabase(backing_up, serve.database);

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  own.insert(own.begin(), serve.stations.begin(), serve.stations.end());
  check.own = prove.own = simulate.own = rehearse.own = trial.own = own;

  if (checking) return check::RunCheck(check, std::cout, std::cerr);
  if (proving) return proof::RunProve(prove, std::cout, std::cerr);
  if (simulating) return simulate::RunSimulate(simulate, std::cout, std::cerr);
  if (rehearsing) return rehearse::RunRehearse(rehearse, std::cout, std::cerr);
  if (trying) return lessons::RunTryLessons(trial, std::cout, std::cerr);
  if (backing_up) return BackUp(serve.database, copy);
  return Serve(serve);
}

}  // namespace
}  // namespace seinhuis

int main(int argc, char** argv) { return seinhuis::Main(argc, argv); }
