#include "server/tools/simulate/simulate_command.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <ostream>

#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "server/core/exercise/entry_text.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/tools/simulate/simulation.h"

namespace seinhuis::simulate {
namespace {

constexpr double kMostHours = 24 * 366;

std::vector<std::string> RoutesThatWere(bool used, const SimulationResult& result) {
  std::vector<std::string> routes;
  for (const auto& [route, times] : result.routes) {
    if ((times > 0) == used) routes.push_back(route);
  }
  return routes;
}

auto Minutes(ExerciseTime time) {
  return std::chrono::duration_cast<std::chrono::minutes>(time).count();
}

void PrintJson(const Scenario& scenario, double hours, const SimulationResult& result,
               std::ostream& out) {
  const nlohmann::ordered_json json = {{"exercise", scenario.name},
                                       {"hours", hours},
                                       {"seed", result.seed},
                                       {"trains_entered", result.tally.entered},
                                       {"trains_left", result.tally.left},
                                       {"trains_present", result.tally.present},
                                       {"incidents", result.tally.incidents},
                                       {"stuck", result.stuck.size()},
                                       {"actions", result.actions},
                                       {"refusals", result.refusals},
                                       {"longest_wait_minutes", Minutes(result.longest_wait)},
                                       {"routes_used", RoutesThatWere(true, result)},
                                       {"routes_unused", RoutesThatWere(false, result)},
                                       {"digest", result.digest}};
  out << json.dump(-1, ' ', /*ensure_ascii=*/true, nlohmann::json::error_handler_t::replace)
      << '\n';
}

void PrintText(const Scenario& scenario, double hours, const SimulationResult& result,
               std::ostream& out) {
  const std::vector<std::string> unused = RoutesThatWere(false, result);
  out << fmt::format("{}: {} hours, seed {}\n", scenario.name, hours, result.seed)
      << fmt::format("trains     {} entered, {} left, {} present\n", result.tally.entered,
                     result.tally.left, result.tally.present)
      << fmt::format("incidents  {}\n", result.tally.incidents)
      << fmt::format("stuck      {} (longest wait {} min)\n", result.stuck.size(),
                     Minutes(result.longest_wait))
      << fmt::format("actions    {} ({} refused)\n", result.actions, result.refusals)
      << fmt::format("routes     {} of {} used{}{}\n", result.routes.size() - unused.size(),
                     result.routes.size(), unused.empty() ? "" : "; not ",
                     Printable(Join(unused, " ")))
      << fmt::format("digest     {}\n", result.digest);
}

}  // namespace

int RunSimulate(const SimulateOptions& options, std::ostream& out, std::ostream& errors) {
  const bool in_range = options.hours > 0 && options.hours <= kMostHours;  // False for NaN.
  if (!in_range) {
    errors << fmt::format("--hours must be above 0 and at most {}\n", kMostHours);
    return 2;
  }
  const catalogue::Catalogue catalogue(options.bundled, options.own);
  const auto found = catalogue.FromNameOrPath(options.exercise);
  if (!found) {
    errors << Printable(found.error().Describe()) << '\n';
    return 1;
  }
  const Scenario& scenario = **found;
  const auto duration = std::chrono::round<ExerciseTime>(
      std::chrono::duration<double, std::chrono::hours::period>(options.hours));
  const auto result = Simulate(scenario, duration, options.seed, [&](const Entry& entry) {
    if (options.trace && !entry.IsMinor()) errors << Printable(TraceLine(scenario, entry)) << '\n';
  });

  (options.json ? PrintJson : PrintText)(scenario, options.hours, result, out);
  for (const std::string& incident : result.incidents) {
    errors << "incident: " << Printable(incident) << '\n';
  }
  for (const std::string& train : result.stuck) errors << "stuck: " << Printable(train) << '\n';
  return result.tally.incidents == 0 && result.stuck.empty() ? 0 : 1;
}

}  // namespace seinhuis::simulate
