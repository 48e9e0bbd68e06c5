#include "server/core/railway/track_map.h"

#include <algorithm>

#include "proto/common/text/words.h"

namespace seinhuis::railway {

TrackMap::TrackMap(const Layout& layout) : layout_(layout), tracks_(layout.tracks.size()) {
  for (const TrackId id : layout.tracks.ids()) {
    const Track& track = layout.tracks[id];
    tracks_[id].single = {id, track.from, track.to};
    AddSpot({id, track.from});
    AddSpot({id, track.to});
  }
  for (const PointsId id : layout.points.ids()) {
    const Points& points = layout.points[id];
    AddSpot(points.place).points.push_back(id);
    EndAt(points.branch, Opposite(points.facing)).joins = id;
  }
  for (const SectionId id : layout.sections.ids()) {
    for (const Stretch& stretch : layout.sections[id].stretches) {
      tracks_[stretch.track].sections.push_back({id, stretch});
      AddSpot({stretch.track, stretch.from});
      AddSpot({stretch.track, stretch.to});
    }
  }
  for (const MarkerId id : layout.markers.ids()) {
    for (const Place place : layout.markers[id].places) AddSpot(place).markers.push_back(id);
  }
  for (const CrossingId id : layout.crossings.ids()) {
    for (const Place place : layout.crossings[id].places) AddSpot(place).crossings.push_back(id);
  }
  for (const StopId id : layout.stops.ids()) AddSpot(layout.stops[id].place).stops.push_back(id);
  for (const LineId id : layout.lines.ids()) AddLine(id);
}

Spot& TrackMap::AddSpot(Place place) {
  std::vector<Spot>& spots = tracks_[place.track].spots;
  const auto at = std::ranges::lower_bound(spots, place.km, {}, &Spot::km);
  if (at != spots.end() && at->km == place.km) return *at;
  return *spots.insert(at, Spot{.km = place.km});
}

void TrackMap::AddLine(LineId id) {
  const Line& line = layout_.lines[id];
  const Direction outward = Opposite(line.inward);
  // Where two lines share a track, trains leave by the one that is meant for leaving.
  EndAt(line.out, outward).exit = id;
  if (End& end = EndAt(line.in, outward); !end.exit) end.exit = id;
  if (line.double_beyond) {
    Stretch& single = tracks_[line.in].single;
    (outward == Direction::kUp ? single.to : single.from) = *line.double_beyond;
  }
  tracks_[line.in].approaches[static_cast<std::size_t>(line.inward)] = FindApproach(line);
}

std::optional<Approach> TrackMap::FindApproach(const Line& line) const {
  const auto stops_newcomers = [&](StopId id) {
    const Stop& stop = layout_.stops[id];
    return stop.facing == line.inward && stop.applies == Stop::Applies::kAll;
  };
  const Spot* spot = SpotAt({line.in, EndOf(line.in, Opposite(line.inward))});
  for (; spot != nullptr && spot->points.empty();
       spot = SpotAfter({line.in, spot->km}, line.inward)) {
    const auto stop = std::ranges::find_if(spot->stops, stops_newcomers);
    if (stop == spot->stops.end()) continue;
    Approach approach{*stop, spot->km};
    for (const Spoor& spoor : layout_.sporen) {
      const Metres start = NearEnd(line.inward, spoor.stretch);
      if (spoor.stretch.track == line.in && Ahead(line.inward, start, approach.plain_until) > 0) {
        approach.plain_until = start;
      }
    }
    return approach;
  }
  return std::nullopt;
}

TrackMap::End& TrackMap::EndAt(TrackId track, Direction direction) {
  return tracks_[track].ends[static_cast<std::size_t>(direction)];
}

const TrackMap::End& TrackMap::EndAt(TrackId track, Direction direction) const {
  return tracks_[track].ends[static_cast<std::size_t>(direction)];
}

const Spot* TrackMap::SpotAt(Place place) const {
  const std::vector<Spot>& spots = tracks_[place.track].spots;
  const auto at = std::ranges::lower_bound(spots, place.km, {}, &Spot::km);
  return at != spots.end() && at->km == place.km ? &*at : nullptr;
}

const Spot* TrackMap::SpotAfter(Place place, Direction direction) const {
  const std::vector<Spot>& spots = tracks_[place.track].spots;
  if (direction == Direction::kUp) {
    const auto after = std::ranges::upper_bound(spots, place.km, {}, &Spot::km);
    return after == spots.end() ? nullptr : &*after;
  }
  const auto at = std::ranges::lower_bound(spots, place.km, {}, &Spot::km);
  return at == spots.begin() ? nullptr : &*std::prev(at);
}

std::optional<TrackId> TrackMap::Turnoff(Place place, Direction direction,
                                         const TrackInputs& inputs) const {
  if (place.km == EndOf(place.track, direction)) {
    const std::optional<PointsId> joins = EndAt(place.track, direction).joins;
    if (joins) return layout_.points[*joins].place.track;
  } else if (const Spot* spot = SpotAt(place)) {
    for (const PointsId id : spot->points) {
      const Points& points = layout_.points[id];
      if (points.facing == direction && inputs.lies[id] == points.to_branch) return points.branch;
    }
  }
  return std::nullopt;
}

TrackAhead TrackMap::WayFrom(Place place, Direction direction, const TrackInputs& inputs,
                             Metres reach) const {
  TrackAhead way{.path = {place}, .end = Moved(direction, place.km, reach)};
  while (const Spot* spot = SpotAfter(place, direction)) {
    if (Ahead(direction, spot->km, way.end) < 0) return way;
    place.km = spot->km;
    way.spots.push_back(spot);
    while (const std::optional<TrackId> track = Turnoff(place, direction, inputs)) {
      place.track = *track;
      way.path.push_back(place);
      way.spots.push_back(SpotAt(place));
    }
  }
  if (IsBufferStop(place, direction)) {
    way.end = place.km;
    way.buffer_stop = true;
  }
  return way;
}

Metres TrackMap::EndOf(TrackId track, Direction direction) const {
  return direction == Direction::kUp ? layout_.tracks[track].to : layout_.tracks[track].from;
}

std::optional<LineId> TrackMap::ExitOf(TrackId track, Direction direction) const {
  const End& end = EndAt(track, direction);
  return end.joins ? std::nullopt : end.exit;
}

bool TrackMap::IsBufferStop(Place place, Direction direction) const {
  const End& end = EndAt(place.track, direction);
  return place.km == EndOf(place.track, direction) && !end.joins && !end.exit;
}

const Spoor* TrackMap::FindSpoor(std::string_view id) const {
  const auto found = std::ranges::find_if(
      layout_.sporen, [&](const Spoor& spoor) { return SameWord(spoor.id, id); });
  return found == layout_.sporen.end() ? nullptr : &*found;
}

const Spoor* TrackMap::SpoorAt(Place place) const {
  const auto found = std::ranges::find_if(
      layout_.sporen, [&](const Spoor& spoor) { return Contains(spoor.stretch, place); });
  return found == layout_.sporen.end() ? nullptr : &*found;
}

Metres TrackMap::StandingPlace(const Spoor& spoor, Direction facing) const {
  const Metres near_end = NearEnd(facing, spoor.stretch);
  std::optional<Metres> last;  // From the near end.
  for (const Stop& stop : layout_.stops) {
    if (stop.facing != facing || !Contains(spoor.stretch, stop.place)) continue;
    const Metres along = Ahead(facing, near_end, stop.place.km);
    // A stop at the very start of the spoor guards the way onto it, so it does not count.
    if (along > 2 * kStandOff) last = std::max(last.value_or(0), along);
  }
  const Metres length = spoor.stretch.to - spoor.stretch.from;
  return Moved(facing, near_end, std::max(0, last.value_or(length) - kStandOff));
}

}  // namespace seinhuis::railway
