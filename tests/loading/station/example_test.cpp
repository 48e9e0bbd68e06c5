#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "server/loading/station/load_station.h"
#include "server/loading/station/station_folder.h"
#include "tests/support/local_drills.h"
#include "tests/support/scratch.h"

namespace seinhuis {
namespace {

TEST(OwnStation, TheManualsExamplePassesItsDrill) {
  const catalogue::Catalogue catalogue("stations", {"docs/examples"});
  EXPECT_EQ(
      support::LocalDrills(catalogue).FailureOfFile("docs/examples/heide/drills/bos-II.drill"),
      std::nullopt);
}

TEST(OwnStation, ItsOwnApparatusComesBeforeTheBundled) {
  const support::Scratch scratch;
  scratch.Write("heide/station.yaml",
                station::ReadFile("docs/examples/heide/station.yaml").value());
  const std::string own = scratch.Write("apparatus/lever-signal.yaml", "about: x\nparameters: [");

  const Loaded<Station> station = station::LoadStationFolder(scratch.PathOf("heide/"), "stations");
  ASSERT_FALSE(station);
  EXPECT_EQ(station.error().file, own);
}

TEST(OwnStation, LoadsAgainFromItsCopiesThoughItsFolderHasCapitals) {
  const support::Scratch scratch;
  scratch.Write("Heide/station.yaml",
                station::ReadFile("docs/examples/heide/station.yaml").value());
  const Station station = station::LoadStationFolder(scratch.PathOf("Heide"), "stations").value();
  EXPECT_EQ(station.name, "heide");
  EXPECT_TRUE(station::LoadStation(station.files, station.name));
}

TEST(OwnStation, AFileThatNothingReadsIsFound) {
  const support::Scratch scratch;
  scratch.Write("heide/station.yaml",
                station::ReadFile("docs/examples/heide/station.yaml").value());
  scratch.Write("heide/lesson.yaml", "stations: heide");
  const Station station = station::LoadStationFolder(scratch.PathOf("heide"), "stations").value();
  EXPECT_FALSE(station::FindUnreadFile(station, scratch.PathOf("heide")));

  const std::string forgotten = scratch.Write("heide/locks.yaml", "locks: []");
  EXPECT_EQ(station::FindUnreadFile(station, scratch.PathOf("heide")).value().file, forgotten);
}

TEST(OwnStation, KeepsAllThatItWasLoadedFrom) {
  const Station station = station::LoadStationFolder("docs/examples/heide", "stations").value();
  EXPECT_TRUE(station.files.contains("apparatus/block-a-end.yaml"));
  EXPECT_FALSE(station.files.contains("apparatus/knob-route.yaml"));
}

}  // namespace
}  // namespace seinhuis
