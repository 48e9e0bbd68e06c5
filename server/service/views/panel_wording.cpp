#include "server/service/views/panel_wording.h"

#include <algorithm>
#include <array>

#include "proto/language/parse.h"
#include "server/base/in_both.h"
#include "server/core/exercise/reword.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"
#include "server/service/views/values.h"
#include "server/training/robots/reply.h"

namespace seinhuis::views {
namespace {

// By `Meaning`, as the train register has them.
constexpr auto kRegisterWords = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"line released", "ontblokt"},
    {"train sent", "trein vertrokken"},
    {"train arrived", "trein binnen"},
    {"direction taken", "rijrichting genomen"},
    {"direction returned", "rijrichting teruggegeven"},
    {"consent asked", "medewerking gevraagd"},
    {"consent given", "medewerking gegeven"},
    {"consent cancelled", "medewerking ingetrokken"},
    {"command given", "opdracht gegeven"},
    {"command returned", "opdracht teruggegeven"},
});
static_assert(kRegisterWords.size() == static_cast<std::size_t>(Meaning::kCommandReturned) + 1);

Text FromWire(const v1::Text& text) { return {text.en(), text.nl()}; }

// Of "station.POST", "station" or an element's key.
Whereabouts WhereIs(const Scenario& scenario, std::string_view name) {
  name = name.substr(0, name.find(' '));
  if (name.empty()) return {};
  if (name.find('.') == std::string_view::npos) {
    const Named<StationId> station = ResolveStation(scenario, name);
    return station ? Whereabouts{*station} : Whereabouts();
  }
  const Named<PostRef> post = ResolvePost(scenario, name);
  return post ? Whereabouts{post->station, post->post} : Whereabouts();
}

// Nothing unless the apparatus refused, and the station has all that the message names.
std::optional<Refusal> ReadRefusal(const Presenter& presenter, StationId station,
                                   const v1::Refusal& in) {
  const Logic& logic = presenter.scenario().station(station).logic;
  const auto find = [&](const std::string& key) -> std::optional<ElementId> {
    for (const ElementId id : logic.elements.ids()) {
      if (presenter.KeyOf({station, id}) == key) return id;
    }
    return std::nullopt;
  };
  Refusal refusal;
  while (NameOf(refusal.obstacle) != in.obstacle()) {
    if (refusal.obstacle == Obstacle::kStuck) return std::nullopt;
    refusal.obstacle = static_cast<Obstacle>(static_cast<int>(refusal.obstacle) + 1);
  }
  for (const std::string& key : in.subjects()) {
    const std::optional<ElementId> subject = find(key);
    if (!subject) return std::nullopt;
    refusal.subjects.push_back(*subject);
  }
  for (const v1::Refusal::Cause& item : in.causes()) {
    const std::optional<ElementId> element = find(item.element());
    if (!element) return std::nullopt;
    Cause cause{*element, FindState(logic.elements[*element], item.state()).value_or(0)};
    for (const std::string& name : item.wanted()) {
      if (const auto state = FindState(logic.elements[*element], name))
        cause.wanted |= Only(*state);
    }
    refusal.causes.push_back(cause);
  }
  return refusal;
}

// The lock's reason and source, which follow the complaint in brackets. No id has a bracket.
Text GroundsIn(const v1::Text& text) {
  const auto tail = [](const std::string& words) {
    return words.substr(std::min(words.find('('), words.size()));
  };
  return {tail(text.en()), tail(text.nl())};
}

Text RegisterEntry(const Scenario& scenario, const v1::PostMessage& message,
                   const Whereabouts& where) {
  const auto meanings = MeaningNames();
  const auto meaning = std::ranges::find(meanings, message.meaning());
  if (meaning == meanings.end()) return FromWire(message.text());
  const auto& [en, nl] = kRegisterWords.at(static_cast<std::size_t>(meaning - meanings.begin()));
  Text entry{std::string(en), std::string(nl)};
  if (!message.line().empty() && where.station) {
    const Station& station = scenario.station(*where.station);
    for (const LineId line : station.layout.lines.ids()) {
      if (station.layout.lines[line].id != message.line()) continue;
      entry = InBoth("{}, {}", "{}, {}", entry, BerthName(station, {message.line(), line}));
    }
  }
  if (message.train().empty()) return entry;
  return InBoth("{}, train {}", "{}, trein {}", entry, message.train());
}

// Of the events, only what the exercise's file has the instructor do is in the operator language.
// Most are not, and parsing those would spend its time on advice for a typist.
bool MayBeAStatement(const v1::Record& record) {
  const std::string& action = record.action();
  return record.outcome() != v1::OUTCOME_EVENT || action == record.action_nl() ||
         action.starts_with("fault ") || action.starts_with("repair ");
}

Text RecordInWords(const Scenario& scenario, const v1::Record& record) {
  Whereabouts where = WhereIs(scenario, record.post());
  if (MayBeAStatement(record)) {
    const auto statement = language::Parse(record.action());
    Text words = statement ? StatementInWords(scenario, *statement, where) : Text();
    if (!words.empty()) return words;
  }
  Text said{record.action(), record.action_nl().empty() ? record.action() : record.action_nl()};
  // The server's own records may hold the names of people.
  if (!record.operator_name().empty() || !record.post().empty()) return said;
  if (!record.incidents().empty()) {
    where = WhereIs(scenario, record.incidents(0).station());
  } else if (!record.changes().empty()) {
    where.station = WhereIs(scenario, record.changes(0).element()).station;
  }
  return Reword(scenario, said, where);
}

}  // namespace

void AddWording(const Presenter& presenter, v1::Record& record) {
  Fill(record.mutable_wording(), RecordInWords(presenter.scenario(), record));
  if (record.has_refusal()) AddWording(presenter, *record.mutable_refusal());
  for (v1::PostMessage& message : *record.mutable_messages()) AddWording(presenter, message);
  for (v1::Incident& incident : *record.mutable_incidents()) AddWording(presenter, incident);
}

void AddWording(const Presenter& presenter, v1::Refusal& refusal) {
  const Scenario& scenario = presenter.scenario();
  const Whereabouts where =
      refusal.subjects().empty() ? Whereabouts() : WhereIs(scenario, refusal.subjects(0));
  const std::optional<Refusal> read =
      where.station ? ReadRefusal(presenter, *where.station, refusal) : std::nullopt;
  if (!read)
    return Fill(refusal.mutable_wording(), Reword(scenario, FromWire(refusal.text()), where));
  const Text complaint = RefusalInWords(scenario.station(*where.station), *read);
  const Text grounds = Reword(scenario, GroundsIn(refusal.text()), where);
  Fill(refusal.mutable_wording(),
       grounds.empty() ? complaint : InBoth("{} {}", "{} {}", complaint, grounds));
}

void AddWording(const Presenter& presenter, v1::PostMessage& message) {
  const Scenario& scenario = presenter.scenario();
  const Whereabouts where = WhereIs(scenario, message.from());
  Text words = FromWire(message.text());
  if (message.kind() == v1::PostMessage::KIND_BLOCK) {
    words = RegisterEntry(scenario, message, where);
  } else if (message.kind() == v1::PostMessage::KIND_ORDER) {
    words = Reword(scenario, words, where);
  } else if (message.kind() == v1::PostMessage::KIND_PHONE) {
    if (const auto reply = robots::ReadReply(words.en)) words = Reword(scenario, *reply, where);
  }
  Fill(message.mutable_wording(), words);
}

void AddWording(const Presenter& presenter, v1::Incident& incident) {
  const Scenario& scenario = presenter.scenario();
  Fill(incident.mutable_wording(),
       Reword(scenario, FromWire(incident.text()), WhereIs(scenario, incident.station())));
}

void AddWording(const Presenter& presenter, v1::View& view) {
  for (v1::PostMessage& message : *view.mutable_messages()) AddWording(presenter, message);
  for (v1::Incident& incident : *view.mutable_incidents()) AddWording(presenter, incident);
}

}  // namespace seinhuis::views
