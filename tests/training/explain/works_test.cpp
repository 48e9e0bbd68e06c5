#include "server/core/station/works.h"

#include <gmock/gmock.h>

#include "tests/training/explain/parts.h"

namespace seinhuis::explain {
namespace {

using ::testing::Contains;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::UnorderedElementsAre;

std::vector<std::string> WorkedBy(std::string_view name, std::string_view part) {
  const auto scenario = robots::Bundled(name);
  const Station& station = scenario->station({});
  const Works works = WorksOf(station);
  std::vector<std::string> names;
  for (const ElementId worked : works[PartNamed(station, part)]) {
    names.push_back(FullNameOf(station.logic, worked));
  }
  return names;
}

TEST(WorksTest, AControlWorksItsOwnPartsAndNotThoseThatItProves) {
  EXPECT_THAT(WorkedBy("raalte", "T handel A1-3"), UnorderedElementsAre("sein A1-3", "sein Av"));
  EXPECT_THAT(WorkedBy("raalte", "T handel 9L"), UnorderedElementsAre("wissel 9"));
  EXPECT_THAT(WorkedBy("raalte", "T krukje 20"), IsEmpty());
  EXPECT_THAT(WorkedBy("best", "T stelknop 7"), UnorderedElementsAre("wissel 3A", "wissel 3B"));
  EXPECT_THAT(WorkedBy("best", "T stelknop 15"), UnorderedElementsAre("overweg 49.400"));
  EXPECT_THAT(WorkedBy("best", "T venstertje sein-2"), UnorderedElementsAre("sein 2"));
  EXPECT_THAT(WorkedBy("bilthoven", "T krukje 11"), IsEmpty());
  EXPECT_THAT(WorkedBy("barneveld", "I trekker 16"), Contains("sein 719"));
  EXPECT_THAT(WorkedBy("barneveld", "I handel B2"),
              UnorderedElementsAre("sein B2", "sein B2v", "sein 738v2"));
  EXPECT_THAT(WorkedBy("barneveld", "I trekker 19"), IsEmpty());
  EXPECT_THAT(WorkedBy("rotterdam-noord", "T stelknop 77"), IsEmpty());
}

TEST(WorksTest, AgreesWithTheProceduresAndThePurposesOfEveryStation) {
  for (const char* name : kStations) {
    const auto scenario = robots::Bundled(name);
    const Station& station = scenario->station({});
    const Works works = WorksOf(station);
    for (const Procedure& procedure : scenario->procedures[{}]->all) {
      for (const Duty& duty : procedure.duties) {
        if (!duty.clears || !duty.control()) continue;
        EXPECT_THAT(works[*duty.control()], Contains(station.wiring.signals[*duty.clears]))
            << name << " " << FullNameOf(station.logic, *duty.control());
      }
    }
    for (const ElementId part : station.logic.elements.ids()) {
      const std::string& purpose = station.appearances[part].purpose;
      if (purpose != "points" && purpose != "signal") continue;
      EXPECT_THAT(works[part], Not(IsEmpty())) << name << " " << FullNameOf(station.logic, part);
    }
  }
}

}  // namespace
}  // namespace seinhuis::explain
