#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "server/core/railway/layout.h"

// Trains as the users of a `Railway` ask for them and see them.
namespace seinhuis {

enum class Axle : std::uint8_t { kHead, kTail };

// A booked halt. A train that is sent onto a track beside the booked one halts there instead.
struct Halt {
  enum class Then : std::uint8_t {
    kGoOn,
    kReverse,  // It changes ends on arrival.
    kStay,     // Its journey ends: it stands until it is released or removed.
  };

  std::string spoor;
  std::chrono::milliseconds until{0};  // It leaves no sooner than this,
  std::chrono::milliseconds dwell{0};  // nor sooner than this long after it arrived.
  Then then = Then::kGoOn;

  bool operator==(const Halt&) const = default;
};

struct NewTrain {
  std::string number;
  Metres length = 100;
  std::optional<int> top_kmh;
  std::vector<Halt> halts;  // In running order.
};
inline constexpr Metres kLongestTrain = 2000;

// Why a train stands.
enum class Wait : std::uint8_t {
  kNothing,    // It moves, or is about to.
  kAuthority,  // At a `Stop`.
  kTrackEnd,
  kTrainAhead,
  kHeadway,  // It lets the train ahead get away.
  kHalt,
  kJourneyEnd,
  kInstructor,
  kOverrun,    // Until that signal is cleared, or it gets an order, or is reversed or released.
  kCollision,  // Until it is reversed, released or removed.
};

// A train at one moment.
struct TrainView {
  std::string number;
  Metres length = 0;
  Direction direction{};
  Place head;                 // Beyond the end of its track while it is off the map.
  std::vector<Stretch> body;  // From tail to head.
  int kmh = 0;
  bool standing = false;
  Wait wait = Wait::kNothing;
  bool on_sight = false;
  bool shunting = false;
  std::string spoor;                // That its head is on; may be empty.
  std::optional<StopId> next_stop;  // The next that applies to it, as the points lie.
  Metres to_next_stop = 0;
  std::optional<Halt> halt;  // The one that it is at, or else the next.
  // While it is at a halt: when it will be ready to leave.
  std::optional<std::chrono::milliseconds> ready_at;

  // It stands, and will until something other than time lets it go.
  [[nodiscard]] bool stopped() const {
    return standing && wait != Wait::kNothing && wait != Wait::kHeadway && wait != Wait::kHalt;
  }
};

}  // namespace seinhuis
