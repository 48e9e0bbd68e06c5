#include "client/terminal/display/frame.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

using language::Kind;

using Elements = std::vector<const v1::Element*>;

constexpr int kKindColumn = 11;

// From the top of the box down: what is outside, what is on the wall, and then the frame.
constexpr std::array kKindsFromTheTop = {
    Kind::kSein,       Kind::kWissel,  Kind::kOverweg,      Kind::kSchel, Kind::kLampje,
    Kind::kVenstertje, Kind::kVenster, Kind::kKoppelstroom, Kind::kSper,  Kind::kStelknop,
    Kind::kKrukje,     Kind::kHandel,  Kind::kTrekker,      Kind::kBomen, Kind::kSchakelaar,
    Kind::kSleutel,    Kind::kKnop,
};

enum Detail : std::uint8_t { kEveryState, kEveryId, kNotAtRest, kDetails };

// The keys of the parts of the railway that the post overlooks.
std::set<std::string> RailwayInSight(const v1::Layout& layout, const v1::Post& post) {
  std::set<std::string> keys;
  const auto note = [&](const std::string& key, const v1::Place& place) {
    if (place.km() >= post.view_from_km() && place.km() <= post.view_to_km()) keys.insert(key);
  };
  for (const auto& points : layout.points()) note(points.element(), points.place());
  for (const auto& signal : layout.signals()) {
    for (const v1::Place& place : signal.places()) note(signal.element(), place);
  }
  for (const auto& crossing : layout.crossings()) {
    if (!crossing.worked()) continue;
    for (const v1::Place& place : crossing.places()) note(crossing.element(), place);
  }
  return keys;
}

Style StyleOf(const v1::Element& element, std::string_view state) {
  static const std::map<std::string_view, Style> kByWord = {
      {"red", Style::kRed},       {"white", Style::kWhite},     {"blue", Style::kBlue},
      {"yellow", Style::kYellow}, {"stop", Style::kRed},        {"proceed", Style::kGreen},
      {"moving", Style::kYellow}, {"on-sight", Style::kYellow}, {"ringing", Style::kAlarm},
  };
  const auto found = kByWord.find(state == "lit" ? element.colour() : state);
  if (found != kByWord.end()) return found->second;
  return element.states().empty() || state == element.states(0) ? Style::kDim : Style::kActive;
}

// Elements of one kind.
class Row {
 public:
  Row(const Viewing& viewing, Kind kind, Elements elements)
      : viewing_(viewing), kind_(kind), elements_(std::move(elements)) {}

  [[nodiscard]] Lines Draw(Detail detail) const {
    const StyledText label(NameOf(kind_), Style::kDim);
    // Each block window matters, whatever it shows.
    if (detail == kEveryState || kind_ == Kind::kVenster) {
      return Flow(label, EveryState(), viewing_.width, kKindColumn, 2);
    }
    // What is outside gives way before anything in the box does.
    if (!BelongsToPost(kind_)) detail = kNotAtRest;
    const Lines items = IsControl(kind_) && detail == kEveryId ? InPlace() : ByState(detail);
    return Flow(label, items, viewing_.width, kKindColumn, 1);
  }

 private:
  [[nodiscard]] StyledText State(const v1::Element& element) const {
    return StateInWords(viewing_.scene, element);
  }

  [[nodiscard]] bool AtRest(const v1::Element& element) const {
    return !element.states().empty() &&
           viewing_.scene.StateOf(element.key()) == element.states(0) &&
           viewing_.scene.StateOf(element.seal()) != "broken";
  }

  [[nodiscard]] bool IsMarked(const v1::Element& element) const {
    return viewing_.marked.contains(element.key());
  }

  [[nodiscard]] StyledText Id(const v1::Element& element, Style style) const {
    return StyledText(element.id(), IsMarked(element) ? Style::kMarked : style);
  }

  // In columns, so that nothing shifts when a state changes.
  [[nodiscard]] Lines EveryState() const {
    Lines items;
    int widest = 0;
    for (const v1::Element* element : elements_) {
      StyledText& item =
          items.emplace_back(Id(*element, AtRest(*element) ? Style::kPlain : Style::kBold));
      item.Add(" ").Add(State(*element));
      widest = std::max(widest, item.width());
      for (const std::string& state : element->states()) {
        widest = std::max(widest, StyledText(element->id() + " " + state).width());
      }
    }
    for (StyledText& item : items) item.PadTo(widest);
    return items;
  }

  // Controls in their order along the frame: "1 [2 reversed] 3 (normal)".
  [[nodiscard]] Lines InPlace() const {
    Lines items;
    for (const v1::Element* element : elements_) {
      if (AtRest(*element)) {
        items.push_back(Id(*element, Style::kPlain));
      } else {
        items.emplace_back("[")
            .Add(Id(*element, Style::kBold))
            .Add(" ")
            .Add(State(*element))
            .Add("]");
      }
    }
    if (kind_ != Kind::kKnop && !elements_.front()->states().empty()) {
      items.emplace_back("(" + elements_.front()->states(0) + ")", Style::kDim);
    }
    return items;
  }

  // "lit: a b  dark: c d", or "lit: a b  (2× dark)".
  [[nodiscard]] Lines ByState(Detail detail) const {
    std::map<std::pair<bool, std::string>, Elements> groups;
    for (const v1::Element* element : elements_) {
      groups[{AtRest(*element), State(*element).Render()}].push_back(element);
    }
    Lines items;
    for (const auto& [group, members] : groups) {
      const auto& [at_rest, state] = group;
      const StyledText space(items.empty() ? "" : " ");
      if (at_rest && detail == kNotAtRest) {
        items.emplace_back(space).Add(fmt::format("({}× {})", members.size(), state), Style::kDim);
      } else {
        items.emplace_back(space).Add(State(*members.front())).Add(":", Style::kDim);
      }
      for (const v1::Element* element : members) {
        const Style style = StyleOf(*element, viewing_.scene.StateOf(element->key()));
        if (!at_rest || detail != kNotAtRest || IsMarked(*element)) {
          items.push_back(Id(*element, at_rest ? Style::kPlain : style));
        }
      }
    }
    return items;
  }

  const Viewing& viewing_;
  Kind kind_;
  Elements elements_;
};

// One kind, drawn in each detail.
using Drawings = std::array<Lines, kDetails>;

std::vector<Drawings> DrawRows(const Viewing& viewing) {
  const Elements in_sight = ElementsInSight(viewing);
  std::vector<Drawings> rows;
  for (const Kind kind : kKindsFromTheTop) {
    Elements elements;
    std::ranges::copy_if(in_sight, std::back_inserter(elements), [&](const v1::Element* element) {
      return element->kind() == NameOf(kind);
    });
    if (elements.empty()) continue;
    const Row row(viewing, kind, std::move(elements));
    rows.push_back({row.Draw(kEveryState), row.Draw(kEveryId), row.Draw(kNotAtRest)});
  }
  return rows;
}

}  // namespace

Elements ElementsInSight(const Viewing& viewing, std::span<const std::string> words) {
  const v1::Station* station = viewing.scene.FindStation(viewing.post);
  const v1::Post* post = viewing.scene.FindPost(viewing.post);
  if (station == nullptr || post == nullptr) return {};
  const std::set<std::string> railway = RailwayInSight(station->layout(), *post);

  Elements elements;
  for (const Kind kind : kKindsFromTheTop) {
    const auto first = std::ssize(elements);
    for (const v1::Element& element : station->elements()) {
      const bool seen = element.post() == viewing.post || railway.contains(element.key());
      if (!seen || element.kind() != NameOf(kind)) continue;
      const auto names_it = [&](const std::string& word) {
        return SameWord(word, element.id()) || language::ParseKind(word) == kind;
      };
      if (std::ranges::all_of(words, names_it)) elements.push_back(&element);
    }
    std::stable_sort(elements.begin() + first, elements.end(), [](const auto* a, const auto* b) {
      return std::pair(!a->has_field(), a->field()) < std::pair(!b->has_field(), b->field());
    });
  }
  return elements;
}

StyledText StateInWords(const Scene& scene, const v1::Element& element) {
  const std::string_view state = scene.StateOf(element.key());
  const std::string_view seal = scene.StateOf(element.seal());
  StyledText words;
  if (element.kind() == NameOf(Kind::kVenster)) {
    const std::string_view colour = scene.ColourOf(element.key());
    words.Add(colour, StyleOf(element, colour)).PadTo(6);
    words.Add(state, state == "free" ? Style::kActive : Style::kDim);
  } else if (seal == "intact") {
    words.Add("sealed", Style::kDim);
  } else {
    words.Add(state, StyleOf(element, state));
  }
  if (seal == "broken") words.Add(" unsealed", Style::kYellow);
  return words;
}

Lines DrawFrame(const Viewing& viewing, int rows) {
  const std::vector<Drawings> drawings = DrawRows(viewing);
  std::vector<Detail> details(drawings.size(), kEveryState);
  std::ptrdiff_t excess = -rows;
  for (const Drawings& kind : drawings) excess += std::ssize(kind[kEveryState]);

  for (const Detail less : {kEveryId, kNotAtRest}) {
    const auto saving = [&](std::size_t i) {
      return std::ssize(drawings[i][details[i]]) - std::ssize(drawings[i][less]);
    };
    while (excess > 0 && !drawings.empty()) {
      std::size_t best = 0;
      for (std::size_t i = 1; i < drawings.size(); ++i) {
        if (saving(i) > saving(best)) best = i;
      }
      if (saving(best) <= 0) break;
      excess -= saving(best);
      details[best] = less;
    }
  }

  Lines frame;
  for (std::size_t i = 0; i < drawings.size(); ++i) Append(frame, drawings[i][details[i]]);
  return frame;
}

int RowsForWholeFrame(const Viewing& viewing) {
  std::size_t rows = 0;
  for (const Drawings& kind : DrawRows(viewing)) {
    rows += std::min(kind[kEveryState].size(), kind[kEveryId].size());
  }
  return static_cast<int>(rows);
}

}  // namespace seinhuis::terminal
