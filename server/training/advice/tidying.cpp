// The part of `AgendaMaker` that puts back what no train needs.
#include <fmt/core.h>

#include <algorithm>

#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/training/advice/agenda_maker.h"
#include "server/training/advice/timing.h"

namespace seinhuis::advice {
namespace {

constexpr std::string_view kTidyUnderWay = "tidy";

bool HasARest(Kind kind) { return IsControl(kind) || kind == Kind::kVenster; }

}  // namespace

void AgendaMaker::Tidy() {
  // A window may stand for a train long after its job. One that is in the way is mended then.
  const bool quiet = jobs_.empty() && station_now_.railway.train_count() == 0;
  std::vector<ElementId> strays;
  Latitude latitude;
  for (const ElementId id : logic_.elements.ids()) {
    if (state_[id] == logic_.rest[id]) continue;
    const Kind kind = logic_.elements[id].kind;
    const bool may_be_tidied = IsControl(kind) || (quiet && kind == Kind::kVenster);
    if (!may_be_tidied) continue;
    const auto minds = [&](const Job& job) { return claims_.Minds(job, id); };
    (std::ranges::any_of(jobs_, minds) ? latitude.fixed : strays).push_back(id);
  }
  if (strays.empty()) return;
  for (const Procedure* expected : RoutesExpected(station_now_)) {
    std::erase_if(strays, [&](ElementId id) { return claims_.IsReadyFor(*expected, id); });
  }
  std::ranges::copy(HeldAgainst(nullptr), std::back_inserter(latitude.fixed));

  latitude.may_search = false;
  const bool under_way =
      AdviseDetour(std::string(kTidyUnderWay), [](State&) { return std::optional<Lack>(); },
                   latitude, {.type = Task::Type::kTidy});
  if (under_way) return;

  const std::size_t tasks_before = agenda_.tasks.size();
  std::erase_if(strays, [&](ElementId id) {
    if (!IsControl(logic_.elements[id].kind)) return false;
    const Move move = MoveTo(logic_, id, logic_.rest[id]);
    if (!move.step || !Allows(logic_, state_, *move.step)) return false;
    Advise({Task::Type::kTidy, *logic_.elements[id].post, move});
    return true;
  });
  if (agenda_.tasks.size() > tasks_before || station_now_.ArePartsMoving()) return;
  latitude.may_search = true;
  for (const ElementId id : strays) {
    if (TidyBySearch(id, latitude)) return;
  }
}

// It must leave nothing else lying, or tidying might never end.
bool AgendaMaker::TidyBySearch(ElementId stray, const Latitude& latitude) {
  Condition at_rest;
  for (const ElementId id : logic_.elements.ids()) {
    if (!HasARest(logic_.elements[id].kind)) continue;
    // A route lock that has been lifted is armed again afterwards.
    const bool may_stay = IsControl(logic_.elements[stray].kind) &&
                          logic_.elements[id].kind == Kind::kVenster && state_[id] == kBlocked;
    if (id == stray || (state_[id] == logic_.rest[id] && !may_stay)) {
      at_rest.operands.push_back(Is(id, logic_.rest[id]));
    }
  }
  const Goal goal = [at_rest = std::move(at_rest)](State& state) -> std::optional<Lack> {
    Condition lacking;
    std::ranges::copy_if(at_rest.operands, std::back_inserter(lacking.operands),
                         [&](const Condition& atom) { return !atom.Holds(state); });
    return lacking.operands.empty() ? std::nullopt : std::optional(Lack{std::move(lacking)});
  };
  // A release that is in nobody's way is left for the next train, rather than worked through.
  Latitude gently = latitude;
  for (const Procedure& procedure : station_now_.procedures.all) {
    for (const Duty& duty : procedure.duties) {
      const std::optional<ElementId> control = duty.clears ? duty.control() : std::nullopt;
      if (control && state_[*control] == logic_.rest[*control]) gently.fixed.push_back(*control);
    }
  }
  const std::string purpose = "tidy " + FullNameOf(logic_, stray);
  if (!AdviseDetour(purpose, goal, gently, {.type = Task::Type::kTidy})) return false;
  DetourFor(std::string(kTidyUnderWay)).steps = std::move(DetourFor(purpose).steps);
  return true;
}

}  // namespace seinhuis::advice
