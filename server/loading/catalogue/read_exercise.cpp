#include "server/loading/catalogue/read_exercise.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "proto/common/text/printable.h"
#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"
#include "server/loading/catalogue/read_sections.h"

namespace seinhuis::catalogue {
namespace {

constexpr std::size_t kMostStations = 16;

template <typename T>
T LoadedOrFail(const yaml::Node& named_at, Loaded<T> loaded) {
  if (loaded) return std::move(*loaded);
  if (loaded.error().line > 0) throw yaml::Error(loaded.error());
  named_at.Fail(loaded.error().Describe());
}

void ReadStations(const yaml::Node& list, const ExerciseSources& sources, Scenario& scenario) {
  const std::vector<const yaml::Node*> names = list.Items();
  if (names.empty() || names.size() > kMostStations) {
    list.Fail(fmt::format("an exercise has from 1 to {} stations", kMostStations));
  }
  for (const yaml::Node* name : names) {
    if (ResolveStation(scenario, name->String())) {
      name->Fail(fmt::format("station '{}' is listed twice", name->String()));
    }
    const CompiledStationPtr compiled = LoadedOrFail(*name, sources.station(name->String()));
    scenario.stations.Add({compiled, &compiled->station});
    scenario.procedures.Add({compiled, &compiled->procedures});
  }
}

Link::End ReadLinkEnd(const yaml::Node& list, const Scenario& scenario) {
  Link::End end;
  for (const yaml::Node* name : list.Items()) {
    const LineRef line = ValueOrFail(*name, ResolveLine(scenario, name->String()));
    if (!end.lines.empty() && line.station != end.station) {
      name->Fail("the lines at one end of a link belong to one station");
    }
    if (LinkBeyond(scenario, line) || std::ranges::count(end.lines, line.line) > 0) {
      name->Fail(fmt::format("line '{}' is in a link already", name->String()));
    }
    end.station = line.station;
    end.lines.push_back(line.line);
  }
  if (end.lines.empty()) list.Fail("name at least one line");
  return end;
}

Link ReadLink(const yaml::Node& node, const Scenario& scenario) {
  node.AllowKeys({"between", "and", "length", "speed", "about"});
  Link link{.one = ReadLinkEnd(node.Require("between"), scenario),
            .other = ReadLinkEnd(node.Require("and"), scenario),
            .length = 5000,
            .kmh = 100,
            .about = node.TextOr("about")};
  if (link.one.station == link.other.station) node.Fail("a link joins two different stations");
  if (const yaml::Node* length = node.Find("length")) {
    link.length = static_cast<Metres>(length->Integer(100, 500'000));
  }
  if (const yaml::Node* speed = node.Find("speed")) {
    link.kmh = static_cast<int>(speed->Integer(5, 300));
  }
  return link;
}

std::vector<PostRef> ReadPosts(const yaml::Node& list, const Scenario& scenario) {
  if (list.IsNull() || SameWord(list.scalar, "all")) return PostsOf(scenario);
  std::vector<PostRef> posts;
  if (SameWord(list.scalar, "none")) return posts;
  for (const yaml::Node* name : list.Items()) {
    const PostRef post = ValueOrFail(*name, ResolvePost(scenario, name->String()));
    if (std::ranges::count(posts, post) > 0) {
      name->Fail(fmt::format("post '{}' is listed twice", name->String()));
    }
    posts.push_back(post);
  }
  return posts;
}

void AddTimetable(const yaml::Node& root, const ExerciseSources& sources, Scenario& scenario) {
  const yaml::Node* named = root.Find("timetable");
  if (const yaml::Node* trains = root.Find("trains");
      trains != nullptr && !sources.other_timetable) {
    if (named != nullptr) trains->Fail("give either 'timetable' or 'trains'");
    // The empty lines make a row's number its line in this file.
    const std::string above(static_cast<std::size_t>(trains->origin.line), '\n');
    scenario.timetable =
        ReadTimetableFor(scenario, {sources.exercise.path, above + trains->String()});
    return;
  }
  const std::optional<SourceFile> file =
      LoadedOrFail(named != nullptr ? *named : root, sources.timetable(root.StringOr("timetable")));
  if (!file) return;
  scenario.timetable = ReadTimetableFor(scenario, *file);
  const std::string folder(sources.other_timetable ? kOtherTimetableFolder : kTimetableFolder);
  scenario.files[folder + LastPartOf(file->path)] = file->bytes;
}

TimeOfDay UsualStart(const Timetable& timetable) {
  if (timetable.trains.empty()) return std::chrono::hours(8);
  const TimeOfDay first = FirstTrainOf(timetable).enters;
  return std::max<TimeOfDay>(first - std::chrono::minutes(1), TimeOfDay(0));
}

Scenario ReadScenario(const ExerciseSources& sources) {
  const yaml::Node root = yaml::Parse(sources.exercise.bytes, sources.exercise.path);
  yaml::CheckFormat(root);
  root.AllowKeys({"format", "title", "about", "stations", "links", "seats", "robots", "coach",
                  "start", "timetable", "trains", "daily", "faults", "delays", "draws", "script",
                  "seed", "lesson"});

  Scenario scenario;
  const std::string file = LastPartOf(sources.exercise.path);
  scenario.name = NameOfExerciseFile(file);
  scenario.files[std::string(kExerciseFolder) + file] = sources.exercise.bytes;
  scenario.title = root.TextOr("title");
  if (scenario.title.empty()) scenario.title = {scenario.name, scenario.name};
  scenario.about = root.TextOr("about");

  ReadStations(root.Require("stations"), sources, scenario);
  for (const yaml::Node* link : root.Get("links").Items()) {
    scenario.links.push_back(ReadLink(*link, scenario));
  }
  scenario.seats = ReadPosts(root.Get("seats"), scenario);
  scenario.robots = ReadPosts(root.Get("robots"), scenario);
  scenario.coach = root.BoolOr("coach", true);
  if (const yaml::Node* seed = root.Find("seed")) {
    scenario.seed =
        static_cast<std::uint64_t>(seed->Integer(0, std::numeric_limits<std::int64_t>::max()));
  }

  AddTimetable(root, sources, scenario);
  scenario.daily = root.BoolOr("daily");
  const yaml::Node* start = sources.other_timetable ? nullptr : root.Find("start");
  scenario.start = start != nullptr ? ReadTimeOfDay(*start) : UsualStart(scenario.timetable);
  ReadCues(root, !sources.other_timetable, scenario);
  if (root.Find("lesson") != nullptr && !sources.other_timetable) ReadLesson(root, scenario);
  return scenario;
}

}  // namespace

TimeOfDay ReadTimeOfDay(const yaml::Node& node) {
  const auto time = ParseTimeOfDay(node.String());
  if (!time) node.Fail(time.error());
  return *time;
}

Loaded<Scenario> ReadExercise(const ExerciseSources& sources) {
  return yaml::Catch([&] { return ReadScenario(sources); });
}

std::string NameOfExerciseFile(std::string_view file) {
  return Printable(FromUtf8OrLatin1(file.substr(0, file.rfind('.'))));
}

std::string LastPartOf(std::string_view path) {
  return std::string(path.substr(path.find_last_of("/\\") + 1));
}

}  // namespace seinhuis::catalogue
