#pragma once

#include <functional>
#include <future>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "server/service/classes/refuse.h"
#include "server/service/hosting/registry.h"

namespace seinhuis::classes {

// Has each of these exercises do `job` on its strand, side by side, and waits until what they did
// is on disk. `job` takes a JobContext and returns a Result.
template <typename Job, typename Outcome = std::invoke_result_t<Job, hosting::JobContext&>>
[[nodiscard]] std::vector<Outcome> OnExercises(const hosting::Registry& registry,
                                               std::span<const std::string> exercises,
                                               const Job& job) {
  std::vector<std::future<Outcome>> futures;
  for (const std::string& exercise : exercises) {
    const auto promise = std::make_shared<std::promise<Outcome>>();
    futures.push_back(promise->get_future());
    const auto host = registry.Find(exercise);
    if (!host) {
      promise->set_value(Refuse(rpc::Code::kFailedPrecondition, "the exercise is not running",
                                "de oefening loopt niet"));
      continue;
    }
    const auto outcome = std::make_shared<Outcome>();
    host->SubmitAndRetry(
        [job, outcome](hosting::JobContext& hosted) {
          *outcome = job(hosted);
          return outcome->map([](const auto&...) {});
        },
        [promise, outcome](const rpc::Result<hosting::JobContext>& done) {
          promise->set_value(done ? std::move(*outcome) : tl::unexpected(done.error()));
        });
  }
  std::vector<Outcome> outcomes;
  outcomes.reserve(futures.size());
  for (std::future<Outcome>& future : futures) outcomes.push_back(future.get());
  return outcomes;
}

}  // namespace seinhuis::classes
