#include "server/service/views/lesson.h"

#include <algorithm>

#include "server/service/views/values.h"
#include "server/training/debrief/route_log.h"

namespace seinhuis::views {
namespace {

std::size_t MostTrainsOf(const Scenario& scenario) {
  std::size_t trains = scenario.timetable.trains.size();
  for (const Draw& draw : scenario.draws) {
    std::size_t most = 0;
    for (const std::vector<std::string>& alternative : draw.alternatives) {
      trains -= alternative.size();
      most = std::max(most, alternative.size());
    }
    trains += most;
  }
  return trains;
}

v1::Card TextOfCard(const Card& card) {
  v1::Card out;
  out.set_idea(card.idea);
  out.set_asks(card.asks);
  if (!card.title.empty()) Fill(out.mutable_title(), card.title);
  if (!card.text.empty()) Fill(out.mutable_text(), card.text);
  return out;
}

}  // namespace

v1::Lesson SummaryOfLesson(const Scenario& scenario) {
  const Lesson& lesson = *scenario.lesson;
  v1::Lesson out;
  out.set_exercise(scenario.name);
  out.set_post(NameOf(scenario, lesson.post));
  Fill(out.mutable_post_title(),
       debrief::AtStation(scenario.station(lesson.post.station), scenario.post(lesson.post).title));
  // The protocol has the same order, after its unspecified value.
  out.set_stage(static_cast<v1::Lesson::Stage>(static_cast<int>(lesson.stage) + 1));
  out.set_help(static_cast<v1::Lesson::Help>(static_cast<int>(lesson.help) + 1));
  Fill(out.mutable_title(), scenario.title);
  Fill(out.mutable_about(), scenario.about);
  Fill(out.mutable_goal(), lesson.goal);
  out.set_trains(MostTrainsOf(scenario));
  return out;
}

v1::Lesson LessonForDesk(const Scenario& scenario) {
  v1::Lesson out = SummaryOfLesson(scenario);
  for (const Card& card : scenario.lesson->after) *out.add_after() = TextOfCard(card);
  return out;
}

v1::Lesson WholeLesson(const Presenter& presenter) {
  v1::Lesson out = SummaryOfLesson(presenter.scenario());
  AddCards(presenter, presenter.scenario().lesson->before, *out.mutable_before());
  AddCards(presenter, presenter.scenario().lesson->after, *out.mutable_after());
  return out;
}

void AddCards(const Presenter& presenter, std::span<const Card> cards,
              google::protobuf::RepeatedPtrField<v1::Card>& out) {
  const StationId station = presenter.scenario().lesson->post.station;
  for (const Card& card : cards) {
    v1::Card& item = *out.Add() = TextOfCard(card);
    for (const ElementId shown : card.shown) item.add_elements(presenter.KeyOf({station, shown}));
    item.set_area(card.area);
  }
}

}  // namespace seinhuis::views
