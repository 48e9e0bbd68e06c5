#include "server/core/timetable/timetable.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "proto/common/csv/csv.h"
#include "proto/common/text/words.h"
#include "server/core/timetable/sheet.h"

namespace seinhuis {
namespace {

using timetable::Column;
using TimetableRow = std::array<std::string, timetable::kColumnCount>;

TimetableRow RowOf(const BookedTrain& train, const Visit& visit) {
  TimetableRow row;
  const auto cell = [&](Column column) -> std::string& {
    return row.at(static_cast<std::size_t>(column));
  };
  cell(Column::kTrain) = train.number;
  if (&visit == &train.visits.front()) {
    cell(Column::kKind) = NameOf(train.kind);
    cell(Column::kLength) = std::to_string(train.length);
    if (train.top_kmh) cell(Column::kSpeed) = std::to_string(*train.top_kmh);
    cell(Column::kEnters) = FormatTimeOfDay(train.enters);
  }
  cell(Column::kStation) = visit.station;
  cell(Column::kFrom) = visit.from;
  cell(Column::kTrack) = visit.track;
  if (visit.arrival) cell(Column::kArrival) = FormatTimeOfDay(*visit.arrival);
  if (visit.departure) cell(Column::kDeparture) = FormatTimeOfDay(*visit.departure);
  cell(Column::kTo) = visit.to;
  cell(Column::kNote) = visit.note;
  return row;
}

// Spells `name` as `names` do, or says that they lack it. An empty name is left alone.
std::optional<std::string> Respell(std::string& name, const std::vector<std::string>& names,
                                   std::string_view lacks) {
  if (name.empty()) return std::nullopt;
  const auto found = std::ranges::find_if(
      names, [&](const std::string& candidate) { return SameWord(candidate, name); });
  if (found == names.end()) {
    return fmt::format("{} '{}' (it has {}){}", lacks, name, Join(names, ", "),
                       DidYouMean(name, names));
  }
  name = *found;
  return std::nullopt;
}

Loaded<void> CheckVisit(std::string_view file, Visit& visit,
                        const std::vector<TimetableStation>& stations) {
  const auto fail = [&](Column column, std::string cause) {
    return tl::unexpected(FileError{std::string(file), visit.row,
                                    fmt::format("column '{}'", timetable::HeadingOf(column)),
                                    std::move(cause)});
  };
  std::vector<std::string> names(stations.size());
  std::ranges::transform(stations, names.begin(), &TimetableStation::name);
  if (visit.station.empty()) {
    if (names.size() != 1) return fail(Column::kStation, "name one of " + Join(names, ", "));
    visit.station = names.front();
  }
  if (auto cause = Respell(visit.station, names, "the exercise has no station")) {
    return fail(Column::kStation, *cause);
  }
  const auto& station = *std::ranges::find(stations, visit.station, &TimetableStation::name);
  const std::string no_line = station.name + " has no line";
  if (auto cause = Respell(visit.from, station.lines, no_line)) return fail(Column::kFrom, *cause);
  if (auto cause = Respell(visit.track, station.tracks, station.name + " has no track")) {
    return fail(Column::kTrack, *cause);
  }
  if (auto cause = Respell(visit.to, station.lines, no_line)) return fail(Column::kTo, *cause);
  return {};
}

}  // namespace

bool Visit::operator==(const Visit& other) const {
  const auto fields = [](const Visit& v) {
    return std::tie(v.station, v.from, v.track, v.arrival, v.departure, v.to, v.halts, v.note);
  };
  return fields(*this) == fields(other);
}

std::string WriteTimetable(const Timetable& timetable) {
  std::string text;
  if (!timetable.title.empty()) text += csv::WriteRow({&timetable.title, 1});
  TimetableRow header;
  for (std::size_t i = 0; i < header.size(); ++i) {
    header.at(i) = timetable::HeadingOf(static_cast<Column>(i));
  }
  text += csv::WriteRow(header);
  for (const BookedTrain& train : timetable.trains) {
    for (const Visit& visit : train.visits) text += csv::WriteRow(RowOf(train, visit));
  }
  return csv::MarkEncoding(std::move(text));
}

const BookedTrain& FirstTrainOf(const Timetable& timetable) {
  // If the trains on either side of midnight are further apart than this, the timetable does not
  // run through midnight.
  constexpr std::chrono::hours kNight{6};

  std::vector<const BookedTrain*> trains;
  trains.reserve(timetable.trains.size());
  for (const BookedTrain& train : timetable.trains) trains.push_back(&train);
  std::ranges::stable_sort(trains, {}, &BookedTrain::enters);

  const BookedTrain* first = trains.front();
  TimeOfDay longest_pause = first->enters + std::chrono::days(1) - trains.back()->enters;
  if (longest_pause >= kNight) return *first;
  for (std::size_t i = 1; i < trains.size(); ++i) {
    const TimeOfDay pause = trains[i]->enters - trains[i - 1]->enters;
    if (pause <= longest_pause) continue;
    longest_pause = pause;
    first = trains[i];
  }
  return *first;
}

std::chrono::days FirstDayOf(const BookedTrain& train, TimeOfDay start) {
  const Visit& first = train.visits.front();
  const TimeOfDay due = first.arrival.value_or(first.departure.value_or(train.enters));
  return std::chrono::ceil<std::chrono::days>(start - due);
}

Loaded<Timetable> CheckTimetable(std::string_view file, Timetable timetable,
                                 const std::vector<TimetableStation>& stations) {
  for (BookedTrain& train : timetable.trains) {
    for (Visit& visit : train.visits) {
      const Loaded<void> checked = CheckVisit(file, visit, stations);
      if (!checked) return tl::unexpected(checked.error());
    }
  }
  return timetable;
}

}  // namespace seinhuis
