#include "server/service/hosting/journal_json.h"

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "db/journal/chain.h"
#include "server/core/exercise/names.h"
#include "server/service/hosting/message_json.h"
#include "server/training/debrief/debrief_json.h"

namespace seinhuis::hosting {

// Release 1.0.0 stored only the first three.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(InstructorSettings, paused, speed_percent, coaching,
                                                examination, runs_ahead, seat_may_resume)
NLOHMANN_JSON_SERIALIZE_ENUM(Occupant::Hold, {{Occupant::Hold::kFree, "free"},
                                              {Occupant::Hold::kPresent, "present"},
                                              {Occupant::Hold::kAway, "away"}})
// Release 1.0.0 stored no `former_connection`.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Occupant, hold, name, client, connection,
                                                former_name, former_connection)

namespace {

using nlohmann::json;

constexpr int kSnapshotFormat = 1;

std::string Dump(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

// The list under `key`, which is left out when it is empty.
const json& ListAt(const json& object, const char* key) {
  static const json none = json::array();
  const auto found = object.find(key);
  return found == object.end() ? none : *found;
}

json SeatToJson(const Scenario& scenario, PostRef post, const Occupant& occupant) {
  json seat = occupant;
  seat["post"] = NameOf(scenario, post);
  return seat;
}

std::pair<PostRef, Occupant> SeatFromJson(const Scenario& scenario, const json& seat) {
  const Named<PostRef> post = ResolvePost(scenario, seat.at("post").get<std::string>());
  if (!post) throw std::invalid_argument(post.error().en);
  return {*post, seat.get<Occupant>()};
}

InstructorSettings SettingsFromJson(const json& in) {
  const auto settings = in.get<InstructorSettings>();
  if (settings.speed_percent <= 0) throw std::invalid_argument("the clock has no speed");
  return settings;
}

void Attach(db::Record& stored, const char* key, json value) {
  json payload = json::parse(stored.payload);
  payload[key] = std::move(value);
  stored.payload = Dump(payload);
}

void LoadPayload(const json& payload, v1::Record& record) {
  for (const json& change : ListAt(payload, "changes")) {
    v1::ElementState& item = *record.add_changes();
    item.set_element(change.at(0).get<std::string>());
    item.set_state(change.at(1).get<std::string>());
  }
  for (const json& item : ListAt(payload, "messages")) FromJson(item, *record.add_messages());
  for (const json& item : ListAt(payload, "incidents")) FromJson(item, *record.add_incidents());
  if (payload.contains("refusal")) FromJson(payload["refusal"], *record.mutable_refusal());
  if (payload.contains("action_nl")) record.set_action_nl(payload["action_nl"].get<std::string>());
}

}  // namespace

db::Record StoreRecord(const v1::Record& record) {
  json payload = json::object();
  for (const v1::ElementState& item : record.changes()) {
    payload["changes"].push_back(json::array({item.element(), item.state()}));
  }
  for (const auto& message : record.messages()) payload["messages"].push_back(ToJson(message));
  for (const auto& incident : record.incidents()) payload["incidents"].push_back(ToJson(incident));
  if (record.has_refusal()) payload["refusal"] = ToJson(record.refusal());
  if (!record.action_nl().empty()) payload["action_nl"] = record.action_nl();
  return {.seq = record.seq(),
          .wall_time = db::WallTime(std::chrono::milliseconds(record.wall_time_ms())),
          .exercise_time = ExerciseTime(record.time_ms()),
          .operator_name = record.operator_name(),
          .post = record.post(),
          .action = record.action(),
          .outcome = record.outcome() == v1::OUTCOME_ACCEPTED  ? db::Outcome::kAccepted
                     : record.outcome() == v1::OUTCOME_REFUSED ? db::Outcome::kRefused
                                                               : db::Outcome::kEvent,
          .reason = record.reason(),
          .command_id = record.command_id(),
          .payload = Dump(payload)};
}

void AttachStateChange(db::Record& stored, const Scenario& scenario, const StateChange& change) {
  if (change.settings) Attach(stored, "pace", *change.settings);
  if (const auto& seat = change.seat)
    Attach(stored, "seat", SeatToJson(scenario, seat->first, seat->second));
}

v1::Record LoadRecord(const db::Record& stored) {
  v1::Record record;
  try {
    LoadPayload(json::parse(stored.payload), record);
  } catch (const json::exception&) {
    record.Clear();
  }
  record.set_seq(stored.seq);
  record.set_wall_time_ms(stored.wall_time.time_since_epoch().count());
  record.set_time_ms(stored.exercise_time.count());
  record.set_operator_name(stored.operator_name);
  record.set_post(stored.post);
  record.set_action(stored.action);
  record.set_outcome(stored.outcome == db::Outcome::kAccepted  ? v1::OUTCOME_ACCEPTED
                     : stored.outcome == db::Outcome::kRefused ? v1::OUTCOME_REFUSED
                                                               : v1::OUTCOME_EVENT);
  record.set_reason(stored.reason);
  record.set_command_id(stored.command_id);
  record.set_hash(db::ToHex(stored.hash));
  return record;
}

tl::expected<StateChange, std::string> LoadStateChange(const Scenario& scenario,
                                                       const db::Record& stored) try {
  // Most records are actions at a post or events of the railway, which have none.
  const bool is_event = stored.outcome == db::Outcome::kEvent;
  if (is_event ? stored.operator_name.empty() : !stored.post.empty()) return StateChange();
  const json payload = json::parse(stored.payload);
  StateChange change;
  if (payload.contains("pace")) change.settings = SettingsFromJson(payload["pace"]);
  if (payload.contains("seat")) change.seat = SeatFromJson(scenario, payload["seat"]);
  return change;
} catch (const std::exception& error) {
  return tl::unexpected(error.what());
}

void AttachDebrief(db::Record& stored, const debrief::Debrief& debrief) {
  Attach(stored, "debrief", debrief::Save(debrief));
}

tl::expected<std::optional<debrief::Debrief>, std::string> DebriefIn(const db::Record& stored) try {
  const json payload = json::parse(stored.payload);
  if (!payload.contains("debrief")) return std::nullopt;
  return debrief::Restore(payload["debrief"]);
} catch (const std::exception& error) {
  return tl::unexpected(error.what());
}

void AttachSnapshotHash(db::Record& stored, const db::Snapshot& snapshot) {
  Attach(stored, "snapshot", db::ToHex(db::HashOfBytes(snapshot.state)));
}

std::optional<db::Hash> SnapshotHashIn(const db::Record& stored) try {
  // Few records have one, and parsing them all would take longer than hashing them.
  if (stored.payload.find(R"("snapshot":)") == std::string::npos) return std::nullopt;
  return db::HashFromHex(json::parse(stored.payload).value("snapshot", ""));
} catch (const json::exception&) {
  return std::nullopt;
}

// A line of our own JSON, and then that of the crewed exercise.
db::Snapshot StoreState(const RecoverableState& state) {
  json out = {{"format", kSnapshotFormat}, {"pace", state.settings}};
  for (const auto& [post, occupant] : state.seats) {
    out["seats"].push_back(SeatToJson(state.scenario(), post, occupant));
  }
  for (const auto& [post, answers] : state.commands.by_post) {
    json numbers = json::array();
    for (const auto& [fingerprint, seq] : answers) {
      numbers.push_back(fingerprint);
      numbers.push_back(seq);
    }
    out["commands"].push_back({{"post", post}, {"answered", std::move(numbers)}});
  }
  for (const auto& incident : state.incidents) out["incidents"].push_back(ToJson(incident));
  return {.seq = state.seq, .state = Dump(out) + "\n" + state.crewed.Save()};
}

tl::expected<RecoverableState, std::string> LoadState(
    const std::shared_ptr<const Scenario>& scenario, const db::Snapshot& snapshot) try {
  const std::string_view saved = snapshot.state;
  const std::size_t line_end = saved.find('\n');
  const json in = json::parse(saved.substr(0, line_end));
  if (in.at("format") != kSnapshotFormat) return tl::make_unexpected("it is in a newer format");
  auto crewed = robots::CrewedExercise::Restore(scenario, saved.substr(line_end + 1));
  if (!crewed) return tl::unexpected(crewed.error());

  RecoverableState state{.crewed = std::move(*crewed),
                         .seq = snapshot.seq,
                         .snapshot_seq = snapshot.seq,
                         .settings = SettingsFromJson(in.at("pace"))};
  for (const json& seat : ListAt(in, "seats")) state.seats.insert(SeatFromJson(*scenario, seat));
  for (const json& list : ListAt(in, "commands")) {
    auto& answers = state.commands.by_post[list.at("post").get<std::string>()];
    const auto numbers = list.at("answered").get<std::vector<std::uint64_t>>();
    for (std::size_t i = 0; i + 1 < numbers.size(); i += 2) {
      answers.push_back({numbers[i], numbers[i + 1]});
    }
  }
  for (const json& item : ListAt(in, "incidents")) FromJson(item, state.incidents.emplace_back());
  return state;
} catch (const std::exception& error) {
  return tl::unexpected(error.what());
}

}  // namespace seinhuis::hosting
