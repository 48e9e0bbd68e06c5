#include "server/loading/station/trigger.h"

#include <algorithm>

#include "server/core/interlocking/lookup.h"
#include "server/loading/station/phrase.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

class TriggerReader {
 public:
  TriggerReader(StationDraft& draft, const SectionItem& at)
      : draft_(draft), at_(at.node), phrase_(draft.station, at, at.node.String()) {}

  std::vector<Trigger> Read() && {
    verb_ = Lower(phrase_.Next("what happens"));
    if (verb_ == "set") {
      ReadMoves();
    } else if (verb_ == "block") {
      ReadBlocks();
    } else if (verb_ == "head" || verb_ == "tail" || verb_ == "clear") {
      ReadAxles();
    } else {
      const Verb verb = PlainVerb();
      for (const NamedElement& named : phrase_.ReadElements()) AddExisting(verb, named.element);
    }
    phrase_.ExpectEnd();
    return std::move(triggers_);
  }

 private:
  [[nodiscard]] Verb PlainVerb() const {
    if (verb_ == "press") return Verb::kHold;
    if (verb_ == "release") return Verb::kRelease;
    if (verb_ == "unseal") return Verb::kUnseal;
    if (verb_ == "occupy") return Verb::kOccupy;
    if (verb_ == "vacate") return Verb::kVacate;
    phrase_.Fail(verb_, fmt::format("unknown event '{}'; expected set, press, release, unseal, "
                                    "block, head, tail, clear, occupy or vacate",
                                    verb_));
  }

  [[noreturn]] void FailOn(ElementId subject) const {
    const Element& element = draft_.logic.elements[subject];
    phrase_.Fail(element.id, fmt::format("'{}' does not apply to {}", verb_, NameOf(element)));
  }

  void AddExisting(Verb verb, ElementId subject, StateIndex state = 0) {
    const std::optional<ActionId> action = FindAction(draft_.logic, verb, subject, state);
    if (!action) FailOn(subject);
    triggers_.push_back({*action, draft_.Sound(subject)});
  }

  void ReadMoves() {
    const std::vector<NamedElement> controls = phrase_.ReadElements();
    const std::string position = phrase_.AtEnd() ? "" : phrase_.Next("a position");
    for (const NamedElement& control : controls) {
      const std::size_t count = draft_.logic.elements[control.element].states.size();
      for (std::size_t index = 0; index < count; ++index) {
        const auto state = static_cast<StateIndex>(index);
        if (position.empty() || (phrase_.StatesOf(control, position) & Only(state)) != 0) {
          AddExisting(Verb::kSet, control.element, state);
        }
      }
    }
  }

  void ReadBlocks() {
    const bool among_others = phrase_.Accept("with");
    std::vector<ElementId> windows;
    for (const NamedElement& named : phrase_.ReadElements()) windows.push_back(named.element);
    std::ranges::sort(windows);
    for (const ActionId id : draft_.logic.actions.ids()) {
      const Action& action = draft_.logic.actions[id];
      const bool matches = among_others ? std::ranges::includes(action.subjects, windows)
                                        : action.subjects == windows;
      if (action.verb == Verb::kBlock && matches) triggers_.push_back({id});
    }
    if (windows.empty() || triggers_.empty())
      at_.Fail("nothing under 'blocks' works these windows together");
  }

  void ReadAxles() {
    const std::vector<NamedElement> places = phrase_.ReadElements();
    std::optional<Direction> going;
    if (!phrase_.AtEnd()) going = ReadDirection(draft_.layout, phrase_.Next("a direction"), at_);
    for (const NamedElement& place : places) AddAxle(DetectorOf(place.element), going);
  }

  void AddAxle(ElementId detector, std::optional<Direction> going) {
    const Kind kind = draft_.logic.elements[detector].kind;
    if (kind == Kind::kSectie && verb_ == "clear") {
      AddExisting(Verb::kVacate, detector);
      return;
    }
    if (kind == Kind::kSein && !going) going = FacingOf(detector);
    // The fault of a signal or a crossing leaves its rail contact working.
    const bool can_fail = kind == Kind::kLas || kind == Kind::kSectie;
    for (const Direction direction : {Direction::kUp, Direction::kDown}) {
      if (going && going != direction) continue;
      const ActionId action = draft_.ActionOn(verb_ == "head" ? Verb::kHead : Verb::kTail, detector,
                                              static_cast<StateIndex>(direction));
      triggers_.push_back({action, can_fail ? draft_.Sound(detector) : Always()});
    }
  }

  // The element that detects an axle at `place`. For points that is their section.
  [[nodiscard]] ElementId DetectorOf(ElementId place) const {
    const Wiring& wiring = draft_.station.wiring;
    for (const PointsId id : wiring.points.ids()) {
      const std::optional<SectionId> section = draft_.layout.points[id].section;
      if (wiring.points[id] == place && section) return wiring.sections[*section];
    }
    const bool is_marker = std::ranges::find(wiring.markers, place) != wiring.markers.end();
    if (!is_marker && draft_.logic.elements[place].kind != Kind::kSectie) FailOn(place);
    return place;
  }

  [[nodiscard]] Direction FacingOf(ElementId signal) const {
    const auto& signals = draft_.layout.signals;
    const std::string& id = draft_.logic.elements[signal].id;
    return signals[RowNamed(signals, &Signal::id, "signal", id, at_)].facing;
  }

  StationDraft& draft_;
  const yaml::Node& at_;
  Phrase phrase_;
  std::string verb_;
  std::vector<Trigger> triggers_;
};

}  // namespace

std::vector<Trigger> ReadTriggers(StationDraft& draft, const SectionItem& at) {
  return TriggerReader(draft, at).Read();
}

}  // namespace seinhuis::station
