#include "server/tools/rehearse/rehearse_command.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <ostream>
#include <regex>
#include <thread>

#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/loading/station/station_folder.h"
#include "server/tools/rehearse/rehearsal.h"
#include "server/tools/rehearse/rehearsal_file.h"
#include "server/tools/rehearse/replay.h"
#include "server/tools/rehearse/report.h"

namespace seinhuis::rehearse {
namespace {

namespace fs = std::filesystem;

constexpr int kExitPassed = 0, kExitFailed = 1, kExitUsage = 2;
constexpr std::size_t kMostFiles = 200;  // For each count and station.
constexpr std::chrono::seconds kProgressEvery{5};

bool IsRehearsalFile(const std::string& target) { return target.ends_with(kRehearsalExtension); }

// The folders of the stations that a target stands for; or the target itself, if it can only be the
// name of a bundled one. A path comes before a name, as it does for `prove`.
std::vector<std::string> StationsIn(const std::string& target, const RehearseOptions& options) {
  std::error_code error;
  const fs::path path = fs::absolute(target, error);
  std::vector<std::string> folders;
  for (const fs::path& folder :
       station::StationFoldersIn(fs::is_regular_file(path, error) ? path.parent_path() : path)) {
    folders.push_back(folder.string());
  }
  if (!folders.empty()) return folders;
  folders = {target};
  for (const std::string& directory : options.own) {
    for (const fs::path& folder : station::StationFoldersIn(fs::absolute(directory, error))) {
      if (SameWord(folder.filename().string(), target)) folders = {folder.string()};
    }
  }
  return folders;
}

Loaded<std::shared_ptr<const Scenario>> LoadAtRest(const std::string& station,
                                                   const RehearseOptions& options) {
  const fs::path folder = station;
  const bool is_folder = folder.is_absolute() && !station::StationFoldersIn(folder).empty();
  const catalogue::Catalogue catalogue(options.bundled,
                                       is_folder ? std::vector{station} : options.own);
  const std::string name = is_folder ? folder.filename().string() : station;
  auto found = catalogue.FindStation(name).and_then([&](auto&&) { return catalogue.Find(name); });
  if (found && (*found)->procedures[kStation]->all.empty()) {
    return tl::unexpected(FileError{
        .file = station,
        .cause = "this station has no procedures to rehearse; give it a procedures.yaml"});
  }
  return found;
}

// Throws `std::regex_error`.
Selection::Filter FilterBy(const std::string& pattern) {
  if (pattern.empty()) return nullptr;
  return [regex = std::regex(pattern)](const std::string& name) {
    return std::regex_search(name, regex);
  };
}

tl::expected<Selection, std::string> SelectionOf(const RehearseOptions& options) {
  using Wrong = tl::unexpected<std::string>;
  if (options.sample && *options.sample < 1) return Wrong("--sample must be at least 1");
  if (options.slips < 1) return Wrong("--slips must be at least 1");
  if (options.slips > 1 && !options.sample) return Wrong("--slips above 1 needs --sample");
  if (options.list && (options.slips > 1 || options.json)) {
    return Wrong("--list goes with neither --slips nor --json");
  }
  const auto files = std::ranges::count_if(options.targets, IsRehearsalFile);
  if (files > 0 && files < std::ssize(options.targets)) {
    return Wrong("name either stations or .rehearsal files, not both");
  }
  if (files > 0 &&
      (options.sample || options.list || !options.only.empty() || !options.cases.empty())) {
    return Wrong("a .rehearsal file is one run; there is nothing to choose from");
  }
  try {
    return Selection{.seed = options.seed,
                     .slips = options.slips,
                     .cases = FilterBy(options.cases),
                     .only = FilterBy(options.only)};
  } catch (const std::regex_error& error) {
    return Wrong(fmt::format("--case and --only take a regular expression: {}", error.what()));
  }
}

class RehearseCommand {
 public:
  RehearseCommand(const RehearseOptions& options, std::ostream& out, std::ostream& errors)
      : options_(options),
        hooks_(options.hooks != nullptr ? *options.hooks : Hooks()),
        out_(out),
        errors_(errors) {}

  int ReplayFiles() {
    for (const std::string& file : options_.targets) {
      const auto saved = station::ReadFile(file).and_then([&](const std::string& bytes) {
        return ReadRehearsalFile(file, bytes, [&](const std::string& station) {
          return LoadAtRest(StationsIn(station, options_).front(), options_);
        });
      });
      if (!saved) return Fail(saved.error().Describe());
      const auto verdict = Replay(saved->of, saved->slips, hooks_, options_.json ? errors_ : out_);
      if (!verdict) return Fail(file + ": " + verdict.error());
      results_.push_back({saved->of.scenario->station(kStation).name, 1});
      results_.back().Add(*verdict);
    }
    if (options_.json) PrintJson(results_, out_);
    return Status();
  }

  int RehearseStations(Selection selection) {
    std::vector<std::pair<std::string, std::shared_ptr<const Scenario>>> stations;
    for (const std::string& target :
         options_.targets.empty()
             ? catalogue::Catalogue(options_.bundled, options_.own).StationNames()
             : options_.targets) {
      for (const std::string& station : StationsIn(target, options_)) {
        const auto at_rest = LoadAtRest(station, options_);
        if (!at_rest) return Fail(at_rest.error().Describe());
        stations.emplace_back(station, *at_rest);
      }
    }
    std::size_t chosen = 0;
    for (std::size_t index = 0; index < stations.size(); ++index) {
      if (options_.sample) {
        const auto runs = static_cast<std::size_t>(*options_.sample);
        selection.sample = runs / stations.size() + (index < runs % stations.size() ? 1 : 0);
      }
      chosen += Rehearse(stations[index].first, *stations[index].second, selection);
    }
    if (chosen == 0) return Fail("there is no such run to rehearse");
    if (options_.list) return kExitPassed;
    (options_.json ? PrintJson : PrintTable)(results_, out_);
    return Status();
  }

 private:
  int Fail(const std::string& message) {
    errors_ << Printable(message) << '\n';
    return kExitFailed;
  }

  [[nodiscard]] int Status() const {
    const auto passed = [](const StationResult& result) { return result.failed.empty(); };
    return std::ranges::all_of(results_, passed) ? kExitPassed : kExitFailed;
  }

  // Returns the number of runs.
  std::size_t Rehearse(const std::string& station, const Scenario& at_rest,
                       const Selection& selection) {
    const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    const Rehearsal rehearsal(at_rest, selection, hooks_,
                              options_.jobs > 0 ? options_.jobs : cores);
    const std::string& name = at_rest.station(kStation).name;
    const std::size_t runs = rehearsal.RunCount();
    if (options_.list) {
      for (const std::string& run : rehearsal.Names()) {
        out_ << Printable(name) << ' ' << Printable(run) << '\n';
      }
      return runs;
    }
    StationResult& result = results_.emplace_back(StationResult{name, rehearsal.case_count()});
    if (!selection.cases) result.unused_routes = rehearsal.UnusedRoutes();
    errors_ << Printable(fmt::format("{}: {} runs of {} cases", name, runs, result.cases)) << '\n';
    auto shown = std::chrono::steady_clock::now();
    rehearsal.Perform([&](const Outcome& outcome) {
      result.Add(outcome.verdict);
      if (!outcome.verdict.empty()) ReportFailure(station, result, outcome);
      if (std::chrono::steady_clock::now() - shown < kProgressEvery) return;
      shown = std::chrono::steady_clock::now();
      errors_ << Printable(fmt::format("{}: {} of {} runs done", name, result.runs, runs)) << '\n';
    });
    return runs;
  }

  void ReportFailure(const std::string& station, const StationResult& result,
                     const Outcome& outcome) {
    std::vector<std::string> counts;
    std::vector<std::string> reasons;
    std::string file;
    for (const auto& [count, reason] : outcome.verdict) {
      counts.emplace_back(NameOf(count));
      reasons.push_back(reason);
      const std::size_t number = result.failed.at(count);
      if (!file.empty() || number > kMostFiles) continue;
      file = Save(
          fmt::format("{}-{}-{:03}{}", result.station, NameOf(count), number, kRehearsalExtension),
          WriteRehearsalFile(station, {*outcome.of, outcome.slips}));
    }
    errors_ << Printable(fmt::format("{} {} {} | {} | {}", Join(counts, ","), result.station,
                                     NameOfRun(*outcome.of, outcome.slips), Join(reasons, "; "),
                                     file.empty() ? "no file" : file))
            << '\n';
  }

  // Returns the file's path, or says that it could not be written.
  [[nodiscard]] std::string Save(const std::string& name, const std::string& text) const {
    std::error_code error;
    fs::create_directories(options_.failures, error);
    const fs::path path = fs::path(options_.failures) / name;
    std::ofstream file(path);
    file << text << std::flush;
    return file ? path.string() : "cannot write " + path.string();
  }

  const RehearseOptions& options_;
  Hooks hooks_;
  std::ostream& out_;
  std::ostream& errors_;
  std::vector<StationResult> results_;
};

}  // namespace

int RunRehearse(const RehearseOptions& options, std::ostream& out, std::ostream& errors) {
  const auto selection = SelectionOf(options);
  if (!selection) {
    errors << Printable(selection.error()) << '\n';
    return kExitUsage;
  }
  RehearseCommand command(options, out, errors);
  return std::ranges::any_of(options.targets, IsRehearsalFile)
             ? command.ReplayFiles()
             : command.RehearseStations(*selection);
}

}  // namespace seinhuis::rehearse
