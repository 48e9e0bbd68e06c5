// The part of `Tracker` that saves and restores it.
#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "server/training/tracking/tracker.h"

namespace seinhuis::tracking {
namespace {

using Json = nlohmann::json;

template <typename Owner, std::size_t kCount, typename Value>
using Fields = std::array<std::pair<const char*, Value Owner::*>, kCount>;
using MaybeTime = std::optional<ExerciseTime>;

constexpr Fields<Mark, 7, bool> kMarkFlags = {{{"done", &Mark::done},
                                               {"closed", &Mark::closed},
                                               {"evident", &Mark::evident},
                                               {"acted", &Mark::acted},
                                               {"reached", &Mark::reached},
                                               {"overdue", &Mark::overdue},
                                               {"ordered", &Mark::ordered}}};
constexpr Fields<Mark, 2, MaybeTime> kMarkTimes = {
    {{"since", &Mark::since}, {"possible_since", &Mark::possible_since}}};
constexpr Fields<Job, 8, bool> kJobFlags = {{{"entered", &Job::entered},
                                             {"asked", &Job::asked},
                                             {"claimed", &Job::claimed},
                                             {"shown", &Job::shown},
                                             {"spent", &Job::spent},
                                             {"cleared", &Job::cleared},
                                             {"spurned", &Job::cancelled},
                                             {"gone", &Job::gone}}};
constexpr Fields<Job, 2, MaybeTime> kJobTimes = {
    {{"passed", &Job::passed}, {"standing_since", &Job::standing_since}}};

// What is false or empty is left out.
template <typename Owner, typename Flags, typename Times>
Json SaveFields(const Owner& owner, const Flags& flags, const Times& times) {
  Json saved = Json::object();
  for (const auto& [name, field] : flags) {
    if (owner.*field) saved[name] = true;
  }
  for (const auto& [name, field] : times) {
    if (owner.*field) saved[name] = (owner.*field)->count();
  }
  return saved;
}

template <typename Owner, typename Flags, typename Times>
Owner RestoreFields(const Json& saved, const Flags& flags, const Times& times) {
  Owner owner;
  for (const auto& [name, field] : flags) owner.*field = saved.value(name, false);
  for (const auto& [name, field] : times) {
    if (saved.contains(name))
      owner.*field = ExerciseTime(saved.at(name).template get<std::int64_t>());
  }
  return owner;
}

Json SaveJob(const Job& job) {
  Json saved = SaveFields(job, kJobFlags, kJobTimes);
  saved["procedure"] = job.procedure->id;
  saved["train"] = job.train;
  saved["due"] = job.due.count();
  for (const Mark& mark : job.marks) {
    Json& step = saved["steps"].emplace_back(SaveFields(mark, kMarkFlags, kMarkTimes));
    if (mark.detour > 0) step["detour"] = mark.detour;
  }
  return saved;
}

tl::expected<Job, std::string> RestoreJob(const Procedures& procedures, const Json& saved) {
  auto job = RestoreFields<Job>(saved, kJobFlags, kJobTimes);
  job.train = saved.at("train");
  job.due = ExerciseTime(saved.at("due").get<std::int64_t>());
  for (const Json& step : saved.value("steps", Json::array())) {
    job.marks.push_back(RestoreFields<Mark>(step, kMarkFlags, kMarkTimes));
    job.marks.back().detour = step.value("detour", std::uint8_t{0});
  }
  const std::string id = saved.at("procedure");
  for (const Procedure& procedure : procedures.all) {
    if (procedure.id == id) job.procedure = &procedure;
  }
  for (const Chore& chore : procedures.chores) {
    if (chore.procedure.id != id) continue;
    job.procedure = &chore.procedure;
    job.chore = &chore;
  }
  if (job.procedure == nullptr || job.procedure->duties.size() != job.marks.size()) {
    return tl::make_unexpected("procedure '" + id + "' is not as it was saved");
  }
  return job;
}

}  // namespace

std::string Tracker::Save() const {
  Json saved = {{"jobs", Json::array()}, {"suspected", Json::object()}};
  for (const Job& job : jobs_) saved["jobs"].push_back(SaveJob(job));
  for (const auto& [chore, since] : suspected_) {
    saved["suspected"][procedures_->chores[chore].procedure.id] = since.count();
  }
  return saved.dump(-1, ' ', false, Json::error_handler_t::replace);
}

tl::expected<void, std::string> Tracker::Restore(std::string_view saved) try {
  const Json json = Json::parse(saved);
  for (const Json& each : json.at("jobs")) {
    auto job = RestoreJob(*procedures_, each);
    if (!job) return tl::make_unexpected(std::move(job).error());
    jobs_.push_back(std::move(*job));
  }
  const Json& suspected = json.at("suspected");
  for (std::size_t i = 0; i < procedures_->chores.size(); ++i) {
    const auto since = suspected.find(procedures_->chores[i].procedure.id);
    if (since != suspected.end()) suspected_[i] = ExerciseTime(since->get<std::int64_t>());
  }
  return {};
} catch (const Json::exception& error) {
  return tl::make_unexpected(error.what());
}

}  // namespace seinhuis::tracking
