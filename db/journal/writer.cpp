#include "db/journal/writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "db/journal/chain.h"

namespace seinhuis::db {
namespace {

bool Continues(const Write& write, Seq last) {
  for (const Record& record : write.records) {
    if (record.seq != ++last) return false;
  }
  return !write.snapshot || write.snapshot->seq == last;
}

// The places of the urgent writes, and of those that they build on.
std::vector<std::size_t> UrgentIn(std::span<const Write> batch) {
  std::vector<std::size_t> places;
  std::set<std::string_view> exercises;
  for (std::size_t place = batch.size(); place-- > 0;) {
    if (batch[place].is_urgent()) exercises.insert(batch[place].exercise);
    if (exercises.contains(batch[place].exercise)) places.push_back(place);
  }
  std::ranges::reverse(places);
  return places;
}

}  // namespace

std::vector<Result<Head>> Writer::Commit(std::span<Write> batch) {
  std::vector<Result<Head>> results(batch.size());
  std::vector<std::size_t> chosen(batch.size());
  std::iota(chosen.begin(), chosen.end(), 0);
  const Result<> committed = Attempt(batch, chosen, Store::Room::kOrdinary, results);
  if (committed || committed.error().failure != Failure::kDiskFull) return results;

  chosen = UrgentIn(batch);
  if (!chosen.empty()) std::ignore = Attempt(batch, chosen, Store::Room::kReserve, results);
  return results;
}

Result<> Writer::Attempt(std::span<Write> batch, std::span<const std::size_t> chosen,
                         Store::Room room, std::span<Result<Head>> results) {
  const auto forget_tips = [&] {
    for (const std::size_t place : chosen) tips_.erase(batch[place].exercise);
  };
  bool is_retry = false;
  Result<> committed = store_.Transact(room, [&]() -> Result<> {
    if (std::exchange(is_retry, true)) forget_tips();
    for (const std::size_t place : chosen) {
      Write& write = batch[place];
      Result<Tip*> tip = FindTip(write.exercise);
      if (!tip && tip.error().failure != Failure::kDeleted) return tl::unexpected(tip.error());
      const Result<> admitted = tip.and_then([&](const Tip* end) { return Admit(write, end); });
      if (!admitted) {
        results[place] = tl::unexpected(admitted.error());
        continue;
      }
      if (write.origin) tip = Begin(write);
      results[place] = tip.and_then([&](Tip* end) { return Insert(write, *end); });
      if (!results[place]) return tl::unexpected(results[place].error());
      if (write.origin || !write.records.empty()) lost_.erase(write.exercise);
      if (write.ends) tips_.erase(write.exercise);
    }
    return {};
  });
  if (committed) return committed;

  forget_tips();
  for (const std::size_t place : chosen) {
    lost_.insert_or_assign(batch[place].exercise, committed.error());
    results[place] = tl::unexpected(committed.error());
  }
  return committed;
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

Result<Head> Writer::Insert(Write& write, Tip& tip) {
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
