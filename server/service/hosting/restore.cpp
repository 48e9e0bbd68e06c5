#include "server/service/hosting/restore.h"

#include <fmt/format.h>

#include <algorithm>

#include "server/core/exercise/bilingual.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/rerun.h"

namespace seinhuis::hosting {
namespace {

// No record says where a train is between two of its events. Its place is known to be right when
// its later events come out as journalled, so this many records are checked beyond the one wanted.
constexpr db::Seq kRecordsCheckedAhead = 512;

tl::unexpected<rpc::Status> Unrepeatable(Divergence divergence, db::Seq snapshot) {
  const Text why = InBoth(
      "record {} did not come out as journalled when the exercise was run again from record {}: "
      "the journal is damaged, or was written by a version of Seinhuis whose trains or apparatus "
      "work differently",
      "regel {} liep bij het naspelen vanaf regel {} anders af dan in het journaal: het journaal "
      "is beschadigd, of geschreven door een versie van Seinhuis waarin treinen of toestellen "
      "anders werken",
      divergence.seq, snapshot);
  return tl::unexpected(rpc::Status{rpc::Code::kDataLoss, why.en, why.nl});
}

// A snapshot may have been taken some time after its record.
bool SameTrains(Exercise rerun, const Exercise& saved) {
  rerun.AdvanceTo(saved.now());
  for (const StationId station : saved.scenario().stations.ids()) {
    if (!std::ranges::equal(rerun.railway(station).Trains(), saved.railway(station).Trains(), {},
                            &TrainView::head, &TrainView::head)) {
      return false;
    }
  }
  return true;
}

}  // namespace

rpc::Result<db::Record> LastRecordOf(const db::Reader& reader, std::string_view exercise) {
  const auto last = reader.Summary(exercise).and_then([&](const db::ExerciseSummary& summary) {
    return reader.ReadOne(exercise, summary.head.seq);
  });
  if (!last) return Failed(last.error());
  return last->value_or(db::Record());
}

rpc::Result<RecoverableState> LoadSnapshot(const db::Reader& reader, std::string_view exercise,
                                           const views::Presenter& presenter, db::Seq through) {
  const auto snapshot = reader.LatestSnapshot(exercise, through);
  if (!snapshot) return Failed(snapshot.error());
  if (!*snapshot) return rpc::Fail(rpc::Code::kDataLoss, "the exercise has no snapshot");
  return LoadState(presenter.shared_scenario(), **snapshot)
      .map_error([&](const std::string& cause) {
        return rpc::Status{
            rpc::Code::kDataLoss,
            fmt::format("the snapshot at record {} is unusable: {}", (*snapshot)->seq, cause)};
      });
}

rpc::Result<RecoverableState> RestoreState(const db::Reader& reader, std::string_view exercise,
                                           const views::Presenter& presenter, db::Seq through) {
  rpc::Result<RecoverableState> start = LoadSnapshot(reader, exercise, presenter, through);
  if (!start || start->seq == through) return start;
  const db::Seq snapshot = start->seq;

  Rerun rerun(presenter, std::move(*start));
  Rerun::Outcome outcome;
  std::optional<RecoverableState> wanted;
  bool at_the_end = true;
  const auto read =
      reader.ForEach(exercise, {.after = snapshot - 1}, [&](const db::Record& record) {
        outcome = rerun.Take(record, LoadRecord(record));
        if (outcome && record.seq == through) wanted = rerun.state();
        const bool enough =
            wanted && rerun.is_confirmed() &&
            (wanted->exercise().journeys().empty() || record.seq - through >= kRecordsCheckedAhead);
        at_the_end = outcome && !enough;
        return at_the_end;
      });
  if (!read) return Failed(read.error());
  if (at_the_end) outcome = rerun.Finish();
  if (outcome && at_the_end && wanted) {
    // A train that was still running at the end has no later event, but a last snapshot may show
    // it.
    const auto last = LoadSnapshot(reader, exercise, presenter, db::kLastSeq);
    if (last && last->seq == rerun.state().seq &&
        !SameTrains(rerun.state().exercise(), last->exercise())) {
      outcome = tl::unexpected(Divergence{last->seq});
    }
  }
  if (!outcome) return Unrepeatable(outcome.error(), snapshot);
  return wanted ? std::move(*wanted) : std::move(rerun).state();
}

tl::unexpected<rpc::Status> Failed(const db::Error& error) {
  switch (error.failure) {
    case db::Failure::kNotFound:
    case db::Failure::kDeleted:
      return rpc::Fail(rpc::Code::kNotFound, error.cause);
    case db::Failure::kDamaged:
    case db::Failure::kNewer:
      return rpc::Fail(rpc::Code::kDataLoss, error.cause);
    default:
      return rpc::Fail(rpc::Code::kResourceExhausted, error.cause);
  }
}

}  // namespace seinhuis::hosting
