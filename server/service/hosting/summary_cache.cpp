#include "server/service/hosting/summary_cache.h"

#include <utility>

#include "server/core/exercise/names.h"

namespace seinhuis::hosting {

template <typename Value>
std::optional<Value> SummaryCache::Find(const ByExercise<Value>& known,
                                        const std::string& exercise) {
  const std::scoped_lock lock(mutex_);
  const auto found = known.find(exercise);
  if (found == known.end()) return std::nullopt;
  return std::make_optional<Value>(found->second);
}

template <typename Value>
Value SummaryCache::Keep(ByExercise<Value>& known, const std::string& exercise, Value value) {
  const std::scoped_lock lock(mutex_);
  known.insert_or_assign(exercise, value);
  return value;
}

std::optional<SummaryCache::Outline> SummaryCache::OutlineOf(const std::string& exercise) {
  if (auto known = Find(outlines_, exercise)) return std::move(*known);
  const rpc::Result<PresenterPtr> presenter = scenarios_.Of(reader_, exercise);
  if (!presenter) {
    // Files that are unsound will stay so, but any other failure may pass.
    if (presenter.error().code == rpc::Code::kDataLoss) Keep(outlines_, exercise, {});
    return std::nullopt;
  }
  const Scenario& scenario = (*presenter)->scenario();
  Outline outline{.title = scenario.title};
  for (const PostRef post : scenario.seats) outline.posts.push_back(NameOf(scenario, post));
  return Keep(outlines_, exercise, std::optional(std::move(outline)));
}

db::Result<Attendance> SummaryCache::AttendanceOf(const db::ExerciseSummary& exercise) {
  Attendance attendance = Find(attendances_, exercise.id).value_or(Attendance());
  return attendance.ReadOn(reader_, exercise.id, exercise.head.seq).map([&] {
    return Keep(attendances_, exercise.id, std::move(attendance));
  });
}

std::optional<ExerciseTime> SummaryCache::LastTimeOf(const db::ExerciseSummary& exercise) {
  if (const auto known = Find(last_times_, exercise.id)) return known;
  const auto last = reader_.ReadOne(exercise.id, exercise.head.seq).value_or(std::nullopt);
  if (!last) return std::nullopt;
  return Keep(last_times_, exercise.id, last->exercise_time);
}

void SummaryCache::Forget(const std::string& exercise) {
  const std::scoped_lock lock(mutex_);
  outlines_.erase(exercise);
  attendances_.erase(exercise);
  last_times_.erase(exercise);
}

}  // namespace seinhuis::hosting
