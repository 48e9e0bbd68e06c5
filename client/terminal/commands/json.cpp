#include "client/terminal/commands/json.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "client/terminal/commands/records.h"
#include "client/terminal/commands/wall.h"
#include "client/terminal/display/fields.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

using Json = nlohmann::ordered_json;

std::string Dump(const Json& json) {
  return json.dump(-1, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace);
}

Json StringsOf(const google::protobuf::RepeatedPtrField<std::string>& strings) {
  return std::vector<std::string>(strings.begin(), strings.end());
}

Json StatesOf(const google::protobuf::RepeatedPtrField<v1::ElementState>& states) {
  Json json = Json::object();
  for (const v1::ElementState& state : states) json[state.element()] = state.state();
  return json;
}

Json MessageOf(const v1::PostMessage& message) {
  Json json = {{"from", message.from()}, {"to", message.to()}, {"meaning", MeaningOf(message)}};
  if (!message.line().empty()) json["line"] = message.line();
  if (!message.train().empty()) json["train"] = message.train();
  if (!message.code().empty()) json["code"] = message.code();
  json["text"] = message.text().en();
  return json;
}

Json TraineeOf(const v1::Trainee& trainee) {
  return {{"trainee", trainee.trainee()}, {"name", trainee.name()},
          {"class", trainee.class_id()},  {"code", trainee.code()},
          {"link", trainee.link()},       {"invitation", trainee.invitation()},
          {"removed", trainee.removed()}};
}

Json ClassOf(const v1::Class& one) {
  const v1::Room& room = one.room();
  Json json = {{"class", room.class_id()},  {"name", room.name()},
               {"code", room.code()},       {"link", room.link()},
               {"address", room.address()}, {"invitation", room.invitation()},
               {"open", room.open()},       {"go_on_alone", one.go_on_alone()},
               {"trainees", Json::array()}};
  for (const v1::Trainee& trainee : one.trainees()) json["trainees"].push_back(TraineeOf(trainee));
  return json;
}

// "lost" for LINK_LOST.
std::string WithoutPrefix(const std::string& enumerator) {
  return Lower(enumerator.substr(enumerator.find('_') + 1));
}

Json TileOf(const v1::Tile& tile, const v1::Wall& wall) {
  Json json = {{"trainee", tile.trainee()},
               {"name", tile.name()},
               {"link", WithoutPrefix(v1::Tile::Link_Name(tile.link()))},
               {"not_looking", tile.not_looking()},
               {"hand_raised", tile.hand_raised_ms() != 0}};
  if (const v1::Crew::Member* place = PlaceOf(tile, wall)) {
    json.update({{"exercise", tile.crew()},
                 {"post", place->post()},
                 {"looks_on", place->looks_on()},
                 {"ready", place->ready()},
                 {"train", tile.train()},
                 {"waited_ms", tile.waited_ms()},
                 {"dangerous", tile.dangerous()},
                 {"faults", tile.faults()},
                 {"untidy", tile.untidy()}});
  }
  if (tile.need() != v1::Tile::NEED_UNSPECIFIED) {
    json["need"] = WithoutPrefix(v1::Tile::Need_Name(tile.need()));
  }
  if (tile.has_mark()) json.update({{"passed", tile.passed()}, {"points", tile.mark().points()}});
  return json;
}

}  // namespace

std::string ToJson(const v1::Invitations& invitations) {
  Json json = {{"exercise", invitations.exercise()},
               {"codes", Json::object()},
               {"invitations", Json::object()},
               {"links", Json::object()},
               {"observer", invitations.observer().code()}};
  for (const v1::Invitation& seat : invitations.seats()) {
    json["codes"][seat.post()] = seat.code();
    json["invitations"][seat.post()] = seat.invitation();
    json["links"][seat.post()] = seat.link();
  }
  return Dump(json);
}

std::string ToJson(const v1::ListResponse& list) {
  Json json = Json::array();
  for (const v1::ExerciseSummary& exercise : list.exercises()) {
    Json seats = Json::object();
    for (const v1::Seat& seat : exercise.seats()) {
      seats[seat.post()] = {{"holder", WordFor(seat.holder())}, {"name", seat.name()}};
    }
    json.push_back({{"exercise", exercise.exercise()},
                    {"name", exercise.name()},
                    {"status", WordFor(exercise.status())},
                    {"started", UtcTime(exercise.started_ms())},
                    {"records", exercise.seq()},
                    {"seats", std::move(seats)},
                    {"title", exercise.title().en()},
                    {"posts", StringsOf(exercise.posts())},
                    {"participants", StringsOf(exercise.participants())}});
    if (!exercise.problem().empty()) json.back()["problem"] = exercise.problem();
  }
  return Dump(json);
}

std::string ToJson(const v1::GetCatalogueResponse& catalogue) {
  Json json = Json::array();
  for (const v1::CatalogueEntry& entry : catalogue.entries()) {
    json.push_back({{"name", entry.name()},
                    {"kind", entry.station() ? "station" : "exercise"},
                    {"title", entry.title().en()},
                    {"posts", StringsOf(entry.posts())},
                    {"trains", entry.trains()}});
    if (!entry.problem().empty()) json.back()["problem"] = entry.problem();
  }
  return Dump(json);
}

std::string ToJson(const v1::Course& course) {
  const auto word_for = [](const std::string& enumerator) {
    std::string word = WithoutPrefix(enumerator);
    std::ranges::replace(word, '_', '-');
    return word;
  };
  Json lessons = Json::array();
  for (const v1::Course::Chapter& chapter : course.chapters()) {
    for (const v1::Lesson& lesson : chapter.lessons()) {
      lessons.push_back({{"exercise", lesson.exercise()},
                         {"post", lesson.post()},
                         {"chapter", chapter.title().en()},
                         {"title", lesson.title().en()},
                         {"goal", lesson.goal().en()},
                         {"stage", word_for(v1::Lesson::Stage_Name(lesson.stage()))},
                         {"help", word_for(v1::Lesson::Help_Name(lesson.help()))},
                         {"trains", lesson.trains()}});
    }
  }
  return Dump({{"lessons", std::move(lessons)}, {"problems", StringsOf(course.problems())}});
}

std::string ToJson(const v1::Record& record) {
  Json json = Json::object();
  json["seq"] = record.seq();
  json["wall_time"] = UtcTime(record.wall_time_ms());
  json["time"] = FormatExerciseTime(record.time_ms());
  json["time_ms"] = record.time_ms();
  json["post"] = record.post();
  json["operator"] = record.operator_name();
  json["action"] = record.action();
  json["outcome"] = WordFor(record.outcome());
  if (!record.reason().empty()) json["reason"] = record.reason();
  if (!record.command_id().empty()) json["command_id"] = record.command_id();
  if (!record.changes().empty()) json["changes"] = StatesOf(record.changes());
  for (const v1::PostMessage& message : record.messages()) {
    json["messages"].push_back(MessageOf(message));
  }
  for (const v1::Incident& incident : record.incidents()) {
    json["incidents"].push_back({{"kind", incident.kind()},
                                 {"trains", StringsOf(incident.trains())},
                                 {"text", incident.text().en()}});
  }
  json["hash"] = record.hash();
  return Dump(json);
}

std::string ToJson(const v1::Update& replayed) {
  const v1::View& view = replayed.snapshot().view();
  Json trains = Json::array();
  for (const v1::Train& train : view.trains().trains()) {
    trains.push_back({{"number", train.number()},
                      {"station", train.station()},
                      {"head_m", train.head().km()},
                      {"at_signal", train.at_signal()}});
  }
  Json on_links = Json::array();
  for (const v1::LinkTrain& train : view.trains().on_links()) {
    on_links.push_back({{"number", train.number()},
                        {"from", train.from_station()},
                        {"to", train.to_station()},
                        {"due", FormatExerciseTime(train.due_ms())}});
  }
  return Dump({{"seq", replayed.seq()},
               {"time", FormatExerciseTime(replayed.time_ms())},
               {"states", StatesOf(view.states())},
               {"trains", std::move(trains)},
               {"on_links", std::move(on_links)}});
}

std::string ToJson(const v1::LogbookEntry& entry) {
  return Dump({{"seq", entry.seq()},
               {"wall_time_ms", entry.wall_time_ms()},
               {"operator", entry.operator_name()},
               {"kind", entry.kind()},
               {"exercise", entry.exercise()},
               {"record", entry.record()},
               {"head", entry.head()},
               {"detail", entry.detail()},
               {"text", entry.text().en()},
               {"hash", entry.hash()}});
}

std::string ToJson(const v1::Class& one) { return Dump(ClassOf(one)); }

std::string ToJson(const v1::ListClassesResponse& list) {
  Json json = Json::array();
  for (const v1::Class& one : list.classes()) json.push_back(ClassOf(one));
  return Dump(json);
}

std::string ToJson(const v1::Trainee& trainee) { return Dump(TraineeOf(trainee)); }

std::string ToJson(const v1::AssignResponse& assigned) {
  return Dump({{"exercises", StringsOf(assigned.exercises())},
               {"left_out", StringsOf(assigned.left_out())}});
}

std::string ToJson(const v1::Wall& wall) {
  Json json = Json::array();
  for (const v1::Tile& tile : wall.tiles()) json.push_back(TileOf(tile, wall));
  return Dump(json);
}

}  // namespace seinhuis::terminal
