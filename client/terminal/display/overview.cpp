#include "client/terminal/display/overview.h"

#include <fmt/core.h>

#include <algorithm>

#include "client/terminal/display/diagram.h"
#include "client/terminal/display/fields.h"
#include "client/terminal/display/frame.h"
#include "client/terminal/display/trains.h"
#include "proto/language/decimal.h"

namespace seinhuis::terminal {
namespace {

// Kept for trains even while there are none, so that the frame stays as it is when one comes.
constexpr int kTrainRows = 2;
constexpr int kMostNextTrains = 3;

Lines FirstRows(Lines lines, int rows) {
  lines.resize(std::clamp(rows, 0, RowsOf(lines)));
  return lines;
}

std::string ClockText(const Viewing& viewing, std::int64_t time_ms) {
  const v1::Clock& clock = viewing.scene.clock();
  std::string text = TimeOfDay(time_ms);
  if (clock.paused()) return viewing.say("PAUSED  ", "GEPAUZEERD  ") + text;
  if (clock.pace() == v1::Clock::PACE_AHEAD) return viewing.say("AHEAD  ", "VOORUIT  ") + text;
  if (clock.pace() == v1::Clock::PACE_WAITING) return viewing.say("WAITING  ", "WACHT  ") + text;
  if (clock.speed_percent() == 100 || clock.speed_percent() == 0) return text;
  return fmt::format("x{}  {}", language::FormatShortDecimal(clock.speed_percent(), 2), text);
}

Lines DrawFaults(const Viewing& viewing) {
  const bool several = viewing.scene.description().stations_size() > 1;
  Lines faults;
  for (const v1::Station& station : viewing.scene.description().stations()) {
    for (const v1::Element& element : station.elements()) {
      if (viewing.scene.StateOf(element.fault()) != "faulty") continue;
      faults.emplace_back(
          fmt::format("{} {}{}", element.kind(), several ? station.name() + "." : "", element.id()),
          Style::kRed);
    }
  }
  if (faults.empty()) return {};
  return Flow(StyledText(viewing.say("fault", "storing"), Style::kDim), faults, viewing.width, 11,
              2);
}

}  // namespace

StyledText DrawHeading(const Viewing& viewing, std::int64_t time_ms, std::string_view who,
                       bool link_up) {
  const v1::Description& exercise = viewing.scene.description();
  const v1::Post* post = viewing.scene.FindPost(viewing.post);
  const std::string where = post != nullptr
                                ? post->name() + " · " + viewing.say(post->title())
                                : exercise.exercise() + " · " + viewing.say(exercise.title());
  const Style style = link_up ? Style::kBar : Style::kAlarm;
  StyledText right =
      StyledText("  ", style).Add(StyledText(link_up ? who : "", style).Part(0, viewing.width / 4));
  right.Add("  " + ClockText(viewing, time_ms) + " ", style);
  const int room = viewing.width - right.width();
  return StyledText(" ", style)
      .Add(link_up ? where
                   : viewing.say("NO LINK TO THE SERVER: reconnecting",
                                 "GEEN VERBINDING MET DE SERVER"),
           style)
      .Part(0, room)
      .PadTo(room, style)
      .Add(right);
}

std::string DescribeHolder(const v1::Seat& seat, const Speech& say) {
  switch (seat.holder()) {
    case v1::Seat::HOLDER_PERSON:
      return seat.name() + (seat.not_looking() ? say(" (away)", " (even weg)") : "");
    case v1::Seat::HOLDER_PERSON_AWAY:
      return seat.name() + say(" (link lost)", " (geen verbinding)");
    case v1::Seat::HOLDER_ROBOT:
      return "robot";
    default:
      return say("free", "vrij");
  }
}

Lines DrawSeats(const Viewing& viewing) {
  std::vector<Lines> rows;
  for (const v1::Seat& seat : viewing.scene.seats()) {
    const bool away = seat.holder() == v1::Seat::HOLDER_PERSON_AWAY || seat.not_looking();
    const bool person = seat.holder() == v1::Seat::HOLDER_PERSON;
    const std::string waiting = viewing.say(seat.waiting_for());
    rows.push_back({StyledText(viewing.Name(seat.post()), Style::kBold),
                    StyledText(DescribeHolder(seat, viewing.say),
                               away ? Style::kAlarm : (person ? Style::kGreen : Style::kDim)),
                    waiting.empty() ? StyledText(viewing.say(seat.title()), Style::kDim)
                                    : StyledText(waiting)});
  }
  return Tabulate(rows, viewing.width);
}

Lines DrawOverview(const Viewing& viewing, int rows) {
  const Lines trains = DrawTrains(viewing);
  const int room = rows - std::clamp(RowsOf(trains), kTrainRows, std::max(kTrainRows, rows / 3));
  const bool whole = viewing.post.empty();

  Lines rest = whole ? DrawSeats(viewing) : Lines();
  if (whole) Append(rest, DrawFaults(viewing));
  Lines lines = DrawDiagram(viewing, Lettering::kTracks);
  if (RowsOf(lines) + (whole ? RowsOf(rest) : RowsForWholeFrame(viewing)) > room) lines.clear();
  Append(lines, whole ? rest : DrawFrame(viewing, room - RowsOf(lines)));
  Append(lines, trains);
  if (RowsOf(lines) > rows && rows > 0) {
    lines.resize(rows - 1);
    lines.emplace_back(
        viewing.say("... type show or trains for the rest", "... typ show of trains voor de rest"),
        Style::kDim);
  }
  Append(lines, FirstRows(DrawNextTrains(viewing), kMostNextTrains));
  return FirstRows(std::move(lines), rows);
}

}  // namespace seinhuis::terminal
