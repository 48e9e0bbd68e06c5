// The part of wording.h for what an operator does, and why the apparatus refuses it.
#include <algorithm>
#include <array>

#include "server/base/in_both.h"
#include "server/core/interlocking/citation.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"

namespace seinhuis {
namespace {

Text Setting(const Text& control, const std::string& position) {
  struct Verbs {
    std::string_view position, en, nl;
  };
  constexpr auto kVerbs = std::to_array<Verbs>({
      {"normal", "restore {}", "{} normaal leggen"},
      {"reversed", "reverse {}", "{} omleggen"},
      {"open", "open {}", "{} openen"},
      {"closed", "close {}", "{} sluiten"},
      {"in", "put {} in", "{} insteken"},
      {"out", "take {} out", "{} uitnemen"},
      {"L", "set {} to the left", "{} naar links leggen"},
      {"R", "set {} to the right", "{} naar rechts leggen"},
  });
  const auto* verbs = std::ranges::find(kVerbs, position, &Verbs::position);
  if (verbs != kVerbs.end()) return InBoth(verbs->en, verbs->nl, control);
  const Text side = position.starts_with('L')   ? Text{" left", " links"}
                    : position.starts_with('R') ? Text{" right", " rechts"}
                                                : Text();
  return InBoth("set {} to {}°{}", "{} op {}°{} zetten", control,
                position.substr(side.empty() ? 0 : 1), side);
}

// "north.T" is "T" to people, who know from the telephone's list which one is meant.
std::string_view ShortPost(std::string_view post) { return post.substr(post.find('.') + 1); }

class ActionWords {
 public:
  ActionWords(const Station& station, std::optional<PostId> post)
      : station_(station), post_(post) {}

  Text operator()(const language::Set& set) const {
    return Setting(Name(set.control), set.position);
  }
  Text operator()(const language::Push& push) const {
    using enum language::Push::Gesture;
    const Text button = Name({Kind::kKnop, push.button});
    if (push.gesture == kPress) return InBoth("press {}", "{} indrukken", button);
    if (push.gesture == kHold) return InBoth("hold {} down", "{} ingedrukt houden", button);
    return InBoth("let go of {}", "{} loslaten", button);
  }
  Text operator()(const language::Unseal& unseal) const {
    return InBoth("break the seal of {}", "{} ontzegelen", Name(unseal.sealed));
  }
  Text operator()(const language::Block& block) const {
    std::vector<ElementId> windows;
    for (const std::string& id : block.windows) {
      const auto window = FindElement(station_.logic, post_, Kind::kVenster, id);
      if (!window) return InBoth("block {}", "{} bedienen", Name({Kind::kVenster, id}));
      windows.push_back(*window);
    }
    return InBoth("block {}{}", "{}{} bedienen", PartsName(station_, windows),
                  windows.size() > 1 ? Text{" together", " samen"} : Text());
  }
  Text operator()(const language::Ring& ring) const {
    return InBoth("ring {}", "{} wekken", ShortPost(ring.to));
  }
  Text operator()(const language::Phone& call) const {
    return InBoth("telephone {}", "{} opbellen", ShortPost(call.to));
  }
  Text operator()(const language::Order& order) const {
    return InBoth("order train {} past {}{}", "lastgeving aan trein {} voor {}{}", order.train,
                  PartName(station_, Kind::kSein, order.signal),
                  order.speed_kmh ? InBoth(", {} km/h", ", {} km/u", *order.speed_kmh) : Text());
  }
  Text operator()(const language::Reverse& order) const {
    return InBoth("order train {} to reverse", "opdracht aan trein {} om te keren", order.train);
  }

 private:
  // A command that the server turned away may name a part that is not there.
  [[nodiscard]] Text Name(const language::Thing& thing) const {
    const auto part = FindElement(station_.logic, post_, thing.kind, thing.id);
    return part ? PartName(station_, *part)
                : InBoth("{} {}", "{} {}", KindName(thing.kind), thing.id);
  }

  const Station& station_;
  std::optional<PostId> post_;
};

class RefusalWords {
 public:
  RefusalWords(const Station& station, const Refusal& refusal)
      : station_(station),
        logic_(station.logic),
        refusal_(refusal),
        first_(logic_.elements[refusal.subjects.front()]) {}

  [[nodiscard]] Text Complaint() const {
    const std::vector<Cause>& causes = refusal_.causes;
    switch (refusal_.obstacle) {
      case Obstacle::kHeld:
        if (causes.empty()) break;
        return Subject({"is held by ", "wordt vastgehouden door "},
                       {"are held by ", "worden vastgehouden door "}) +
               Name(causes.front());
      case Obstacle::kNeeds:
        if (causes.empty()) break;
        return Subject({"needs ", "vereist "}, {"need ", "vereisen "}) + Wants();
      case Obstacle::kNotch:
        if (causes.empty()) break;
        return InBoth("{} moves one notch at a time, and must first be {}",
                      "{} gaat één stand tegelijk, en moet eerst {}",
                      PartsName(station_, refusal_.subjects), NextNotch());
      case Obstacle::kSealed:
        return Subject({"is sealed", "is verzegeld"}, {"are sealed", "zijn verzegeld"}) +
               Text{"; the seal must be broken first", "; eerst moet het zegel worden verbroken"};
      case Obstacle::kNoSeal:
        return Subject({"has no seal", "heeft geen zegel"}, {"have no seal", "hebben geen zegel"});
      case Obstacle::kNotFree:
        if (causes.empty()) break;
        return InBoth("{} is blocked, and only a free window can be worked",
                      "{} is al bediend; alleen een vrij venster kan worden bediend",
                      Name(causes.front()));
      case Obstacle::kUncoupled:
        return Subject({"cannot be blocked by itself", "kan niet apart worden bediend"},
                       {"cannot be blocked together", "kunnen niet samen worden bediend"}) +
               Couplings();
      case Obstacle::kStuck:
        return Subject({"will not move", "wil niet om"}, {"will not move", "willen niet om"}) +
               Text{": there is a fault", ": er is een storing"};
    }
    return Subject({"is locked", "is vergrendeld"}, {"are locked", "zijn vergrendeld"});
  }

  [[nodiscard]] Text Grounds() const {
    if (!refusal_.lock) return {};
    const Lock& lock = logic_.locks[*refusal_.lock];
    if (lock.reason.empty()) return {};
    return lock.source.empty() ? InBoth(" ({})", " ({})", lock.reason)
                               : InBoth(" ({}, {})", " ({}, {})", lock.reason, Cite(lock.source));
  }

 private:
  [[nodiscard]] Text Subject(const Text& of_one, const Text& of_several) const {
    const bool several = refusal_.subjects.size() > 1 || first_.kind == Kind::kBomen;
    return InBoth("{} {}", "{} {}", PartsName(station_, refusal_.subjects),
                  several ? of_several : of_one);
  }

  [[nodiscard]] Text Name(const Cause& cause) const {
    return PartName(station_, cause.element, first_.post);
  }

  [[nodiscard]] Text Wants() const {
    std::vector<Text> wants;
    wants.reserve(refusal_.causes.size());
    for (const Cause& cause : refusal_.causes) {
      wants.push_back(InBoth("{} {}", "{} {}", Name(cause),
                             StateName(logic_.elements[cause.element], cause.wanted)));
    }
    return Enumerate(wants, {"or", "of"});
  }

  // Every way between two sides leads through normal.
  [[nodiscard]] Text NextNotch() const {
    const Cause& notch = refusal_.causes.front();
    const bool by_normal = notch.is != 0 || (notch.wanted & Only(0)) != 0;
    return StateName(logic_.elements[notch.element], by_normal ? Only(0) : notch.wanted);
  }

  [[nodiscard]] Text Couplings() const {
    Text ways;
    for (const Action& action : logic_.actions) {
      if (action.verb == Verb::kBlock &&
          std::ranges::find_first_of(action.subjects, refusal_.subjects) != action.subjects.end()) {
        ways = ways + (ways.empty() ? Text{"; the instrument takes ", "; het toestel kent "}
                                    : Text{", or ", ", of "});
        ways = ways + PartsName(station_, action.subjects) +
               (action.subjects.size() > 1 ? Text{" together", " samen"}
                                           : Text{" by itself", " apart"});
      }
    }
    return ways;
  }

  const Station& station_;
  const Logic& logic_;
  const Refusal& refusal_;
  const Element& first_;
};

}  // namespace

Text ActionInWords(const Station& station, PostId post, const language::Action& action) {
  return std::visit(ActionWords(station, post), action);
}

Text MoveInWords(const Station& station, const Move& move) {
  const Logic& logic = station.logic;
  const std::optional<PostId> post =
      move.step ? logic.elements[logic.actions[*move.step].subjects.front()].post : std::nullopt;
  return std::visit(ActionWords(station, post), move.action);
}

Text QuotedMove(const Station& station, const Move& move) {
  return InBoth("‘{}’", "‘{}’", MoveInWords(station, move));
}

Text RefusalInWords(const Station& station, const Refusal& refusal) {
  const RefusalWords words(station, refusal);
  return words.Complaint() + words.Grounds();
}

}  // namespace seinhuis
