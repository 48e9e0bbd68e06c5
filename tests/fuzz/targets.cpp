#include "tests/fuzz/targets.h"

#include <array>
#include <filesystem>
#include <set>

#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"
#include "proto/language/complete.h"
#include "proto/language/drill.h"
#include "proto/language/format.h"
#include "proto/language/parse.h"
#include "server/core/timetable/timetable.h"
#include "server/loading/station/load_station.h"
#include "server/loading/station/station_folder.h"

namespace seinhuis::fuzz {
namespace {

const Files& BundledFiles() {
  static const Files kFiles = [] {
    Files files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator("stations")) {
      if (!entry.is_regular_file()) continue;
      files[entry.path().lexically_relative("stations")] = station::ReadFile(entry.path()).value();
    }
    return files;
  }();
  return kFiles;
}

Verdict Rejected(const FileError& error) {
  if (error.file.empty() || error.cause.empty())
    return {.broken = "an error lacks its file or cause"};
  return {};
}

// ---- The operator language. The input is a line.

std::vector<std::string> LanguageSeeds() {
  std::set<std::string> lines = {
      "speed 0.5",
      "reseal T knop nood-1",
      "T: phone N a \\# b # c",
      "message all hello",
      "T: order 1 pass sein A speed 30",
      "train 1 from a length 20 via b c",
      "T: ring N -.-",
      "trip las x head east",
      "fault wissel 1",
      "until 1 head km north.1.5",
      "free seat T",
  };
  // Of the drills' lines, one for each way to begin.
  std::set<std::string> beginnings;
  for (const auto& [path, bytes] : BundledFiles()) {
    for (const std::string& line : Split(path.ends_with(".drill") ? bytes : "", "\n")) {
      if (!language::IsBlank(line) && beginnings.insert(line.substr(0, 12)).second)
        lines.insert(line);
    }
  }
  return {lines.begin(), lines.end()};
}

Verdict RunLanguage(std::string_view line) {
  static const language::Vocabulary kVocabulary = {
      .things = {{"north.T", {Kind::kHandel, "1"}, {"normal"}}},
      .own_post = "north.T",
      .instructor = true};
  std::ignore = language::Complete(line, kVocabulary);
  std::ignore = language::ReadDrill(line);

  const auto statement = language::Parse(line);
  if (!statement) {
    // It travels in a protobuf string.
    return {.broken = IsUtf8(statement.error()) ? "" : "the error is not UTF-8"};
  }
  const std::string canonical = language::FormatStatement(*statement);
  const bool reads_back =
      canonical.size() > language::kLongestLine || language::Parse(canonical) == *statement;
  return {true, reads_back ? "" : "this does not read back: " + canonical};
}

// ---- The station loader. The input is "STATION FILE", a line end, and what replaces that file.

std::vector<std::string> StationSeeds() {
  std::vector<std::string> seeds;
  std::set<std::string> taken;
  for (const std::filesystem::path& folder : station::StationFoldersIn("stations")) {
    const std::string name = folder.filename();
    const Station station = station::LoadStation(BundledFiles(), name).value();
    for (const auto& [path, bytes] : station.files) {
      const bool for_the_loader =
          !path.ends_with("procedures.yaml") && !path.ends_with("proof.yaml");
      if (for_the_loader && taken.insert(path).second) {
        seeds.emplace_back(name).append(" ").append(path).append("\n").append(bytes);
      }
    }
  }
  return seeds;
}

Verdict RunStation(std::string_view input) {
  const std::size_t end = input.find('\n');
  const std::vector<std::string> names = Split(input.substr(0, end));
  if (end == std::string_view::npos || names.size() != 2) return {};
  Files files;
  for (const auto& [path, bytes] : BundledFiles()) {
    if (path.ends_with(".yaml")) files[path] = bytes;
  }
  files[names[1]] = input.substr(end + 1);
  const Loaded<Station> station = station::LoadStation(files, names[0]);
  return station ? Verdict{.accepted = true} : Rejected(station.error());
}

// ---- The timetable reader. The input is a file.

std::vector<std::string> TimetableSeeds() {
  constexpr std::size_t kFirstRows = 600;  // Bytes.
  std::vector<std::string> seeds = {
      "\xEF\xBB\xBFNight\r\n\r\nTrain;From;Departure;To;Note\r\n\"1\";a;23.59;b;\"x;\"\"y\"\r\n"};
  for (const auto& [path, bytes] : BundledFiles()) {
    if (path.ends_with(".csv")) seeds.push_back(bytes.substr(0, bytes.rfind('\n', kFirstRows)));
  }
  return seeds;
}

Verdict RunTimetable(std::string_view bytes) {
  const Loaded<Timetable> timetable = ReadTimetable("in.csv", bytes);
  if (!timetable) return Rejected(timetable.error());
  const std::string exported = WriteTimetable(*timetable);
  const Loaded<Timetable> again = ReadTimetable("out.csv", exported);
  return {true, again && *again == *timetable ? "" : "this export does not read back: " + exported};
}

constexpr auto kTargets = std::to_array<Target>({
    {"language", LanguageSeeds, RunLanguage},
    {"station", StationSeeds, RunStation},
    {"timetable", TimetableSeeds, RunTimetable},
});

}  // namespace

std::span<const Target> AllTargets() { return kTargets; }

}  // namespace seinhuis::fuzz
