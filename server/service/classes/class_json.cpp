#include "server/service/classes/class_json.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "server/service/hosting/message_json.h"

namespace seinhuis::classes {
namespace {

using nlohmann::json;

// These two take a value to JSON and back by one list of its fields, which a `Fields` below gives.
// A key that is absent leaves the field as it is, so a later version may add one.
struct JsonWriter {
  template <typename Value>
  void operator()(const char* key, const Value& value);
  json out = json::object();
};
struct JsonReader {
  template <typename Value>
  void operator()(const char* key, Value& value) const;
  const json& in;
};

template <typename Value, typename Type>
concept Is = std::same_as<std::remove_const_t<Value>, Type>;

void Fields(auto& field, Is<Text> auto& text) {
  field("en", text.en);
  field("nl", text.nl);
}

void Fields(auto& field, Is<Trainee> auto& trainee) {
  field("id", trainee.id);
  field("pseudonym", trainee.names.pseudonym);
  field("revocations", trainee.revocations);
  field("request", trainee.request);
  field("hand_raised", trainee.hand_raised_ms);
  field("removed", trainee.removed);
}

void Fields(auto& field, Is<DealtPost> auto& post) {
  field("post", post.post);
  field("title", post.title);
  field("robot", post.robot);
  field("seat", post.seat);
}

void Fields(auto& field, Is<Assignment> auto& assignment) {
  field("lesson", assignment.lesson);
  field("title", assignment.title);
  field("about", assignment.about);
  field("posts", assignment.posts);
  field("course_lesson", assignment.course_lesson);
  field("first_copy", assignment.first_copy);
  field("seed", assignment.seed);
  field("seed_varies", assignment.seed_varies);
  field("crew_size", assignment.crew_size);
  field("examination", assignment.examination);
  field("coach", assignment.coach);
  field("on_instructors_word", assignment.on_instructors_word);
  field("may_try_again", assignment.may_try_again);
  field("chosen", assignment.chosen);
}

void Fields(auto& field, Is<Member> auto& member) {
  field("trainee", member.trainee);
  field("post", member.post);
  field("looks_on", member.looks_on);
  field("ready", member.ready);
}

void Fields(auto& field, Is<Crew> auto& crew) {
  field("exercise", crew.exercise);
  field("assignment", crew.assignment);
  field("members", crew.members);
  field("begins", crew.begins);
  field("broken_off", crew.broken_off);
  field("ended", crew.ended);
}

void Fields(auto& field, Is<marks::Rubric> auto& rubric) {
  for (const marks::RubricField& one : marks::kRubricFields) field(one.name, rubric.*one.member);
}

void Fields(auto& field, Is<ClassState> auto& state) {
  field("name", state.name);
  field("created", state.created_ms);
  field("open", state.open);
  field("go_on_alone", state.go_on_alone);
  field("self_study", state.self_study);
  field("paused", state.paused);
  field("revocations", state.revocations);
  field("rubric", state.rubric);
  field("trainees", state.trainees);
  field("assignments", state.assignments);
  field("latest", state.latest);
  field("for_everybody", state.for_everybody);
  field("crews", state.crews);
}

using Assignments = decltype(ClassState::assignments);

template <typename Value>
json WriteJson(const Value& value) {
  if constexpr (std::is_arithmetic_v<Value> || Is<Value, std::string>) {
    return value;
  } else if constexpr (Is<Value, ExerciseTime>) {
    return value.count();
  } else if constexpr (std::derived_from<Value, google::protobuf::Message>) {
    return hosting::ToJson(value);
  } else if constexpr (Is<Value, Assignments>) {
    json object = json::object();
    for (const auto& [number, item] : value) object[std::to_string(number)] = WriteJson(item);
    return object;
  } else if constexpr (std::ranges::range<Value>) {
    json list = json::array();
    for (const auto& item : value) list.push_back(WriteJson(item));
    return list;
  } else {
    JsonWriter writer;
    Fields(writer, value);
    return std::move(writer.out);
  }
}

template <typename Value>
void ReadJson(const json& in, Value& value) {
  if constexpr (std::is_arithmetic_v<Value> || Is<Value, std::string>) {
    in.get_to(value);
  } else if constexpr (Is<Value, ExerciseTime>) {
    value = ExerciseTime(in.get<std::int64_t>());
  } else if constexpr (std::derived_from<Value, google::protobuf::Message>) {
    hosting::FromJson(in, value);
  } else if constexpr (Is<Value, Assignments>) {
    for (const auto& [number, item] : in.items()) ReadJson(item, value[std::stoi(number)]);
  } else if constexpr (std::ranges::range<Value>) {
    for (const json& item : in) ReadJson(item, value.emplace_back());
  } else {
    const JsonReader reader{in};
    Fields(reader, value);
  }
}

template <typename Value>
void JsonWriter::operator()(const char* key, const Value& value) {
  out[key] = WriteJson(value);
}

template <typename Value>
void JsonReader::operator()(const char* key, Value& value) const {
  if (const auto found = in.find(key); found != in.end()) ReadJson(*found, value);
}

std::string Dump(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

// All else may rely on what is checked here.
bool IsConsistent(const ClassState& state) {
  const auto is_sound = [&](const Crew& crew) {
    return state.assignments.contains(crew.assignment) &&
           std::ranges::all_of(crew.members, [&](const Member& member) {
             return state.FindTrainee(member.trainee) != nullptr;
           });
  };
  const auto can_be_dealt = [](const auto& entry) {
    return !entry.second.posts.empty() && entry.second.crew_size > 0;
  };
  return (state.for_everybody == 0 || state.assignments.contains(state.for_everybody)) &&
         std::ranges::all_of(state.crews, is_sound) &&
         std::ranges::all_of(state.assignments, can_be_dealt);
}

}  // namespace

db::ClassRow StoreClass(const ClassState& state) { return {state.id, Dump(WriteJson(state))}; }

tl::expected<ClassState, std::string> LoadClass(const db::ClassRow& row,
                                                std::span<const db::NameRow> names) {
  ClassState state{.id = row.id};
  try {
    ReadJson(json::parse(row.state), state);
  } catch (const std::exception& error) {
    return tl::unexpected<std::string>(error.what());
  }
  if (!IsConsistent(state))
    return tl::unexpected<std::string>("it refers to something that it does not have");
  for (Trainee& trainee : state.trainees) {
    const auto found = std::ranges::find(names, trainee.pseudonym(), &db::NameRow::pseudonym);
    trainee.names = found != names.end()
                        ? *found
                        : db::NameRow{.pseudonym = trainee.pseudonym(), .name = trainee.id};
  }
  return state;
}

db::AttemptRow StoreAttempt(const v1::Attempt& attempt) {
  return {attempt.trainee(), attempt.exercise(), Dump(hosting::ToJson(attempt))};
}

tl::expected<v1::Attempt, std::string> LoadAttempt(const db::AttemptRow& row) {
  v1::Attempt attempt;
  try {
    hosting::FromJson(json::parse(row.result), attempt);
  } catch (const json::exception& error) {
    return tl::unexpected<std::string>(error.what());
  }
  return attempt;
}

}  // namespace seinhuis::classes
