#include "server/loading/procedures/station_names.h"

#include <fmt/format.h>

#include "proto/common/text/words.h"
#include "proto/language/parse.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/loading/station/load_station.h"

namespace seinhuis::procedures {
namespace {

[[noreturn]] void FailUnknown(const yaml::Node& node, std::string_view what, std::string_view id,
                              const std::vector<std::string>& known) {
  node.FailOver(id, fmt::format("there is no {} '{}'{}", what, id, DidYouMean(id, known)));
}

// The row of a table of the layout that has this id, among those that `counts`.
template <typename Id, typename Row, typename Counts>
Id ReadRow(const Table<Id, Row>& table, const yaml::Node& node, std::string_view what,
           std::string_view id, Counts counts) {
  std::vector<std::string> known;
  for (const Id row : table.ids()) {
    if (!counts(table[row])) continue;
    if (SameWord(table[row].id, id)) return row;
    known.push_back(table[row].id);
  }
  FailUnknown(node, what, id, known);
}

constexpr auto kEveryRow = [](const auto&) { return true; };

class MoveReader {
 public:
  MoveReader(const Station& station, const yaml::Node& node, PostId post)
      : station_(station), logic_(station.logic), node_(node), post_(post) {}

  Move operator()(const language::Set& set) const {
    const ElementId control = Find(set.control.kind, set.control.id);
    const Element& element = logic_.elements[control];
    const auto position = FindState(element, set.position);
    if (!position) FailUnknown(node_, "position", set.position, element.states);
    return Checked(MoveTo(logic_, control, *position));
  }

  Move operator()(const language::Push& push) const {
    if (push.gesture != language::Push::Gesture::kPress)
      node_.Fail("write 'holding' for a held button");
    const ElementId button = Find(Kind::kKnop, push.button);
    return Checked({.action = language::Push{push.gesture, logic_.elements[button].id},
                    .step = FindAction(logic_, Verb::kHold, button)});
  }

  Move operator()(const language::Unseal& unseal) const {
    const ElementId sealed = Find(unseal.sealed.kind, unseal.sealed.id);
    if (!logic_.elements[sealed].seal) node_.Fail(NameOf(logic_.elements[sealed]) + " has no seal");
    return Checked({.action = language::Unseal{{unseal.sealed.kind, logic_.elements[sealed].id}},
                    .step = FindAction(logic_, Verb::kUnseal, sealed)});
  }

  Move operator()(const language::Block& block) const {
    std::vector<ElementId> windows;
    windows.reserve(block.windows.size());
    for (const std::string& id : block.windows) windows.push_back(Find(Kind::kVenster, id));
    return Checked({.action = block, .step = FindBlock(logic_, windows)});
  }

  Move operator()(const language::Ring& ring) const {
    const PostId to = ReadPost(station_, node_, ring.to);
    if (!FindElement(logic_, to, Kind::kWekker, logic_.posts[post_])) {
      node_.Fail(fmt::format("{} has no bell to {}", logic_.posts[post_], logic_.posts[to]));
    }
    return {.action = language::Ring{logic_.posts[to], ring.code}, .rings = to};
  }

  template <typename Other>
  Move operator()(const Other&) const {
    node_.Fail("a step is a set, press, unseal, block or ring");
  }

 private:
  [[nodiscard]] ElementId Find(Kind kind, std::string_view id) const {
    return ReadElement(station_, node_, post_, kind, id);
  }

  [[nodiscard]] Move Checked(Move move) const {
    if (!move.step) node_.Fail("the apparatus cannot be worked like this");
    return move;
  }

  const Station& station_;
  const Logic& logic_;
  const yaml::Node& node_;
  PostId post_;
};

}  // namespace

PostId ReadPost(const Station& station, const yaml::Node& node, std::string_view id) {
  if (const auto post = FindPost(station.logic, id)) return *post;
  FailUnknown(node, "post", id, {station.logic.posts.begin(), station.logic.posts.end()});
}

Berth ReadBerth(const Station& station, const yaml::Node& node) {
  const Layout& layout = station.layout;
  std::vector<std::string> known;
  for (const LineId line : layout.lines.ids()) {
    known.push_back(layout.lines[line].id);
    if (SameWord(known.back(), node.String())) return {known.back(), line};
  }
  for (const Spoor& spoor : layout.sporen) {
    known.push_back(spoor.id);
    if (SameWord(spoor.id, node.String())) return {spoor.id};
  }
  FailUnknown(node, "line or spoor", node.String(), known);
}

LineId ReadLine(const Station& station, const yaml::Node& node) {
  return ReadRow(station.layout.lines, node, "line", node.String(), kEveryRow);
}

const Route& ReadRoute(const Station& station, const yaml::Node& node, std::string_view id) {
  std::vector<std::string> known;
  for (const Route& route : station.routes) {
    if (SameWord(route.id, id)) return route;
    known.push_back(route.id);
  }
  FailUnknown(node, "route", id, known);
}

SignalId ReadSignal(const Station& station, const yaml::Node& node, std::string_view id) {
  return ReadRow(station.layout.signals, node, "sein", id, kEveryRow);
}

MarkerId ReadMarker(const Station& station, const yaml::Node& node, Kind kind,
                    std::string_view id) {
  return ReadRow(station.layout.markers, node, NameOf(kind), id,
                 [kind](const Marker& marker) { return marker.kind == kind; });
}

ElementId ReadElement(const Station& station, const yaml::Node& node, PostId post, Kind kind,
                      std::string_view id) {
  if (const auto element = FindElement(station.logic, post, kind, id)) return *element;
  FailUnknown(node, fmt::format("{} {}", station.logic.posts[post], NameOf(kind)), id,
              IdsOf(station.logic, post, kind));
}

Condition ReadCondition(const Station& station, const yaml::Node& node,
                        std::optional<PostId> post) {
  auto condition = station::ParseCondition(station, node.String(), post);
  if (!condition) node.Fail(condition.error());
  return std::move(*condition);
}

Progress ReadProgress(const Station& station, const yaml::Node& node) {
  const std::vector<std::string> words = Split(node.String());
  const auto kind = words.size() == 3 ? language::ParseKind(words[1]) : std::nullopt;
  const bool near = kind == Kind::kSein && SameWord(words[0], "near");
  if (!kind || !(near || SameWord(words[0], "head") || SameWord(words[0], "tail"))) {
    node.Fail("expected 'head MARKER', 'tail MARKER' or 'near sein ID'");
  }
  const Layout& layout = station.layout;
  const std::string& id = words[2];
  Progress progress{
      .type = SameWord(words[0], "head") ? Progress::Type::kHead : Progress::Type::kTail,
      .place = {*kind, id}};
  if (near) {
    progress.type = Progress::Type::kNear;
    progress.landmark = layout.signals[ReadSignal(station, node, id)].places.front().km;
    return progress;
  }
  const auto section =
      kind == Kind::kWissel
          ? layout.points[ReadRow(layout.points, node, "wissel", id, kEveryRow)].section
          : std::nullopt;
  if (section) {
    progress.landmark = *section;
  } else {
    progress.landmark = ReadMarker(station, node, *kind, id);
  }
  return progress;
}

Move ReadMove(const Station& station, const yaml::Node& node, PostId post, std::string_view text) {
  const auto action = language::ParseAction(text);
  if (!action) node.Fail(action.error());
  return std::visit(MoveReader(station, node, post), *action);
}

}  // namespace seinhuis::procedures
