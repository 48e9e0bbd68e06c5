#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "server/core/railway/layout.h"
#include "server/core/railway/state.h"

namespace seinhuis::railway {

// How far `to` lies ahead of `from`; negative if it lies behind.
[[nodiscard]] constexpr Metres Ahead(Direction direction, Metres from, Metres to) {
  return Sign(direction) * (to - from);
}
[[nodiscard]] constexpr Metres Moved(Direction direction, Metres from, Metres by) {
  return from + Sign(direction) * by;
}
// The ends of a stretch in the order in which a train meets them.
[[nodiscard]] constexpr Metres NearEnd(Direction direction, const Stretch& stretch) {
  return direction == Direction::kUp ? stretch.from : stretch.to;
}
[[nodiscard]] constexpr Metres FarEnd(Direction direction, const Stretch& stretch) {
  return NearEnd(Opposite(direction), stretch);
}

// A kilometre of a track at which something can happen. The ends of tracks and sections are spots.
struct Spot {
  Metres km = 0;
  std::vector<StopId> stops;
  std::vector<MarkerId> markers;
  std::vector<CrossingId> crossings;
  std::vector<PointsId> points;  // Those that lie in this track.
};

struct SectionPart {
  SectionId section{};
  Stretch stretch;
};

// Where a train would run, as the points lie.
struct TrackAhead {
  Path path;
  std::vector<const Spot*> spots;  // In running order, without those where it starts.
  Metres end = 0;
  bool buffer_stop = false;  // At `end`.
};

// The start of a line, where trains queue for its first stop. It has no points.
struct Approach {
  StopId stop{};
  Metres plain_until = 0;  // That stop, or else a spoor before it.
};

// A layout, indexed by track. It never changes.
class TrackMap {
 public:
  explicit TrackMap(const Layout& layout);

  [[nodiscard]] const Layout& layout() const { return layout_; }

  [[nodiscard]] const Spot* SpotAt(Place place) const;
  [[nodiscard]] const Spot* SpotAfter(Place place, Direction direction) const;
  [[nodiscard]] const std::vector<SectionPart>& SectionsOn(TrackId track) const {
    return tracks_[track].sections;
  }

  // The track that a train goes over to at `place`, if any. Moving points lead straight on.
  [[nodiscard]] std::optional<TrackId> Turnoff(Place place, Direction direction,
                                               const TrackInputs& inputs) const;
  [[nodiscard]] TrackAhead WayFrom(Place place, Direction direction, const TrackInputs& inputs,
                                   Metres reach) const;

  [[nodiscard]] Metres EndOf(TrackId track, Direction direction) const;
  // The line that trains leave by at that end of the track.
  [[nodiscard]] std::optional<LineId> ExitOf(TrackId track, Direction direction) const;
  [[nodiscard]] bool IsBufferStop(Place place, Direction direction) const;
  // The part of a track in which opposed trains are in each other's way.
  [[nodiscard]] const Stretch& SinglePart(TrackId track) const { return tracks_[track].single; }

  // Of the trains that come onto a line by that track.
  [[nodiscard]] const std::optional<Approach>& ApproachOf(TrackId track, Direction inward) const {
    return tracks_[track].approaches[static_cast<std::size_t>(inward)];
  }

  [[nodiscard]] const Spoor* FindSpoor(std::string_view id) const;
  [[nodiscard]] const Spoor* SpoorAt(Place place) const;
  // Where the head of a train stands on that spoor.
  [[nodiscard]] Metres StandingPlace(const Spoor& spoor, Direction facing) const;

 private:
  struct End {
    std::optional<PointsId> joins;
    std::optional<LineId> exit;
  };
  struct Index {
    std::vector<Spot> spots;  // By rising kilometre.
    std::vector<SectionPart> sections;
    std::array<End, 2> ends;                            // By the direction that runs into them.
    std::array<std::optional<Approach>, 2> approaches;  // By direction.
    Stretch single;
  };

  Spot& AddSpot(Place place);
  void AddLine(LineId id);
  [[nodiscard]] std::optional<Approach> FindApproach(const Line& line) const;
  End& EndAt(TrackId track, Direction direction);
  [[nodiscard]] const End& EndAt(TrackId track, Direction direction) const;

  const Layout& layout_;
  Table<TrackId, Index> tracks_;
};

}  // namespace seinhuis::railway
