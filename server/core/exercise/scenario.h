#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "proto/common/text/text.h"
#include "proto/language/command.h"
#include "server/base/file_error.h"
#include "server/base/table.h"
#include "server/core/station/procedure.h"
#include "server/core/station/station.h"
#include "server/core/timetable/timetable.h"

// An exercise as its file describes it, with every name looked up. It never changes, and any number
// of running exercises may share one.
namespace seinhuis {

// The time on an exercise's clock, from the midnight before its start. It runs on past 24 hours.
using ExerciseTime = std::chrono::milliseconds;

enum class StationId : std::uint8_t {};

struct PostRef {
  StationId station{};
  PostId post{};
  auto operator<=>(const PostRef&) const = default;
};

struct LineRef {
  StationId station{};
  LineId line{};
  bool operator==(const LineRef&) const = default;
};

// Plain automatic block, a track each way, between the far ends of two stations' lines.
struct Link {
  struct End {
    StationId station{};
    std::vector<LineId> lines;  // A train that is not told otherwise goes on by the first.
  };
  End one;
  End other;
  Metres length = 0;
  int kmh = 0;
  Text about;
};

// Both ends are included.
struct DurationRange {
  std::chrono::seconds least{0};
  std::chrono::seconds most{0};
};

// Something that happens at a set time as if the instructor did it: a fault, a repair, a message.
struct Cue {
  ExerciseTime time{0};
  language::Intervention intervention;
};

struct RandomFaults {
  std::chrono::seconds every{0};  // On average.
  DurationRange lasting;
  std::vector<language::Thing> among;  // At least one.
};

// Timetabled trains that enter late. The delays that apply to one train add up.
struct Delay {
  std::string train;  // Empty for every train.
  int percent = 100;  // The chance that it applies.
  DurationRange by;
};

// Of these alternatives the seed picks one, and the trains of the others do not run.
struct Draw {
  std::vector<std::vector<std::string>> alternatives;
};

struct Lesson;

struct Scenario {
  std::string name;
  Text title;
  Text about;
  Table<StationId, std::shared_ptr<const Station>> stations;
  Table<StationId, std::shared_ptr<const Procedures>> procedures;  // Of each station.
  std::vector<Link> links;

  std::vector<PostRef> seats;   // The posts that people may take.
  std::vector<PostRef> robots;  // The posts that a robot works while nobody has taken them.
  bool coach = true;

  ExerciseTime start{0};
  std::uint64_t seed = 1;  // For a start that names no other.
  Timetable timetable;     // Checked. A train that is booked before `start` runs the next day.
  bool daily = false;      // Whether the timetable repeats.
  std::vector<Cue> cues;
  std::vector<RandomFaults> random_faults;
  std::vector<Delay> delays;
  std::vector<Draw> draws;
  std::shared_ptr<const Lesson> lesson;  // Null unless the exercise is one.

  Files files;  // The exercise file and its timetable. `FilesOf` adds the stations'.

  [[nodiscard]] const Station& station(StationId id) const { return *stations[id]; }
  [[nodiscard]] const Post& post(PostRef ref) const { return station(ref.station).posts[ref.post]; }
};

// Every post, station by station.
[[nodiscard]] std::vector<PostRef> PostsOf(const Scenario& scenario);

// The link that a train runs onto when it leaves by `line`.
struct LinkAhead {
  const Link* link = nullptr;
  const Link::End* far_end = nullptr;
};
[[nodiscard]] std::optional<LinkAhead> LinkBeyond(const Scenario& scenario, LineRef line);

}  // namespace seinhuis
