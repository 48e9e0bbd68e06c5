#include "server/service/views/record.h"

#include "server/core/exercise/entry_text.h"
#include "server/core/interlocking/lookup.h"
#include "server/service/views/values.h"

namespace seinhuis::views {
namespace {

v1::Outcome OutcomeOf(const Entry& entry) {
  if (entry.outcome == Entry::Outcome::kEvent) return v1::OUTCOME_EVENT;
  return entry.outcome == Entry::Outcome::kAccepted ? v1::OUTCOME_ACCEPTED : v1::OUTCOME_REFUSED;
}

void AddRefusal(const Presenter& presenter, const Entry& entry, v1::Refusal& out) {
  const Logic& logic = presenter.scenario().station(entry.station).logic;
  const Refusal& refusal = entry.refused->refusal;
  out.set_obstacle(refusal.subjects.empty() ? "impossible" : std::string(NameOf(refusal.obstacle)));
  Fill(out.mutable_text(), entry.refused->reason);
  if (refusal.lock) out.set_source(logic.locks[*refusal.lock].source);
  for (const ElementId subject : refusal.subjects) {
    out.add_subjects(presenter.KeyOf({entry.station, subject}));
  }
  for (const Cause& cause : refusal.causes) {
    const std::vector<std::string>& states = logic.elements[cause.element].states;
    v1::Refusal::Cause& item = *out.add_causes();
    item.set_element(presenter.KeyOf({entry.station, cause.element}));
    item.set_state(states[cause.is]);
    for (std::size_t state = 0; state < states.size(); ++state) {
      if ((cause.wanted & Only(static_cast<StateIndex>(state))) != 0)
        item.add_wanted(states[state]);
    }
  }
}

// The train to which an action is an order, if it is one.
const std::string* OrderedTrain(const language::Action& action) {
  if (const auto* order = std::get_if<language::Order>(&action)) return &order->train;
  if (const auto* reverse = std::get_if<language::Reverse>(&action)) return &reverse->train;
  return nullptr;
}

// An order goes to a driver and not to a post, but belongs in the register all the same.
void AddOrder(const Scenario& scenario, const Entry& entry, v1::Record& record) {
  const auto* operation = std::get_if<Entry::Operation>(&entry.what);
  const std::string* train = operation ? OrderedTrain(operation->action) : nullptr;
  if (train == nullptr || entry.refused) return;
  v1::PostMessage& message = *record.add_messages();
  message.set_time_ms(record.time_ms());
  message.set_kind(v1::PostMessage::KIND_ORDER);
  message.set_from(record.post());
  message.set_train(*train);
  Fill(message.mutable_text(), Describe(scenario, entry));
}

void AddIncident(const Scenario& scenario, const Entry& entry, v1::Record& record) {
  const TrainEvent::Incident* incident = entry.incident();
  if (incident == nullptr) return;
  v1::Incident& out = *record.add_incidents();
  out.set_seq(record.seq());
  out.set_time_ms(record.time_ms());
  out.set_kind(std::string(NameOf(incident->type)));
  out.set_station(scenario.station(entry.station).name);
  out.add_trains(std::get<TrainEvent>(entry.what).train);
  if (incident->type == TrainEvent::Incident::Type::kCollision) out.add_trains(incident->subject);
  Fill(out.mutable_text(), Describe(scenario, entry));
}

}  // namespace

v1::Record RecordOf(const Presenter& presenter, const Entry& entry, std::uint64_t seq) {
  const Scenario& scenario = presenter.scenario();
  v1::Record record;
  record.set_seq(seq);
  record.set_time_ms(entry.time.count());
  record.set_operator_name(entry.who);
  if (const auto post = entry.post()) record.set_post(NameOf(scenario, *post));
  record.set_action(ActionText(scenario, entry));
  record.set_outcome(OutcomeOf(entry));
  if (record.outcome() == v1::OUTCOME_EVENT) record.set_action_nl(Describe(scenario, entry).nl);
  if (entry.refused) {
    record.set_reason(entry.refused->reason.en);
    AddRefusal(presenter, entry, *record.mutable_refusal());
  }

  const Viewpoint& everything = presenter.ViewpointOf(std::nullopt);
  for (const Change& change : entry.changes) {
    const ElementRef element{entry.station, change.element};
    if (!everything.Sees(element)) continue;
    v1::ElementState& item = *record.add_changes();
    item.set_element(presenter.KeyOf(element));
    item.set_state(presenter.StateName(element, change.to));
  }
  for (const PostMessage& message : entry.messages) {
    *record.add_messages() = MessageOf(scenario, message);
  }
  AddOrder(scenario, entry, record);
  for (v1::PostMessage& message : *record.mutable_messages()) message.set_seq(seq);
  AddIncident(scenario, entry, record);
  return record;
}

v1::PostMessage MessageOf(const Scenario& scenario, const PostMessage& message) {
  v1::PostMessage out;
  out.set_time_ms(message.time.count());
  if (message.from) out.set_from(NameOf(scenario, *message.from));
  out.set_to(NameOf(scenario, message.to));
  switch (message.medium) {
    case PostMessage::Medium::kApparatus:
      out.set_kind(v1::PostMessage::KIND_BLOCK);
      out.set_meaning(std::string(NameOf(message.meaning)));
      out.set_line(message.line);
      out.set_train(message.train);
      Fill(out.mutable_text(), Describe(scenario, message));
      break;
    case PostMessage::Medium::kBell:
      out.set_kind(v1::PostMessage::KIND_BELL);
      out.set_code(message.text);
      Fill(out.mutable_text(), Describe(scenario, message));
      break;
    case PostMessage::Medium::kTelephone:
    case PostMessage::Medium::kInstructor:
      out.set_kind(message.from ? v1::PostMessage::KIND_PHONE : v1::PostMessage::KIND_INSTRUCTOR);
      Fill(out.mutable_text(), Text{message.text, message.text});
      break;
  }
  return out;
}

}  // namespace seinhuis::views
