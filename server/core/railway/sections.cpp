#include "server/core/railway/sections.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "server/core/railway/occupied_track.h"

namespace seinhuis::railway {
namespace {

bool CountsIn(const std::vector<Presence>& presences, SectionId section) {
  const auto found = std::ranges::find(presences, section, &Presence::section);
  return found != presences.end() && found->counts;
}

// A train is in a section from the moment that its head reaches it until its tail reaches the end.
std::vector<Presence> PresencesOf(const TrackMap& map, const Train& train) {
  const Direction direction = train.direction;
  const std::vector<Stretch> body = StretchesOf(train.path, train.tail(), train.head);
  std::vector<Presence> presences;
  for (const Stretch& piece : body) {
    const bool leading = &piece == &body.back();
    for (const auto& [id, stretch] : map.SectionsOn(piece.track)) {
      const Metres into = Ahead(direction, NearEnd(direction, stretch), FarEnd(direction, piece));
      const Metres to_go = Ahead(direction, NearEnd(direction, piece), FarEnd(direction, stretch));
      if (into < (leading ? 0 : 1) || to_go <= 0) continue;

      auto presence = std::ranges::find(presences, id, &Presence::section);
      if (presence == presences.end()) {
        const auto old = std::ranges::find(train.presences, id, &Presence::section);
        const Direction entered = old == train.presences.end() ? direction : old->entered;
        presence = presences.insert(presences.end(), {id, entered, false});
      }
      const Section& section = map.layout().sections[id];
      const bool holds_head = leading && into < stretch.to - stretch.from;
      presence->counts |= section.going.value_or(direction) == direction &&
                          section.entered.value_or(presence->entered) == presence->entered &&
                          (holds_head || !section.first_axle_only);
    }
  }
  return presences;
}

}  // namespace

void UpdateSections(const TrackMap& map, Movement cause, RailwayState& state, Train& train,
                    TrainEvents& events) {
  const std::vector<Presence> before =
      std::exchange(train.presences, cause == Movement::kTakenAway ? std::vector<Presence>()
                                                                   : PresencesOf(map, train));
  const auto report = [&](TrainEvent::What what) {
    events.push_back({train.number, train.head, std::move(what)});
  };
  for (const Presence& presence : train.presences) {
    const SectionId id = presence.section;
    if (!presence.counts) continue;
    const bool is_new = !CountsIn(before, id);
    if (is_new || cause == Movement::kSetDown) train.head_trail.sections.push_back(id);
    if (!is_new) continue;
    if (cause == Movement::kRolled) report(TrainEvent::AtSection{Axle::kHead, id, train.direction});
    if (++state.trains_in[id] == 1) report(TrainEvent::Occupancy{id, true});
  }
  for (const Presence& presence : before) {
    const SectionId id = presence.section;
    if (!presence.counts || CountsIn(train.presences, id)) continue;
    if (cause == Movement::kRolled) {
      train.tail_trail.sections.push_back(id);
      report(TrainEvent::AtSection{Axle::kTail, id, train.direction});
    }
    if (--state.trains_in[id] == 0) report(TrainEvent::Occupancy{id, false});
  }
}

}  // namespace seinhuis::railway
