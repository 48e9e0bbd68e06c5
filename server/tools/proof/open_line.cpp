#include "server/tools/proof/open_line.h"

#include <algorithm>

namespace seinhuis::proof {
namespace {

Metres EndOf(const Track& track, Direction going) {
  return going == Direction::kUp ? track.to : track.from;
}

// A stop without a signal has no joint, and counts where it stands.
Metres JointOf(const Layout& layout, const Stop& stop) {
  if (!stop.signal) return stop.place.km;
  const auto joint = std::ranges::find_if(layout.markers, [&](const Marker& marker) {
    return marker.kind == Kind::kSein && marker.id == layout.signals[*stop.signal].id;
  });
  return joint != layout.markers.end() ? joint->places.front().km : stop.place.km;
}

}  // namespace

Stretch OpenLineOf(const Station& station, const Line& line) {
  const Layout& layout = station.layout;
  const Metres far_end = EndOf(layout.tracks[line.in], Opposite(line.inward));
  Metres limit = EndOf(layout.tracks[line.in], line.inward);
  const auto end_at = [&](Place place) {
    if (place.track == line.in && (limit - place.km) * Sign(line.inward) > 0) limit = place.km;
  };
  for (const Points& points : layout.points) end_at(points.place);
  for (const Route& route : station.routes) {
    const Signal& signal = layout.signals[route.signal];
    if (signal.facing == line.inward) std::ranges::for_each(signal.places, end_at);
  }
  return {line.in, std::min(far_end, limit), std::max(far_end, limit)};
}

bool IsWayOut(const Layout& layout, Place end) {
  return std::ranges::any_of(layout.lines, [&](const Line& line) {
    return end == Place{line.out, EndOf(layout.tracks[line.out], Opposite(line.inward))};
  });
}

bool LeadsOffTheLine(const Layout& layout, const Stop& stop) {
  const Metres joint = JointOf(layout, stop);
  return std::ranges::any_of(layout.lines, [&](const Line& line) {
    return line.double_beyond && line.in == stop.place.track && stop.facing != line.inward &&
           (joint - *line.double_beyond) * Sign(stop.facing) >= 0;
  });
}

}  // namespace seinhuis::proof
