#include "server/core/exercise/booking.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/random.h"

namespace seinhuis {
namespace {

std::optional<LineId> LineNamed(const Layout& layout, std::string_view id) {
  for (const LineId line : layout.lines.ids()) {
    if (layout.lines[line].id == id) return line;
  }
  return std::nullopt;
}

Direction FromTrackToTrack(const Layout& layout, const Visit& from, const Visit& to) {
  const auto twice_the_middle = [&](const Visit& visit) {
    const Stretch& stretch = std::ranges::find(layout.sporen, visit.track, &Spoor::id)->stretch;
    return stretch.from + stretch.to;
  };
  return twice_the_middle(to) >= twice_the_middle(from) ? Direction::kUp : Direction::kDown;
}

std::optional<Halt> HaltAt(const Scenario& scenario, const Journey& journey, std::size_t index) {
  constexpr std::chrono::seconds kCallingTime{30};
  constexpr std::chrono::seconds kChangingEndsTime{60};

  const std::vector<Visit>& visits = journey.booking->visits;
  const Visit& visit = visits[index];
  const Headings headings = HeadingsAt(scenario, *journey.booking, index);
  Halt halt{.spoor = visit.track};
  if (visit.departure) halt.until = *visit.departure + journey.day;
  if (index + 1 == visits.size() && visit.to.empty()) {
    halt.then = Halt::Then::kStay;
  } else if (headings.arriving != headings.leaving) {
    halt.then = Halt::Then::kReverse;
    halt.dwell = kChangingEndsTime;
  } else if (!visit.halts) {
    return std::nullopt;
  } else if (index > 0 || !visit.from.empty()) {
    halt.dwell = kCallingTime;
  }
  return halt;
}

}  // namespace

Stay StayFrom(const Scenario& scenario, const BookedTrain& booking, std::size_t visit) {
  const std::vector<Visit>& visits = booking.visits;
  std::size_t last = visit;
  while (last + 1 < visits.size() && visits[last + 1].from.empty()) ++last;
  const StationId station = ResolveStation(scenario, visits[visit].station).value();
  const Layout& layout = scenario.station(station).layout;
  return {station, LineNamed(layout, visits[visit].from), LineNamed(layout, visits[last].to), visit,
          last};
}

Headings HeadingsAt(const Scenario& scenario, const BookedTrain& booking, std::size_t visit) {
  const std::vector<Visit>& visits = booking.visits;
  const Visit& here = visits[visit];
  const Layout& layout = scenario.station(ResolveStation(scenario, here.station).value()).layout;
  std::optional<Direction> arriving;
  std::optional<Direction> leaving;
  if (const auto from = LineNamed(layout, here.from)) {
    arriving = layout.lines[*from].inward;
  } else if (visit > 0) {
    arriving = FromTrackToTrack(layout, visits[visit - 1], here);
  }
  if (const auto to = LineNamed(layout, here.to)) {
    leaving = Opposite(layout.lines[*to].inward);
  } else if (visit + 1 < visits.size()) {
    leaving = FromTrackToTrack(layout, here, visits[visit + 1]);
  }
  const Direction either = arriving.value_or(leaving.value_or(Direction::kUp));
  return {either, leaving.value_or(either)};
}

std::vector<Halt> HaltsOf(const Scenario& scenario, const Journey& journey) {
  std::vector<Halt> halts;
  if (journey.booking == nullptr) return halts;
  const Stay stay = StayFrom(scenario, *journey.booking, journey.visit_index);
  for (std::size_t visit = stay.first_visit; visit <= stay.last_visit; ++visit) {
    if (auto halt = HaltAt(scenario, journey, visit)) halts.push_back(std::move(*halt));
  }
  return halts;
}

std::size_t VisitOf(const Scenario& scenario, const Journey& journey, const Halt& halt) {
  const Stay stay = StayFrom(scenario, *journey.booking, journey.visit_index);
  for (std::size_t visit = stay.first_visit; visit <= stay.last_visit; ++visit) {
    if (HaltAt(scenario, journey, visit) == halt) return visit;
  }
  return journey.visit_index;
}

bool IsDrawn(const Scenario& scenario, std::uint64_t seed, const BookedTrain& booking) {
  const auto has_it = [&](const std::vector<std::string>& trains) {
    return std::ranges::count(trains, booking.number) > 0;
  };
  for (std::size_t index = 0; index < scenario.draws.size(); ++index) {
    const auto& alternatives = scenario.draws[index].alternatives;
    const auto drawn = Random(seed, "draw", index).Between(0, std::ssize(alternatives) - 1);
    if (std::ranges::any_of(alternatives, has_it) && !has_it(alternatives[drawn])) return false;
  }
  return true;
}

AwaitedTrain Await(const Scenario& scenario, std::uint64_t seed, const BookedTrain& booking,
                   std::chrono::days day) {
  AwaitedTrain awaited{.booking = &booking, .day = day, .enters = booking.enters + day};
  Random random(seed, "delay of " + booking.number, static_cast<std::uint64_t>(day.count()));
  for (const Delay& delay : scenario.delays) {
    if (!delay.train.empty() && !SameWord(delay.train, booking.number)) continue;
    if (random.Between(1, 100) > delay.percent) continue;
    awaited.enters +=
        std::chrono::seconds(random.Between(delay.by.least.count(), delay.by.most.count()));
  }
  return awaited;
}

}  // namespace seinhuis
