// The part of wording.h that names parts, their states, and lines.
#include <algorithm>
#include <array>
#include <cctype>

#include "proto/language/dutch_states.h"
#include "server/base/in_both.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"

namespace seinhuis {
namespace {

struct KindWords {
  std::string_view en, nl;
  std::string_view several_en, several_nl;
};

// By `Kind`.
constexpr auto kKindWords = std::to_array<KindWords>({
    {"lever", "handel", "levers", "handels"},
    {"slide", "trekker", "slides", "trekkers"},
    {"switch", "schakelaar", "switches", "schakelaars"},
    {"crank", "krukje", "cranks", "krukjes"},
    {"knob", "stelknop", "knobs", "stelknoppen"},
    {"barriers", "bomen", "barriers", "bomen"},
    {"key", "sleutel", "keys", "sleutels"},
    {"button", "knop", "buttons", "knoppen"},
    {"window", "venster", "windows", "vensters"},
    {"repeater", "venstertje", "repeaters", "venstertjes"},
    {"current window", "koppelstroomvenster", "current windows", "koppelstroomvensters"},
    {"lock window", "spervenster", "lock windows", "spervensters"},
    {"lamp", "lampje", "lamps", "lampjes"},
    {"bell", "schel", "bells", "schellen"},
    {"block bell", "wekker", "block bells", "wekkers"},
    {"signal", "sein", "signals", "seinen"},
    {"points", "wissel", "points", "wissels"},
    {"section", "sectie", "sections", "secties"},
    {"crossing", "overweg", "crossings", "overwegen"},
    {"joint", "las", "joints", "lassen"},
    {"flasher", "codegever", "flashers", "codegevers"},
    {"seal", "zegel", "seals", "zegels"},
    {"fault", "storing", "faults", "storingen"},
    {"route", "rijweg", "routes", "rijwegen"},
    {"stop mark", "stopplaats", "stop marks", "stopplaatsen"},
    {"motor", "motor", "motors", "motoren"},
    {"relay", "relais", "relays", "relais"},
    {"condition", "voorwaarde", "conditions", "voorwaarden"},
});
static_assert(kKindWords.size() == static_cast<std::size_t>(Kind::kCondition) + 1);

bool IsSmallLetter(char letter) { return std::islower(static_cast<unsigned char>(letter)) != 0; }

// "8L", "6b", "A1-3" and "BvH" are numbers. Two small letters in a row make a word.
bool IsNumber(std::string_view id) {
  return std::ranges::adjacent_find(
             id, [](char a, char b) { return IsSmallLetter(a) && IsSmallLetter(b); }) == id.end();
}

// The panel paints a number on these, and only the label on the others.
bool ShowsItsNumber(Kind kind) {
  constexpr std::array kNumbered = {Kind::kHandel,   Kind::kTrekker, Kind::kKrukje,
                                    Kind::kStelknop, Kind::kVenster, Kind::kKoppelstroom,
                                    Kind::kSper};
  return std::ranges::count(kNumbered, kind) > 0;
}

Text InQuotes(const Text& plate) { return InBoth("“{}”", "“{}”", plate); }

// What follows the kind: "1", "“Tr. v. Hno”".
Text Designation(const Station& station, ElementId part) {
  const Element& element = station.logic.elements[part];
  const Appearance& look = station.appearances[part];
  if (!look.lettering.empty()) return InQuotes(look.lettering);
  const bool labelled = !look.label.empty() && look.label != element.id;
  const bool by_number = IsNumber(element.id) && (!labelled || ShowsItsNumber(element.kind));
  if (by_number || (element.kind == Kind::kWekker && !labelled)) return {element.id, element.id};
  std::string plate = labelled ? look.label : element.id;
  if (!labelled) std::ranges::replace(plate, '-', ' ');
  return InQuotes({plate, plate});
}

template <typename Id>
Id RowOf(const Table<Id, ElementId>& wiring, ElementId part) {
  return static_cast<Id>(std::ranges::find(wiring, part) - wiring.begin());
}

// Track circuits have no plate, so one whose id is a word goes by where it lies.
Text SectionName(const Station& station, ElementId part) {
  const SectionId id = RowOf(station.wiring.sections, part);
  const Section& section = station.layout.sections[id];
  if (section.id.starts_with('w') &&
      std::ranges::count(station.layout.points, std::optional(id), &Points::section) > 0 &&
      IsNumber(section.id)) {
    return InBoth("points section {}", "wisselsectie {}", section.id.substr(1));
  }
  if (IsNumber(section.id)) return InBoth("section {}", "sectie {}", section.id);
  const Stretch& first = section.stretches.front();
  return InBoth("section km {}–{}", "sectie km {}–{}", FormatKm(first.from), FormatKm(first.to));
}

Text MotorName(const Station& station, ElementId part) {
  ElementId control{};
  std::ranges::find(station.logic.drives, part, &Drive::element)
      ->wanted_on.ForEachAtom([&](const Condition& atom) { control = atom.element; });
  return InBoth("the motor of {}", "de motor van {}", PartName(station, control));
}

Text StopName(const Station& station, ElementId part) {
  const Stop& stop = station.layout.stops[RowOf(station.wiring.stops, part)];
  if (!stop.name.empty()) return PartName(station, Kind::kSein, stop.name);
  return InBoth("stop mark at km {}", "stopplaats bij km {}", FormatKm(stop.place.km));
}

// Lamps of different colours may share one plate.
Text LampName(const Station& station, ElementId part) {
  const Logic& logic = station.logic;
  const Appearance& look = station.appearances[part];
  Text name = InBoth("lamp {}", "lampje {}", Designation(station, part));
  for (const ElementId other : logic.elements.ids()) {
    if (logic.elements[other].kind == Kind::kLampje &&
        logic.elements[other].post == logic.elements[part].post &&
        station.appearances[other].label == look.label &&
        station.appearances[other].colour != look.colour) {
      const std::string dutch =
          look.colour == "yellow" ? "geel" : language::DutchState(look.colour);
      return Text{look.colour + " ", dutch + " "} + name;
    }
  }
  return name;
}

Text NameAtItsPost(const Station& station, ElementId part) {
  const Element& element = station.logic.elements[part];
  if (station.appearances[part].lettering.empty()) {
    switch (element.kind) {
      case Kind::kLampje:
        return LampName(station, part);
      case Kind::kSectie:
        return SectionName(station, part);
      case Kind::kLas: {
        const Marker& joint = station.layout.markers[RowOf(station.wiring.markers, part)];
        return InBoth("joint at km {}", "las bij km {}", FormatKm(joint.places.front().km));
      }
      case Kind::kCodegever:
        return InBoth("flasher of post {}", "codegever van post {}", element.id);
      case Kind::kMotor:
        return MotorName(station, part);
      case Kind::kStop:
        return StopName(station, part);
      default:
        break;
    }
  }
  const auto route = std::ranges::find(station.routes, part, &Route::element);
  return InBoth("{} {}", "{} {}", KindName(element.kind),
                route != station.routes.end() ? route->title : Designation(station, part));
}

// What a seal or a fault belongs to; anything else is itself.
ElementId OwnerOf(const Logic& logic, ElementId part) {
  const Kind kind = logic.elements[part].kind;
  if (kind != Kind::kSeal && kind != Kind::kFault) return part;
  const auto owner = std::ranges::find(logic.elements, std::optional(part),
                                       kind == Kind::kSeal ? &Element::seal : &Element::fault);
  return static_cast<ElementId>(owner - logic.elements.begin());
}

Text OneState(const std::string& state) {
  if (state.starts_with('L') || state.starts_with('R')) {
    const Text side = state.starts_with('L') ? Text{"left", "links"} : Text{"right", "rechts"};
    return state.size() == 1 ? InBoth("to the {}", "naar {}", side)
                             : InBoth("at {}° {}", "op {}° {}", state.substr(1), side);
  }
  if (state == "45" || state == "90") return InBoth("at {}°", "op {}°", state);
  constexpr auto kEnglish = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"held", "held down"},
      {"in", "in the frame"},
      {"stop", "at stop"},
      {"proceed", "clear"},
      {"on-sight", "on sight"},
      {"unset", "not set"},
      {"sound", "in working order"},
      {"intact", "sealed"},
      {"broken", "unsealed"},
  });
  const auto* other = std::ranges::find(kEnglish, state, [](const auto& row) { return row.first; });
  return {other != kEnglish.end() ? std::string(other->second) : state,
          language::DutchState(state)};
}

std::vector<std::string> StatesAmong(const Element& part, StateSet states) {
  std::vector<std::string> among;
  for (std::size_t state = 0; state < part.states.size(); ++state) {
    if ((states >> state & 1) != 0) among.push_back(part.states[state]);
  }
  return among;
}

}  // namespace

Text KindName(Kind kind) {
  const KindWords& words = kKindWords.at(static_cast<std::size_t>(kind));
  return {std::string(words.en), std::string(words.nl)};
}

Text PartName(const Station& station, ElementId part, std::optional<PostId> reader) {
  const ElementId owner = OwnerOf(station.logic, part);
  const std::optional<PostId> post = station.logic.elements[owner].post;
  Text name = NameAtItsPost(station, owner);
  if (!reader || !post || post == reader) return name;
  return InBoth("{} at {}", "{} bij {}", name, station.logic.posts[*post]);
}

Text PartName(const Station& station, Kind kind, std::string_view id) {
  const std::optional<ElementId> part = FindElement(station.logic, std::nullopt, kind, id);
  return part ? PartName(station, *part) : InBoth("{} {}", "{} {}", KindName(kind), id);
}

Text PartsName(const Station& station, std::span<const ElementId> parts) {
  if (parts.size() == 1) return PartName(station, parts.front());
  std::vector<Text> designations;
  designations.reserve(parts.size());
  for (const ElementId part : parts) designations.push_back(Designation(station, part));
  const KindWords& words =
      kKindWords.at(static_cast<std::size_t>(station.logic.elements[parts.front()].kind));
  return InBoth("{0} {2}", "{1} {2}", words.several_en, words.several_nl,
                Enumerate(designations, {"and", "en"}));
}

Text IsOrAre(Kind kind) {
  if (kind == Kind::kBomen) return {"are", "zijn"};
  return {kind == Kind::kWissel ? "are" : "is", "is"};
}

Text StateName(const Element& part, StateSet states) {
  const std::vector<std::string> among = StatesAmong(part, states);
  const bool all_but_one = among.size() > 1 && among.size() + 1 == part.states.size();
  if (all_but_one && part.kind == Kind::kWissel && (states & Only(kMoving)) == 0) {
    return {"at rest", "in de eindstand"};
  }
  if (all_but_one && IsControl(part.kind) && (states & Only(0)) == 0) return OneState("reversed");
  std::vector<Text> words;
  for (const std::string& state : among) {
    // Both notches of one side are that side.
    const std::string side = state.substr(0, 1);
    const bool whole_side =
        std::ranges::count(among, side + "45") > 0 && std::ranges::count(among, side + "90") > 0;
    Text word = OneState(whole_side ? side : state);
    if (std::ranges::count(words, word) == 0) words.push_back(std::move(word));
  }
  return Enumerate(words, {"or", "of"});
}

Text StateClause(const Station& station, ElementId part, StateSet states,
                 std::optional<PostId> reader) {
  const Element& element = station.logic.elements[part];
  const Text name = PartName(station, part, reader);
  const Text is = IsOrAre(station.logic.elements[OwnerOf(station.logic, part)].kind);
  Text clause = InBoth("{0} {1} {2}", "{0} {2} {1}", name, is, StateName(element, states));
  const std::vector<std::string> among = StatesAmong(element, states);
  if (among.size() == 1 && !IsControl(element.kind)) {
    clause.nl = name.nl + " " + language::DutchPredicate(among.front());
  }
  return clause;
}

Text LineName(const Station& station, std::string_view line) {
  const auto found = std::ranges::find(station.layout.lines, line, &Line::id);
  if (IsNumber(line) || found == station.layout.lines.end()) {
    return InBoth("line {}", "spoor {}", line);
  }
  return InBoth("line {}", "baanvak {}", InQuotes(found->title));
}

Text BerthName(const Station& station, const Berth& berth) {
  if (!berth.line) return InBoth("track {}", "spoor {}", berth.id);
  return IsNumber(berth.id) ? LineName(station, berth.id) : station.layout.lines[*berth.line].title;
}

Text Enumerate(std::span<const Text> items, const Text& last_word) {
  Text list;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0)
      list = list + (i + 1 < items.size() ? Text{", ", ", "} : InBoth(" {} ", " {} ", last_word));
    list = list + items[i];
  }
  return list;
}

}  // namespace seinhuis
