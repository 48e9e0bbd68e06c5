#include "server/core/exercise/names.h"

#include <vector>

#include "proto/common/text/words.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/interlocking/lookup.h"

namespace seinhuis {
namespace {

// Ends the complaint with the nearest of the valid names, and with all of them if they are few.
tl::unexpected<Text> WithAdvice(const Text& complaint, std::string_view typed,
                                const std::vector<std::string>& valid) {
  constexpr std::size_t kMostListed = 16;
  Text advice;
  if (const auto nearest = Nearest(typed, valid)) {
    advice = InBoth("; did you mean '{}'?", "; bedoelt u '{}'?", *nearest);
  }
  if (valid.size() > (advice.empty() ? 0 : 1) && valid.size() <= kMostListed) {
    const Text all = InBoth(" (there are: {})", " (er zijn: {})", Join(valid, ", "));
    advice = {all.en + advice.en, all.nl + advice.nl};
  }
  return tl::unexpected(Text{complaint.en + advice.en, complaint.nl + advice.nl});
}

// A name, split from its station. An id may itself hold a dot, as that of a crossing does.
struct ScopedName {
  std::optional<StationId> station;
  std::string_view id;

  ScopedName(const Scenario& scenario, std::string_view name) : id(name) {
    const std::size_t dot = name.find('.');
    if (dot == std::string_view::npos) return;
    for (const StationId candidate : scenario.stations.ids()) {
      if (!SameWord(scenario.station(candidate).name, name.substr(0, dot))) continue;
      station = candidate;
      id = name.substr(dot + 1);
    }
  }
};

struct Noun {
  std::string_view en;
  std::string_view nl;
};

// `for_each(station, visit)` calls `visit(id, reference)` for everything of the sort that is
// sought.
template <typename Ref, typename ForEach>
Named<Ref> ResolveAmong(const Scenario& scenario, Noun noun, std::string_view name,
                        std::optional<StationId> near, const ForEach& for_each) {
  const ScopedName scoped(scenario, name);
  const auto in_scope = [&](const auto& visit) {
    for (const StationId station : scenario.stations.ids()) {
      if (!scoped.station || station == *scoped.station) for_each(station, visit);
    }
  };

  std::optional<Ref> found;
  int matches = 0;
  in_scope([&](std::string_view id, Ref ref) {
    if (!SameWord(id, scoped.id)) return;
    ++matches;
    if (!found || ref.station == near) found = ref;
  });
  if (matches == 1 || (found && found->station == near)) return *found;

  const bool qualified = name.find('.') != std::string_view::npos || matches > 1;
  std::vector<std::string> valid;
  in_scope([&](std::string_view id, Ref ref) {
    if (matches > 1 && !SameWord(id, scoped.id)) return;
    valid.push_back(qualified ? Qualify(scenario, ref.station, id) : std::string(id));
  });
  if (matches > 1) {
    return Mistake("several stations have {0} '{2}': write one of {3}",
                   "meerdere stations hebben {1} '{2}': schrijf een van {3}", noun.en, noun.nl,
                   name, Join(valid, ", "));
  }
  return WithAdvice(InBoth("there is no {0} '{2}'", "er is geen {1} '{2}'", noun.en, noun.nl, name),
                    scenario.stations.size() == 1 ? scoped.id : name, valid);
}

// Where else at the post, or in the station, an id that is not there is to be found.
std::optional<std::string> Elsewhere(const Logic& logic, PostId post, Kind kind,
                                     std::string_view id) {
  for (const Element& element : logic.elements) {
    if (!element.post || element.kind != kind || !SameWord(element.id, id)) continue;
    return logic.posts[*element.post] + ": " + NameOf(element);
  }
  for (const Element& element : logic.elements) {
    if (element.post == post && SameWord(element.id, id)) return NameOf(element);
  }
  return std::nullopt;
}

}  // namespace

Named<StationId> ResolveStation(const Scenario& scenario, std::string_view name) {
  std::vector<std::string> names;
  for (const StationId station : scenario.stations.ids()) {
    if (SameWord(scenario.station(station).name, name)) return station;
    names.push_back(scenario.station(station).name);
  }
  return WithAdvice(
      InBoth("this exercise has no station '{}'", "deze oefening heeft geen station '{}'", name),
      name, names);
}

Named<PostRef> ResolvePost(const Scenario& scenario, std::string_view name,
                           std::optional<StationId> near) {
  return ResolveAmong<PostRef>(scenario, {"post", "post"}, name, near,
                               [&](StationId station, const auto& visit) {
                                 const auto& posts = scenario.station(station).posts;
                                 for (const PostId post : posts.ids()) {
                                   visit(posts[post].name, PostRef{station, post});
                                 }
                               });
}

Named<LineRef> ResolveLine(const Scenario& scenario, std::string_view name,
                           std::optional<StationId> near) {
  return ResolveAmong<LineRef>(scenario, {"line", "lijn"}, name, near,
                               [&](StationId station, const auto& visit) {
                                 const auto& lines = scenario.station(station).layout.lines;
                                 for (const LineId line : lines.ids()) {
                                   visit(lines[line].id, LineRef{station, line});
                                 }
                               });
}

Named<SpoorRef> ResolveSpoor(const Scenario& scenario, std::string_view name,
                             std::optional<StationId> near) {
  return ResolveAmong<SpoorRef>(
      scenario, {"spoor", "spoor"}, name, near, [&](StationId station, const auto& visit) {
        for (const Spoor& spoor : scenario.station(station).layout.sporen) {
          visit(spoor.id, SpoorRef{station, &spoor});
        }
      });
}

Named<ElementRef> ResolveThing(const Scenario& scenario, const language::Thing& thing,
                               std::optional<StationId> near) {
  const std::string_view kind = NameOf(thing.kind);
  return ResolveAmong<ElementRef>(
      scenario, {kind, kind}, thing.id, near, [&](StationId station, const auto& visit) {
        const auto& elements = scenario.station(station).logic.elements;
        for (const ElementId id : elements.ids()) {
          const Element& element = elements[id];
          if (element.kind == thing.kind && (!element.post || !BelongsToPost(element.kind))) {
            visit(element.id, ElementRef{station, id});
          }
        }
      });
}

Named<ElementId> ResolveAtPost(const Scenario& scenario, PostRef post, Kind kind,
                               std::string_view id) {
  const Logic& logic = scenario.station(post.station).logic;
  if (const auto found = FindElement(logic, post.post, kind, id)) return *found;

  const std::string& name = logic.posts[post.post];
  if (const auto other = Elsewhere(logic, post.post, kind, id)) {
    return Mistake("post {} has no {} '{}'; did you mean '{}'?",
                   "post {} heeft geen {} '{}'; bedoelt u '{}'?", name, NameOf(kind), id, *other);
  }
  return WithAdvice(
      InBoth("post {} has no {} '{}'", "post {} heeft geen {} '{}'", name, NameOf(kind), id), id,
      IdsOf(logic, post.post, kind));
}

Named<StateIndex> ResolveState(const Element& element, std::string_view name) {
  if (const auto found = FindState(element, name)) return *found;
  return WithAdvice(
      InBoth("{} has no position '{}'", "{} heeft geen stand '{}'", NameOf(element), name), name,
      element.states);
}

Text NoSuchTrain(std::span<const Journey> present, std::string_view train) {
  std::vector<std::string> numbers;
  for (const Journey& journey : present) numbers.push_back(journey.number);
  return WithAdvice(InBoth("there is no train '{}'", "er is geen trein '{}'", train), train,
                    numbers)
      .value();
}

std::string NameOf(const Scenario& scenario, PostRef post) {
  return scenario.station(post.station).name + "." + scenario.post(post).name;
}

std::string Qualify(const Scenario& scenario, StationId station, std::string_view id) {
  if (scenario.stations.size() == 1) return std::string(id);
  return fmt::format("{}.{}", scenario.station(station).name, id);
}

}  // namespace seinhuis
