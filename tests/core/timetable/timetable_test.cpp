#include "server/core/timetable/timetable.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <string>

namespace seinhuis {
namespace {

using std::chrono_literals::operator""h;
using std::chrono_literals::operator""min;
using std::chrono_literals::operator""s;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr std::string_view kClean =
    "train,kind,length,speed,station,from,enters,track,arrival,departure,to\n"
    "3612,stopping,120,,north,West,07:00,I,07:05,07:06,East\n"
    "3612,,,,south,West,,2,07:20,,\n"
    "88,goods,400,60,north,East,23:55,,,00:03,West\n";

Timetable Read(std::string_view bytes) {
  Loaded<Timetable> timetable = ReadTimetable("day.csv", bytes);
  EXPECT_TRUE(timetable) << timetable.error().Describe();
  return std::move(timetable).value_or(Timetable());
}

std::string Replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result(text);
  EXPECT_NE(result.find(from), std::string::npos) << from;
  for (std::size_t at = 0; (at = result.find(from, at)) != std::string::npos; at += to.size()) {
    result.replace(at, from.size(), to);
  }
  return result;
}

std::string Utf16(std::string_view ascii) {
  std::string bytes = "\xff\xfe";
  for (const char c : ascii) bytes += {c, '\0'};
  return bytes;
}

TEST(TimetableTest, ReadsTrainsAndTheirVisits) {
  const Timetable expected{
      .trains = {{"3612",
                  TrainKind::kStopping,
                  120,
                  std::nullopt,
                  7h,
                  {{"north", "West", "I", 7h + 5min, 7h + 6min, "East", true},
                   {"south", "West", "2", 7h + 20min, std::nullopt, "", true}}},
                 {"88",
                  TrainKind::kGoods,
                  400,
                  60,
                  23h + 55min,
                  {{"north", "East", "", std::nullopt, 24h + 3min, "West", false}}}}};
  EXPECT_EQ(Read(kClean), expected);
}

TEST(TimetableTest, EveryWayOfSavingGivesTheSameTrains) {
  const std::string clean(kClean);
  const std::vector<std::string> variants = {
      Replaced(clean, ",", ";"),
      Replaced(clean, ",", "\t"),
      Replaced(clean, ",", " , "),
      Replaced(clean, ",", "\xc2\xa0,"),
      Replaced(clean, "\n", "\r\n"),
      Replaced(clean, "\n", ",,\n,,,,,,,,,,,\n\n"),
      "\xef\xbb\xbf" + clean,
      Utf16(Replaced(clean, ",", "\t")),
      "sep=;\n" + Replaced(clean, ",", ";"),
      "Caf\xe9 \"Spoorzicht\"; winter, 1962\n\n" + clean,
      "\"" + Replaced(Replaced(clean, ",", "\",\""), "\n", "\"\n\"") + "\"",
      Replaced(clean, "07:05,07:06", "7:05,07.06"),
      Replaced(clean, "07:05,07:06", "07:05:00,7:06 AM"),
      Replaced(Replaced(clean, ",", ";"), "07:05;07:06", "7,05;7u06"),
      Replaced(clean, "00:03", "24:03"),
      Replaced(Replaced(clean, "3612", "3612.0"), ",2,", ",2.0,"),
      Replaced(clean, "stopping,120,", "STOPTREIN,120 m,-"),
      Replaced(clean, "400,60", "400.0,60 km/h"),
      Replaced(clean, "3612,,", "# its second station\n3612,Stopping,120"),
      Replaced(clean, "\n88", "\nTRAIN,KIND,LENGTH\n88"),
      Replaced(clean, "train,kind,length,speed,station,from,enters,track,arrival,departure,to",
               "Trein,Soort,Lengte (m),Snelheid,STATION,Van,Verschijnt,Spoor,Aank.,Vertrek,Naar"),
      clean.substr(0, clean.size() - 1),
  };
  for (const std::string& variant : variants) {
    EXPECT_EQ(Read(variant).trains, Read(kClean).trains) << variant;
  }
}

TEST(TimetableTest, ATrainAfterMidnightMayBeWrittenEitherWay) {
  const std::string header = "train,from,enters,departure,to\n";
  EXPECT_EQ(Read(header + "1,a,24:03,24:10,b"), Read(header + "1,a,00:03,00:10,b"));
}

TEST(TimetableTest, FillsInWhatIsLeftOut) {
  const BookedTrain train = Read("train,from,track,departure,to\n1,a,I,00:02,b").trains.at(0);
  EXPECT_EQ(train.enters, 23h + 57min);
  EXPECT_EQ(train.visits[0].departure, 24h + 2min);
  EXPECT_EQ(train.length, 100);
  EXPECT_TRUE(train.visits[0].halts);
}

TEST(TimetableTest, ATrainMovesFromTrackToTrack) {
  const BookedTrain train =
      Read("train,kind,from,track,departure,to\n1,goods,b,1,7:00,\n1,,,3,7:10,f").trains.at(0);
  ASSERT_EQ(train.visits.size(), 2);
  EXPECT_EQ(train.visits[1].track, "3");
}

TEST(TimetableTest, ExportThenImportChangesNothing) {
  const Timetable timetable =
      Read("Caf\xe9; \"winter\", 1962\nInvented\n" + Replaced(kClean, "07:05", "07:05:30"));
  EXPECT_EQ(timetable.title, "Café; \"winter\", 1962\nInvented");
  const std::string exported = WriteTimetable(timetable);
  EXPECT_EQ(Read(exported), timetable);
  EXPECT_EQ(WriteTimetable(Read(exported)), exported);
}

TEST(TimetableTest, ANoteSurvivesExport) {
  const Timetable timetable =
      Read("train,from,enters,to,note,remark\n1,a,7:00,b,\"two\nlines, \"\"x\"\"\",other");
  EXPECT_EQ(Read(WriteTimetable(timetable)).trains.at(0).visits.at(0).note, "two\nlines, \"x\"");
}

TEST(TimetableTest, TheFirstTrainOfANightIsTheEvenings) {
  const auto first = [](const std::string& rows) {
    return FirstTrainOf(Read("train,from,enters,to\n" + rows)).number;
  };
  EXPECT_EQ(first("1,a,00:10,b\n2,a,23:50,b\n3,a,22:00,b"), "3");
  EXPECT_EQ(first("1,a,23:50,b\n2,a,24:10,b"), "1");
  EXPECT_EQ(first("1,a,20:00,b\n2,a,07:00,b"), "2");
}

TEST(TimetableTest, ATrainWaitsForTheNextDayOnlyIfItWasDueBeforeTheStart) {
  const auto day = [](const std::string& due, TimeOfDay start) {
    return FirstDayOf(Read("train,from,to,departure\n1,a,b," + due).trains.at(0), start).count();
  };
  EXPECT_EQ(day("7:03", 7h), 0);
  EXPECT_EQ(day("7:00", 7h), 0);
  EXPECT_EQ(day("6:59", 7h), 1);
  EXPECT_EQ(day("0:03", 23h), 0);  // It enters at 23:58.
  EXPECT_EQ(day("0:03", 0h), -1);
}

TEST(TimetableTest, AMistakeNamesItsRowAndColumn) {
  struct Case {
    std::string_view from, to, place, cause;
  };
  const std::vector<Case> cases = {
      {"07:05", "7.5", "2: column I (arrival)", "could be 7:05 or 7:50"},
      {"07:05", "0.29514", "2: column I (arrival)", "is not a time"},
      {"07:05", "07:65", "2: column I (arrival)", "up to 59"},
      {"07:05", "06:55", "2: column I (arrival)", "does not follow 07:00"},
      {"07:05", "19:05", "2: column I (arrival)", "does not follow 07:00"},
      {"stopping", "stoping", "2: column B (kind)", "did you mean 'stopping'?"},
      {"400", "1.000", "4: column C (length)", "whole number"},
      {"3612,,", "3612,goods,", "3: column B (kind)", "says otherwise"},
      {"88,goods,400,60", "3612,,,", "4: column G (enters)", "another number"},
      {"\n3612,,", "\n,,", "3: column A (train)", "needs the train's number"},
      {"88", "#REF!", "4: column A (train)", "not a train number"},
      {"88", "8 8", "4: column A (train)", "not a train number"},
      {",I,", ",,", "2: column H (track)", "needs a track"},
      {"south,West", "south,", "3: column F (from)", "left by a line in row 2"},
      {"07:06,East", "07:06,", "3: column F (from)", "still on track I"},
      {"00:03,West", "00:03,", "4: column K (to)", "name the line"},
      {"23:55,,,00:03", ",,,", "4: column G (enters)", "has no time"},
      {"East\n", "East,x\n", "2: column L", "without a heading"},
      {"south", "\"south", "3: column E (station)", "quote"},
      {"arrival", "arival", "1: column I", "did you mean 'arrival'?"},
      {"arrival", "vertrek", "1: column J (departure)", "column I means the same"},
      {"train,", "note,", "1: column 'train'", "lacks this column"},
      {"train,", "1,a,7:00,7:05,b\ntrain,", "1: column A", "the header is below it"},
  };
  for (const Case& c : cases) {
    const Loaded<Timetable> result = ReadTimetable("day.csv", Replaced(kClean, c.from, c.to));
    ASSERT_FALSE(result) << c.to;
    EXPECT_THAT(result.error().Describe(), StartsWith("day.csv:" + std::string(c.place) + ": "));
    EXPECT_THAT(result.error().cause, HasSubstr(c.cause));
  }
  EXPECT_THAT(ReadTimetable("day.csv", "").error().cause, HasSubstr("no header"));
}

TEST(TimetableTest, NoCutOfAFileUpsetsTheReader) {
  for (std::size_t size = 0; size < kClean.size(); ++size) {
    const Loaded<Timetable> result = ReadTimetable("day.csv", kClean.substr(0, size));
    if (result) {
      EXPECT_EQ(Read(WriteTimetable(*result)), *result);
    } else {
      EXPECT_FALSE(result.error().cause.empty());
    }
  }
}

TEST(TimetableTest, NamesAreHeldAgainstTheStations) {
  const std::vector<TimetableStation> stations = {{"north", {"West", "East"}, {"I"}},
                                                  {"south", {"West"}, {"2"}}};
  const auto check = [&](std::string_view from, std::string_view to) {
    return CheckTimetable("day.csv", Read(Replaced(kClean, from, to)), stations);
  };
  EXPECT_EQ(check("north,West,07:00,I", "NORTH,west,07:00,i").value(), Read(kClean));
  EXPECT_THAT(check("south,West", "south,East").error().Describe(),
              StartsWith("day.csv:3: column 'from': south has no line 'East' (it has West)"));
  EXPECT_THAT(check("south", "").error().cause, HasSubstr("one of north, south"));
  EXPECT_THAT(check("south", "sout").error().cause, HasSubstr("did you mean 'south'?"));
  EXPECT_THAT(check(",I,", ",9,").error().cause, HasSubstr("no track '9'"));

  const Timetable nameless = Read("train,from,enters,to\n1,West,7:00,East");
  EXPECT_EQ(CheckTimetable("", nameless, {stations[0]})->trains[0].visits[0].station, "north");
}

TEST(TimeOfDayTest, ReadsWhatItWrites) {
  EXPECT_EQ(FormatTimeOfDay(24h + 3min), "24:03");
  EXPECT_EQ(ParseTimeOfDay(FormatTimeOfDay(7h + 30s)), 7h + 30s);
  EXPECT_EQ(ParseTimeOfDay("12:03 am"), 3min);
  EXPECT_EQ(ParseTimeOfDay("12:03:00 PM"), 12h + 3min);
  for (const char* bad : {"", "7", "705", "7::05", "-7:05", "48:00", "13:00 pm", "7:05:00:00"}) {
    EXPECT_FALSE(ParseTimeOfDay(bad)) << bad;
  }
}

TEST(TimetableTest, EmptyRowsAndColumnsCountTowardsNoLimit) {
  const std::string padded = Replaced(kClean, "\n", std::string(20'000, ',') + "\n");
  EXPECT_EQ(Read(padded + std::string(150'000, '\n')), Read(kClean));
}

TEST(TimetableTest, RowsAndColumnsThatHoldSomethingAreLimited) {
  const std::string header = "train,from,to\n";
  EXPECT_EQ(ReadTimetable("day.csv", header + std::string(20'000, ',') + "x").error().Describe(),
            "day.csv:2: this row has more than 16384 columns");
  std::string rows = header;
  for (int i = 0; i <= 100'000; ++i) rows += "1\n";
  EXPECT_EQ(ReadTimetable("day.csv", rows).error().Describe(),
            "day.csv:100002: a timetable has at most 100000 rows of trains");
}

}  // namespace
}  // namespace seinhuis
