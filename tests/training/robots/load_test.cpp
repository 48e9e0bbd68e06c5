#include <gmock/gmock.h>

#include "server/loading/procedures/load_procedures.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using ::testing::HasSubstr;

constexpr std::string_view kSound = R"(format: 1
procedures:
  ehv-i:
    from: Ehv
    to: I
    uses: all
    by: T
    set:
      - {at: 6.7, do: set stelknop 12 L90, when: koppelstroom 12 white, clears: 16}
    restore:
      - {do: set stelknop 12 normal, train: tail wissel 13B}
)";

// The error after one change to `kSound`.
std::string ErrorWith(std::string_view sound, std::string_view mistaken) {
  Station station = Bundled("best")->station({});
  std::string& text = station.files["best/procedures.yaml"] = kSound;
  text.replace(text.find(sound), sound.size(), mistaken);
  const auto procedures = procedures::LoadProcedures(station);
  return procedures ? "" : procedures.error().Describe();
}

TEST(LoadProceduresTest, EveryBundledRouteHasOne) {
  for (const char* name : {"best", "raalte", "bilthoven", "barneveld", "rotterdam-noord"}) {
    const auto station = Bundled(name)->stations[{}];
    const auto procedures = Bundled(name)->procedures[{}];
    for (const Route& route : station->routes) {
      EXPECT_GT(std::ranges::count(procedures->all, &route, &Procedure::route), 0) << route.id;
    }
    EXPECT_EQ(Bundled(name)->procedures[{}], procedures);
  }
}

TEST(LoadProceduresTest, AStationNeedNotHaveAny) {
  Station station = Bundled("best")->station({});
  station.files.erase("best/procedures.yaml");
  EXPECT_TRUE(procedures::LoadProcedures(station).value().all.empty());
}

TEST(LoadProceduresTest, AMistakeGetsItsLineAndCause) {
  ASSERT_EQ(ErrorWith("", ""), "");
  const std::vector<std::array<const char*, 4>> mistakes = {
      {"format: 1", "format: 2", ":1:", "newer Seinhuis"},
      {"ehv-i:", "ehv-j:", ":3:", "no route 'ehv-j'; did you mean 'ehv-i'?"},
      {"to: I", "to: IV", ":5:", "no line or spoor 'IV'"},
      {"by: T", "by: X", ":7:", "no post 'X'"},
      {"by: T", "use: {kind: block-inn}", ":9:", "'by' is missing"},
      {"uses: all", "uses: all\n    use: {kind: block-inn}", ":7:", "did you mean 'block-in'?"},
      {"at: 6.7", "at: six", ":9:", "SHEET.STEP"},
      {"when:", "wen:", ":9:", "did you mean 'when'?"},
      {"12 L90", "12 L80", ":9:", "no position 'L80'"},
      {"stelknop 12 L90", "stelknop 99 L90", ":9:", "no T stelknop '99'"},
      {"koppelstroom 12 white", "Ovw schel n-btl ringing", ":9:", "T cannot see Ovw schel n-btl"},
      {", clears: 16", "", ":3:", "which signal"},
      {"clears: 16", "clears: 16, rung: Ovw", ":3:", "a ring that Ovw never gives"},
      {"tail wissel 13B", "tail wissel 14", ":11:", "no wissel '14'"},
      {"tail wissel 13B", "past 13B", ":11:", "'tail MARKER'"},
      {"set stelknop 12 normal", "phone Ovw hello", ":11:", "a step is a set"},
  };
  for (const auto& [sound, mistaken, line, cause] : mistakes) {
    const std::string error = ErrorWith(sound, mistaken);
    EXPECT_THAT(error, HasSubstr(std::string("best/procedures.yaml") + line));
    EXPECT_THAT(error, HasSubstr(cause));
  }
}

TEST(LoadProceduresTest, ATemplateCannotUseItselfForEver) {
  EXPECT_THAT(ErrorWith("procedures:\n  ehv-i:",
                        "templates: {loop: {use: {kind: loop}}}\n"
                        "procedures:\n  ehv-i:\n    use: {kind: loop}"),
              HasSubstr("nested too deeply"));
}

}  // namespace
}  // namespace seinhuis::robots
