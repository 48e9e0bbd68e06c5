#include "server/service/views/description.h"

#include <array>

#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"
#include "server/core/station/works.h"
#include "server/service/views/values.h"

namespace seinhuis::views {
namespace {

// In the order of their enums.
constexpr std::array kRoleWords{"dispatcher", "signalman", "keeper", "neighbour"};
constexpr std::array kSignalTypeWords{"main", "distant", "shunt", "board"};
constexpr std::array kSignalFormWords{"arm", "light", "lantern", "board"};

class StationDescriber {
 public:
  StationDescriber(const Presenter& presenter, const Viewpoint& viewpoint, StationId id)
      : presenter_(presenter),
        sight_(viewpoint),
        id_(id),
        station_(presenter.scenario().station(id)),
        works_(WorksOf(station_)) {}

  void Describe(v1::Station& out) const {
    out.set_name(station_.name);
    Fill(out.mutable_title(), station_.title);
    Fill(out.mutable_about(), station_.about);
    for (const PostId post : station_.posts.ids()) DescribePost(post, *out.add_posts());
    for (const ElementId element : station_.logic.elements.ids()) {
      const Kind kind = station_.logic.elements[element].kind;
      if (sight_.Sees({id_, element}) && kind != Kind::kSeal && kind != Kind::kFault) {
        DescribeElement(element, *out.add_elements());
      }
    }
    DescribeTrack(*out.mutable_layout());
    DescribeLineside(*out.mutable_layout());
    DescribeDestinations(*out.mutable_layout());
    DescribeScenery(*out.mutable_layout());
  }

 private:
  [[nodiscard]] const std::string& Key(ElementId element) const {
    return presenter_.KeyOf({id_, element});
  }
  [[nodiscard]] std::string PostName(PostId post) const {
    return NameOf(presenter_.scenario(), PostRef{id_, post});
  }

  void DescribePost(PostId id, v1::Post& out) const {
    const Logic& logic = station_.logic;
    const Post& post = station_.posts[id];
    out.set_name(PostName(id));
    Fill(out.mutable_title(), post.title);
    out.set_role(kRoleWords.at(static_cast<std::size_t>(post.role)));
    out.set_reverses_trains(station_.MayReverseTrains(id));
    out.set_km(post.km);
    out.set_view_from_km(post.view_from);
    out.set_view_to_km(post.view_to);
    for (const PostId other : station_.posts.ids()) {
      if (FindElement(logic, other, Kind::kWekker, post.name)) out.add_rings(PostName(other));
    }
    if (sight_.post && sight_.post->post != id) return;
    for (const Action& action : logic.actions) {
      if (action.verb != Verb::kBlock || logic.elements[action.subjects.front()].post != id)
        continue;
      v1::WindowGroup& group = *out.add_window_groups();
      for (const ElementId window : action.subjects) group.add_ids(logic.elements[window].id);
    }
  }

  void DescribeElement(ElementId id, v1::Element& out) const {
    const Element& element = station_.logic.elements[id];
    out.set_key(Key(id));
    if (element.post) out.set_post(PostName(*element.post));
    out.set_kind(std::string(NameOf(element.kind)));
    out.set_id(element.id);
    Fill(out.mutable_name(), PartName(station_, id));
    for (const std::string& state : element.states) out.add_states(state);
    if (element.seal) out.set_seal(Key(*element.seal));
    if (element.fault && !sight_.post) out.set_fault(Key(*element.fault));

    const Appearance& appearance = station_.appearances[id];
    out.set_label(appearance.label);
    if (!appearance.about.empty()) Fill(out.mutable_about(), appearance.about);
    out.set_purpose(appearance.purpose);
    out.set_colour(appearance.colour);
    out.set_group(appearance.group);
    for (const ElementId worked : works_[id]) {
      if (sight_.Sees({id_, worked})) out.add_works(Key(worked));
    }
    if (appearance.field) out.set_field(*appearance.field);
    if (appearance.place) Fill(out.mutable_place(), *appearance.place);
  }

  void DescribeTrack(v1::Layout& out) const {
    const Layout& layout = station_.layout;
    out.set_up_is_east(layout.up_is_east);
    for (const Track& track : layout.tracks) {
      v1::Layout::Track& item = *out.add_tracks();
      item.set_name(track.name);
      item.set_from_km(track.from);
      item.set_to_km(track.to);
      if (track.row) item.set_row(*track.row);
    }
    for (const PointsId id : layout.points.ids()) {
      const Points& points = layout.points[id];
      v1::Layout::Points& item = *out.add_points();
      item.set_id(points.id);
      item.set_element(Key(station_.wiring.points[id]));
      Fill(item.mutable_place(), points.place);
      item.set_branch(static_cast<std::uint32_t>(points.branch));
      item.set_facing(ToWire(points.facing));
      item.set_to_branch(points.to_branch == Lie::kNormal ? "normal" : "reversed");
    }
    for (const SectionId id : layout.sections.ids()) {
      v1::Layout::Section& item = *out.add_sections();
      item.set_id(layout.sections[id].id);
      item.set_element(Key(station_.wiring.sections[id]));
      Fill(item.mutable_stretches(), layout.sections[id].stretches);
    }
  }

  void DescribeLineside(v1::Layout& out) const {
    const Layout& layout = station_.layout;
    for (const SignalId id : layout.signals.ids()) {
      const Signal& signal = layout.signals[id];
      v1::Layout::Signal& item = *out.add_signals();
      item.set_id(signal.id);
      item.set_element(Key(station_.wiring.signals[id]));
      item.set_type(kSignalTypeWords.at(static_cast<std::size_t>(signal.type)));
      item.set_form(kSignalFormWords.at(static_cast<std::size_t>(signal.form)));
      item.set_facing(ToWire(signal.facing));
      Fill(item.mutable_places(), signal.places);
    }
    for (const CrossingId id : layout.crossings.ids()) {
      v1::Layout::Crossing& item = *out.add_crossings();
      item.set_id(layout.crossings[id].id);
      item.set_element(Key(station_.wiring.crossings[id]));
      Fill(item.mutable_places(), layout.crossings[id].places);
      item.set_worked(layout.crossings[id].worked);
    }
    for (const Marker& marker : layout.markers) {
      if (marker.kind != Kind::kLas) continue;
      v1::Layout::Contact& item = *out.add_contacts();
      item.set_id(marker.id);
      Fill(item.mutable_places(), marker.places);
    }
  }

  void DescribeDestinations(v1::Layout& out) const {
    for (const Spoor& spoor : station_.layout.sporen) {
      v1::Layout::Spoor& item = *out.add_sporen();
      item.set_id(spoor.id);
      Fill(item.mutable_stretch(), spoor.stretch);
    }
    for (const Line& line : station_.layout.lines) {
      v1::Layout::Line& item = *out.add_lines();
      item.set_id(line.id);
      Fill(item.mutable_title(), line.title);
      item.set_inward(ToWire(line.inward));
      item.set_in_track(static_cast<std::uint32_t>(line.in));
      item.set_out_track(static_cast<std::uint32_t>(line.out));
      if (const auto post = FindPost(station_.logic, line.post)) item.set_post(PostName(*post));
    }
  }

  void DescribeScenery(v1::Layout& out) const {
    for (const Scenery& scenery : station_.scenery) {
      v1::Layout::Scenery& item = *out.add_scenery();
      item.set_kind(scenery.kind);
      Fill(item.mutable_beside(), Stretch{scenery.track, scenery.from, scenery.to});
      item.set_above(scenery.above);
    }
  }

  const Presenter& presenter_;
  const Viewpoint& sight_;
  const StationId id_;
  const Station& station_;
  const Works works_;
};

void DescribeEnd(const Scenario& scenario, const Link::End& end, v1::Link::End& out) {
  const Station& station = scenario.station(end.station);
  out.set_station(station.name);
  Fill(out.mutable_title(), station.title);
  for (const LineId line : end.lines) out.add_lines(station.layout.lines[line].id);
}

}  // namespace

v1::Description DescriptionOf(const Presenter& presenter, const Viewpoint& viewpoint) {
  const Scenario& scenario = presenter.scenario();
  v1::Description out;
  out.set_name(scenario.name);
  Fill(out.mutable_title(), scenario.title);
  Fill(out.mutable_about(), scenario.about);
  if (viewpoint.post) out.set_post(NameOf(scenario, *viewpoint.post));
  for (const StationId id : scenario.stations.ids()) {
    if (viewpoint.Sees(id))
      StationDescriber(presenter, viewpoint, id).Describe(*out.add_stations());
  }
  for (const Link& link : scenario.links) {
    v1::Link& item = *out.add_links();
    DescribeEnd(scenario, link.one, *item.mutable_a());
    DescribeEnd(scenario, link.other, *item.mutable_b());
    item.set_length_m(static_cast<std::uint32_t>(link.length));
    if (!link.about.empty()) Fill(item.mutable_about(), link.about);
  }
  return out;
}

}  // namespace seinhuis::views
