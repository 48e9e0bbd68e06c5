#include "proto/language/grammar.h"

#include "proto/common/text/words.h"

namespace seinhuis::language {
namespace {

Statement Acting(Action action) { return PostAction{.action = std::move(action)}; }

Axle AxleOf(const Match& m) { return m.First("head|tail") == "head" ? Axle::kHead : Axle::kTail; }

template <Push::Gesture kHow>
Statement BuildPush(const Match& m) {
  return Acting(Push{kHow, m.First("ID")});
}

template <HandleTrain::Handling kHow>
Statement BuildHandleTrain(const Match& m) {
  return HandleTrain{kHow, m.First("N")};
}

Statement BuildAddTrain(const Match& m) {
  const std::vector<std::string> lines = m.All("LINE");
  return AddTrain{.train = m.First("N"),
                  .track = m.First("ID"),
                  .line = lines.front(),
                  .length_m = m.Number("METRES"),
                  .via = {lines.begin() + 1, lines.end()}};
}

// Every other action names its kind, so people write "block venster 18" too.
Statement BuildBlock(const Match& m) {
  std::vector<std::string> windows = m.All("ID");
  if (windows.size() > 1 && ParseKind(windows.front()) == Kind::kVenster) {
    windows.erase(windows.begin());
  }
  return Acting(Block{std::move(windows)});
}

Statement BuildReverse(const Match& m) { return Acting(Reverse{m.First("N")}); }

Statement BuildFault(const Match& m) { return Fault{m.ThingAt(1), m[0] == "fault"}; }

Statement BuildExpectState(const Match& m) {
  return ExpectState{.thing = m.ThingAt(1), .state = m.First("STATE")};
}

Statement BuildTrip(const Match& m) {
  Trip trip{m.ThingAt(1), AxleOf(m)};
  if (const std::string heading = m.First("east|west"); !heading.empty()) {
    trip.heading = heading == "east" ? Heading::kEast : Heading::kWest;
  }
  return trip;
}

void AddOperatorForms(std::vector<Form>& forms) {
  const auto add = [&](std::string_view usage, Text meaning, Statement (*build)(const Match&)) {
    forms.emplace_back(Use::kAction, usage, std::move(meaning), build);
  };
  add("set CONTROL ID POSITION", {"move a control one notch", "een toestel één stand verzetten"},
      [](const Match& m) {
        return Acting(Set{m.ThingAt(1), m.First("POSITION")});
      });
  add("press knop ID", {"press a button and let go", "een knop drukken en loslaten"},
      BuildPush<Push::Gesture::kPress>);
  add("hold knop ID", {"keep a button down", "een knop ingedrukt houden"},
      BuildPush<Push::Gesture::kHold>);
  add("release knop ID", {"let go of it", "de knop loslaten"}, BuildPush<Push::Gesture::kRelease>);
  add("block ID...", {"work these block windows together", "deze vensters samen bedienen"},
      BuildBlock);
  add("ring POST [CODE]", {"ring that post; a code is like -.-", "die post wekken; code zoals -.-"},
      [](const Match& m) {
        return Acting(Ring{m.First("POST"), m.First("CODE")});
      });
  add("phone POST TEXT", {"telephone that post", "die post opbellen"}, [](const Match& m) {
    return Acting(Phone{m.First("POST"), UnescapeMessage(m.All("TEXT"))});
  });
  add("unseal KIND ID", {"break a seal", "een zegel verbreken"},
      [](const Match& m) { return Acting(Unseal{m.ThingAt(1)}); });
  add("order N pass sein ID [speed KMH]",
      {"order a train past a signal at stop", "lastgeving stoptonend sein"}, [](const Match& m) {
        return Acting(Order{m.First("N"), m.First("ID"), m.Number("KMH")});
      });
  add("order N reverse",
      {"dispatcher: have a train change ends", "treindienstleider: een trein laten keren"},
      BuildReverse);
  add("order N change ends", {}, BuildReverse);
  add("order N set back", {}, BuildReverse);
  forms.emplace_back(Use::kLooking, "expect KIND ID STATE",
                     Text{"check what the post shows", "nagaan wat de post toont"},
                     BuildExpectState);
}

void AddInstructorForms(std::vector<Form>& forms) {
  const auto add = [&](std::string_view usage, Text meaning, Statement (*build)(const Match&)) {
    forms.emplace_back(Use::kInstructor, usage, std::move(meaning), build);
  };
  add("pause|resume", {"stop or start the clock", "de klok stilzetten of starten"},
      [](const Match& m) -> Statement { return Pause{m[0] == "pause"}; });
  add("speed FACTOR", {"set the clock's speed", "de snelheid van de klok"},
      [](const Match& m) -> Statement { return Speed{*m.Number("FACTOR")}; });
  add("train N from LINE [length METRES] [via LINE...]",
      {"add a train on a line", "een trein op een baanvak inleggen"}, BuildAddTrain);
  add("train N on spoor ID facing LINE [length METRES] [via LINE...]",
      {"place a train on a track", "een trein op een spoor zetten"}, BuildAddTrain);
  add("hold train N", {"make a train stop and wait", "een trein ophouden"},
      BuildHandleTrain<HandleTrain::Handling::kHold>);
  add("free train N", {"let it go on", "de trein laten doorrijden"},
      BuildHandleTrain<HandleTrain::Handling::kFree>);
  add("remove train N", {"take a train away", "een trein weghalen"},
      BuildHandleTrain<HandleTrain::Handling::kRemove>);
  add("reverse N", {"turn a standing train", "een stilstaande trein keren"},
      BuildHandleTrain<HandleTrain::Handling::kReverse>);
  add("fault|repair sein|wissel|las|sectie|overweg|codegever ID",
      {"break or mend", "storen of herstellen"}, BuildFault);
  add("reseal POST KIND ID", {"renew a seal", "opnieuw verzegelen"},
      [](const Match& m) -> Statement {
        return Reseal{m.First("POST"), m.ThingAt(2)};
      });
  add("message POST|all TEXT", {"send a message", "een bericht sturen"},
      [](const Match& m) -> Statement {
        return Announce{SameWord(m[1], "all") ? "" : m[1], UnescapeMessage(m.All("TEXT"))};
      });
  add("free seat POST", {"take a post from its operator", "een post vrijmaken"},
      [](const Match& m) -> Statement { return FreeSeat{m.First("POST")}; });
  add("coach on|off", {"allow or withhold hints", "aanwijzingen aan of uit"},
      [](const Match& m) -> Statement { return Coaching{m[1] == "on"}; });
}

void AddDrillForms(std::vector<Form>& forms) {
  const auto add = [&](std::string_view usage, Statement (*build)(const Match&)) {
    forms.emplace_back(Use::kDrill, usage, Text{}, build);
  };
  add("station|exercise NAME", [](const Match& m) -> Statement {
    return Opening{m[0] == "station" ? Opening::Scope::kStation : Opening::Scope::kExercise, m[1]};
  });
  add("until N head|tail sein|wissel|overweg|las ID", [](const Match& m) -> Statement {
    return UntilPassed{m[1], AxleOf(m), m.ThingAt(3)};
  });
  add("until N head|tail km NUMBER", [](const Match& m) -> Statement {
    return UntilPassed{m[1], AxleOf(m), *ParseKilometre(m.First("NUMBER"))};
  });
  add("until N stopped", [](const Match& m) -> Statement { return UntilStopped{m[1]}; });
  add("until N gone", [](const Match& m) -> Statement { return UntilGone{m[1]}; });
  add("wait SECONDS", [](const Match& m) -> Statement {
    return Wait{std::chrono::milliseconds(*m.Number("SECONDS"))};
  });
  add("expect sein|wissel|overweg|sectie|route|stop|motor ID STATE", BuildExpectState);
  add("expect train N on spoor ID", [](const Match& m) -> Statement {
    return ExpectOnTrack{m.First("N"), m.First("ID")};
  });
  add("expect train N at sein ID", [](const Match& m) -> Statement {
    return ExpectAtSignal{m.First("N"), m.First("ID")};
  });
  add("occupy|vacate sectie ID", [](const Match& m) -> Statement {
    return Occupy{m.First("ID"), m[0] == "occupy"};
  });
  add("trip sein|las|overweg|sectie ID head|tail [east|west]", BuildTrip);
  add("settle on|off", [](const Match& m) -> Statement { return AutoSettle{m[1] == "on"}; });
  add("settle wissel|overweg|motor ID",
      [](const Match& m) -> Statement { return SettlePart{m.ThingAt(1)}; });
}

}  // namespace

Form::Form(Use use, std::string_view usage, Text meaning, Statement (*build)(const Match&))
    : use(use),
      usage(usage),
      pattern(ReadPattern(usage)),
      meaning(std::move(meaning)),
      build(build) {}

std::span<const Form> AllForms() {
  static const std::vector<Form> kForms = [] {
    std::vector<Form> forms;
    AddOperatorForms(forms);
    AddInstructorForms(forms);
    AddDrillForms(forms);
    return forms;
  }();
  return kForms;
}

}  // namespace seinhuis::language
