#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <utility>

#include "proto/common/text/words.h"
#include "server/core/timetable/sheet.h"
#include "server/core/timetable/timetable.h"

namespace seinhuis {
namespace timetable {
namespace {

using std::chrono::hours;

constexpr hours kDay{24};
constexpr std::chrono::minutes kUsualApproach{5};  // For a train without `enters`.
constexpr int kMostMetres = 2000;
constexpr int kMostKmh = 400;

// By `TrainKind`. The first is the one that is written.
constexpr std::array<std::string_view, 4> kKindNames = {
    "stopping|stoptrein|stop|local",
    "through|doorgaand|sneltrein|express",
    "goods|goederen|goederentrein|freight",
    "shunt|rangeerdeel|rangeren|shunting",
};

template <typename T>
using Parsed = tl::expected<T, std::string>;

Parsed<TrainKind> ParseTrainKind(std::string_view text) {
  std::vector<std::string> all;
  for (std::size_t i = 0; i < kKindNames.size(); ++i) {
    for (const std::string& name : Split(kKindNames[i], "|")) {
      if (SameWord(name, text)) return static_cast<TrainKind>(i);
      all.push_back(name);
    }
  }
  return tl::unexpected(
      fmt::format("'{}' is not stopping, through, goods or shunt{}", text, DidYouMean(text, all)));
}

// Takes "120", "120 m" and "120,00"; but "1.000" could be one or a thousand.
Parsed<int> ParseAmount(std::string_view text, std::string_view unit, int most) {
  int amount = 0;
  const char* const end = text.data() + text.size();
  std::string_view rest(std::from_chars(text.data(), end, amount).ptr, end);
  for (const std::string_view zeros : {".00", ",00", ".0", ",0"}) {
    if (!rest.starts_with(zeros)) continue;
    rest.remove_prefix(zeros.size());
    break;
  }
  if (amount >= 1 && amount <= most && (rest.empty() || SameWord(Trim(rest), unit))) return amount;
  return tl::unexpected(fmt::format("'{}' is not a whole number from 1 to {} ({}), in digits alone",
                                    text, most, unit));
}

// Makes one train of its rows. After the first error, later ones are ignored.
class TrainReader {
 public:
  TrainReader(const Sheet& sheet, const std::vector<const Row*>& rows)
      : sheet_(sheet), rows_(rows) {}

  Loaded<BookedTrain> Read() && {
    train_.number = rows_.front()->Cell(Column::kTrain);
    train_.kind = Property(Column::kKind, ParseTrainKind).value_or(train_.kind);
    train_.length = Property(Column::kLength, [](std::string_view text) {
                      return ParseAmount(text, "m", kMostMetres);
                    }).value_or(train_.length);
    train_.top_kmh = Property(
        Column::kSpeed, [](std::string_view text) { return ParseAmount(text, "km/h", kMostKmh); });
    const std::optional<TimeOfDay> enters = NextTime(*rows_.front(), Column::kEnters);
    train_.visits.reserve(rows_.size());
    for (const Row* row : rows_) AddVisit(*row);
    SetClock(enters);
    if (error_) return tl::unexpected(std::move(*error_));
    return std::move(train_);
  }

 private:
  void Fail(const Row& row, Column column, std::string cause) {
    if (!error_) error_ = sheet_.Error(row.number(), column, std::move(cause));
  }

  // Something about the train as a whole, which any of its rows may give.
  template <typename Parse,
            typename T = typename std::invoke_result_t<Parse, std::string_view>::value_type>
  std::optional<T> Property(Column column, Parse parse) {
    std::optional<T> property;
    for (const Row* row : rows_) {
      const std::string_view cell = row->Cell(column);
      if (cell.empty()) continue;
      const Parsed<T> value = parse(cell);
      if (!value) {
        Fail(*row, column, value.error());
      } else if (property && *property != *value) {
        Fail(*row, column, fmt::format("an earlier row of train {} says otherwise", train_.number));
      } else {
        property = *value;
      }
    }
    return property;
  }

  // A time that is more than 12 hours before the previous one is on the next day.
  std::optional<TimeOfDay> NextTime(const Row& row, Column column) {
    const std::string_view cell = row.Cell(column);
    if (cell.empty()) return std::nullopt;
    Parsed<TimeOfDay> time = ParseTimeOfDay(cell);
    if (!time) {
      Fail(row, column, time.error());
      return std::nullopt;
    }
    const bool after_midnight = latest_ && *time + kDay / 2 < *latest_;
    if (after_midnight && *time < kDay) *time += kDay;
    if (latest_ && (*time < *latest_ || *time - *latest_ >= kDay / 2)) {
      Fail(row, column,
           fmt::format("'{}' does not follow {}, the time before it for train {}; a train's times "
                       "rise, by less than 12 hours a step",
                       cell, FormatTimeOfDay(*latest_), train_.number));
    }
    if (!earliest_) earliest_ = *time;
    if (*time - *earliest_ >= kDay - kUsualApproach) {
      Fail(row, column, fmt::format("train {} runs for a whole day", train_.number));
    }
    return latest_ = *time;
  }

  void AddVisit(const Row& row) {
    const auto name = [&](Column column) { return std::string(row.Cell(column)); };
    const bool is_first = &row == rows_.front();
    if (!is_first && !row.Cell(Column::kEnters).empty()) {
      Fail(row, Column::kEnters,
           fmt::format("train {} entered in row {}; another train needs another number",
                       train_.number, rows_.front()->number()));
    }
    Visit visit{.station = name(Column::kStation),
                .from = name(Column::kFrom),
                .track = name(Column::kTrack),
                .arrival = NextTime(row, Column::kArrival),
                .departure = NextTime(row, Column::kDeparture),
                .to = name(Column::kTo),
                .note = name(Column::kNote),
                .row = row.number()};
    const bool starts = is_first && visit.from.empty();
    const bool ends = &row == rows_.back() && visit.to.empty();
    visit.halts = starts || ends || visit.arrival ||
                  (train_.kind == TrainKind::kStopping && visit.departure && !visit.track.empty());

    if (starts && visit.arrival) {
      Fail(row, Column::kFrom, "the train has an arrival time; name the line that it comes from");
    }
    if (ends && visit.departure) {
      Fail(row, Column::kTo, "the train has a departure time; name the line that it leaves by");
    }
    if (visit.track.empty() && (visit.halts || visit.from.empty() || visit.to.empty())) {
      Fail(row, Column::kTrack, "a train needs a track where it starts, halts or ends");
    }
    if (!is_first) CheckFollows(train_.visits.back(), visit, row);
    train_.visits.push_back(std::move(visit));
  }

  void CheckFollows(const Visit& before, const Visit& visit, const Row& row) {
    if (visit.from.empty() && !before.to.empty()) {
      Fail(row, Column::kFrom,
           fmt::format("train {} left by a line in row {}; name the line that it comes from here",
                       train_.number, before.row));
    }
    if (before.to.empty() && (!visit.from.empty() || !SameWord(before.station, visit.station))) {
      Fail(row, visit.from.empty() ? Column::kStation : Column::kFrom,
           fmt::format("train {} is still on track {}: row {} names no line that it leaves by",
                       train_.number, before.track, before.row));
    }
  }

  // Counts from the midnight before the train enters, so that 00:03 and 24:03 come to the same.
  void SetClock(std::optional<TimeOfDay> enters) {
    if (!earliest_) {
      Fail(*rows_.front(), Column::kEnters, fmt::format("train {} has no time", train_.number));
      return;
    }
    train_.enters = enters.value_or(*earliest_ - kUsualApproach);
    const auto days = std::chrono::floor<std::chrono::days>(train_.enters);
    train_.enters -= days;
    for (Visit& visit : train_.visits) {
      if (visit.arrival) *visit.arrival -= days;
      if (visit.departure) *visit.departure -= days;
    }
  }

  const Sheet& sheet_;
  const std::vector<const Row*>& rows_;
  BookedTrain train_;
  std::optional<TimeOfDay> earliest_;
  std::optional<TimeOfDay> latest_;
  std::optional<FileError> error_;
};

// It has to be one word of the operator language.
bool IsTrainNumber(std::string_view text) {
  constexpr std::size_t kLongest = 16;
  return !text.empty() && text.size() <= kLongest && text.front() != '-' &&
         Lower(text).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") ==
             std::string::npos;
}

}  // namespace
}  // namespace timetable

std::string_view NameOf(TrainKind kind) {
  const std::string_view names = timetable::kKindNames.at(static_cast<std::size_t>(kind));
  return names.substr(0, names.find('|'));
}

Loaded<Timetable> ReadTimetable(std::string_view file, std::string_view bytes) {
  const Loaded<timetable::Sheet> table = timetable::Sheet::Read(file, bytes);
  if (!table) return tl::unexpected(table.error());

  std::vector<std::vector<const timetable::Row*>> rows_by_train;
  std::map<std::string, std::size_t> index_by_number;
  for (const timetable::Row& row : table->rows()) {
    const std::string_view number = row.Cell(timetable::Column::kTrain);
    if (!timetable::IsTrainNumber(number)) {
      return tl::unexpected(table->Error(
          row.number(), timetable::Column::kTrain,
          number.empty()
              ? "every row needs the train's number"
              : fmt::format("'{}' is not a train number: up to 16 letters, digits and hyphens",
                            number)));
    }
    const auto [entry, is_new] = index_by_number.try_emplace(Lower(number), rows_by_train.size());
    if (is_new) rows_by_train.emplace_back();
    rows_by_train[entry->second].push_back(&row);
  }

  Timetable result{.title = table->title()};
  result.trains.reserve(rows_by_train.size());
  for (const std::vector<const timetable::Row*>& rows : rows_by_train) {
    Loaded<BookedTrain> train = timetable::TrainReader(*table, rows).Read();
    if (!train) return tl::unexpected(std::move(train.error()));
    result.trains.push_back(std::move(*train));
  }
  return result;
}

}  // namespace seinhuis
