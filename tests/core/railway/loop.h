#pragma once

#include <gmock/gmock.h>

#include <chrono>
#include <string>
#include <string_view>
#include <vector>

#include "server/core/railway/railway.h"

// A passing loop on a single line. Every signal's marker lies 10 m past it.
//
//                            <B2   spoor 2   C2>                 /--] 3.600
//       U>           A>    /----------------------\   :         /       <D   E>     <V
// West ===----------------1--------------------------2-:-------3---------------------=== East
//                            <B1   spoor 1   C1>      :
//  0   0.500       2.000  2.200  2.300     2.700  2.800 2.900  3.500  3.800  5.000  5.500  6.000
//
// === is really two tracks. Points 1 have a section, w1 (2.180-2.260); : is a worked crossing.
namespace seinhuis::loop {

using std::chrono_literals::operator""s;
using std::chrono_literals::operator""min;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

inline constexpr TrackId kMain{0};
inline constexpr TrackId kLoop{1};
inline constexpr LineId kWest{0};
inline constexpr LineId kEast{1};
inline constexpr PointsId kPoints1{0};
inline constexpr PointsId kPoints2{1};
inline constexpr PointsId kPoints3{2};
inline constexpr SectionId kW1{0};
inline constexpr CrossingId kRoad{0};

Layout MakeLayout();

class LoopTest : public ::testing::Test {
 protected:
  LoopTest() { Rebuild(); }

  // Starts afresh, with the crossing closed. Call it after changing `layout_`.
  void Rebuild();

  [[nodiscard]] StopId StopNamed(std::string_view name) const;
  [[nodiscard]] MarkerId MarkerNamed(std::string_view id) const;
  void Show(std::string_view stops, Authority authority);  // "U A C1"
  void Clear(std::string_view stops) { Show(stops, Authority::kProceed); }
  void Throw(PointsId points, Lie lie = Lie::kReversed) { Log(railway_.SetLie(points, lie)); }
  void Order(std::string_view train, std::string_view signal, std::optional<int> kmh = {});

  // These expect success, and log the events.
  void Do(const Railway::Result& result);
  void Enter(const std::string& train, LineId line) { Do(railway_.Enter({train}, line)); }
  void Place(const std::string& train, std::string_view spoor, Direction facing) {
    Do(railway_.PlaceOn({train}, spoor, facing));
  }

  void RunFor(Railway::Time time);
  void RunUntilQuiet();
  void RunUntil(std::string_view train, Axle axle, Metres km);

  [[nodiscard]] TrainView View(std::string_view train) const;
  // The signal that the train stands at; empty if it does not.
  [[nodiscard]] std::string At(std::string_view train) const;
  // The events since this was last asked, in words.
  std::vector<std::string> TakeLog();

  void Log(const TrainEvents& events);

  Layout layout_ = MakeLayout();
  Railway railway_{layout_};
  std::vector<std::string> log_;
  std::vector<std::string> incidents_;  // Their types.
};

}  // namespace seinhuis::loop
