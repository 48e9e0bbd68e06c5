#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <variant>
#include <vector>

#include "proto/common/text/text.h"
#include "server/core/railway/event.h"
#include "server/core/railway/layout.h"
#include "server/core/railway/state.h"
#include "server/core/railway/train.h"

namespace seinhuis {

namespace railway {
class TrackMap;
}

// The trains on one station's layout. A copy is independent of its original.
//
// The caller gives each event to the interlocking, in order, and sets the inputs that changed
// before it runs on:
//
//   for (TrainEvents events; !(events = railway.Run(until)).empty();) Deliver(events);
//
// What happens depends on the inputs and on when they were set, never on how `Run` slices time.
// Everything else acts at `now()`, so run up to the present first. Train numbers match without
// regard to letter case.
class Railway {
 public:
  using Time = std::chrono::milliseconds;
  using Result = tl::expected<TrainEvents, Text>;  // After an error, nothing has changed.
  // A `Metres` is a kilometre on any track.
  using Landmark = std::variant<MarkerId, SectionId, Metres>;

  // No trains, and `TrackInputs::AtRest`. `layout` must outlive the railway and its copies.
  explicit Railway(const Layout& layout, Time now = Time(0));

  // JSON that names what it refers to. It leaves out the inputs, which are the interlocking's.
  [[nodiscard]] std::string Save() const;
  [[nodiscard]] static tl::expected<Railway, std::string> Restore(const Layout& layout,
                                                                  TrackInputs inputs,
                                                                  std::string_view saved);

  [[nodiscard]] Time now() const { return state_.now; }

  // Nothing happens before this time; without one, nothing happens at all. It may be `now()`.
  [[nodiscard]] std::optional<Time> NextTime() const;

  // Runs until something happens, and returns what one train did at one spot: first the verdict on
  // a stop, then signals' markers, other markers, sections entered and sections left. Returns
  // nothing once all up to and including `until` is done; `now()` is then `until`.
  [[nodiscard]] TrainEvents Run(Time until);

  // Setting an input to what it is already costs nothing and changes nothing.
  void SetAuthority(StopId stop, Authority authority);
  [[nodiscard]] TrainEvents SetLie(PointsId id, Lie lie);           // An incident under a train.
  [[nodiscard]] TrainEvents SetClosed(CrossingId id, bool closed);  // Likewise.

  // At the start of the line, or behind the trains that wait there; at `kmh`, or slower if it could
  // not otherwise stand at the first stop.
  [[nodiscard]] Result Enter(NewTrain train, LineId id, int kmh = 0);
  // Short of the last stop on the spoor that faces its way, or behind the trains that stand there.
  [[nodiscard]] Result PlaceOn(NewTrain train, std::string_view id, Direction facing);
  [[nodiscard]] Result Reverse(std::string_view number);  // It must be standing.
  [[nodiscard]] Result Remove(std::string_view number);
  [[nodiscard]] Result Hold(std::string_view number);  // It brakes to a stand.
  // Ends a hold, and the wait after an incident or at the end of a journey.
  [[nodiscard]] Result Release(std::string_view number);
  // A written order to pass `signal` at stop, once. The caller judges whether `kmh` satisfies the
  // stop's `OrderClause`; the driver keeps to what the order says.
  [[nodiscard]] Result Order(std::string_view number, SignalId signal, std::optional<int> kmh);
  // Replaces the halts that it has yet to reach.
  [[nodiscard]] Result Book(std::string_view number, std::vector<Halt> halts);

  [[nodiscard]] bool Has(std::string_view number) const;
  [[nodiscard]] std::optional<TrainView> Find(std::string_view number) const;
  [[nodiscard]] std::vector<TrainView> Trains() const;  // Oldest first.
  // Whether it has come as far as it can: it is `stopped`, and so are those that it queues behind.
  [[nodiscard]] bool HasDrawnUp(std::string_view number) const;
  [[nodiscard]] std::size_t train_count() const { return state_.trains.size(); }
  [[nodiscard]] bool Occupied(SectionId section) const { return state_.trains_in[section] > 0; }

  // Whether that axle has passed the landmark since the train came or last reversed. Also knows the
  // last few trains that left.
  [[nodiscard]] bool HasPassed(std::string_view number, Axle axle, Landmark landmark) const;
  // Passing a kilometre is no event. This is `NextTime`, or the moment of passing if sooner.
  [[nodiscard]] std::optional<Time> NextTime(std::string_view number, Axle axle, Metres km) const;

  [[nodiscard]] const railway::RailwayState& state() const { return state_; }
  [[nodiscard]] const railway::TrackMap& map() const { return *map_; }

 private:
  // Applies `change` to the named train, and has every driver look again.
  template <typename Change>
  Result Instruct(std::string_view number, Change change);

  std::shared_ptr<const railway::TrackMap> map_;
  railway::RailwayState state_;
};

}  // namespace seinhuis
