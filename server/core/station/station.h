#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "proto/common/text/text.h"
#include "server/base/file_error.h"
#include "server/core/interlocking/logic.h"
#include "server/core/railway/layout.h"

namespace seinhuis {

struct Post {
  enum class Role : std::uint8_t { kDispatcher, kSignalman, kKeeper, kNeighbour };

  std::string name;
  Text title;
  Role role{};
  Metres km = 0;         // Where the box stands.
  Metres view_from = 0;  // The part of the railway that its diagram shows.
  Metres view_to = 0;
};

// How an element looks at its post. None of this bears on the locking.
struct Appearance {
  std::string label;  // The plate on the apparatus, in the regulation's words.
  Text lettering;     // Of a signal, section or joint: what people read in place of its id.
  Text about;         // What it does or means.
  // Of a control: points, bolt, signal, route, selector, direction, barrier, emergency, other,
  // or hold for a button that works only while it is held.
  std::string purpose;
  // Of a lampje: white, red or yellow. Of a venster: its colour while free; blocked is the other.
  std::string colour;
  std::string group;           // Elements of one group sit together.
  std::optional<int> field;    // Its place along the frame or block case.
  std::optional<Place> place;  // Its place on a tableau.
};

struct Route {
  std::string id;
  Text title;
  std::string source;
  PostId post{};        // Who clears the signal.
  ElementId element{};  // Of kind kRoute.
  SignalId signal{};
  std::string from;  // A line or a spoor.
  std::string to;
};

// A platform or a building, which is only drawn.
struct Scenery {
  std::string kind;
  TrackId track{};
  Metres from = 0;
  Metres to = 0;
  bool above = false;  // In the diagram, of its track.
};

// Which element stands for each part of the layout.
struct Wiring {
  Table<PointsId, ElementId> points;      // Its state is the `Lie`.
  Table<SectionId, ElementId> sections;   // Derived: a train is in it, or it has a fault.
  Table<SectionId, ElementId> occupancy;  // The flag that kOccupy and kVacate of the section set.
  Table<SignalId, ElementId> signals;
  Table<StopId, ElementId> stops;          // Its state is the `Authority`.
  Table<CrossingId, ElementId> crossings;  // Always closed when it is not worked.
  Table<MarkerId, ElementId> markers;
};

// A station as loaded; it never changes.
struct Station {
  std::string name;  // Of its folder, in lower case.
  Text title;
  Text about;
  Table<PostId, Post> posts;
  Logic logic;
  Table<ElementId, Appearance> appearances;
  Layout layout;
  Wiring wiring;
  std::vector<Route> routes;
  std::vector<Scenery> scenery;

  // All that it was loaded from, and the other YAML files of its folder: "NAME/station.yaml",
  // "NAME/procedures.yaml", "apparatus/KIND.yaml".
  Files files;

  // The dispatcher orders trains to reverse. Where there is none, the signalmen do.
  [[nodiscard]] bool MayReverseTrains(PostId post) const {
    const bool has_dispatcher = std::ranges::count(posts, Post::Role::kDispatcher, &Post::role) > 0;
    return posts[post].role == (has_dispatcher ? Post::Role::kDispatcher : Post::Role::kSignalman);
  }
};

}  // namespace seinhuis
