#include "client/terminal/display/trains.h"

#include <fmt/core.h>

#include <limits>
#include <map>

#include "client/terminal/display/fields.h"
#include "proto/language/decimal.h"

namespace seinhuis::terminal {
namespace {

constexpr int kLabelColumn = 11;

bool IsHere(const Viewing& viewing, const std::string& station) {
  return viewing.post.empty() || viewing.post.starts_with(station + ".");
}

// Named only where there is more than one.
std::string StationOf(const Viewing& viewing, const std::string& station) {
  return viewing.post.empty() && viewing.scene.description().stations_size() > 1 ? station : "";
}

std::string PositionText(const v1::Layout& layout, const v1::Place& head) {
  for (const v1::Layout::Spoor& spoor : layout.sporen()) {
    const v1::Stretch& stretch = spoor.stretch();
    if (stretch.track() == head.track() && stretch.from_km() <= head.km() &&
        head.km() <= stretch.to_km()) {
      return "spoor " + spoor.id();
    }
  }
  return "";
}

StyledText Motion(const v1::Train& train, const Speech& say) {
  constexpr float kKmhPerMetreASecond = 3.6F;
  if (train.held()) return StyledText(say("held by the instructor", "opgehouden"), Style::kYellow);
  if (!train.at_signal().empty()) {
    return StyledText(say("waits at sein ", "wacht voor sein ") + train.at_signal(),
                      Style::kYellow);
  }
  if (train.speed() == 0) return StyledText(say("stands", "staat stil"));
  return StyledText(
      fmt::format("{:.0f} {}", train.speed() * kKmhPerMetreASecond, say("km/h", "km/u")));
}

std::string Booking(const v1::NextTrain& train, const Speech& say) {
  constexpr std::int64_t kMinuteMs = 60'000;
  const auto minute = [](std::int64_t time_ms) { return TimeOfDay(time_ms).substr(0, 5); };
  std::string times;
  if (train.has_arrival_ms()) times += say("arr ", "aank ") + minute(train.arrival_ms()) + " ";
  if (train.has_departure_ms()) times += say("dep ", "vertr ") + minute(train.departure_ms()) + " ";
  if (train.delay_ms() >= kMinuteMs) times += fmt::format("+{}", train.delay_ms() / kMinuteMs);
  return times;
}

std::string Category(const std::string& word, const Speech& say) {
  static const std::map<std::string_view, std::string_view> kDutch = {
      {"stopping", "stoptrein"},
      {"through", "doorgaand"},
      {"goods", "goederen"},
      {"shunt", "rangeerdeel"},
  };
  const auto dutch = kDutch.find(word);
  return dutch == kDutch.end() ? word : say(word, dutch->second);
}

StyledText Label(bool first, const std::string& word) {
  return StyledText(first ? word : "", Style::kDim).PadTo(kLabelColumn - 2);
}

Lines OneRowEach(const std::vector<Lines>& trains, int width) {
  Lines rows = Tabulate(trains, std::numeric_limits<int>::max());
  for (StyledText& row : rows) row = row.Part(0, width);
  return rows;
}

}  // namespace

Lines DrawTrains(const Viewing& viewing) {
  std::vector<Lines> rows;
  for (const v1::Train& train : viewing.scene.trains()) {
    const v1::Station* station = viewing.scene.FindStation(train.station());
    if (station == nullptr || !IsHere(viewing, train.station())) continue;
    const bool eastward = (train.direction() == v1::DIRECTION_UP) == station->layout().up_is_east();
    rows.push_back(
        {Label(rows.empty(), viewing.say("train", "trein")),
         StyledText(train.number(), Style::kBold), StyledText(StationOf(viewing, train.station())),
         StyledText((eastward ? "→ km " : "← km ") + language::FormatDecimal(train.head().km(), 3)),
         StyledText(PositionText(station->layout(), train.head())), Motion(train, viewing.say)});
  }
  for (const v1::LinkTrain& train : viewing.scene.link_trains()) {
    if (!IsHere(viewing, train.from_station()) && !IsHere(viewing, train.to_station())) continue;
    const std::string where =
        train.has_link() ? train.from_station() + " → " + train.to_station()
                         : viewing.say("turns beyond ", "keert voorbij ") + train.to_line();
    rows.push_back({Label(rows.empty(), viewing.say("train", "trein")),
                    StyledText(train.number(), Style::kBold), StyledText(), StyledText(where),
                    StyledText(),
                    StyledText(viewing.say("due ", "verwacht ") + TimeOfDay(train.due_ms()))});
  }
  return OneRowEach(rows, viewing.width);
}

Lines DrawNextTrains(const Viewing& viewing) {
  std::vector<Lines> rows;
  for (const v1::NextTrain& train : viewing.scene.next_trains()) {
    if (!IsHere(viewing, train.station())) continue;
    rows.push_back({Label(rows.empty(), viewing.say("next", "volgende")),
                    StyledText(train.number()), StyledText(StationOf(viewing, train.station())),
                    StyledText(train.from() + " → " + train.to()),
                    StyledText(train.track().empty() ? "" : "spoor " + train.track()),
                    StyledText(Booking(train, viewing.say)),
                    StyledText(Category(train.category(), viewing.say), Style::kDim)});
  }
  return OneRowEach(rows, viewing.width);
}

}  // namespace seinhuis::terminal
