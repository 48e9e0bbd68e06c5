#include "server/core/exercise/reword.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/base/in_both.h"
#include "server/core/exercise/names.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"

namespace seinhuis {
namespace {

// Finds the name for people of what the operator language names.
class Namer {
 public:
  Namer(const Scenario& scenario, const Whereabouts& where) : scenario_(scenario), where_(where) {}

  [[nodiscard]] std::optional<Text> Part(Kind kind, std::string_view id) const {
    return Search(id, [&](StationId at, std::string_view bare) -> std::optional<Text> {
      const Station& station = scenario_.station(at);
      const std::optional<PostId> reader = at == where_.station ? where_.post : std::nullopt;
      std::optional<ElementId> part =
          FindElement(station.logic, BelongsToPost(kind) ? reader : std::nullopt, kind, bare);
      for (const PostId post : station.posts.ids()) {
        if (!part) part = FindElement(station.logic, post, kind, bare);
      }
      return part ? std::optional(PartName(station, *part, reader)) : std::nullopt;
    });
  }

  [[nodiscard]] std::optional<Text> Line(std::string_view id) const {
    return Search(id, [&](StationId at, std::string_view bare) -> std::optional<Text> {
      for (const seinhuis::Line& line : scenario_.station(at).layout.lines) {
        if (SameWord(line.id, bare)) return LineName(scenario_.station(at), line.id);
      }
      return std::nullopt;
    });
  }

  // These take any id, since a command that the server turned away was never looked up.
  [[nodiscard]] Text AnyPart(const language::Thing& thing) const {
    return Part(thing.kind, thing.id)
        .value_or(InBoth("{} {}", "{} {}", KindName(thing.kind), thing.id));
  }
  [[nodiscard]] Text AnyLine(std::string_view id) const {
    return Line(id).value_or(InBoth("line {}", "baanvak {}", id));
  }
  [[nodiscard]] Text AnyTrack(std::string_view id) const {
    return *Search(id, [](StationId /*at*/, std::string_view bare) {
      return std::optional(InBoth("track {}", "spoor {}", bare));
    });
  }
  [[nodiscard]] Text AnyPost(std::string_view name) const {
    return *Search(name, [](StationId /*at*/, std::string_view bare) {
      return std::optional(InBoth("{}", "{}", bare));
    });
  }

 private:
  // "station.ID" is looked for there, and "ID" first where the sentence was said.
  template <typename Find>
  [[nodiscard]] std::optional<Text> Search(std::string_view id, const Find& find) const {
    const std::size_t dot = id.find('.');
    for (const StationId at : scenario_.stations.ids()) {
      const Station& station = scenario_.station(at);
      if (dot == std::string_view::npos || !SameWord(station.name, id.substr(0, dot))) continue;
      std::optional<Text> name = find(at, id.substr(dot + 1));
      if (!name || scenario_.stations.size() == 1) return name;
      return InBoth("{} at {}", "{} te {}", *name, station.title);
    }
    std::optional<Text> name = where_.station ? find(*where_.station, id) : std::nullopt;
    for (const StationId at : scenario_.stations.ids()) {
      if (!name) name = find(at, id);
    }
    return name;
  }

  const Scenario& scenario_;
  const Whereabouts& where_;
};

std::optional<Kind> KindTypedAs(std::string_view word) {
  for (const language::KindNames& names : language::AllKinds()) {
    const bool is_part = names.kind <= Kind::kCodegever || names.kind == Kind::kMotor;
    if (is_part && names.name == word) return names.kind;
  }
  return std::nullopt;
}

// A word with the brackets and stops round it.
struct Token {
  explicit Token(std::string_view text) {
    const std::size_t begin = std::min(text.find_first_not_of('('), text.size());
    const std::size_t end = std::max(text.find_last_not_of(",;:.)") + 1, begin);
    before = text.substr(0, begin);
    word = text.substr(begin, end - begin);
    after = text.substr(end);
  }
  std::string_view before, word, after;
};

// The name for a word and the id that follows it, if that is what they are.
std::optional<Text> NameOfPair(const Namer& namer, std::string_view word, std::string_view id) {
  if (const std::optional<Kind> kind = KindTypedAs(word)) return namer.Part(*kind, id);
  return word == "line" || word == "lijn" || word == "baanvak" ? namer.Line(id) : std::nullopt;
}

std::string RewordIn(std::string Text::*language, const Namer& namer, const Text& sentence) {
  const std::vector<std::string> pieces = Split(sentence.*language, " ");
  std::string out;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Token token(pieces[i]);
    const Token next(i + 1 < pieces.size() && token.after.empty() ? std::string_view(pieces[i + 1])
                                                                  : std::string_view());
    out.append(i > 0 ? " " : "").append(token.before);
    if (const std::optional<Text> name = NameOfPair(namer, token.word, next.word)) {
      out.append((*name).*language).append(next.after);
      ++i;
    } else if (const std::optional<Kind> kind = KindTypedAs(token.word)) {
      out.append(KindName(*kind).*language).append(token.after);
    } else {
      const bool is_track = token.word == "spoor" && language == &Text::en;
      out.append(is_track ? "track" : token.word).append(token.after);
    }
  }
  return out;
}

class StatementWords {
 public:
  StatementWords(const Scenario& scenario, const Whereabouts& where)
      : scenario_(scenario), where_(where), namer_(scenario, where) {}

  Text operator()(const language::PostAction& command) const {
    if (command.post.empty() && where_.station && where_.post) {
      return ActionInWords(scenario_.station(*where_.station), *where_.post, command.action);
    }
    const Named<PostRef> post = ResolvePost(scenario_, command.post, where_.station);
    if (!post) return {};
    return InBoth("{}: {}", "{}: {}", namer_.AnyPost(command.post),
                  ActionInWords(scenario_.station(post->station), post->post, command.action));
  }
  Text operator()(const language::Intervention& any) const { return std::visit(*this, any); }
  Text operator()(const language::Steering& any) const { return std::visit(*this, any); }

  Text operator()(const language::AddTrain& add) const {
    return add.track.empty()
               ? InBoth("send train {} in on {}", "trein {} laten komen over {}", add.train,
                        namer_.AnyLine(add.line))
               : InBoth("place train {} on {}, facing {}", "trein {} op {} zetten, richting {}",
                        add.train, namer_.AnyTrack(add.track), namer_.AnyLine(add.line));
  }
  Text operator()(const language::HandleTrain& handle) const {
    using enum language::HandleTrain::Handling;
    const std::string& train = handle.train;
    if (handle.handling == kReverse) return InBoth("turn train {} round", "trein {} keren", train);
    if (handle.handling == kHold) return InBoth("hold train {}", "trein {} ophouden", train);
    if (handle.handling == kFree) return InBoth("let train {} go", "trein {} laten gaan", train);
    return InBoth("take train {} away", "trein {} weghalen", train);
  }
  Text operator()(const language::Fault& fault) const {
    const Text part = namer_.AnyPart(fault.thing);
    return fault.broken ? InBoth("failure of {}", "storing aan {}", part)
                        : InBoth("repair of {}", "herstel van {}", part);
  }
  Text operator()(const language::Reseal& reseal) const {
    const Named<PostRef> post = ResolvePost(scenario_, reseal.post, where_.station);
    const Whereabouts there = post ? Whereabouts{post->station, post->post} : where_;
    return InBoth("{}: seal {} again", "{}: {} opnieuw verzegelen", namer_.AnyPost(reseal.post),
                  Namer(scenario_, there).AnyPart(reseal.sealed));
  }
  Text operator()(const language::Announce& announce) const {
    return InBoth(
        "message to {}", "bericht aan {}",
        announce.to.empty() ? Text{"all posts", "alle posten"} : namer_.AnyPost(announce.to));
  }
  Text operator()(const language::Occupy& occupy) const {
    const Text section = namer_.AnyPart({Kind::kSectie, occupy.section});
    return occupy.occupied ? InBoth("make {} show occupied", "{} bezet melden", section)
                           : InBoth("make {} show clear", "{} vrij melden", section);
  }
  Text operator()(const language::Trip& trip) const {
    return InBoth(
        "a {} axle at {}", "een {} as bij {}",
        trip.axle == language::Axle::kHead ? Text{"first", "eerste"} : Text{"last", "laatste"},
        namer_.AnyPart(trip.place));
  }
  Text operator()(const language::AutoSettle& settle) const {
    return settle.on ? Text{"let moving parts arrive", "bewegende delen laten aankomen"}
                     : Text{"keep moving parts moving", "bewegende delen laten bewegen"};
  }
  Text operator()(const language::SettlePart& settle) const {
    return InBoth("let {} finish moving", "{} in de eindstand brengen",
                  namer_.AnyPart(settle.part));
  }

  Text operator()(const language::Pause& pause) const {
    return pause.paused ? Text{"pause the clock", "de klok stilzetten"}
                        : Text{"start the clock", "de klok laten lopen"};
  }
  Text operator()(const language::Speed& speed) const {
    Text words = InBoth("clock at {}×", "klok op {}×", speed.percent / 100.0);
    std::ranges::replace(words.nl, '.', ',');
    return words;
  }
  Text operator()(const language::FreeSeat& seat) const {
    return InBoth("free the seat of {}", "de plaats van {} vrijmaken", namer_.AnyPost(seat.post));
  }
  Text operator()(const language::Coaching& coaching) const {
    return coaching.on ? Text{"turn the coach on", "de coach aanzetten"}
                       : Text{"turn the coach off", "de coach uitzetten"};
  }

  template <typename OfADrill>
  Text operator()(const OfADrill& /*statement*/) const {
    return {};
  }

 private:
  const Scenario& scenario_;
  const Whereabouts& where_;
  Namer namer_;
};

}  // namespace

Text Reword(const Scenario& scenario, const Text& sentence, const Whereabouts& where) {
  const Namer namer(scenario, where);
  return {RewordIn(&Text::en, namer, sentence), RewordIn(&Text::nl, namer, sentence)};
}

Text StatementInWords(const Scenario& scenario, const language::Statement& statement,
                      const Whereabouts& where) {
  return std::visit(StatementWords(scenario, where), statement);
}

Text RefusalInWords(const Scenario& scenario, const Entry& entry) {
  const auto& [refusal, reason] = *entry.refused;
  if (refusal.subjects.empty()) return Reword(scenario, reason, {entry.station});
  return RefusalInWords(scenario.station(entry.station), refusal);
}

}  // namespace seinhuis
