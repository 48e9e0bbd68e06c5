#include "server/core/railway/authority.h"

#include <vector>

#include "server/core/railway/track_map.h"

namespace seinhuis::railway {

bool Applies(const Layout& layout, const TrackInputs& inputs, StopId id, Direction direction,
             Regime regime) {
  const Stop& stop = layout.stops[id];
  if (stop.facing != direction || inputs.authorities[id] == Authority::kNotApplicable) return false;
  switch (stop.applies) {
    case Stop::Applies::kAll:
      return true;
    case Stop::Applies::kStarters:
      return regime.starter;
    case Stop::Applies::kShunts:
      return regime.shunting;
  }
  return true;
}

std::optional<Permission> MayPass(const Layout& layout, const TrackInputs& inputs, StopId stop,
                                  const Train& train, Regime regime, bool stood) {
  const Authority authority = inputs.authorities[stop];
  if (authority == Authority::kProceed || (authority == Authority::kProceedFromStand && stood)) {
    return Permission{};
  }
  if (authority == Authority::kShunt || (authority == Authority::kShuntFromStand && stood)) {
    return Permission{.regime = {.on_sight = true, .shunting = true}};
  }
  if (authority == Authority::kOnSight) {
    return Permission{.regime = {.on_sight = true, .shunting = regime.shunting}};
  }
  for (const WrittenOrder& order : train.orders) {
    if (!layout.IsStopOf(order.signal, stop)) continue;
    const bool on_sight = !order.kmh || regime.shunting;
    return Permission{{.on_sight = on_sight, .shunting = regime.shunting}, order};
  }
  return std::nullopt;
}

bool HasStoodAt(const Layout& layout, const Train& train, StopId stop) {
  return train.stood_at && layout.stops[*train.stood_at].place == layout.stops[stop].place;
}

void Pass(const Layout& layout, StopId stop, const Permission& permission, Train& train) {
  train.regime = permission.regime;
  if (train.ordered_speed && !train.ordered_speed->until) train.ordered_speed.reset();
  if (permission.order && permission.order->kmh) {
    const std::optional<OrderClause>& clause = layout.stops[stop].order;
    const bool has_end = clause && clause->kmh;
    train.ordered_speed = {*permission.order->kmh,
                           has_end ? std::optional(clause->until) : std::nullopt};
  }
  std::erase_if(train.orders, [&](const WrittenOrder& order) {
    // A stop mark may belong to a signal further on. An order for that signal covers both.
    const Metres signal = layout.signals[order.signal].places.front().km;
    return layout.IsStopOf(order.signal, stop) &&
           Ahead(train.direction, layout.stops[stop].place.km, signal) <= 0;
  });
}

}  // namespace seinhuis::railway
