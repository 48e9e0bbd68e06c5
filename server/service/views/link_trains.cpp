#include "server/service/views/link_trains.h"

#include <algorithm>
#include <optional>
#include <span>

#include "proto/common/text/words.h"

namespace seinhuis::views {
namespace {

// Whether it left by a line of the station to which it is booked to come back.
bool IsTurning(const Journey& journey) {
  if (journey.booking == nullptr || journey.visit_index == 0) return false;
  return journey.booking->visits[journey.visit_index - 1].station == journey.visit()->station;
}

// A neighbour hears only of what is beyond its own lines.
bool HearsOf(const Scenario& scenario, PostRef post, StationId station,
             std::span<const LineId> lines) {
  if (post.station != station) return false;
  const Post& box = scenario.post(post);
  return box.role != Post::Role::kNeighbour || std::ranges::any_of(lines, [&](LineId line) {
           return SameWord(scenario.station(station).layout.lines[line].post, box.name);
         });
}

}  // namespace

void AddLinkTrains(const Viewpoint& viewpoint, const Exercise& exercise, v1::View::Trains& out) {
  const Scenario& scenario = exercise.scenario();
  for (const Journey& journey : exercise.journeys()) {
    if (!journey.arrives || !journey.from) continue;
    // The link is seen from where the train will enter, so its far end is where the train left.
    const LinkAhead ahead =
        LinkBeyond(scenario, {journey.station, *journey.from}).value_or(LinkAhead());
    const Link* const over = IsTurning(journey) ? nullptr : ahead.link;
    const Link::End turning_place{journey.station, {*journey.from}};
    const auto is_heard_of = [&](const Link::End& end) {
      return !viewpoint.post || HearsOf(scenario, *viewpoint.post, end.station, end.lines);
    };
    if (over != nullptr ? !is_heard_of(over->one) && !is_heard_of(over->other)
                        : !is_heard_of(turning_place)) {
      continue;
    }

    const Station& station = scenario.station(journey.station);
    v1::LinkTrain& train = *out.add_on_links();
    train.set_number(journey.number);
    if (over != nullptr) train.set_link(static_cast<std::uint32_t>(over - scenario.links.data()));
    train.set_from_station(over != nullptr ? scenario.station(ahead.far_end->station).name
                                           : station.name);
    train.set_to_station(station.name);
    train.set_to_line(station.layout.lines[*journey.from].id);
    train.set_left_ms(journey.since.count());
    train.set_due_ms(journey.arrives->count());
    train.set_held(journey.held);
    if (journey.booking != nullptr) train.set_category(std::string(NameOf(journey.booking->kind)));
  }
}

}  // namespace seinhuis::views
