#include "server/loading/catalogue/catalogue.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>

#include "server/core/exercise/exercise.h"
#include "tests/support/scratch.h"

namespace seinhuis {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;

class CatalogueTest : public testing::Test {
 protected:
  CatalogueTest() {
    std::filesystem::copy("stations/raalte", own_.PathOf("museum"));
    own_.Write("exercises/open-day.yaml", R"(format: 1
stations: [museum, best]
start: "10:00"
timetable: open-day.csv
delays: [{train: 1, minutes: 2}, {minutes: 1}]
script: {at: "10:30", do: hold train 1})");
    own_.Write("exercises/open-day.csv", "train,station,from,enters,to\n1,museum,Hno,10:05,Nvd\n");
  }

  const catalogue::UploadedFile afternoon_{R"(C:\Users\x\late.csv)",
                                           "train;station;from;enters;to\n2;best;Btl;14:00;Ehv\n"};
  support::Scratch own_;
  catalogue::Catalogue catalogue_{"stations", {own_.folder()}};
};

TEST_F(CatalogueTest, EveryBundledExerciseLoadsAndIsDescribedInBothLanguages) {
  const catalogue::Catalogue bundled("stations");
  EXPECT_THAT(bundled.ExerciseNames(), Contains("demo"));
  for (const std::string& name : bundled.ExerciseNames()) {
    const catalogue::Catalogue::Found found = bundled.Find(name);
    ASSERT_TRUE(found) << found.error().Describe();
    EXPECT_THAT((*found)->about.en, HasSubstr("invented")) << name;
    EXPECT_THAT((*found)->about.nl, HasSubstr("verzonnen")) << name;
    EXPECT_LE(Exercise(*found, {}).NextDue().value(), (*found)->start + std::chrono::minutes(20));
  }
  for (const std::string& station : bundled.StationNames()) {
    EXPECT_THAT(bundled.ExerciseNames(), Contains(station + "-lesson"));
  }
}

TEST_F(CatalogueTest, AStationIsAnExerciseAtRest) {
  const auto scenario = catalogue_.Find("MUSEUM").value();
  EXPECT_EQ(scenario->name, "museum");
  EXPECT_EQ(scenario->about, scenario->station(StationId{}).about);
  EXPECT_THAT(scenario->seats, SizeIs(3));
  EXPECT_THAT(scenario->robots, IsEmpty());
  EXPECT_EQ(Exercise(scenario, {}).NextDue(), std::nullopt);
}

TEST_F(CatalogueTest, AnUnknownNameGetsTheNearestAndIsNeverAPath) {
  EXPECT_THAT(catalogue_.Find("open-dag").error().cause, HasSubstr("did you mean 'open-day'?"));
  EXPECT_THAT(catalogue_.Find("../stations/best").error().cause, HasSubstr("no such exercise"));
}

TEST_F(CatalogueTest, OwnFilesComeBeforeBundledOnes) {
  own_.Write("exercises/demo.yaml", "format: 1\nstations: museum\n");
  EXPECT_EQ(catalogue_.Find("demo").value()->station(StationId{}).name, "museum");
}

TEST_F(CatalogueTest, WhatIsAlikeIsShared) {
  const auto first = catalogue_.Find("open-day").value();
  EXPECT_EQ(catalogue_.Find("open-day").value(), first);
  EXPECT_EQ(catalogue_.FromCopies(catalogue::FilesOf(*first)).value(), first);
  EXPECT_EQ(catalogue_.FindStation("museum").value(), first->stations[StationId{}]);
}

TEST_F(CatalogueTest, AnEditCountsAtOnceButNotForTheCopies) {
  const Files copies = catalogue::FilesOf(*catalogue_.Find("open-day").value());
  own_.Write("museum/station.yaml", own_.Read("museum/station.yaml") + "colour: green\n");
  EXPECT_THAT(catalogue_.Find("open-day").error().Describe(), HasSubstr("museum/station.yaml:"));

  const auto resumed = catalogue::Catalogue("nowhere").FromCopies(copies).value();
  EXPECT_EQ(catalogue::FilesOf(*resumed), copies);
  EXPECT_THAT(resumed->timetable.trains, SizeIs(1));
}

TEST_F(CatalogueTest, AnotherTimetableBringsItsOwnStartAndSurvivesCopying) {
  const Files copies = catalogue::FilesOf(*catalogue_.Find("open-day", afternoon_).value());
  const auto scenario = catalogue::Catalogue("nowhere").FromCopies(copies).value();
  EXPECT_EQ(scenario->start, ParseTimeOfDay("13:59").value());
  EXPECT_THAT(scenario->cues, IsEmpty());
  EXPECT_THAT(scenario->delays, SizeIs(1));
  EXPECT_THAT(catalogue_.Find("best", afternoon_).value()->robots, SizeIs(2));
}

TEST_F(CatalogueTest, IncompleteCopiesAreAnError) {
  EXPECT_FALSE(catalogue_.FromCopies({}));
  EXPECT_THAT(catalogue_.FromCopies(catalogue_.Find("best").value()->files).error().cause,
              HasSubstr("no copy of this station"));
}

}  // namespace
}  // namespace seinhuis
