#include "tests/core/railway/loop.h"

#include <algorithm>
#include <utility>

#include "proto/common/text/words.h"

namespace seinhuis::loop {

Layout MakeLayout() {
  constexpr Direction kUp = Direction::kUp;
  constexpr Direction kDown = Direction::kDown;
  Layout layout;
  layout.tracks.Add({"main", 0, 6000});
  layout.tracks.Add({"loop", 2200, 2800});
  const TrackId stub = layout.tracks.Add({"stub", 3500, 3600});
  layout.sections.Add({"w1", {{kMain, 2180, 2260}, {kLoop, 2200, 2260}}});
  layout.points.Add({"1", {kMain, 2200}, kLoop, kUp, Lie::kReversed, kW1});
  layout.points.Add({"2", {kMain, 2800}, kLoop, kDown});
  layout.points.Add({"3", {kMain, 3500}, stub, kUp});
  layout.markers.Add({Kind::kWissel, "2", {{kMain, 2800}, {kLoop, 2800}}});
  layout.crossings.Add({"2.900", {{kMain, 2900}}, true});
  layout.sporen = {{"1", {kMain, 2300, 2700}}, {"2", {kLoop, 2300, 2700}}};
  layout.lines.Add({"West", {}, kUp, kMain, kMain, 490, 510});
  layout.lines.Add({"East", {}, kDown, kMain, kMain, 5510, 5490});

  const auto add_signal = [&](const std::string& id, Place place, Direction facing) {
    const SignalId signal = layout.signals.Add({.id = id, .facing = facing, .places = {place}});
    layout.stops.Add({.name = id, .place = place, .facing = facing, .signal = signal});
    layout.markers.Add({Kind::kSein, id, {{place.track, place.km + 10 * Sign(facing)}}});
  };
  add_signal("U", {kMain, 500}, kUp);
  add_signal("A", {kMain, 2000}, kUp);
  add_signal("C1", {kMain, 2700}, kUp);
  add_signal("C2", {kLoop, 2700}, kUp);
  add_signal("E", {kMain, 5000}, kUp);
  add_signal("V", {kMain, 5500}, kDown);
  add_signal("D", {kMain, 3800}, kDown);
  add_signal("B1", {kMain, 2300}, kDown);
  add_signal("B2", {kLoop, 2300}, kDown);
  return layout;
}

void LoopTest::Rebuild() {
  railway_ = Railway(layout_);
  Log(railway_.SetClosed(kRoad, true));
  log_.clear();
  incidents_.clear();
}

StopId LoopTest::StopNamed(std::string_view name) const {
  return static_cast<StopId>(std::ranges::find(layout_.stops, name, &Stop::name) -
                             layout_.stops.begin());
}

MarkerId LoopTest::MarkerNamed(std::string_view id) const {
  return static_cast<MarkerId>(std::ranges::find(layout_.markers, id, &Marker::id) -
                               layout_.markers.begin());
}

void LoopTest::Show(std::string_view stops, Authority authority) {
  for (const std::string& name : Split(stops)) railway_.SetAuthority(StopNamed(name), authority);
}

void LoopTest::Order(std::string_view train, std::string_view signal, std::optional<int> kmh) {
  Do(railway_.Order(train, *layout_.stops[StopNamed(signal)].signal, kmh));
}

void LoopTest::Do(const Railway::Result& result) {
  ASSERT_TRUE(result) << result.error().en;
  Log(*result);
}

void LoopTest::RunFor(Railway::Time time) {
  const Railway::Time until = railway_.now() + time;
  for (TrainEvents events; !(events = railway_.Run(until)).empty();) Log(events);
}

void LoopTest::RunUntilQuiet() {
  while (const auto next = railway_.NextTime()) RunFor(*next - railway_.now());
}

void LoopTest::RunUntil(std::string_view train, Axle axle, Metres km) {
  while (!railway_.HasPassed(train, axle, km)) {
    const auto next = railway_.NextTime(train, axle, km);
    ASSERT_TRUE(next) << "train " << train << " never gets to " << km;
    RunFor(*next - railway_.now());
  }
}

TrainView LoopTest::View(std::string_view train) const { return railway_.Find(train).value(); }

std::string LoopTest::At(std::string_view train) const {
  const TrainView view = View(train);
  return view.stopped() && view.next_stop ? layout_.stops[*view.next_stop].name : "";
}

std::vector<std::string> LoopTest::TakeLog() { return std::exchange(log_, {}); }

void LoopTest::Log(const TrainEvents& events) {
  for (const TrainEvent& event : events) {
    log_.push_back(Describe(layout_, event).en);
    if (const auto* incident = std::get_if<TrainEvent::Incident>(&event.what)) {
      incidents_.emplace_back(NameOf(incident->type));
    }
  }
}

}  // namespace seinhuis::loop
