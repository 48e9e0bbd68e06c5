#include "server/service/classes/assigning.h"

#include <algorithm>
#include <future>
#include <set>
#include <utility>
#include <vector>

#include "server/service/classes/dealing.h"
#include "server/service/classes/enrolment.h"
#include "server/service/classes/on_exercises.h"
#include "server/service/classes/tries.h"

namespace seinhuis::classes {
namespace {

using rpc::Code;
using TraineeIds = std::vector<std::string>;

Assignment AssignmentFrom(const Scenario& scenario) {
  return {.lesson = scenario.name,
          .title = scenario.title,
          .about = scenario.about,
          .posts = PostsToDeal(scenario),
          .seed = scenario.seed,
          .coach = scenario.coach};
}

// Later copies are made from the first one's files, whatever the catalogue has by then.
rpc::Result<hosting::PresenterPtr> PresenterFor(ClassServices& services,
                                                const Assignment& assignment) {
  auto kept = services.scenarios.Of(services.shared.journal.reader(), assignment.first_copy);
  if (kept) return kept;
  const catalogue::Catalogue::Found found = services.catalogue.Find(assignment.lesson);
  if (!found) return rpc::Fail(Code::kFailedPrecondition, found.error().Describe());
  return services.scenarios.For(*found);
}

std::future<rpc::Result<std::string>> OpenCopy(hosting::Registry& registry,
                                               const hosting::PresenterPtr& presenter,
                                               const Assignment& assignment) {
  const auto promise = std::make_shared<std::promise<rpc::Result<std::string>>>();
  auto future = promise->get_future();
  const Exercise exercise(presenter->shared_scenario(), {.seed = assignment.seed});
  registry.Open(presenter,
                {.crewed = robots::CrewedExercise::Start(exercise),
                 .settings = {.paused = true, .coaching = assignment.coach}},
                InBoth("started {}", "startte {}", assignment.lesson),
                [promise](const rpc::Result<hosting::JobContext>& opened) {
                  promise->set_value(opened.map([](const auto& one) { return one.recorder.id(); }));
                });
  return future;
}

// Opens a copy for each of `crews`, whose trainees have no place in `draft`, and commits that. If
// any of it fails, the copies are ended again.
rpc::Result<std::vector<std::string>> OpenAndCommit(LiveClass& live, ClassState draft,
                                                    AssignmentNumber number,
                                                    const hosting::PresenterPtr& presenter,
                                                    const std::vector<TraineeIds>& crews) {
  Assignment& assignment = draft.assignments.at(number);
  std::vector<std::future<rpc::Result<std::string>>> openings;
  openings.reserve(crews.size());
  while (openings.size() < crews.size()) {
    openings.push_back(OpenCopy(live.services().registry, presenter, assignment));
  }
  const TimesWorked worked = [&](const std::string& trainee, const std::string& post) {
    return static_cast<int>(std::ranges::count_if(live.attempts(), [&](const v1::Attempt& one) {
      return one.trainee() == trainee &&
             std::ranges::count(one.posts(), post, &v1::WorkedPost::post) > 0;
    }));
  };

  rpc::Result<> done;
  std::vector<std::string> exercises;
  for (std::size_t i = 0; i < crews.size(); ++i) {
    const rpc::Result<std::string> opened = openings[i].get();
    if (!opened) {
      done = tl::unexpected(opened.error());
      continue;
    }
    exercises.push_back(*opened);
    if (assignment.first_copy.empty()) assignment.first_copy = *opened;
    draft.crews.push_back({.exercise = *opened,
                           .assignment = number,
                           .members = Deal(crews[i], assignment.posts, worked),
                           .begins = presenter->scenario().start});
  }
  done = done.and_then([&] { return live.Commit(std::move(draft)); });
  if (done) return exercises;
  for (const std::string& exercise : exercises) live.endings().End(exercise);
  return tl::unexpected(done.error());
}

rpc::Result<> OpenOneMore(LiveClass& live, ClassState draft, AssignmentNumber number,
                          const std::string& trainee) {
  return PresenterFor(live.services(), draft.assignments.at(number))
      .and_then([&](const hosting::PresenterPtr& presenter) {
        return OpenAndCommit(live, std::move(draft), number, presenter, {{trainee}});
      })
      .map([](const auto&) {});
}

// What a rewound exercise was assigned as, as far as it shows that itself.
struct Rewound {
  Assignment assignment;
  Crew crew;
};

rpc::Result<Rewound> ReadRewound(hosting::JobContext& hosted) {
  const hosting::RecoverableState& state = hosted.recorder.state();
  Rewound rewound{AssignmentFrom(state.scenario()),
                  {.exercise = hosted.recorder.id(),
                   .begins = state.exercise().now(),
                   .rewound = state.exercise().now() > state.scenario().start}};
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
  if (request.start().has_seed()) assignment.seed = request.start().seed();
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
  if (for_everybody) draft.for_everybody = number;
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
  Crew& crew = *draft.CrewOf(trainee);
  crew.broken_off = !crew.ended && !live.monitor().StatusOf(crew).trains_through;
  const AssignmentNumber number = crew.assignment;
  draft.Unplace(trainee);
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
