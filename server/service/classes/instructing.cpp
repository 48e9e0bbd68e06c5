#include "server/service/classes/instructing.h"

#include <algorithm>
#include <utility>

#include "proto/language/parse.h"
#include "server/service/classes/class_rules.h"
#include "server/service/classes/on_exercises.h"
#include "server/service/hosting/commands.h"

namespace seinhuis::classes {
namespace {

rpc::Result<language::Statement> InstructorsStatement(const std::string& text) {
  auto statement = language::ParseBilingual(text);
  if (!statement) {
    return tl::unexpected(
        rpc::Status{rpc::Code::kInvalidArgument, statement.error().en, statement.error().nl});
  }
  if (std::holds_alternative<language::Intervention>(*statement) ||
      std::holds_alternative<language::Steering>(*statement)) {
    return std::move(*statement);
  }
  return Refuse(rpc::Code::kInvalidArgument,
                "give one of the instructor's statements, such as pause, message or fault",
                "geef een opdracht van de instructeur, zoals pause, message of fault");
}

// What is said to the whole class holds for those who have no running exercise too.
rpc::Result<> TellTheRest(LiveClass& live, const language::Statement& statement) {
  if (const auto* announcement = Holding<language::Announce, language::Intervention>(statement)) {
    for (const Trainee& trainee : live.state().trainees) {
      if (live.CallerOf(trainee).exercise.empty()) live.messages()[trainee.id] = announcement->text;
    }
  }
  const auto* pause = Holding<language::Pause, language::Steering>(statement);
  if (pause == nullptr) return {};
  ClassState draft = live.state();
  draft.paused = pause->paused;
  for (auto& [number, assignment] : draft.assignments)
    assignment.on_instructors_word = pause->paused;
  return live.Commit(std::move(draft));
}

// A clock that nobody is there for is left to start when its crew is ready.
bool IsUnattended(const LiveClass& live, const Crew& crew) {
  return live.monitor().PhaseOf(crew) == v1::Crew::PHASE_GETTING_READY &&
         std::ranges::none_of(crew.members, [&](const Member& member) {
           return live.LinkOf(*live.state().FindTrainee(member.trainee)) == v1::Tile::LINK_UP;
         });
}

v1::InstructResponse ResponseOf(std::span<const std::string> exercises,
                                std::span<const rpc::Result<v1::Record>> records,
                                std::string_view language) {
  v1::InstructResponse response;
  for (std::size_t i = 0; i < records.size(); ++i) {
    const rpc::Result<v1::Record>& record = records[i];
    if (record && !record->has_refusal()) {
      response.set_done(response.done() + 1);
      continue;
    }
    const rpc::Status why = record ? rpc::Status{.message = record->refusal().text().en(),
                                                 .message_nl = record->refusal().text().nl()}
                                   : record.error();
    v1::InstructResponse::Problem& problem = *response.add_problems();
    problem.set_crew(exercises[i]);
    problem.set_text(why.In(language).message);
  }
  return response;
}

}  // namespace

rpc::Result<std::vector<std::string>> CrewsAskedFor(const ClassState& state,
                                                    const std::vector<std::string>& named) {
  std::vector<std::string> exercises;
  for (const Crew& crew : state.crews) {
    const bool asked = named.empty() || std::ranges::count(named, crew.exercise) > 0;
    if (asked && crew.is_at_work()) exercises.push_back(crew.exercise);
  }
  for (const std::string& exercise : named) {
    if (std::ranges::count(exercises, exercise) > 0) continue;
    return Refuse(rpc::Code::kNotFound, "no crew of this class is working in '{}'",
                  "geen ploeg van deze klas werkt in '{}'", exercise);
  }
  return exercises;
}

rpc::Result<v1::InstructResponse> Instruct(LiveClass& live, const v1::InstructRequest& request) {
  const auto statement = InstructorsStatement(request.text());
  if (!statement) return tl::unexpected(statement.error());
  auto exercises = CrewsAskedFor(live.state(), {request.crews().begin(), request.crews().end()});
  if (!exercises) return tl::unexpected(exercises.error());
  if (request.crews().empty()) {
    if (rpc::Result<> told = TellTheRest(live, *statement); !told)
      return tl::unexpected(told.error());
    const auto* pause = Holding<language::Pause, language::Steering>(*statement);
    if (pause != nullptr && !pause->paused) {
      live.Refresh();
      std::erase_if(*exercises, [&](const std::string& exercise) {
        return IsUnattended(live, *live.state().FindCrew(exercise));
      });
    }
  }

  const auto carry_out = [&index = live.services().index, statement = *statement,
                          dutch = request.language() == "nl"](hosting::JobContext& hosted) {
    return ByClassRules(index, hosted.shared.pseudonyms, hosted.recorder.id(), statement)
        .and_then([&](const auto& fit) { return hosting::Instruct(hosted, fit, dutch); });
  };
  const auto records = OnExercises(live.services().registry, *exercises, carry_out);
  live.Refresh();
  return ResponseOf(*exercises, records, request.language());
}

rpc::Result<> EndAssignments(LiveClass& live) {
  ClassState draft = live.state();
  draft.for_everybody = 0;
  draft.paused = false;
  for (auto& [number, assignment] : draft.assignments) assignment.may_try_again = false;
  for (Trainee& trainee : draft.trainees) trainee.hand_raised_ms = 0;
  return live.Commit(std::move(draft)).map([&] {
    for (const Crew& crew : live.state().crews) {
      if (!crew.ended) live.endings().End(crew.exercise);
    }
  });
}

void StartCrewsThatAreReady(LiveClass& live) {
  const auto is_ready = [](const Member& member) { return member.ready || member.looks_on; };
  for (const Crew& crew : live.state().crews) {
    if (live.monitor().PhaseOf(crew) != v1::Crew::PHASE_GETTING_READY ||
        live.state().AssignmentOf(crew).on_instructors_word ||
        std::ranges::all_of(crew.members, &Member::looks_on) ||
        !std::ranges::all_of(crew.members, is_ready)) {
      continue;
    }
    const auto start = [begins = crew.begins](hosting::JobContext& hosted) {
      hosting::InstructorSettings settings = hosted.recorder.state().settings;
      // It may have been started, and paused again, since it was last looked at.
      if (settings.paused && hosted.recorder.state().exercise().now() == begins) {
        settings.paused = false;
        hosted.recorder.Note(hosting::ServerRecord{
            .who = hosting::kServerName,
            .action = {"the crew is ready; the clock runs", "de ploeg is gereed; de klok loopt"},
            .change = {settings}});
      }
      return rpc::Result<>();
    };
    // If the disk fails, the next round tries again.
    std::ignore = OnExercises(live.services().registry, {&crew.exercise, 1}, start);
    live.Refresh(crew);
  }
}

}  // namespace seinhuis::classes
