#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/base/file_error.h"

// A timetable as an instructor writes it in a spreadsheet: a row for each visit of a train to a
// station, in running order. See docs/timetables.md.
//
//   train,kind,length,station,from,enters,track,arrival,departure,to
//   3612,stopping,120,north,West,07:00,I,07:05,07:06,East     comes from a line, leaves by one
//   3612,,,south,West,,2,07:20,,                              goes on by a link, and ends on 2
//   901,shunt,60,south,,07:30,3,,07:35,West                   starts on 3, heads for line West
//   901,,,south,West,,1,07:50,,                               turns on that line, and ends on 1
//
// A row without `to` followed by one without `from` is a move from track to track in one station.
namespace seinhuis {

// From the midnight before the train enters; 24 hours or more once it has run past midnight.
using TimeOfDay = std::chrono::seconds;

enum class TrainKind : std::uint8_t { kStopping, kThrough, kGoods, kShunt };

// Names are as written; `CheckTimetable` checks them against the stations.
struct Visit {
  std::string station;  // May be empty in an exercise with one station.
  std::string from;     // A line. Empty: it starts on `track`, or comes from the visit before.
  std::string track;    // A spoor. Empty leaves the choice to the dispatcher.
  std::optional<TimeOfDay> arrival;
  std::optional<TimeOfDay> departure;  // Without a halt: when it is due to pass.
  std::string to;                      // A line. Empty: it ends on `track`, or goes on to the next.
  // Whether it is booked to stand: it starts or ends here, or has an arrival time, or is a stopping
  // train with a departure time and a track. A visit that halts has a track.
  bool halts = false;
  std::string note;  // The instructor's own; it means nothing to the exercise.
  int row = 0;       // In the file, for messages. No part of equality.

  bool operator==(const Visit& other) const;
};

struct BookedTrain {
  std::string number;  // Unique in its timetable, whatever the letter case.
  TrainKind kind = TrainKind::kStopping;
  int length = 100;            // Metres.
  std::optional<int> top_kmh;  // Without one, the line's speed.
  TimeOfDay enters{0};         // When it appears on its first line or track.
  std::vector<Visit> visits;   // At least one. Their times never decrease.

  bool operator==(const BookedTrain&) const = default;
};

struct Timetable {
  std::string title;                // What stood above the header; may be empty.
  std::vector<BookedTrain> trains;  // In the order of their first rows.

  bool operator==(const Timetable&) const = default;
};

// Reads the bytes of a CSV file as any spreadsheet saves it. In an error, `line` is the
// spreadsheet's row and `element` the column: "column H (arrival)".
[[nodiscard]] Loaded<Timetable> ReadTimetable(std::string_view file, std::string_view bytes);

// UTF-8 with commas, which reads back as an equal timetable.
[[nodiscard]] std::string WriteTimetable(const Timetable& timetable);

// The names that a timetable may use at one station.
struct TimetableStation {
  std::string name;
  std::vector<std::string> lines;
  std::vector<std::string> tracks;
};

// Returns the timetable with every station filled in and every name spelt as `stations` spell it,
// or the first name that they do not have.
[[nodiscard]] Loaded<Timetable> CheckTimetable(std::string_view file, Timetable timetable,
                                               const std::vector<TimetableStation>& stations);

// The earliest by the clock; but in a timetable that runs on over midnight, the one after its
// longest pause. Requires a train.
[[nodiscard]] const BookedTrain& FirstTrainOf(const Timetable& timetable);

// What to add to the train's times for its first run in an exercise that begins at `start`. It
// waits for the next day only if it was due at its first station before then.
[[nodiscard]] std::chrono::days FirstDayOf(const BookedTrain& train, TimeOfDay start);

[[nodiscard]] std::string_view NameOf(TrainKind kind);  // "stopping", "through", "goods", "shunt"

// Takes 7:05, 07.05, 07:05:00 and 24:03. The error says what is wrong with anything else.
[[nodiscard]] tl::expected<TimeOfDay, std::string> ParseTimeOfDay(std::string_view text);
// "07:05", or "07:05:30" when there are seconds; "24:03" on the next day.
[[nodiscard]] std::string FormatTimeOfDay(TimeOfDay time);

}  // namespace seinhuis
