#include "server/service/classes/assigning.h"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "server/core/exercise/lesson.h"
#include "server/service/classes/copies.h"
#include "server/service/classes/dealing.h"
#include "server/service/classes/enrolment.h"
#include "server/service/classes/on_exercises.h"
#include "server/service/classes/tries.h"

namespace seinhuis::classes {
namespace {

using rpc::Code;

// What a rewound exercise was assigned as, as far as it shows that itself.
struct Rewound {
  Assignment assignment;
  Crew crew;
};

rpc::Result<Rewound> ReadRewound(hosting::JobContext& hosted) {
  const hosting::RecoverableState& state = hosted.recorder.state();
  Rewound rewound{AssignmentFrom(state.scenario()),
                  {.exercise = hosted.recorder.id(), .begins = state.exercise().now()}};
  rewound.assignment.first_copy = hosted.recorder.id();
  rewound.assignment.seed = state.exercise().seed();
  rewound.assignment.coach = state.settings.coaching;
  return rewound;
}

rpc::Result<std::vector<const Trainee*>> TraineesAskedFor(const ClassState& state,
                                                          const v1::AssignRequest& request) {
  std::set<const Trainee*> asked;  // In the roster's order, and each once.
  for (const std::string& named : request.trainees()) {
    const auto trainee = ResolveTrainee(state, named);
    if (!trainee) return tl::unexpected(trainee.error());
    if ((*trainee)->removed) {
      return Refuse(Code::kFailedPrecondition, "{} has been removed from the class",
                    "{} is uitgeschreven", (*trainee)->name());
    }
    asked.insert(*trainee);
  }
  for (const Trainee& trainee : state.trainees) {
    if (request.trainees().empty() && !trainee.removed) asked.insert(&trainee);
  }
  return std::vector(asked.begin(), asked.end());
}

}  // namespace

rpc::Result<v1::AssignResponse> Assign(LiveClass& live,
                                       const std::shared_ptr<const Scenario>& scenario,
                                       const v1::AssignRequest& request) {
  Assignment assignment = AssignmentFrom(*scenario);
  if (assignment.posts.empty()) {
    return Refuse(Code::kInvalidArgument, "this exercise has no post for a trainee",
                  "deze oefening heeft geen post voor een cursist");
  }
  if (scenario->lesson && !scenario->lesson->steps.empty() &&
      (request.examination() || request.without_coach())) {
    return Refuse(Code::kInvalidArgument,
                  "this lesson needs the coach, so it cannot be an examination either",
                  "deze les gaat niet zonder de coach, en kan dus ook geen examen zijn");
  }
  if (request.start().has_seed()) {
    assignment.seed = request.start().seed();
    assignment.seed_varies = false;
  }
  assignment.crew_size = request.all_in_one() ? kMostTrainees : std::max(request.crew(), 1U);
  assignment.examination = request.examination();
  assignment.coach = assignment.coach && !request.examination() && !request.without_coach();
  assignment.on_instructors_word = request.on_instructors_word();

  live.Refresh();
  const auto asked = TraineesAskedFor(live.state(), request);
  if (!asked) return tl::unexpected(asked.error());
  const bool for_everybody = request.trainees().empty();
  ClassState draft = live.state();
  v1::AssignResponse response;
  TraineeIds dealt;
  for (const Trainee* trainee : *asked) {
    if (MayNotTake(live, trainee->id, assignment)) {
      response.add_left_out(trainee->name());
      if (!for_everybody || SitsExamination(live, trainee->id, assignment.lesson)) continue;
    } else if (!for_everybody || !request.only_present() ||
               live.LinkOf(*trainee) == v1::Tile::LINK_UP) {
      dealt.push_back(trainee->id);
    }
    draft.Unplace(trainee->id);
  }
  if (!asked->empty() && std::cmp_equal(response.left_out_size(), asked->size())) {
    return Refuse(Code::kFailedPrecondition,
                  "they have all taken this examination; grant a second try in the record first",
                  "zij hebben dit examen allemaal al gedaan; geef eerst een herkansing bij de "
                  "resultaten");
  }
  if (dealt.empty() && (!request.start().files().empty() || request.start().has_timetable())) {
    return Refuse(Code::kFailedPrecondition,
                  "files of your own can be assigned once somebody is there to take them",
                  "eigen bestanden kunt u toewijzen zodra er iemand aanwezig is");
  }

  const std::vector<TraineeIds> crews = SplitIntoCrews(dealt, assignment.crew_size);
  const AssignmentNumber number = draft.Add(std::move(assignment));
  if (for_everybody) {
    draft.for_everybody = number;
    draft.paused = request.on_instructors_word();
  }
  return OpenAndCommit(live, std::move(draft), number, live.services().scenarios.For(scenario),
                       crews)
      .map([&](const std::vector<std::string>& exercises) {
        response.mutable_exercises()->Add(exercises.begin(), exercises.end());
        return response;
      });
}

rpc::Result<> PlaceLatecomer(LiveClass& live, const std::string& trainee) {
  if (!LacksAssignment(live.state(), trainee) || IsBarred(live, trainee)) return {};
  ClassState draft = live.state();
  draft.Unplace(trainee);
  const AssignmentNumber number = draft.for_everybody;
  const Assignment& assignment = draft.assignments.at(number);

  Crew* smallest = nullptr;
  for (Crew& crew : draft.crews) {
    const std::size_t size = crew.members.size();
    const bool has_room = crew.assignment == number && !crew.ended && size > 0 &&
                          size < assignment.crew_size &&
                          !live.monitor().StatusOf(crew).trains_through;
    if (has_room && (smallest == nullptr || size < smallest->members.size())) smallest = &crew;
  }
  if (smallest != nullptr) {
    AddMember(smallest->members, assignment.posts, trainee);
    return live.Commit(std::move(draft));
  }
  return OpenOneMore(live, std::move(draft), number, trainee);
}

rpc::Result<> TryAgain(LiveClass& live, const std::string& trainee) {
  if (rpc::Result<> may = MayTryAgain(live, trainee); !may) return may;
  ClassState draft = live.state();
  const AssignmentNumber number = draft.CrewOf(trainee)->assignment;
  BreakOff(live, draft, trainee);
  return OpenOneMore(live, std::move(draft), number, trainee);
}

rpc::Result<> TakeAlong(LiveClass& live, const std::string& from, const std::string& to) {
  auto rewound = OnExercises(live.services().registry, {&to, 1}, &ReadRewound).front();
  if (!rewound) return tl::unexpected(rewound.error());
  auto& [assignment, crew] = *rewound;

  ClassState draft = live.state();
  if (const Crew* earlier = draft.FindCrew(from); earlier != nullptr && !earlier->members.empty()) {
    crew.assignment = earlier->assignment;
    crew.members = earlier->members;
  } else {
    // The crew has gone its ways, but the record knows who they were.
    assignment.examination = live.services().index.Find(from).value().examination;
    for (const v1::Attempt& attempt : live.attempts()) {
      if (attempt.exercise() != from || draft.FindTrainee(attempt.trainee())->removed) continue;
      const std::string& post = attempt.posts(0).post();
      const bool taken = std::ranges::count(crew.members, post, &Member::post) > 0;
      crew.members.push_back({attempt.trainee(), post, taken});
    }
    assignment.crew_size = crew.members.size();
    if (crew.members.empty()) return {};
    crew.assignment = draft.Add(std::move(assignment));
  }
  // Leaving an examination would use up their one try at it.
  live.Refresh();
  std::erase_if(crew.members, [&](const Member& member) {
    const Crew* present = live.state().CrewOf(member.trainee);
    return present != nullptr && present->exercise != from &&
           SitsExamination(live, member.trainee, live.state().AssignmentOf(*present).lesson);
  });
  for (Member& member : crew.members) {
    member.ready = false;
    draft.Unplace(member.trainee);
  }
  const bool is_empty = crew.members.empty();
  draft.crews.push_back(std::move(crew));  // One without members is ended at once.
  return live.Commit(std::move(draft)).and_then([&]() -> rpc::Result<> {
    if (!is_empty) return {};
    return Refuse(Code::kFailedPrecondition,
                  "they are in the middle of an examination; end that first",
                  "zij zijn midden in een examen; beëindig dat eerst");
  });
}

}  // namespace seinhuis::classes
