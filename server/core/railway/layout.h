#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "proto/common/text/text.h"
#include "proto/language/kind.h"
#include "server/base/table.h"

// The fixed track of one station and its lines. Every track runs along the one kilometre axis;
// points join the end of one track to the side of another.
namespace seinhuis {

using language::Kind;

using Metres = std::int32_t;  // A length, or a place on the kilometre axis: km 18.246 is 18246.

enum class Direction : std::uint8_t { kUp, kDown };  // With rising, with falling kilometres.
[[nodiscard]] constexpr Direction Opposite(Direction direction) {
  return direction == Direction::kUp ? Direction::kDown : Direction::kUp;
}
[[nodiscard]] constexpr int Sign(Direction direction) {
  return direction == Direction::kUp ? 1 : -1;
}

enum class TrackId : std::uint16_t {};
enum class PointsId : std::uint16_t {};
enum class SectionId : std::uint16_t {};
enum class MarkerId : std::uint16_t {};
enum class SignalId : std::uint16_t {};
enum class StopId : std::uint16_t {};
enum class CrossingId : std::uint16_t {};
enum class LineId : std::uint16_t {};

struct Place {
  TrackId track{};
  Metres km = 0;
  bool operator==(const Place&) const = default;
};

struct Stretch {
  TrackId track{};
  Metres from = 0;  // Less than `to`.
  Metres to = 0;
};
[[nodiscard]] constexpr bool Contains(const Stretch& stretch, Place place) {
  return stretch.track == place.track && stretch.from <= place.km && place.km <= stretch.to;
}

// An end that is neither the branch of points nor the end of a line is a buffer stop.
struct Track {
  std::string name;
  Metres from = 0;
  Metres to = 0;
  std::optional<int> row;  // In the diagram, from the top. A crossover has none.
};

enum class Lie : std::uint8_t { kNormal, kReversed, kMoving };

struct Points {
  std::string id;
  Place place;         // Strictly inside the through track.
  TrackId branch{};    // Begins or ends at `place.km`.
  Direction facing{};  // Of the trains that have the choice.
  Lie to_branch = Lie::kReversed;
  std::optional<SectionId> section;  // Without one, the points have a marker instead.
};

// Occupied while any part of a train that counts is in it.
struct Section {
  std::string id;
  std::vector<Stretch> stretches;
  std::optional<Direction> going;    // Only a train that now heads this way counts.
  std::optional<Direction> entered;  // Only one that came in, or was placed, heading this way.
  bool first_axle_only = false;
};

// A spot without length that axles pass, either way: a signal's joint (kSein), kLas, kOverweg, or
// points without a section (kWissel).
struct Marker {
  Kind kind{};
  std::string id;
  std::vector<Place> places;
};

// A signal as it is seen. What it means to a train is a `Stop`.
struct Signal {
  enum class Type : std::uint8_t { kMain, kDistant, kShunt, kBoard };
  enum class Form : std::uint8_t { kArm, kLight, kLantern, kBoard };

  std::string id;
  Type type{};
  Form form{};
  Direction facing{};
  std::vector<Place> places;  // Several when it serves several tracks.
};

enum class Authority : std::uint8_t {
  kStop,
  kProceed,
  kOnSight,
  kShunt,             // Go on as a shunt, which also runs on sight.
  kProceedFromStand,  // By word of mouth: only for a train that has stood at this stop.
  kShuntFromStand,
  kNotApplicable,  // Another signal on the same mast applies instead.
};

// What a written order to pass a signal at stop must say.
struct OrderClause {
  std::optional<int> kmh;
  Metres until = 0;  // The limit ends when the head gets here.
  Text note;
};

// A place that a train needs authority to pass. It stands `kStandOff` short of it.
struct Stop {
  // kStarters: trains that have passed no stop since they were placed on a track or reversed.
  enum class Applies : std::uint8_t { kAll, kStarters, kShunts };

  std::string name;  // The signal that a train here is said to be at; may be empty.
  Place place;
  Direction facing{};
  Applies applies = Applies::kAll;
  std::optional<SignalId> signal;  // The one that stands here, if any.
  std::optional<OrderClause> order;
};
inline constexpr Metres kStandOff = 10;

struct Crossing {
  std::string id;
  std::vector<Place> places;
  bool worked = false;  // An automatic crossing always closes in time.
};

// A track on which trains are placed and said to be.
struct Spoor {
  std::string id;
  Stretch stretch;
};

// Where trains come from and go to. They leave by the far end of either track, and a train that
// waits to come in may reach back beyond it.
struct Line {
  std::string id;
  Text title;
  Direction inward{};
  TrackId in{};
  TrackId out{};     // The same as `in` for a single or reversible line.
  Metres start = 0;  // The head of a new train.
  // From here outwards a single line is really two tracks: opposed trains do not meet.
  std::optional<Metres> double_beyond;
  std::string post;  // The neighbour who works its far end; may be empty.
};

struct Speeds {
  int line_kmh = 100;
  int reversed_points_kmh = 40;
  int on_sight_kmh = 30;
};

struct Layout {
  bool up_is_east = true;
  Speeds speeds;
  Table<TrackId, Track> tracks;
  Table<PointsId, Points> points;
  Table<SectionId, Section> sections;
  Table<MarkerId, Marker> markers;
  Table<SignalId, Signal> signals;
  Table<StopId, Stop> stops;
  Table<CrossingId, Crossing> crossings;
  Table<LineId, Line> lines;
  std::vector<Spoor> sporen;

  // Whether `stop` is where that signal is obeyed.
  [[nodiscard]] bool IsStopOf(SignalId signal, StopId stop) const;
  // What an order to pass the signal must say; null if the regulation prescribes nothing.
  [[nodiscard]] const OrderClause* OrderClauseAt(SignalId signal) const;
};

}  // namespace seinhuis
