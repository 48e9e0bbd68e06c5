#include "server/service/classes/copies.h"

#include <algorithm>
#include <future>
#include <random>
#include <utility>

#include "server/core/exercise/bilingual.h"
#include "server/service/classes/dealing.h"
#include "server/service/hosting/rewind.h"
#include "server/service/views/lesson.h"

namespace seinhuis::classes {
namespace {

// Later copies are made from the first one's files, whatever the catalogue has by then.
rpc::Result<hosting::PresenterPtr> PresenterFor(ClassServices& services,
                                                const Assignment& assignment) {
  auto kept = services.scenarios.Of(services.shared.journal.reader(), assignment.first_copy);
  if (kept) return kept;
  const catalogue::Catalogue::Found found = services.catalogue.Find(assignment.lesson);
  if (!found) return rpc::Fail(rpc::Code::kFailedPrecondition, found.error().Describe());
  return services.scenarios.For(*found);
}

hosting::RecoverableState StartOf(const views::Presenter& presenter, const Assignment& assignment) {
  const std::uint64_t seed = assignment.seed_varies ? std::random_device()() : assignment.seed;
  auto state = hosting::StateAtStart(Exercise(presenter.shared_scenario(), {.seed = seed}));
  state.settings.paused = true;
  state.settings.coaching = assignment.coach;
  state.settings.examination = assignment.examination;
  return state;
}

std::future<rpc::Result<std::string>> OpenCopy(hosting::Registry& registry,
                                               const hosting::PresenterPtr& presenter,
                                               hosting::RecoverableState state, Text action) {
  const auto promise = std::make_shared<std::promise<rpc::Result<std::string>>>();
  auto future = promise->get_future();
  registry.Open(presenter, std::move(state), std::move(action),
                [promise](const rpc::Result<hosting::JobContext>& opened) {
                  promise->set_value(opened.map([](const auto& one) { return one.recorder.id(); }));
                });
  return future;
}

}  // namespace

Assignment AssignmentFrom(const Scenario& scenario) {
  return {.lesson = scenario.name,
          .title = scenario.title,
          .about = scenario.about,
          .posts = PostsToDeal(scenario),
          .course_lesson = scenario.lesson ? views::LessonForDesk(scenario) : v1::Lesson(),
          .seed = scenario.seed,
          .seed_varies = !scenario.draws.empty(),
          .coach = scenario.coach};
}

rpc::Result<std::vector<std::string>> OpenAndCommit(LiveClass& live, ClassState draft,
                                                    AssignmentNumber number,
                                                    const hosting::PresenterPtr& presenter,
                                                    const std::vector<TraineeIds>& crews) {
  Assignment& assignment = draft.assignments.at(number);
  std::vector<std::future<rpc::Result<std::string>>> openings;
  openings.reserve(crews.size());
  while (openings.size() < crews.size()) {
    openings.push_back(OpenCopy(live.services().registry, presenter,
                                StartOf(*presenter, assignment),
                                InBoth("started {}", "startte {}", assignment.lesson)));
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

rpc::Result<> OpenFromMoment(LiveClass& live, const std::string& trainee, db::Seq seq) {
  ClassServices& services = live.services();
  const db::Reader& reader = services.shared.journal.reader();
  const Crew& earlier = *live.state().CrewOf(trainee);
  const auto presenter = services.scenarios.Of(reader, earlier.exercise);
  if (!presenter) return tl::unexpected(presenter.error());
  auto state = hosting::RewoundState(reader, earlier.exercise, **presenter, seq);
  if (!state) return tl::unexpected(state.error());

  Crew crew{.assignment = earlier.assignment,
            .members = {{trainee, live.state().MemberOf(trainee)->post}},
            .begins = state->exercise().now()};
  const Text action = hosting::StartedFrom(earlier.exercise, seq);
  return OpenCopy(services.registry, *presenter, std::move(*state), action)
      .get()
      .and_then([&](const std::string& exercise) {
        ClassState draft = live.state();
        draft.Unplace(trainee);
        crew.exercise = exercise;
        draft.crews.push_back(std::move(crew));
        return live.Commit(std::move(draft)).or_else([&](const rpc::Status&) {
          live.endings().End(exercise);
        });
      });
}

void BreakOff(const LiveClass& live, ClassState& draft, const std::string& trainee) {
  if (Crew* crew = draft.CrewOf(trainee); crew != nullptr && !crew->ended) {
    crew->broken_off = !live.monitor().StatusOf(*crew).trains_through;
  }
  draft.Unplace(trainee);
}

}  // namespace seinhuis::classes
