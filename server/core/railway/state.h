#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "server/base/table.h"
#include "server/core/railway/layout.h"
#include "server/core/railway/motion.h"
#include "server/core/railway/train.h"

// All that changes on a railway, as plain values. Only `TrackInputs` concerns its users.
namespace seinhuis {

// What the interlocking tells the railway.
struct TrackInputs {
  enum class Barriers : std::uint8_t { kOpen, kClosed };

  Table<PointsId, Lie> lies;
  Table<StopId, Authority> authorities;
  Table<CrossingId, Barriers> barriers;

  // Points normal, no authority anywhere, crossings open.
  [[nodiscard]] static TrackInputs AtRest(const Layout& layout);
  bool operator==(const TrackInputs&) const = default;
};

namespace railway {

// Where a train went over to a track. It stays on it until the next piece begins.
using Path = std::vector<Place>;

// How a driver runs, by the last authority that the train passed.
struct Regime {
  bool on_sight = false;
  bool shunting = false;
  bool starter = false;   // Has passed no stop since it was placed or reversed.
  bool entering = false;  // Has passed no stop since it came onto a line.
  bool operator==(const Regime&) const = default;
};

struct WrittenOrder {
  SignalId signal{};
  std::optional<int> kmh;
  bool operator==(const WrittenOrder&) const = default;
};

// The speed that an order imposes, once the train has passed its signal.
struct OrderedSpeed {
  int kmh = 0;
  std::optional<Metres> until;  // Without one, the next stop.
  bool operator==(const OrderedSpeed&) const = default;
};

// A section that some part of a train is in.
struct Presence {
  SectionId section{};
  Direction entered{};
  bool counts = false;
  bool operator==(const Presence&) const = default;
};

// What one axle has passed since the train came or last reversed.
struct Trail {
  Metres from = 0;
  std::vector<MarkerId> markers;
  std::vector<SectionId> sections;
  bool operator==(const Trail&) const = default;
};

struct Train {
  std::string number;
  Metres length = 0;
  std::optional<int> top_kmh;

  // Where it was at the start of its leg.
  Direction direction{};
  Metres head = 0;
  Path path;  // From its tail to its head.
  std::vector<Presence> presences;

  Leg leg;
  std::optional<std::chrono::milliseconds> due;  // When its leg ends, or its driver looks again.
  bool rolling = false;                          // It was last reported to have started.
  Wait wait = Wait::kNothing;                    // As last reported.

  Regime regime;
  std::optional<StopId> stood_at;
  std::chrono::milliseconds headway_until{0};
  std::vector<WrittenOrder> orders;
  std::optional<OrderedSpeed> ordered_speed;
  std::vector<Halt> halts;
  std::optional<std::chrono::milliseconds> ready_at;  // Set while it is at the first of `halts`.
  bool held = false;
  bool collided = false;
  std::optional<StopId> overran;

  Trail head_trail;
  Trail tail_trail;

  [[nodiscard]] Metres tail() const { return head - Sign(direction) * length; }
  bool operator==(const Train&) const = default;
};

struct RailwayState {
  std::chrono::milliseconds now{0};
  TrackInputs inputs;
  std::vector<Train> trains;        // Oldest first.
  std::vector<Train> departed;      // The last few that left, for their trails.
  Table<SectionId, int> trains_in;  // Of those that count.
  bool operator==(const RailwayState&) const = default;
};

}  // namespace railway
}  // namespace seinhuis
