#include <fmt/format.h>

#include "db/journal/chain.h"
#include "db/journal/reader.h"
#include "db/journal/rows.h"
#include "db/sqlite/pool.h"

namespace seinhuis::db {
namespace {

// Follows one exercise's chain, and stops at the first fault.
class ChainCheck {
 public:
  ChainCheck(Connection& connection, const StoredExercise& exercise,
             const std::optional<Hash>& known)
      : connection_(connection), exercise_(exercise), not_yet_passed_(known) {}

  Result<> CheckStart() {
    const Result<Origin> origin = FindOrigin(connection_, exercise_.number);
    if (!origin) return tl::unexpected(origin.error());
    const Result<std::int64_t> first = connection_.Integer(
        "SELECT ifnull(min(seq), 1) FROM records WHERE exercise = ?", {exercise_.number});
    if (!first) return tl::unexpected(first.error());

    if (HashOfOrigin(exercise_.summary.id, *origin) != exercise_.origin_hash) {
      NoteFault("the files or settings that the exercise started from have been altered",
                "de bestanden of instellingen waarmee de oefening begon zijn gewijzigd");
    } else if (*first < 1) {
      NoteFault("record {} does not belong to the chain", "regel {} hoort niet bij de keten",
                *first);
    } else {
      Pass({0, exercise_.origin_hash});
    }
    return {};
  }

  bool CheckNext(const Record& record) {
    const Head& head = verification_.head;
    if (record.seq != head.seq + 1) {
      NoteFault("record {} is missing", "regel {} ontbreekt", head.seq + 1);
    } else if (HashOfRecord(head.hash, record) != record.hash) {
      NoteFault("record {} has been altered or moved", "regel {} is gewijzigd of verplaatst",
                record.seq);
    } else {
      Pass({record.seq, record.hash});
    }
    return sound();
  }

  // One at a time, to keep transactions short. Each is checked against its record as stored, which
  // by now is known to be sound or was written during the check.
  Result<> CheckSnapshots() {
    for (std::int64_t after = -1; sound() && after <= ToColumn(verification_.head.seq);) {
      const auto next = connection_.First(
          "SELECT s.seq, s.hash, s.state, iif(s.seq = 0, ?3, r.hash) "
          "FROM snapshots s LEFT JOIN records r USING (exercise, seq) "
          "WHERE s.exercise = ?1 AND s.seq > ?2 ORDER BY s.seq LIMIT 1",
          {exercise_.number, after, exercise_.origin_hash}, [&](const Row& row) {
            CheckSnapshot(row);
            return row.Integer(0);
          });
      if (!next) return tl::unexpected(next.error());
      if (!*next) break;
      after = **next;
    }
    return {};
  }

  void CheckEnd() {
    const Seq last = verification_.head.seq;
    if (exercise_.summary.ended && exercise_.last_seq != last) {
      NoteFault("the exercise ended at record {}, but its journal ends at {}",
                "de oefening eindigde bij regel {}, maar het journaal eindigt bij {}",
                exercise_.last_seq, last);
    } else if (not_yet_passed_) {
      NoteFault(
          "no record up to the last, {}, has that head: the journal has been cut off or rewritten",
          "geen regel tot en met de laatste, {}, heeft die kop: het journaal is afgekapt of "
          "herschreven",
          last);
    }
  }

  [[nodiscard]] bool sound() const { return verification_.sound(); }
  [[nodiscard]] const Verification& verification() const { return verification_; }

 private:
  template <typename... Numbers>
  void NoteFault(std::string_view english, std::string_view dutch, Numbers... numbers) {
    verification_.fault = fmt::format(fmt::runtime(english), numbers...);
    verification_.fault_nl = fmt::format(fmt::runtime(dutch), numbers...);
  }

  void Pass(const Head& head) {
    verification_.head = head;
    if (not_yet_passed_ == head.hash) not_yet_passed_.reset();
  }

  void CheckSnapshot(const Row& row) {
    if (row.IsNull(3)) {
      NoteFault("record {} is missing", "regel {} ontbreekt", verification_.head.seq + 1);
    } else if (HashOfSnapshot(HashAt(row, 3), row.Bytes(2)) != HashAt(row, 1)) {
      NoteFault("the snapshot after record {} has been altered",
                "de momentopname na regel {} is gewijzigd", row.Integer(0));
    } else {
      verification_.snapshots[static_cast<Seq>(row.Integer(0))] = HashOfBytes(row.Bytes(2));
    }
  }

  Connection& connection_;
  const StoredExercise& exercise_;
  std::optional<Hash> not_yet_passed_;
  Verification verification_;
};

}  // namespace

Result<Verification> Reader::Verify(std::string_view exercise, const std::optional<Hash>& known,
                                    const std::function<bool(const Record&)>& visit) const {
  return pool_->With([&](Connection& connection) -> Result<Verification> {
    const Result<StoredExercise> stored = FindExercise(connection, exercise);
    if (!stored) return tl::unexpected(stored.error());
    ChainCheck check(connection, *stored, known);
    Result<> read = check.CheckStart();
    if (read && check.sound()) {
      bool wanted = true;
      read = ForEach(exercise, {}, [&](const Record& record) {
        return check.CheckNext(record) && (wanted = !visit || visit(record));
      });
      if (!wanted) return check.verification();
    }
    if (read && check.sound()) read = check.CheckSnapshots();
    if (read && check.sound()) check.CheckEnd();
    return read.map([&] { return check.verification(); });
  });
}

}  // namespace seinhuis::db
