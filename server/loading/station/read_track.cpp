#include <algorithm>

#include "server/core/railway/event.h"
#include "server/loading/station/passes.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

TrackId TrackNamed(const Layout& layout, const yaml::Node& name) {
  return RowNamed(layout.tracks, &Track::name, "track", name.String(), name);
}

void AddTrack(Layout& layout, const yaml::Node& entry) {
  constexpr std::size_t kMostTracks = 500;
  entry.AllowKeys({"from", "to", "row"});
  Track track{.name = FreshId(layout.tracks, &Track::name, entry),
              .from = ReadKm(entry.Require("from")),
              .to = ReadKm(entry.Require("to"))};
  if (track.from >= track.to) entry.Fail("'from' must be a lower kilometre than 'to'");
  if (const yaml::Node* row = entry.Find("row")) track.row = static_cast<int>(row->Integer(0, 40));
  if (layout.tracks.size() == kMostTracks) {
    entry.Fail(fmt::format("a station has at most {} tracks", kMostTracks));
  }
  layout.tracks.Add(std::move(track));
}

SectionId AddSection(StationDraft& draft, Section section, const yaml::Node& at) {
  const ElementId shown = draft.DeclareBreakable(Kind::kSectie, section.id, at);
  const ElementId occupied = draft.Declare(Kind::kFlag, std::nullopt, "sectie " + section.id, at);
  draft.Define(shown, Any({Is(occupied, kOn), Not(draft.Sound(shown))}));
  for (const auto& [verb, state] : {std::pair(Verb::kOccupy, kOn), {Verb::kVacate, kOff}}) {
    draft.AddAction({.verb = verb,
                     .subjects = {shown},
                     .idle = Is(occupied, state),
                     .effects = {{Always(), occupied, state}}});
  }
  draft.station.wiring.sections.Add(shown);
  draft.station.wiring.occupancy.Add(occupied);
  return draft.layout.sections.Add(std::move(section));
}

Section ReadSection(const Layout& layout, const yaml::Node& entry) {
  Section section{.id = entry.key};
  const yaml::Node* stretches = &entry;
  if (entry.type == yaml::Node::Type::kMap) {
    entry.AllowKeys({"on", "going", "entered", "first-axle", "label"});
    stretches = &entry.Require("on");
    section.first_axle_only = entry.BoolOr("first-axle");
    if (const yaml::Node* going = entry.Find("going")) {
      section.going = ReadDirection(layout, going->String(), *going);
    }
    if (const yaml::Node* entered = entry.Find("entered")) {
      section.entered = ReadDirection(layout, entered->String(), *entered);
    }
  }
  for (const yaml::Node* stretch : stretches->Items()) {
    section.stretches.push_back(ReadStretch(layout, *stretch));
  }
  if (section.stretches.empty()) entry.Fail("a section needs a stretch of track");
  return section;
}

// Both legs of the points, as far as two kilometres reach.
Section SectionAround(const Layout& layout, const Points& points, const yaml::Node& range) {
  if (range.children.size() != 2) range.Fail("expected two kilometres, or the id of a section");
  const Metres from = ReadKm(range.children[0]);
  const Metres to = ReadKm(range.children[1]);
  if (from >= points.place.km || to <= points.place.km) {
    range.Fail(fmt::format("the section must begin before km {} and end after it",
                           FormatKm(points.place.km)));
  }
  Section section{.id = "w" + points.id};
  for (const TrackId leg : {points.place.track, points.branch}) {
    const Track& track = layout.tracks[leg];
    section.stretches.push_back({leg, std::max(from, track.from), std::min(to, track.to)});
  }
  return section;
}

void CheckJunction(const Layout& layout, const Points& points, const yaml::Node& entry) {
  const Track& through = layout.tracks[points.place.track];
  const Track& branch = layout.tracks[points.branch];
  const Metres km = points.place.km;
  if (km == through.from || km == through.to) {
    entry.Fail(fmt::format("points cannot lie at the very end of track {}", through.name));
  }
  if (branch.from != km && branch.to != km) {
    entry.Fail(fmt::format("the branch {} must begin or end at km {}", branch.name, FormatKm(km)));
  }
  for (const Points& other : layout.points) {
    const bool same_branch_end = other.branch == points.branch && other.place.km == km;
    if (other.place == points.place || same_branch_end) {
      entry.Fail(fmt::format("wissel {} lies here already", other.id));
    }
  }
}

SectionId SectionOf(const Layout& layout, const Points& points, const yaml::Node& name) {
  const SectionId id = RowNamed(layout.sections, &Section::id, "section", name.String(), name);
  const auto holds_points = [&](const Stretch& stretch) {
    return stretch.track == points.place.track && stretch.from <= points.place.km &&
           points.place.km <= stretch.to;
  };
  if (std::ranges::none_of(layout.sections[id].stretches, holds_points)) {
    name.Fail(fmt::format("wissel {} does not lie in sectie {}", points.id, name.String()));
  }
  return id;
}

void AddPoints(StationDraft& draft, const yaml::Node& entry) {
  entry.AllowKeys({"track", "km", "branch", "branch-lie", "section", "worked-by", "seconds"});
  Layout& layout = draft.layout;
  const yaml::Node& track = entry.Require("track");
  Points points{.id = entry.key,
                .place = PlaceOn(layout, track.String(), ReadKm(entry.Require("km")), track),
                .branch = TrackNamed(layout, entry.Require("branch"))};
  CheckJunction(layout, points, entry);
  const bool branch_rises = layout.tracks[points.branch].from == points.place.km;
  points.facing = branch_rises ? Direction::kUp : Direction::kDown;
  if (const yaml::Node* lie = entry.Find("branch-lie")) {
    points.to_branch = static_cast<Lie>(lie->Choice({"normal", "reversed"}));
  }

  const ElementId element = draft.DeclareBreakable(Kind::kWissel, points.id, entry);
  const yaml::Node& section = entry.Get("section");
  if (section.IsNull()) {
    layout.markers.Add({Kind::kWissel, points.id, {points.place}});
    draft.station.wiring.markers.Add(element);
  } else if (section.type == yaml::Node::Type::kList) {
    points.section = AddSection(draft, SectionAround(layout, points, section), entry);
  } else {
    points.section = SectionOf(layout, points, section);
  }
  layout.points.Add(std::move(points));
  draft.station.wiring.points.Add(element);
}

// The end by which a train heading `inward` comes onto the track.
Metres EndOf(const Track& track, Direction inward) {
  return inward == Direction::kUp ? track.from : track.to;
}

const Points* PointsAtEnd(const Layout& layout, TrackId track, Direction inward) {
  const auto found = std::ranges::find_if(layout.points, [&](const Points& points) {
    return points.branch == track && points.place.km == EndOf(layout.tracks[track], inward);
  });
  return found == layout.points.end() ? nullptr : &*found;
}

void CheckOpenEnd(const Layout& layout, TrackId track, Direction inward, const yaml::Node& entry) {
  if (const Points* points = PointsAtEnd(layout, track, inward)) {
    entry.Fail(
        fmt::format("'start' puts this line at the {} end, but there track {} ends in wissel {}",
                    (inward == Direction::kUp) == layout.up_is_east ? "west" : "east",
                    layout.tracks[track].name, points->id));
  }
}

// Two tracks that meet end to end look like one, but have buffer stops between them.
void RejectAbutting(const Layout& layout, TrackId id, const yaml::Node& entry) {
  const Track& track = layout.tracks[id];
  if (PointsAtEnd(layout, id, Direction::kUp) != nullptr) return;
  for (const TrackId other_id : layout.tracks.ids()) {
    const Track& other = layout.tracks[other_id];
    const bool in_line = !track.row || !other.row || track.row == other.row;
    if (in_line && other.to == track.from &&
        PointsAtEnd(layout, other_id, Direction::kDown) == nullptr) {
      entry.Fail(
          fmt::format("only points join tracks, so this does not go on from {} at km {}; "
                      "make them one track, or leave a gap between their buffer stops",
                      other.name, FormatKm(track.from)));
    }
  }
}

void AddLine(StationDraft& draft, const yaml::Node& entry) {
  entry.AllowKeys({"title", "in", "out", "start", "double-beyond", "post"});
  Layout& layout = draft.layout;
  const yaml::Node& in = entry.Require("in");
  const Place start = PlaceOn(layout, in.String(), ReadKm(entry.Require("start")), in);
  const Track& track = layout.tracks[start.track];
  const bool at_low_end = start.km - track.from < track.to - start.km;
  Line line{.id = FreshId(layout.lines, &Line::id, entry),
            .title = entry.Require("title").Bilingual(),
            .inward = at_low_end ? Direction::kUp : Direction::kDown,
            .in = start.track,
            .out = TrackNamed(layout, entry.Require("out")),
            .start = start.km};
  for (const TrackId leg : {line.in, line.out}) CheckOpenEnd(layout, leg, line.inward, entry);
  if (const yaml::Node* km = entry.Find("double-beyond")) {
    line.double_beyond = PlaceOn(layout, track.name, ReadKm(*km), *km).km;
  }
  if (const yaml::Node* post = entry.Find("post")) {
    const auto& posts = draft.station.posts;
    line.post = posts[RowNamed(posts, &Post::name, "post", post->String(), *post)].name;
  }
  layout.lines.Add(std::move(line));
}

}  // namespace

void ReadTrack(StationDraft& draft) {
  Layout& layout = draft.layout;
  for (const SectionItem& entry : draft.Entries("tracks")) AddTrack(layout, entry.node);
  if (layout.tracks.empty()) draft.header().Fail("a station needs 'tracks'");
  for (const SectionItem& entry : draft.Entries("sections")) {
    const SectionId section = AddSection(draft, ReadSection(layout, entry.node), entry.node);
    if (entry.node.type != yaml::Node::Type::kMap) continue;
    draft.station.appearances[draft.station.wiring.sections[section]].lettering =
        entry.node.TextOr("label");
  }
  for (const SectionItem& entry : draft.Entries("points")) AddPoints(draft, entry.node);
  for (const SectionItem& entry : draft.Entries("tracks")) {
    RejectAbutting(layout,
                   RowNamed(layout.tracks, &Track::name, "track", entry.node.key, entry.node),
                   entry.node);
  }
  for (const SectionItem& entry : draft.Entries("sporen")) {
    layout.sporen.push_back(
        {FreshId(layout.sporen, &Spoor::id, entry.node), ReadStretch(layout, entry.node)});
  }
  for (const SectionItem& entry : draft.Entries("lines")) AddLine(draft, entry.node);
}

}  // namespace seinhuis::station
