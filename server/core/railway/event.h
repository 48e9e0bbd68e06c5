#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "proto/common/text/text.h"
#include "server/core/railway/layout.h"
#include "server/core/railway/train.h"

namespace seinhuis {

// Something that a train did.
struct TrainEvent {
  // For the interlocking.
  struct AtMarker {
    Axle axle{};
    MarkerId marker{};
    Direction heading{};
  };
  // The head ran into a section, or the tail out of it, whether or not other trains are in it. A
  // train that is placed, reversed or removed causes none.
  struct AtSection {
    Axle axle{};
    SectionId section{};
    Direction heading{};
  };
  // The first train came into a section, or the last one left.
  struct Occupancy {
    SectionId section{};
    bool occupied = false;
  };

  // For people.
  struct Started {};
  // It came to a stand, or the reason for which it stands has changed.
  struct Stopped {
    Wait wait{};
    std::optional<StopId> stop;  // The next that applies to it.
  };
  // It arrived for its next booked halt.
  struct Called {
    Halt halt;
    std::string spoor;  // Where it really stands.
  };
  // Its head passed a stop that applies to it, with authority.
  struct Passed {
    StopId stop{};
    bool by_order = false;
  };
  // Its tail passed the far end of a line, and the railway no longer has it.
  struct Left {
    LineId line{};
    int kmh = 0;
  };
  // After a collision or an overrun the train stands (see `Wait`); after the others it runs on.
  struct Incident {
    enum class Type : std::uint8_t {
      kCollision,
      kRunThrough,  // Trailing points that lie wrong, or any points while they move.
      kPointsMoved,
      kOpenCrossing,
      kOverrun,
    };
    Type type{};
    std::string subject;  // The other train (none: a buffer stop), points, crossing or signal.
  };

  using What = std::variant<AtMarker, AtSection, Occupancy, Started, Stopped, Called, Passed, Left,
                            Incident>;

  std::string train;
  Metres km = 0;  // Of its head.
  What what;
};
using TrainEvents = std::vector<TrainEvent>;

// "collision", "run-through", "points-moved", "open-crossing" or "overrun".
[[nodiscard]] std::string_view NameOf(TrainEvent::Incident::Type type);
// "nothing", "authority", "track-end", "train-ahead", "headway", "halt", "journey-end",
// "instructor", "overrun" or "collision".
[[nodiscard]] std::string_view NameOf(Wait wait);

// A short sentence without a full stop: "train 7 ran through wissel 3A".
[[nodiscard]] Text Describe(const Layout& layout, const TrainEvent& event);

// "18.246"
[[nodiscard]] std::string FormatKm(Metres km);

}  // namespace seinhuis
