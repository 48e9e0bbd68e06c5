#include "server/tools/proof/obligations.h"

#include <fmt/core.h>

#include <utility>

namespace seinhuis::proof {
namespace {

using Sort = Obligation::Sort;

// The hazard's goal, less what the exceptions other than `ignored` allow.
Goal Unexcused(const Hazard& hazard, const ProofFile& proof_file,
               const Exception* ignored = nullptr) {
  Goal goal = hazard.goal;
  for (const Exception& exception : proof_file.exceptions) {
    if (&exception == ignored || !exception.Covers(hazard)) continue;
    goal.now = All({goal.now, Not(exception.during)});
  }
  return goal;
}

Obligation ForProperty(Property property, const std::vector<Hazard>& hazards,
                       const ProofFile& proof_file) {
  const Wording wording = WordingOf(property);
  Obligation obligation{Sort::kProperty, std::string(wording.name), std::string(wording.statement)};
  for (const Hazard& hazard : hazards) {
    if (hazard.property != property) continue;
    Goal goal = Unexcused(hazard, proof_file);
    if (!goal.now.IsNever()) obligation.goals.push_back(std::move(goal));
  }
  return obligation;
}

// That `part` of an exception allows something to happen that no other exception does.
Obligation ForPart(const Exception& exception, const Exception& part, std::string_view naming,
                   const std::vector<Hazard>& hazards, const ProofFile& proof_file) {
  Obligation needed{Sort::kNeeded, fmt::format("proof.yaml:{}", exception.line),
                    fmt::format("the exception is needed for '{}'", naming)};
  for (const Hazard& hazard : hazards) {
    if (!part.Covers(hazard)) continue;
    Goal& goal = needed.goals.emplace_back(Unexcused(hazard, proof_file, &exception));
    goal.now = All({goal.now, exception.during});
  }
  return needed;
}

// An exception is needed only if each name in it is.
std::vector<Obligation> ForException(const Exception& exception, const std::vector<Hazard>& hazards,
                                     const ProofFile& proof_file) {
  std::vector<Obligation> obligations;
  const auto add_each = [&](std::string_view key, std::vector<std::string> Exception::*names) {
    for (const std::string& name : exception.*names) {
      Exception part = exception;
      part.*names = {name};
      obligations.push_back(
          ForPart(exception, part, fmt::format("{}: {}", key, name), hazards, proof_file));
    }
  };
  const Wording wording = WordingOf(exception.property);
  add_each(wording.subject_key, &Exception::subjects);
  // If there is only one object, the subjects' obligations already show that it is needed.
  if (exception.objects.size() > 1) add_each(wording.object_key, &Exception::objects);
  return obligations;
}

Obligation ForRoute(const Station& station, const Route& route) {
  const ElementId signal = station.wiring.signals[route.signal];
  const std::string& id = station.layout.signals[route.signal].id;
  const auto showing = [&](StateIndex aspect, std::string_view how) {
    return Goal{.what = fmt::format("route {} clears sein {}{}", route.id, id, how),
                .now = All({Is(route.element, kOn), Is(signal, aspect)}),
                .shown = {route.element, signal}};
  };
  return {.sort = Sort::kRoute,
          .name = route.id,
          .claim = fmt::format("route {} can clear sein {}", route.id, id),
          .goals = {showing(kAspectProceed, "")},
          .fallback = {showing(kAspectOnSight, " on sight")}};
}

}  // namespace

std::vector<Obligation> ObligationsOf(const Station& station, const ProofFile& proof_file) {
  const std::vector<Hazard> hazards = HazardsOf(station, proof_file.permissions);
  std::vector<Obligation> obligations;
  obligations.reserve(kProperties.size() + station.routes.size());
  for (const Property property : kProperties) {
    obligations.push_back(ForProperty(property, hazards, proof_file));
  }
  obligations.push_back({Sort::kFaithful, "settling", "every step leaves the interlocking at rest",
                         UnsettledStates(station.logic)});
  for (const Exception& exception : proof_file.exceptions) {
    for (Obligation& needed : ForException(exception, hazards, proof_file)) {
      obligations.push_back(std::move(needed));
    }
  }
  for (const Route& route : station.routes) obligations.push_back(ForRoute(station, route));
  return obligations;
}

Result Discharge(const Search& search, const Obligation& obligation) {
  Found found = search.ForAny(obligation.goals);
  if (found && !*found && !obligation.fallback.empty()) found = search.ForAny(obligation.fallback);
  if (!found) return {.verdict = Verdict::kUnknown, .doubt = found.error()};
  const bool as_required = found->has_value() == obligation.MustBeMet();
  return {.verdict = as_required ? Verdict::kProved : Verdict::kFailed, .trace = std::move(*found)};
}

Result DischargePlainly(const Search& search, const Obligation& obligation) {
  Result result = Discharge(search, obligation);
  if (!result.trace || obligation.MustBeMet()) return result;
  if (const Found plain = search.WithoutMishaps(obligation.goals)) {
    result.needs_mishap = !plain->has_value();
    if (plain->has_value()) result.trace = *plain;
  }
  result.trace = search.Shorten(*result.trace);
  return result;
}

}  // namespace seinhuis::proof
