#include "server/tools/rehearse/clean_run.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/tools/rehearse/possible_slips.h"

namespace seinhuis::rehearse {
namespace {

// With one train every part fails at every step. With two the parts take turns, or faults would
// outnumber all the other slips together.
constexpr std::size_t kFailsEveryWithTwoTrains = 4;

void NoteTouched(const Station& station, const Entry& entry, std::set<ElementId>& touched) {
  const Wiring& wiring = station.wiring;
  for (const Change& change : entry.changes) touched.insert(change.element);
  const auto* event = std::get_if<TrainEvent>(&entry.what);
  if (event == nullptr) return;
  if (const auto* at = std::get_if<TrainEvent::AtMarker>(&event->what)) {
    touched.insert(wiring.markers[at->marker]);
  } else if (const auto* in = std::get_if<TrainEvent::AtSection>(&event->what)) {
    touched.insert(wiring.sections[in->section]);
    for (const PointsId points : wiring.points.ids()) {
      if (station.layout.points[points].section != in->section) continue;
      touched.insert(wiring.points[points]);
    }
  }
}

// A codegever never changes, so it counts as touched when the post that it is named after acts.
std::vector<language::Thing> PartsThatCanFail(const Run& run, const std::set<ElementId>& touched) {
  const Logic& logic = run.station().logic;
  std::vector<language::Thing> parts;
  for (const Action& action : logic.actions) {
    if (action.verb != Verb::kFault) continue;
    const Element& part = logic.elements[action.subjects.front()];
    const auto is_its_post = [&](const Moment& moment) {
      return SameWord(logic.posts[moment.post], part.id);
    };
    if (touched.contains(action.subjects.front()) ||
        (part.kind == Kind::kCodegever && std::ranges::any_of(run.moments(), is_its_post))) {
      parts.push_back({part.kind, part.id});
    }
  }
  return parts;
}

// Work for no train in particular, such as silencing a buzzer, counts while the first is about.
bool IsForFirstTrain(const Run& run) {
  const std::string train = run.crewed().Coach({kStation, run.moment().post}).train;
  return train.empty() ? !run.exercise().HasLeft(kFirstTrain) : train == kFirstTrain;
}

}  // namespace

CleanRun RunClean(const Case& of, const Hooks& hooks) {
  CleanRun clean;
  const Station& station = of.scenario->station(kStation);
  Run run(of, hooks, [&](const Entry& entry, bool) { NoteTouched(station, entry, clean.touched); });
  while (run.ToNextMoment()) {
    if (IsForFirstTrain(run)) clean.branches.push_back({run.Fork()});
    run.Obey();
  }
  clean.verdict = Judge(run, run.Assess());
  if (!clean.verdict.empty()) clean.branches.clear();

  clean.parts = PartsThatCanFail(run, clean.touched);
  const std::size_t every = of.scenario->timetable.trains.size() > 1 ? kFailsEveryWithTwoTrains : 1;
  for (std::size_t step = 0; step < clean.branches.size(); ++step) {
    auto& [there, slips] = clean.branches[step];
    slips = SlipsOfPost(there);
    for (std::size_t part = step % every; part < clean.parts.size(); part += every) {
      slips.push_back(
          {.moment = there.moment(), .type = Slip::Type::kFault, .part = clean.parts[part]});
    }
  }
  return clean;
}

}  // namespace seinhuis::rehearse
