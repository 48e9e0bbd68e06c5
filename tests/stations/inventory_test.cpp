#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <sstream>

#include "proto/common/text/words.h"
#include "server/core/interlocking/lookup.h"
#include "server/loading/station/station_folder.h"
#include "tests/support/local_drills.h"

namespace seinhuis {
namespace {

// Notes the routes whose signal is off stop after any action of a drill.
class RouteSpotter : public support::LocalDrills {
 public:
  using LocalDrills::LocalDrills;

  language::Answer Act(const language::PostAction& action) override {
    language::Answer answer = LocalDrills::Act(action);
    const Station& station = *exercise().scenario().stations[StationId{}];
    const State& state = exercise().state(StationId{});
    for (const Route& route : station.routes) {
      const bool clear = state[station.wiring.signals[route.signal]] != kAspectStop;
      if (state[route.element] == kOn && clear) cleared.insert(route.id);
    }
    return answer;
  }

  std::set<std::string> cleared;
};

class BundledStationTest : public testing::TestWithParam<std::string> {
 protected:
  const Station station_ = station::LoadStationFolder("stations/" + GetParam(), "stations").value();
};

// Element ids are public interface. A line of the inventory is: station, post or "-", kind, ids.
TEST_P(BundledStationTest, HasItsInventoryAndNothingElseAtAPost) {
  const Logic& logic = station_.logic;
  std::set<ElementId> listed;
  std::istringstream file(station::ReadFile("tests/stations/tables/inventory.txt").value());
  for (std::string name, post, kind, ids; file >> name >> post >> kind >> ids;) {
    if (name != station_.name) continue;
    for (const std::string& id : Split(ids, ",")) {
      const auto found =
          FindElement(logic, FindPost(logic, post), language::ParseKind(kind).value(), id);
      ASSERT_TRUE(found) << post << " " << kind << " " << id;
      listed.insert(*found);
    }
  }
  for (const ElementId id : logic.elements.ids()) {
    EXPECT_TRUE(listed.contains(id) || !BelongsToPost(logic.elements[id].kind))
        << FullNameOf(logic, id);
  }
}

TEST_P(BundledStationTest, EveryRouteIsClearedByADrillThatPasses) {
  const catalogue::Catalogue catalogue("stations");
  RouteSpotter spotter(catalogue);
  for (const auto& drill :
       std::filesystem::directory_iterator("stations/" + GetParam() + "/drills")) {
    EXPECT_EQ(spotter.FailureOfFile(drill.path()), std::nullopt) << drill.path();
  }
  for (const Route& route : station_.routes)
    EXPECT_THAT(spotter.cleared, testing::Contains(route.id));
}

INSTANTIATE_TEST_SUITE_P(Stations, BundledStationTest,
                         testing::Values("best", "raalte", "bilthoven", "barneveld",
                                         "rotterdam-noord"));

}  // namespace
}  // namespace seinhuis
