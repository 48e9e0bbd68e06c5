#include <algorithm>
#include <vector>

#include "proto/language/parse.h"
#include "server/service/classes/assigning.h"
#include "server/service/classes/dealing.h"
#include "server/service/classes/on_exercises.h"
#include "server/service/hosting/commands.h"
#include "server/service/methods/class_methods.h"
#include "server/service/methods/class_rules.h"
#include "server/service/methods/scenario_for.h"

namespace seinhuis::methods {
namespace {

using classes::ClassState;
using classes::Crew;
using classes::LiveClass;
using classes::Refuse;

// Those that are named, or else all that have not ended.
template <typename Names>
rpc::Result<std::vector<std::string>> CrewsAskedFor(const ClassState& state, const Names& named) {
  std::vector<std::string> exercises;
  for (const Crew& crew : state.crews) {
    const bool asked = named.empty() || std::ranges::count(named, crew.exercise) > 0;
    if (asked && !crew.ended && !crew.members.empty()) exercises.push_back(crew.exercise);
  }
  for (const std::string& exercise : named) {
    if (std::ranges::count(exercises, exercise) > 0) continue;
    return Refuse(rpc::Code::kNotFound, "no crew of this class is working in '{}'",
                  "geen ploeg van deze klas werkt in '{}'", exercise);
  }
  return exercises;
}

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
    for (const classes::Trainee& trainee : live.state().trainees) {
      if (live.HolderOf(trainee).exercise.empty()) live.messages[trainee.id] = announcement->text;
    }
  }
  const auto* pause = Holding<language::Pause, language::Steering>(statement);
  if (pause == nullptr) return {};
  ClassState draft = live.state();
  for (auto& [number, assignment] : draft.assignments)
    assignment.on_instructors_word = pause->paused;
  return live.Commit(std::move(draft));
}

}  // namespace

rpc::Result<> ReplyWhenSettled(LiveClass& live, const rpc::CallPtr& call,
                               const google::protobuf::Message& response) {
  live.WhenSettled(
      [call, bytes = response.SerializeAsString()](const auto&) { call->Reply(bytes); });
  return {};
}

rpc::Result<> Assign(const CallContext& context, const v1::AssignRequest& request) {
  return context.InBackground([context, request] {
    return ScenarioFor(context.server.catalogue, request.start()).and_then([&](auto scenario) {
      return InClass(context, request, [context, request, scenario](LiveClass& live) {
        return classes::Assign(live, scenario, request).and_then([&](const auto& response) {
          return ReplyWhenSettled(live, context.call, response);
        });
      });
    });
  });
}

rpc::Result<> Move(const CallContext& context, const v1::MoveRequest& request) {
  const auto move = [context, request](LiveClass& live,
                                       const classes::Trainee& trainee) -> rpc::Result<> {
    ClassState draft = live.state();
    Crew* crew = request.crew().empty() ? draft.CrewOf(trainee.id) : draft.FindCrew(request.crew());
    if (trainee.removed || crew == nullptr || crew->ended || crew->members.empty()) {
      return Refuse(rpc::Code::kFailedPrecondition,
                    "choose a crew that is at work, for somebody who is in the class",
                    "kies een ploeg die aan het werk is, voor iemand die in de klas zit");
    }
    return classes::ResolveDealtPost(draft.AssignmentOf(*crew).posts, request.post())
        .and_then([&](const std::string& post) {
          classes::Move(draft, trainee.id, *crew, post, request.looks_on());
          return live.Commit(std::move(draft));
        })
        .and_then([&] { return ReplyWhenSettled(live, context.call, v1::MoveResponse()); });
  };
  return ForTrainee(context, request, move);
}

rpc::Result<> Rotate(const CallContext& context, const v1::RotateRequest& request) {
  return InClass(context, request, [context, request](LiveClass& live) -> rpc::Result<> {
    ClassState draft = live.state();
    const auto exercises = CrewsAskedFor(
        draft, request.crew().empty() ? std::vector<std::string>() : std::vector{request.crew()});
    if (!exercises) return tl::unexpected(exercises.error());
    for (const std::string& exercise : *exercises) {
      Crew& crew = *draft.FindCrew(exercise);
      classes::Rotate(crew.members, draft.AssignmentOf(crew).posts);
    }
    return live.Commit(std::move(draft)).and_then([&] {
      return Reply(context.call, v1::RotateResponse());
    });
  });
}

rpc::Result<> Instruct(const CallContext& context, const v1::InstructRequest& request) {
  return InClass(context, request, [context, request](LiveClass& live) -> rpc::Result<> {
    const auto statement = InstructorsStatement(request.text());
    if (!statement) return tl::unexpected(statement.error());
    const auto exercises = CrewsAskedFor(live.state(), request.crews());
    if (!exercises) return tl::unexpected(exercises.error());
    if (request.crews().empty()) {
      if (rpc::Result<> told = TellTheRest(live, *statement); !told) return told;
    }

    const auto carry_out = [&server = context.server, statement = *statement,
                            dutch = request.language() == "nl"](hosting::JobContext& hosted) {
      return ByClassRules(server, hosted.recorder.id(), statement).and_then([&](const auto& fit) {
        return hosting::Instruct(hosted, fit, dutch);
      });
    };
    const auto records = classes::OnExercises(context.server.registry, *exercises, carry_out);
    v1::InstructResponse response;
    for (std::size_t i = 0; i < records.size(); ++i) {
      if (records[i] && !records[i]->has_refusal()) {
        response.set_done(response.done() + 1);
        continue;
      }
      const rpc::Status why = records[i]
                                  ? rpc::Status{.message = records[i]->refusal().text().en(),
                                                .message_nl = records[i]->refusal().text().nl()}
                                  : records[i].error();
      v1::InstructResponse::Problem& problem = *response.add_problems();
      problem.set_crew((*exercises)[i]);
      problem.set_text(why.In(request.language()).message);
    }
    live.Look();
    return Reply(context.call, response);
  });
}

rpc::Result<> EndAssignment(const CallContext& context, const v1::EndAssignmentRequest& request) {
  return InClass(context, request, [context, language = request.language()](LiveClass& live) {
    ClassState draft = live.state();
    draft.for_everybody = 0;
    for (auto& [number, assignment] : draft.assignments) assignment.open = false;
    for (classes::Trainee& trainee : draft.trainees) trainee.hand_raised_ms = 0;
    return live.Commit(std::move(draft)).map([&] {
      for (const Crew& crew : live.state().crews) {
        if (!crew.ended) live.End(crew.exercise);
      }
      live.WhenSettled([call = context.call, language](const rpc::Result<>& ended) {
        ended ? (void)Reply(call, v1::EndAssignmentResponse())
              : call->Finish(ended.error().In(language));
      });
    });
  });
}

}  // namespace seinhuis::methods
