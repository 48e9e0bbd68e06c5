#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/language/parse.h"
#include "server/core/exercise/exercise.h"
#include "server/core/interlocking/lookup.h"
#include "server/loading/catalogue/read_sections.h"

namespace seinhuis::catalogue {
namespace {

std::chrono::minutes ReadMinutes(const yaml::Node& node, int least) {
  constexpr int kMinutesInAWeek = 7 * 24 * 60;
  return std::chrono::minutes(node.Integer(least, kMinutesInAWeek));
}

DurationRange ReadMinutesRange(const yaml::Node& node, int least) {
  const std::vector<const yaml::Node*> ends = node.Items();
  if (ends.empty() || ends.size() > 2) node.Fail("expected a number of minutes, or [LEAST, MOST]");
  const DurationRange range{ReadMinutes(*ends.front(), least), ReadMinutes(*ends.back(), least)};
  if (range.least > range.most) node.Fail("the smaller number comes first");
  return range;
}

// What follows the comma of `{do: message all Yes, sir}` reads as a key without a value.
void RejectLooseWords(const yaml::Node& cue) {
  for (const yaml::Node& entry : cue.Entries()) {
    if (!entry.IsNull() || entry.key == "at" || entry.key == "do") continue;
    entry.Fail("between { and }, put a statement that has a comma in quotes");
  }
}

class CueReader {
 public:
  explicit CueReader(Scenario& scenario)
      : scenario_(scenario),
        at_rest_(std::make_shared<const Scenario>(
                     Scenario{.stations = scenario.stations, .links = scenario.links}),
                 {.drill = true}) {}

  void ReadScriptedFault(const yaml::Node& node) {
    node.AllowKeys({"at", "fault", "minutes"});
    const ExerciseTime time = ReadTime(node.Require("at"));
    const language::Thing thing = ReadPart(node.Require("fault"));
    scenario_.cues.push_back({time, language::Fault{thing, true}});
    if (const yaml::Node* minutes = node.Find("minutes")) {
      scenario_.cues.push_back({time + ReadMinutes(*minutes, 1), language::Fault{thing, false}});
    }
  }

  void ReadRandomFaults(const yaml::Node& node) {
    node.AllowKeys({"every", "among", "minutes"});
    RandomFaults faults{.every = ReadMinutes(node.Require("every"), 1),
                        .lasting = ReadMinutesRange(node.Require("minutes"), 1)};
    for (const yaml::Node* part : node.Require("among").Items()) {
      if (const std::optional<Kind> kind = language::ParseKind(part->String())) {
        AddAllThatCanFail(*kind, faults.among);
      } else {
        faults.among.push_back(ReadPart(*part));
      }
    }
    if (faults.among.empty()) node.Require("among").Fail("nothing of this can fail here");
    scenario_.random_faults.push_back(std::move(faults));
  }

  void ReadDelay(const yaml::Node& node) {
    node.AllowKeys({"train", "chance", "minutes"});
    Delay delay{.train = node.StringOr("train"),
                .by = ReadMinutesRange(node.Require("minutes"), 0)};
    if (const yaml::Node* chance = node.Find("chance")) {
      delay.percent = static_cast<int>(chance->Integer(0, 100));
    }
    if (const yaml::Node* train = node.Find("train")) RequireTrain(*train, delay.train);
    scenario_.delays.push_back(std::move(delay));
  }

  void ReadScript(const yaml::Node& script) {
    std::vector<std::pair<const yaml::Node*, std::string>> trains_handled;
    for (const yaml::Node* node : script.Items()) {
      RejectLooseWords(*node);
      node->AllowKeys({"at", "do"});
      const yaml::Node& statement = node->Require("do");
      language::Intervention intervention = ReadIntervention(statement, statement.String());
      if (const auto* handle = std::get_if<language::HandleTrain>(&intervention)) {
        trains_handled.emplace_back(&statement, handle->train);
      }
      scenario_.cues.push_back({ReadTime(node->Require("at")), std::move(intervention)});
    }
    for (const auto& [statement, train] : trains_handled) RequireTrain(*statement, train);
  }

  void ReadDraw(const yaml::Node& node) {
    Draw draw;
    for (const yaml::Node* alternative : node.Items()) {
      std::vector<std::string>& trains = draw.alternatives.emplace_back();
      for (const yaml::Node* train : alternative->Items()) {
        const auto& booked = scenario_.timetable.trains;
        RequireTrain(*train, train->String());
        const auto found = std::ranges::find_if(
            booked, [&](const BookedTrain& one) { return SameWord(one.number, train->String()); });
        if (found == booked.end()) train->Fail("only a train of the timetable can be drawn");
        trains.push_back(found->number);
      }
    }
    if (draw.alternatives.size() < 2) node.Fail("a draw lists two alternatives or more");
    scenario_.draws.push_back(std::move(draw));
  }

 private:
  [[nodiscard]] ExerciseTime ReadTime(const yaml::Node& node) const {
    ExerciseTime time = ReadTimeOfDay(node);
    while (time < scenario_.start) time += std::chrono::days(1);
    return time;
  }

  // Tries it on an exercise at rest, which checks its names and spells them as the stations do.
  [[nodiscard]] language::Intervention ReadIntervention(const yaml::Node& node,
                                                        std::string_view words) const {
    const auto statement = language::Parse(words);
    if (!statement) node.Fail(statement.error());
    const auto* intervention = std::get_if<language::Intervention>(&*statement);
    if (intervention == nullptr) {
      node.Fail(
          "a script can add or handle a train, set or repair a fault, reseal or send a message");
    }
    if (std::holds_alternative<language::HandleTrain>(*intervention)) return *intervention;
    Exercise trial = at_rest_;
    const History history = ValueOrFail(node, trial.Intervene("", *intervention));
    return std::get<language::Intervention>(history.front().what);
  }

  [[nodiscard]] language::Thing ReadPart(const yaml::Node& node) const {
    return std::get<language::Fault>(ReadIntervention(node, "fault " + node.String())).thing;
  }

  void AddAllThatCanFail(Kind kind, std::vector<language::Thing>& parts) const {
    for (const StationId station : scenario_.stations.ids()) {
      const Logic& logic = scenario_.station(station).logic;
      for (const ElementId id : logic.elements.ids()) {
        if (logic.elements[id].kind != kind || !FindAction(logic, Verb::kFault, id)) continue;
        parts.push_back({kind, Qualify(scenario_, station, logic.elements[id].id)});
      }
    }
  }

  void RequireTrain(const yaml::Node& node, const std::string& train) const {
    std::vector<std::string> known;
    known.reserve(scenario_.timetable.trains.size());
    for (const BookedTrain& booked : scenario_.timetable.trains) known.push_back(booked.number);
    for (const Cue& cue : scenario_.cues) {
      if (const auto* add = std::get_if<language::AddTrain>(&cue.intervention)) {
        known.push_back(add->train);
      }
    }
    if (std::ranges::any_of(known, [&](const auto& number) { return SameWord(number, train); })) {
      return;
    }
    node.Fail(fmt::format("this exercise has no train '{}'{}", train, DidYouMean(train, known)));
  }

  Scenario& scenario_;
  Exercise at_rest_;
};

}  // namespace

void ReadCues(const yaml::Node& root, bool particular, Scenario& scenario) {
  CueReader reader(scenario);
  for (const yaml::Node* fault : root.Get("faults").Items()) {
    fault->AllowKeys({"at", "fault", "every", "among", "minutes"});
    if (fault->Find("every") != nullptr || fault->Find("among") != nullptr) {
      reader.ReadRandomFaults(*fault);
    } else if (particular) {
      reader.ReadScriptedFault(*fault);
    }
  }
  for (const yaml::Node* delay : root.Get("delays").Items()) {
    if (particular || delay->Find("train") == nullptr) reader.ReadDelay(*delay);
  }
  if (particular) {
    reader.ReadScript(root.Get("script"));
    for (const yaml::Node* draw : root.Get("draws").Items()) reader.ReadDraw(*draw);
  }
  std::ranges::stable_sort(scenario.cues, {}, &Cue::time);
}

}  // namespace seinhuis::catalogue
