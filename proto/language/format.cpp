#include "proto/language/format.h"

#include <fmt/core.h>

#include <array>

#include "proto/common/text/words.h"
#include "proto/language/decimal.h"
#include "proto/language/grammar.h"

namespace seinhuis::language {
namespace {

std::string PostPrefix(const std::string& post) { return post.empty() ? "" : post + ": "; }
std::string_view Spell(Axle axle) { return axle == Axle::kHead ? "head" : "tail"; }

std::string Spell(const Thing& thing) { return fmt::format("{} {}", NameOf(thing.kind), thing.id); }

std::string Spell(const Set& set) {
  return fmt::format("set {} {}", Spell(set.control), set.position);
}

std::string Spell(const Push& push) {
  constexpr std::array kVerbs = {"press", "hold", "release"};
  return fmt::format("{} knop {}", kVerbs.at(static_cast<std::size_t>(push.gesture)), push.button);
}

std::string Spell(const Unseal& unseal) { return "unseal " + Spell(unseal.sealed); }
std::string Spell(const Block& block) { return "block " + Join(block.windows, " "); }

std::string Spell(const Ring& ring) {
  return "ring " + ring.to + (ring.code.empty() ? "" : " " + ring.code);
}

std::string Spell(const Phone& phone) {
  return fmt::format("phone {} {}", phone.to, EscapeMessage(phone.text));
}

std::string Spell(const Order& order) {
  std::string text = fmt::format("order {} pass sein {}", order.train, order.signal);
  if (order.speed_kmh) text += fmt::format(" speed {}", *order.speed_kmh);
  return text;
}

std::string Spell(const Reverse& reverse) { return "order " + reverse.train + " reverse"; }

std::string Spell(const AddTrain& add) {
  std::string text = add.track.empty() ? fmt::format("train {} from {}", add.train, add.line)
                                       : fmt::format("train {} on spoor {} facing {}", add.train,
                                                     add.track, add.line);
  if (add.length_m) text += fmt::format(" length {}", *add.length_m);
  if (!add.via.empty()) text += " via " + Join(add.via, " ");
  return text;
}

std::string Spell(const HandleTrain& handle) {
  constexpr std::array kVerbs = {"reverse", "hold train", "free train", "remove train"};
  return fmt::format("{} {}", kVerbs.at(static_cast<std::size_t>(handle.handling)), handle.train);
}

std::string Spell(const Fault& fault) {
  return (fault.broken ? "fault " : "repair ") + Spell(fault.thing);
}

std::string Spell(const Reseal& reseal) {
  return fmt::format("reseal {} {}", reseal.post, Spell(reseal.sealed));
}

std::string Spell(const Announce& announce) {
  return fmt::format("message {} {}", announce.to.empty() ? "all" : announce.to,
                     EscapeMessage(announce.text));
}

std::string Spell(const Occupy& occupy) {
  return (occupy.occupied ? "occupy sectie " : "vacate sectie ") + occupy.section;
}

std::string Spell(const Trip& trip) {
  std::string text = fmt::format("trip {} {}", Spell(trip.place), Spell(trip.axle));
  if (trip.heading) text += *trip.heading == Heading::kEast ? " east" : " west";
  return text;
}

std::string Spell(const AutoSettle& settle) { return settle.on ? "settle on" : "settle off"; }
std::string Spell(const SettlePart& settle) { return "settle " + Spell(settle.part); }
std::string Spell(const Pause& pause) { return pause.paused ? "pause" : "resume"; }
std::string Spell(const Speed& speed) { return "speed " + FormatShortDecimal(speed.percent, 2); }
std::string Spell(const FreeSeat& free) { return "free seat " + free.post; }
std::string Spell(const Coaching& coaching) { return coaching.on ? "coach on" : "coach off"; }

std::string Spell(const Kilometre& kilometre) {
  return "km " + (kilometre.station.empty() ? "" : kilometre.station + ".") +
         FormatDecimal(kilometre.metres, 3);
}

std::string Spell(const UntilPassed& until) {
  return fmt::format("until {} {} {}", until.train, Spell(until.axle),
                     std::visit([](const auto& marker) { return Spell(marker); }, until.marker));
}

std::string Spell(const UntilStopped& until) { return "until " + until.train + " stopped"; }
std::string Spell(const UntilGone& until) { return "until " + until.train + " gone"; }

std::string Spell(const Wait& wait) {
  return "wait " + FormatShortDecimal(wait.duration.count(), 3);
}

std::string Spell(const ExpectState& expect) {
  return fmt::format("{}expect {} {}", PostPrefix(expect.post), Spell(expect.thing), expect.state);
}

std::string Spell(const ExpectOnTrack& expect) {
  return fmt::format("expect train {} on spoor {}", expect.train, expect.track);
}

std::string Spell(const ExpectAtSignal& expect) {
  return fmt::format("expect train {} at sein {}", expect.train, expect.signal);
}

template <typename... Cases>
std::string SpellAny(const std::variant<Cases...>& any) {
  return std::visit([](const auto& one) { return Spell(one); }, any);
}

}  // namespace

std::string Format(const Thing& thing) { return Spell(thing); }
std::string Format(const Action& action) { return SpellAny(action); }
std::string Format(const Intervention& intervention) { return SpellAny(intervention); }
std::string Format(const Steering& steering) { return SpellAny(steering); }
std::string Format(const Advance& advance) { return SpellAny(advance); }
std::string Format(const Expectation& expectation) { return SpellAny(expectation); }

std::string Format(const PostAction& action) {
  return PostPrefix(action.post) + Format(action.action);
}

std::string FormatStatement(const Statement& statement) {
  return std::visit(Overloaded{
                        [](const Refuse& refuse) {
                          return PostPrefix(refuse.attempt.post) + "refuse " +
                                 Format(refuse.attempt.action);
                        },
                        [](const Opening& opening) {
                          const bool station = opening.scope == Opening::Scope::kStation;
                          return (station ? "station " : "exercise ") + opening.name;
                        },
                        [](const auto& other) { return Format(other); },
                    },
                    statement);
}

}  // namespace seinhuis::language
