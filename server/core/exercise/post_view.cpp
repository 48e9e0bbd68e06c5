#include "server/core/exercise/post_view.h"

#include <algorithm>
#include <iterator>
#include <tuple>

#include "proto/common/text/words.h"

namespace seinhuis {
namespace {

bool InView(const Post& post, const Place& place) {
  return post.view_from <= place.km && place.km <= post.view_to;
}

// Adds the elements of the signals or crossings that have a place in view.
template <typename Id, typename Part>
void AddInView(const Post& post, const Table<Id, Part>& parts, const Table<Id, ElementId>& wiring,
               std::vector<ElementId>& visible) {
  for (const Id id : parts.ids()) {
    if (std::ranges::any_of(parts[id].places, [&](const Place& at) { return InView(post, at); })) {
      visible.push_back(wiring[id]);
    }
  }
}

// Collects the next trains of one post.
class TrainList {
 public:
  TrainList(const Exercise& exercise, PostRef post)
      : exercise_(exercise),
        at_(post.station),
        station_(exercise.scenario().station(post.station)),
        post_(station_.posts[post.post]) {}

  void Add(const Journey& journey) {
    const bool here = journey.station == at_ && !journey.on_link();
    const auto status = here ? NextTrain::Status::kHere : NextTrain::Status::kOnItsWay;
    if (journey.booking != nullptr) {
      return AddBooked(*journey.booking, journey.visit_index, journey.day, status, journey.late);
    }
    if (journey.station != at_) return;
    const auto& lines = station_.layout.lines;
    NextTrain train{.number = journey.number,
                    .status = status,
                    .from = journey.from ? lines[*journey.from].id : "",
                    .to = journey.to ? lines[*journey.to].id : "",
                    .due = journey.arrives.value_or(journey.since)};
    // Where an unplanned train will go, nobody knows yet.
    if (!journey.to || Concerns(train.to)) trains_.push_back(std::move(train));
  }

  // The posts are not told a train's delay in advance. Until it enters, they see only how long it
  // is overdue.
  void Add(const AwaitedTrain& awaited) {
    const auto overdue = exercise_.now() - (awaited.booking->enters + awaited.day);
    AddBooked(*awaited.booking, 0, awaited.day, NextTrain::Status::kAwaited,
              std::max(std::chrono::floor<std::chrono::minutes>(overdue), std::chrono::minutes(0)));
  }

  [[nodiscard]] std::size_t size() const { return trains_.size(); }

  std::vector<NextTrain> First(std::size_t most) && {
    std::ranges::stable_sort(trains_, {}, [](const NextTrain& train) {
      return std::tuple(train.status != NextTrain::Status::kHere, train.due + train.late);
    });
    if (trains_.size() > most) trains_.resize(most);
    return std::move(trains_);
  }

 private:
  [[nodiscard]] bool Concerns(std::string_view line) const {
    return post_.role != Post::Role::kNeighbour ||
           std::ranges::any_of(station_.layout.lines, [&](const Line& candidate) {
             return candidate.id == line && SameWord(candidate.post, post_.name);
           });
  }

  void AddBooked(const BookedTrain& booking, std::size_t first_visit, std::chrono::days day,
                 NextTrain::Status status, std::chrono::seconds late) {
    const auto on_day = [&](std::optional<TimeOfDay> time) -> std::optional<ExerciseTime> {
      if (!time) return std::nullopt;
      return *time + day;
    };
    for (std::size_t index = first_visit; index < booking.visits.size(); ++index) {
      const Visit& visit = booking.visits[index];
      if (visit.station != station_.name || !(Concerns(visit.from) || Concerns(visit.to))) continue;
      trains_.push_back(
          {.number = booking.number,
           .status = status,
           .kind = booking.kind,
           .from = visit.from,
           .track = visit.track,
           .to = visit.to,
           .halts = visit.halts,
           .arrival = on_day(visit.arrival),
           .departure = on_day(visit.departure),
           .due = visit.arrival.value_or(visit.departure.value_or(booking.enters)) + day,
           .late = late});
      return;
    }
  }

  const Exercise& exercise_;
  StationId at_;
  const Station& station_;
  const Post& post_;
  std::vector<NextTrain> trains_;
};

}  // namespace

std::vector<ElementId> VisibleElements(const Station& station, PostId post) {
  std::vector<ElementId> visible;
  for (const ElementId id : station.logic.elements.ids()) {
    const Element& element = station.logic.elements[id];
    const bool outside = BelongsToPost(element.kind) || element.kind == Kind::kSeal;
    if (element.post == post && outside) visible.push_back(id);
  }
  const Post& box = station.posts[post];
  const Layout& layout = station.layout;
  AddInView(box, layout.signals, station.wiring.signals, visible);
  AddInView(box, layout.crossings, station.wiring.crossings, visible);
  for (const PointsId points : layout.points.ids()) {
    if (InView(box, layout.points[points].place)) visible.push_back(station.wiring.points[points]);
  }
  std::ranges::sort(visible);
  visible.erase(std::unique(visible.begin(), visible.end()), visible.end());
  return visible;
}

std::vector<TrainView> VisibleTrains(const Exercise& exercise, PostRef post) {
  const Post& box = exercise.scenario().post(post);
  std::vector<TrainView> trains = exercise.railway(post.station).Trains();
  std::erase_if(trains, [&](const TrainView& train) {
    const Metres tail = train.head.km - Sign(train.direction) * train.length;
    return std::max(train.head.km, tail) < box.view_from ||
           std::min(train.head.km, tail) > box.view_to;
  });
  return trains;
}

std::string_view WindowColour(const Station& station, ElementId window, StateIndex state) {
  const bool red_while_free = station.appearances[window].colour == "red";
  return (state == kFree) == red_while_free ? "red" : "white";
}

std::vector<std::string> HeldButtons(const Exercise& exercise, PostRef post) {
  const auto& elements = exercise.scenario().station(post.station).logic.elements;
  const State& state = exercise.state(post.station);
  std::vector<std::string> held;
  for (const ElementId id : elements.ids()) {
    const Element& element = elements[id];
    if (element.kind == Kind::kKnop && element.post == post.post && state[id] == kOn) {
      held.push_back(element.id);
    }
  }
  return held;
}

std::vector<NextTrain> NextTrains(const Exercise& exercise, PostRef post, std::size_t most) {
  TrainList list(exercise, post);
  for (const Journey& journey : exercise.journeys()) list.Add(journey);
  // Trains that enter later may be here sooner, so look somewhat further than the list is long.
  const std::size_t enough = list.size() + 2 * most;
  for (const AwaitedTrain& awaited : exercise.awaited()) {
    if (list.size() >= enough) break;
    list.Add(awaited);
  }
  return std::move(list).First(most);
}

}  // namespace seinhuis
