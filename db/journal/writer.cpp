#include "db/journal/writer.h"

#include <fmt/format.h>

#include "db/journal/chain.h"

namespace seinhuis::db {
namespace {

bool Continues(const Write& write, Seq last) {
  for (const Record& record : write.records) {
    if (record.seq != ++last) return false;
  }
  return !write.snapshot || write.snapshot->seq == last;
}

}  // namespace

std::vector<Result<Head>> Writer::Commit(std::span<Write> batch) {
  std::vector<Result<Head>> results;
  results.reserve(batch.size());
  const Result<> committed = connection_.Transact([&]() -> Result<> {
    for (Write& write : batch) {
      Result<Tip*> tip = FindTip(write.exercise);
      if (!tip) return tl::unexpected(tip.error());
      if (const Result<> admitted = Admit(write, *tip); !admitted) {
        results.emplace_back(tl::unexpect, admitted.error());
        continue;
      }
      if (write.origin) tip = Begin(write);
      results.push_back(tip.and_then([&](Tip* end) { return Store(write, *end); }));
      if (!results.back()) return tl::unexpected(results.back().error());
      if (write.origin || !write.records.empty()) lost_.erase(write.exercise);
      if (write.ends) tips_.erase(write.exercise);
    }
    return {};
  });
  if (committed) return results;

  for (const Write& write : batch) {
    tips_.erase(write.exercise);
    lost_.insert_or_assign(write.exercise, committed.error());
  }
  results.assign(batch.size(), tl::unexpected(committed.error()));
  return results;
}

Result<Writer::Tip*> Writer::FindTip(const std::string& exercise) {
  if (const auto kept = tips_.find(exercise); kept != tips_.end()) return &kept->second;
  const Result<StoredExercise> stored = FindExercise(connection_, exercise);
  if (stored) {
    return &(tips_[exercise] = {stored->number, stored->summary.head, stored->summary.ended});
  }
  if (stored.error().failure == Failure::kNotFound) return nullptr;
  return tl::unexpected(stored.error());
}

Result<> Writer::Admit(const Write& write, const Tip* tip) const {
  const std::string& id = write.exercise;
  if (tip != nullptr && write.origin) {
    return Fail(Failure::kExists, fmt::format("there is already an exercise {}", id));
  }
  if (tip != nullptr && tip->ended) {
    return Fail(Failure::kOutOfOrder, fmt::format("exercise {} has ended", id));
  }
  const bool known = tip != nullptr || write.origin;
  const Seq last = tip != nullptr ? tip->head.seq : 0;
  if (known && Continues(write, last)) return {};
  if (const auto lost = lost_.find(id); lost != lost_.end()) return tl::unexpected(lost->second);
  if (!known) return Fail(Failure::kNotFound, fmt::format("there is no exercise {}", id));
  return Fail(Failure::kOutOfOrder,
              fmt::format("the write does not follow record {} of exercise {}", last, id));
}

Result<Writer::Tip*> Writer::Begin(const Write& write) {
  return InsertExercise(connection_, write.exercise, *write.origin)
      .map([&](const StoredExercise& stored) {
        return &(tips_[write.exercise] = {stored.number, stored.summary.head});
      });
}

Result<Head> Writer::Store(Write& write, Tip& tip) {
  Result<> done;
  for (Record& record : write.records) {
    record.hash = HashOfRecord(tip.head.hash, record);
    tip.head = {record.seq, record.hash};
    if (done) done = InsertRecord(connection_, tip.number, record);
  }
  if (done && write.snapshot) {
    done = InsertSnapshot(connection_, tip.number, tip.head, write.snapshot->state);
  }
  for (const auto& [seat, count] : write.revocations) {
    if (!done) break;
    done = connection_.Run("INSERT OR REPLACE INTO revocations VALUES (?, ?, ?)",
                           {tip.number, seat, std::int64_t{count}});
  }
  if (done && write.ends) {
    done = connection_.Run("UPDATE exercises SET last_seq = ? WHERE number = ?",
                           {ToColumn(tip.head.seq), tip.number});
  }
  return done.map([&] { return tip.head; });
}

}  // namespace seinhuis::db
