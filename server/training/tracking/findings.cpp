#include "server/training/tracking/findings.h"

#include <fmt/format.h>

#include "proto/language/format.h"
#include "server/core/exercise/bilingual.h"

namespace seinhuis::tracking {
namespace {

std::string ActionOf(const Duty& duty) { return language::Format(duty.move->action); }

}  // namespace

void Findings::Skipped(const Job& job, const Duty& duty) {
  Add(Lapse::Type::kSkipped, job, duty,
      InBoth("'{}' was left out for train {}", "'{}' werd voor trein {} overgeslagen",
             ActionOf(duty), job.train));
}

void Findings::OutOfOrder(const Job& job, const Duty& duty, const Duty& later) {
  Add(Lapse::Type::kOutOfOrder, job, duty,
      InBoth("for train {}, '{}' should have come before '{}'",
             "voor trein {} had '{}' vóór '{}' moeten komen", job.train, ActionOf(duty),
             ActionOf(later)));
}

void Findings::TooSoon(const Job& job, const Duty& duty) {
  Add(Lapse::Type::kTooSoon, job, duty,
      {fmt::format("{} (train {})", duty.hazard.en, job.train),
       fmt::format("{} (trein {})", duty.hazard.nl, job.train)});
}

void Findings::OccupiedTrack(const Job& job, const Duty& duty, const std::string& occupant) {
  const std::string& track = job.procedure->to.id;
  Add(Lapse::Type::kOccupiedTrack, job, duty,
      InBoth("train {} was signalled onto spoor {}, which held train {}",
             "trein {} kreeg een veilig sein naar spoor {}, dat bezet was door trein {}", job.train,
             track, occupant));
}

void Findings::RashOrder(const Job& job, const Duty& duty, PostId by) {
  Duty theirs = duty;
  theirs.post = by;
  Add(Lapse::Type::kRashOrder, job, theirs,
      InBoth(
          "train {} was ordered past sein {} with its way not secured, though nothing had failed",
          "trein {} kreeg een lastgeving voor sein {} zonder dat zijn weg was beveiligd, terwijl "
          "er niets gestoord was",
          job.train, station_now_.station.layout.signals[*duty.clears].id));
}

void Findings::Add(Lapse::Type type, const Job& job, const Duty& duty, Text what) {
  if (job.chore != nullptr) return;
  lapses_.push_back({.type = type,
                     .time = station_now_.now,
                     .entry = entry_,
                     .post = {station_now_.id, duty.post},
                     .train = job.train,
                     .route = job.procedure->route->id,
                     .action = ActionOf(duty),
                     .what = std::move(what),
                     .rule = duty.source});
}

}  // namespace seinhuis::tracking
