#include "server/service/hosting/restore.h"

#include <fmt/format.h>

#include "server/service/hosting/journal_json.h"

namespace seinhuis::hosting {
namespace {

tl::expected<void, std::string> Redo(RecoverableState& state, const db::Record& record) {
  if (record.seq != state.seq + 1) return tl::make_unexpected("it is missing");
  // What was due would have left a record. Running up to a forged time could take for ever.
  const std::optional<ExerciseTime> due = state.exercise().NextDue();
  if (due && record.exercise_time > *due + std::chrono::days(2)) {
    return tl::make_unexpected("its time is impossible");
  }
  const auto change = LoadStateChange(state.scenario(), record);
  if (!change) return tl::unexpected(change.error());

  // A refusal changed nothing, and one by the server would not be refused by the apparatus.
  if (record.outcome == db::Outcome::kAccepted) {
    const Exercise::Result result =
        state.crewed.Replay(record.exercise_time, record.operator_name, record.post, record.action);
    if (!result) return tl::unexpected(result.error().en);
  } else {
    state.crewed.ReplayTo(record.exercise_time);
  }
  state.Absorb(LoadRecord(record), *change);
  return {};
}

}  // namespace

rpc::Result<RecoverableState> RestoreState(const db::Reader& reader, std::string_view exercise,
                                           const std::shared_ptr<const Scenario>& scenario,
                                           db::Seq through) {
  const auto snapshot = reader.LatestSnapshot(exercise, through);
  if (!snapshot) return Failed(snapshot.error());
  if (!*snapshot) return rpc::Fail(rpc::Code::kDataLoss, "the exercise has no snapshot");
  auto state = LoadState(scenario, **snapshot);
  if (!state) {
    return rpc::Fail(rpc::Code::kDataLoss, fmt::format("the snapshot at record {} is unusable: {}",
                                                       (*snapshot)->seq, state.error()));
  }

  tl::expected<void, std::string> redone;
  const auto read = reader.ForEach(
      exercise, {.after = state->seq, .through = through},
      [&](const db::Record& record) { return (redone = Redo(*state, record)).has_value(); });
  if (!read) return Failed(read.error());
  if (!redone) {
    return rpc::Fail(rpc::Code::kDataLoss,
                     fmt::format("record {} is unusable: {}", state->seq + 1, redone.error()));
  }
  return std::move(*state);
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
