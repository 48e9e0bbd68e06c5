#include "server/service/hosting/verify_journal.h"

#include <map>
#include <utility>
#include <vector>

#include "server/core/exercise/bilingual.h"
#include "server/service/hosting/fixed_records.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/recorder.h"
#include "server/service/hosting/restore.h"

namespace seinhuis::hosting {
namespace {

using SnapshotHashes = std::map<db::Seq, db::Hash>;

// What the journal keeps of an exercise outside its chain.
struct Bookkeeping {
  bool ended = false;
  db::Revocations revocations;
};

db::Result<Bookkeeping> BookkeepingOf(const db::Reader& reader, std::string_view exercise) {
  return reader.Summary(exercise).and_then([&](const db::ExerciseSummary& summary) {
    return reader.RevocationsOf(exercise).map([&](db::Revocations revocations) {
      return Bookkeeping{summary.ended, std::move(revocations)};
    });
  });
}

std::uint32_t CountOf(const db::Revocations& revocations, const std::string& seat) {
  const auto found = revocations.find(seat);
  return found == revocations.end() ? 0 : found->second;
}

// Release 1.0.0 did not journal its snapshots. It took one at the end of the first write that
// reached `kRecordsPerSnapshot` records beyond the last, so it is enough to know where writes
// ended. No record says so, but a write holds one person's command at most, and a few minutes of a
// running clock.
class WriteEnds {
 public:
  explicit WriteEnds(bool is_drill) : is_drill_(is_drill) {}

  void Add(const db::Record& record) {
    const bool by_a_person = record.outcome != db::Outcome::kEvent &&
                             record.operator_name != robots::kRobotName &&
                             record.operator_name != kServerName;
    const bool much_later = !is_drill_ && record.exercise_time - began_at_ > kLongestWrite;
    if (spans_.empty() || (by_a_person && has_command_) || much_later) {
      // Joining short spans saves memory, and the rule above still holds.
      if (spans_.size() > 1 && spans_.back() - spans_[spans_.size() - 2] < kShortestKept)
        spans_.pop_back();
      spans_.push_back(record.seq);
      began_at_ = record.exercise_time;
      has_command_ = false;
    }
    has_command_ = has_command_ || by_a_person;
  }

  // The write that held record `seq` had certainly ended by the record returned.
  [[nodiscard]] db::Seq LatestEndOf(db::Seq seq, db::Seq last) const {
    const auto next = std::ranges::lower_bound(spans_, seq);
    return spans_.end() - next > 1 ? *(next + 1) - 1 : last;
  }

 private:
  static constexpr ExerciseTime kLongestWrite = 3 * ExerciseClock::kLongestCatchUp;
  static constexpr db::Seq kShortestKept = 32;

  const bool is_drill_;
  std::vector<db::Seq> spans_;  // Between any two of these records, a write ended.
  ExerciseTime began_at_{0};
  bool has_command_ = false;
};

// Gathers what the records say. Each check returns a fault, or an empty text.
class Claims {
 public:
  explicit Claims(bool is_drill) : write_ends_(is_drill) {}

  void Add(const db::Record& record) {
    last_ = record.seq;
    write_ends_.Add(record);
    const bool is_event = record.outcome == db::Outcome::kEvent;
    if (!ending_ && IsEnding(record)) ending_ = record.seq;
    const std::optional<db::Hash> hash = SnapshotHashIn(record);
    if (record.seq == 1) begun_by_first_release_ = !hash;
    if (is_event && record.action.starts_with(kRevokedTheCodeOf)) AddRevocation(record);
    if (hash || record.seq == 1 || (is_event && record.action == kServerStopped.en)) {
      snapshots_[record.seq] = hash;
    }
  }

  // The exercise may have gone on during the check, so its records lie between these two.
  [[nodiscard]] Text CheckEnd(const Bookkeeping& before, const Bookkeeping& after) const {
    if (last_ == 0) return {"all its records are missing", "alle regels ontbreken"};
    if (ending_ && (!after.ended || *ending_ != last_)) {
      return InBoth("the exercise ended at record {}, and has been reopened",
                    "de oefening eindigde bij regel {} en is heropend", *ending_);
    }
    if (!ending_ && before.ended) {
      return InBoth(
          "the exercise has ended, but the record that ended it is missing: the journal has been "
          "cut off after record {}",
          "de oefening is afgelopen, maar de regel die haar beëindigde ontbreekt: het journaal is "
          "afgekapt na regel {}",
          last_);
    }
    return {};
  }

  [[nodiscard]] Text CheckRevocations(const Bookkeeping& before, const Bookkeeping& after) const {
    for (const auto& [seat, count] : fewest_revocations_) {
      if (CountOf(after.revocations, seat) < count) {
        return InBoth("a revocation of the code of {} has been undone",
                      "een intrekking van de code van {} is ongedaan gemaakt", seat);
      }
    }
    for (const auto& [seat, count] : before.revocations) {
      if (CountOf(most_revocations_, seat) < count) {
        return InBoth("the code of {} has been revoked without a record",
                      "de code van {} is ingetrokken zonder regel in het journaal", seat);
      }
    }
    return {};
  }

  [[nodiscard]] Text CheckSnapshots(const SnapshotHashes& stored) const {
    for (const auto& [seq, hash] : snapshots_) {
      const auto found = stored.find(seq);
      if (found == stored.end())
        return InBoth("the snapshot after record {} is missing",
                      "de momentopname na regel {} ontbreekt", seq);
      if (hash && *hash != found->second) {
        return InBoth("the snapshot after record {} has been altered",
                      "de momentopname na regel {} is gewijzigd", seq);
      }
    }
    for (auto one = stored.begin(); one != stored.end(); ++one) {
      const auto next = std::next(one);
      const db::Seq due = one->first + Recorder::kRecordsPerSnapshot;
      // A broken exercise is ended without one.
      if (due > last_ || due == ending_) break;
      if (next == stored.end() || next->first > write_ends_.LatestEndOf(due, last_)) {
        return InBoth("the snapshot that was due after record {} is missing",
                      "de momentopname die na regel {} had moeten volgen ontbreekt", due);
      }
    }
    return {};
  }

 private:
  // Release 1.0.0 wrote two records but counted once, if it was asked twice during one write.
  void AddRevocation(const db::Record& record) {
    constexpr std::chrono::seconds kSlowWrite{2};
    const std::string seat = record.action.substr(kRevokedTheCodeOf.size());
    const db::WallTime before = std::exchange(last_revoked_[seat], record.wall_time);
    ++most_revocations_[seat];
    if (!begun_by_first_release_ || record.wall_time > before + kSlowWrite)
      ++fewest_revocations_[seat];
  }

  bool begun_by_first_release_ = false;
  db::Seq last_ = 0;
  std::optional<db::Seq> ending_;
  db::Revocations fewest_revocations_;
  db::Revocations most_revocations_;
  std::map<std::string, db::WallTime> last_revoked_;
  std::map<db::Seq, std::optional<db::Hash>> snapshots_;
  WriteEnds write_ends_;
};

}  // namespace

rpc::Result<db::Verification> VerifyJournal(const db::Reader& reader, std::string_view exercise,
                                            const std::optional<db::Hash>& known,
                                            const std::function<bool()>& is_wanted) {
  const auto origin = reader.OriginOf(exercise);
  if (!origin) return Failed(origin.error());
  const auto before = BookkeepingOf(reader, exercise);
  if (!before) return Failed(before.error());

  Claims claims(origin->setup.find(R"("drill":true)") != std::string::npos);
  auto verification = reader.Verify(exercise, known, [&](const db::Record& record) {
    claims.Add(record);
    return is_wanted();
  });
  if (!verification) return Failed(verification.error());
  if (!is_wanted()) return rpc::Fail(rpc::Code::kUnavailable, "the verification was broken off");

  const auto after = BookkeepingOf(reader, exercise);
  if (!after) return Failed(after.error());
  for (const Text& fault :
       {claims.CheckEnd(*before, *after), claims.CheckRevocations(*before, *after),
        claims.CheckSnapshots(verification->snapshots)}) {
    if (!verification->sound()) break;
    verification->fault = fault.en;
    verification->fault_nl = fault.nl;
  }
  return std::move(*verification);
}

}  // namespace seinhuis::hosting
