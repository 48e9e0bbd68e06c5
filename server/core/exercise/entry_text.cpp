#include "server/core/exercise/entry_text.h"

#include <fmt/core.h>

#include <array>

#include "proto/common/text/clock.h"
#include "proto/language/format.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/names.h"
#include "server/core/interlocking/lookup.h"

namespace seinhuis {
namespace {

struct Wording {
  std::string_view en;
  std::string_view nl;
};

// By `Meaning`; the words are the sender and the receiver.
constexpr auto kMeaningWordings = std::to_array<Wording>({
    {"{} releases the block for {}", "{} ontblokt {}"},
    {"{} reports a train sent to {}", "{} meldt een trein af aan {}"},
    {"{} reports the train in to {}", "{} meldt de trein terug aan {}"},
    {"{} takes the direction towards {}", "{} neemt de rijrichting naar {}"},
    {"{} gives the direction back to {}", "{} geeft de rijrichting terug aan {}"},
    {"{} asks {} for consent", "{} vraagt {} om medewerking"},
    {"{} gives {} consent", "{} geeft {} medewerking"},
    {"{} no longer needs the consent of {}", "{} zegt de medewerking van {} af"},
    {"{} gives {} a command", "{} geeft {} een opdracht"},
    {"{} returns the command to {}", "{} geeft de opdracht terug aan {}"},
});
static_assert(kMeaningWordings.size() == static_cast<std::size_t>(Meaning::kCommandReturned) + 1);

void Extend(Text& text, const Text& more) {
  text.en += more.en;
  text.nl += more.nl;
}

Text Tell(const Station& station, const language::Order& order, bool omits_clause) {
  Text text = InBoth("order to train {} to pass sein {} at stop",
                     "lastgeving aan trein {} om stoptonend sein {} voorbij te rijden", order.train,
                     order.signal);
  if (order.speed_kmh) {
    Extend(text, InBoth(", at most {} km/h", ", ten hoogste {} km/h", *order.speed_kmh));
  }
  for (const SignalId signal : station.layout.signals.ids()) {
    if (station.layout.signals[signal].id != order.signal) continue;
    const OrderClause* clause = station.layout.OrderClauseAt(signal);
    if (clause == nullptr) break;
    if (omits_clause) {
      Extend(text, InBoth("; the regulation limits it to {} km/h as far as km {}",
                          "; het voorschrift beperkt hem tot {} km/h tot km {}", *clause->kmh,
                          FormatKm(clause->until)));
    }
    if (!clause->note.empty()) {
      Extend(text, InBoth(" ({0})", " ({1})", clause->note.en, clause->note.nl));
    }
  }
  return text;
}

Text Tell(const Station& station, const Entry::Operation& operation) {
  if (const auto* order = std::get_if<language::Order>(&operation.action)) {
    return Tell(station, *order, operation.omits_clause);
  }
  if (const auto* reverse = std::get_if<language::Reverse>(&operation.action)) {
    return InBoth("order to train {} to reverse", "opdracht aan trein {} om te keren",
                  reverse->train);
  }
  return InBoth("{}", "{}", language::Format(operation.action));
}

Text Tell(const Station& /*station*/, const language::Intervention& intervention) {
  if (const auto* fault = std::get_if<language::Fault>(&intervention)) {
    const std::string thing = language::Format(fault->thing);
    return fault->broken ? InBoth("{} has failed", "{} is gestoord", thing)
                         : InBoth("{} is repaired", "{} is hersteld", thing);
  }
  return InBoth("{}", "{}", language::Format(intervention));
}

Text Tell(const Station& station, const Entry::Settled& settled) {
  return InBoth("{} has finished moving", "{} is in de eindstand",
                NameOf(station.logic.elements[settled.element]));
}

Text Tell(const Station& station, const TrainEvent& event) {
  return Describe(station.layout, event);
}

Text Tell(const Station& /*station*/, const Entry::Transfer& transfer) {
  const auto& [type, train, line, spoor] = transfer;
  switch (type) {
    case Entry::Transfer::Type::kEntered:
      if (line.empty()) {
        return InBoth("train {} stands ready on spoor {}", "trein {} staat gereed op spoor {}",
                      train, spoor);
      }
      return InBoth("train {} enters the exercise on line {}",
                    "trein {} komt de oefening binnen op lijn {}", train, line);
    case Entry::Transfer::Type::kOntoLink:
      return InBoth("train {} runs on beyond line {}", "trein {} rijdt door voorbij lijn {}", train,
                    line);
    case Entry::Transfer::Type::kOffLink:
      return InBoth("train {} comes onto line {}", "trein {} komt op lijn {}", train, line);
    case Entry::Transfer::Type::kLeft:
      break;
  }
  if (line.empty()) return InBoth("train {} is put away", "trein {} is weggezet", train);
  return InBoth("train {} leaves the exercise", "trein {} verlaat de oefening", train);
}

}  // namespace

std::string ActionText(const Scenario& scenario, const Entry& entry) {
  if (const auto* operation = std::get_if<Entry::Operation>(&entry.what)) {
    return language::Format(operation->action);
  }
  if (const auto* intervention = std::get_if<language::Intervention>(&entry.what)) {
    return language::Format(*intervention);
  }
  return Describe(scenario, entry).en;
}

Text Describe(const Scenario& scenario, const Entry& entry) {
  return std::visit([&](const auto& what) { return Tell(scenario.station(entry.station), what); },
                    entry.what);
}

Text Describe(const Scenario& scenario, const PostMessage& message) {
  const auto name = [&](PostRef post) {
    return Qualify(scenario, post.station, scenario.post(post).name);
  };
  const std::string to = name(message.to);
  if (!message.from) {
    return InBoth("the instructor to {}: {}", "de instructeur aan {}: {}", to, message.text);
  }
  const std::string from = name(*message.from);
  if (message.medium == PostMessage::Medium::kTelephone) {
    return InBoth("{} telephones {}: {}", "{} belt {} op: {}", from, to, message.text);
  }
  if (message.medium == PostMessage::Medium::kBell) {
    return InBoth("{} rings {}{}", "{} wekt {}{}", from, to,
                  message.text.empty() ? "" : ": " + message.text);
  }
  const Wording& wording = kMeaningWordings[static_cast<std::size_t>(message.meaning)];
  Text text = InBoth(wording.en, wording.nl, from, to);
  if (!message.line.empty()) Extend(text, InBoth(", line {}", ", lijn {}", message.line));
  if (!message.train.empty()) Extend(text, InBoth(", train {}", ", trein {}", message.train));
  return text;
}

std::string TraceLine(const Scenario& scenario, const Entry& entry) {
  const auto post = entry.post();
  return fmt::format("{} {}: {}{}", FormatClock(entry.time),
                     post ? NameOf(scenario, *post) : scenario.station(entry.station).name,
                     entry.refused ? "refused: " : "", ActionText(scenario, entry));
}

std::string_view MeaningName(const PostMessage& message) {
  switch (message.medium) {
    case PostMessage::Medium::kBell:
      return "bell";
    case PostMessage::Medium::kTelephone:
      return "telephone";
    case PostMessage::Medium::kInstructor:
      return "instructor";
    case PostMessage::Medium::kApparatus:
      break;
  }
  return NameOf(message.meaning);
}

void Digest::Add(const Scenario& scenario, const Entry& entry) {
  const Station& station = scenario.station(entry.station);
  Mix(std::to_string(entry.time.count()));
  Mix(station.name);
  Mix(entry.who);
  if (const auto post = entry.post()) Mix(scenario.post(*post).name);
  Mix(ActionText(scenario, entry));
  if (entry.refused) Mix(entry.refused->reason.en);
  for (const Change& change : entry.changes) {
    const Element& element = station.logic.elements[change.element];
    if (element.post) Mix(station.logic.posts[*element.post]);
    Mix(NameOf(element.kind));
    Mix(element.id);
    Mix(element.states[change.to]);
  }
  for (const PostMessage& message : entry.messages) Mix(Describe(scenario, message).en);
}

void Digest::Add(const Scenario& scenario, const History& history) {
  for (const Entry& entry : history) Add(scenario, entry);
}

std::string Digest::Hex() const { return fmt::format("{:016x}", hash_); }

void Digest::Mix(std::string_view bytes) {
  constexpr std::string_view kEndOfField("\0", 1);
  hash_ = Fnv1a(kEndOfField, Fnv1a(bytes, hash_));
}

}  // namespace seinhuis
