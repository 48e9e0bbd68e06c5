// The part of `Tracker` that saves and restores it.
#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "proto/language/format.h"
#include "proto/language/parse.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/training/tracking/tracker.h"

namespace seinhuis::tracking {
namespace {

using advice::Job;
using advice::Task;
using Json = nlohmann::json;

// What was saved names something that the station does not have.
struct Misfit : std::runtime_error {
  using std::runtime_error::runtime_error;
};

ExerciseTime TimeOf(const Json& saved) { return ExerciseTime(saved.get<std::int64_t>()); }

std::optional<ExerciseTime> TimeIfAny(const Json& saved, const char* key) {
  return saved.contains(key) ? std::optional(TimeOf(saved.at(key))) : std::nullopt;
}

Json SaveText(const Text& text) { return Json::array({text.en, text.nl}); }
Text RestoreText(const Json& saved) { return {saved.at(0), saved.at(1)}; }

PostId RestorePost(const Logic& logic, const std::string& name) {
  if (const std::optional<PostId> post = FindPost(logic, name)) return *post;
  throw Misfit("there is no post " + name);
}

const Procedure* FindProcedure(const Procedures& procedures, const std::string& id) {
  for (const Procedure& procedure : procedures.all) {
    if (procedure.id == id) return &procedure;
  }
  for (const Chore& chore : procedures.chores) {
    if (chore.procedure.id == id) return &chore.procedure;
  }
  return nullptr;
}

Json SaveJob(const Job& job) {
  Json saved = {{"procedure", job.procedure->id}, {"train", job.train},
                {"due", job.due.count()},         {"asked", job.begun},
                {"entered", job.entered},         {"gone", job.gone}};
  if (job.ripe) saved["ripe"] = *job.ripe == Part::kSet ? "set" : "ask";
  if (job.passed) saved["passed"] = job.passed->count();
  if (job.standing_since) saved["standing_since"] = job.standing_since->count();
  for (std::size_t i = 0; i < job.size(); ++i) {
    Json& step = saved["steps"].emplace_back(Json::object());
    if (job.over[i]) step["done"] = step["closed"] = true;
    if (job.reached[i]) step["reached"] = true;
  }
  return saved;
}

// Release 1.0.0 saved more flags than these. All that they said can be read from the apparatus.
Job RestoreJob(const Procedure* procedure, const Json& saved) {
  const Json steps = saved.value("steps", Json::array());
  if (procedure == nullptr || procedure->duties.size() != steps.size()) {
    throw Misfit("procedure " + saved.at("procedure").dump() + " is not as it was saved");
  }
  Job job{.procedure = procedure,
          .train = saved.at("train"),
          .due = TimeOf(saved.at("due")),
          .begun = saved.value("asked", false) || saved.value("claimed", false),
          .entered = saved.value("entered", false) || !procedure->entrance,
          .gone = saved.value("gone", false) || procedure->route == nullptr,
          .passed = TimeIfAny(saved, "passed"),
          .standing_since = TimeIfAny(saved, "standing_since")};
  if (saved.contains("ripe")) job.ripe = saved.at("ripe") == "set" ? Part::kSet : Part::kAsk;
  for (std::size_t i = 0; i < job.size(); ++i) {
    const Duty& duty = job.duty(i);
    const bool shows = duty.IsStanding() && duty.done && !duty.IsRing();
    job.over[i] = steps[i].value(shows ? "closed" : "done", false);
    job.reached[i] = steps[i].value("reached", false);
  }
  return job;
}

Json SaveHoldUp(const std::optional<advice::HoldUp>& hold_up) {
  return hold_up ? Json::array({hold_up->cause, hold_up->other, hold_up->time.count()}) : Json();
}

std::optional<advice::HoldUp> RestoreHoldUp(const Json& saved) {
  if (saved.is_null()) return std::nullopt;
  return advice::HoldUp{saved.at(0), saved.at(1), TimeOf(saved.at(2))};
}

Json SaveGrant(const advice::Grant& grant) {
  return {{"rank", grant.rank},
          {"admitted", grant.admitted},
          {"line", grant.line},
          {"route", grant.route},
          {"admission", SaveHoldUp(grant.admission)},
          {"hold_up", SaveHoldUp(grant.hold_up)},
          {"first_to_offer", grant.first_to_offer},
          {"stranded", grant.stranded}};
}

advice::Grant RestoreGrant(const Json& saved) {
  return {saved.at("rank"),
          saved.at("admitted"),
          saved.at("line"),
          saved.at("route"),
          RestoreHoldUp(saved.at("admission")),
          RestoreHoldUp(saved.at("hold_up")),
          saved.at("first_to_offer"),
          saved.at("stranded")};
}

// "T: block 18"
std::string SaveMove(const Logic& logic, PostId post, const Move& move) {
  return language::Format(language::PostAction{logic.posts[post], move.action});
}

std::pair<PostId, Move> RestoreMove(const Logic& logic, const std::string& saved) {
  const auto statement = language::Parse(saved);
  const auto* named = statement ? std::get_if<language::PostAction>(&*statement) : nullptr;
  if (named == nullptr) throw Misfit("'" + saved + "' is no action");
  const PostId post = RestorePost(logic, named->post);
  if (const auto* ring = std::get_if<language::Ring>(&named->action)) {
    return {post, {.action = *ring, .rings = RestorePost(logic, ring->to)}};
  }
  const auto* block = std::get_if<language::Block>(&named->action);
  const auto* push = std::get_if<language::Push>(&named->action);
  const bool press = push != nullptr && push->gesture == language::Push::Gesture::kPress;
  for (const ActionId id : logic.actions.ids()) {
    const Verb verb = logic.actions[id].verb;
    if (!IsOperators(verb) || PostOf(logic, id) != post || (press && verb != Verb::kHold)) continue;
    Move move = MoveOf(logic, {id, press});
    const auto* windows = std::get_if<language::Block>(&move.action);
    if (block != nullptr && windows != nullptr &&
        std::ranges::is_permutation(block->windows, windows->windows)) {
      move.action = *block;
    }
    if (move.action == named->action) return {post, std::move(move)};
  }
  return {post, {named->action}};
}

Json SaveTask(const Logic& logic, const Task& task) {
  Json saved = {{"type", task.type},           {"action", SaveMove(logic, task.post, task.move)},
                {"train", task.train},         {"why", SaveText(task.why)},
                {"since", task.since.count()}, {"overdue", task.overdue}};
  if (task.procedure != nullptr) saved["procedure"] = task.procedure->id;
  if (task.duty) saved["step"] = *task.duty;
  return saved;
}

Task RestoreTask(const advice::StationNow& station_now, const Json& saved) {
  auto [post, move] = RestoreMove(station_now.station.logic, saved.at("action"));
  Task task{.type = saved.at("type"),
            .post = post,
            .move = std::move(move),
            .train = saved.at("train"),
            .procedure = FindProcedure(station_now.procedures, saved.value("procedure", "")),
            .why = RestoreText(saved.at("why")),
            .since = TimeOf(saved.at("since")),
            .overdue = saved.at("overdue")};
  if (task.procedure != nullptr &&
      saved.value("step", kMostDuties) < task.procedure->duties.size()) {
    task.duty = saved.at("step");
  }
  return task;
}

Json SaveDetour(const Logic& logic, const advice::Detour& detour) {
  Json saved = {{"since", detour.since.count()},
                {"failed_in", detour.failed_in},
                {"rests_until", detour.rests_until.count()},
                {"steps", Json::array()}};
  for (const Gesture step : detour.steps) {
    saved["steps"].push_back(SaveMove(logic, PostOf(logic, step.step), MoveOf(logic, step)));
  }
  return saved;
}

advice::Detour RestoreDetour(const Logic& logic, const Json& saved) {
  advice::Detour detour{.since = TimeOf(saved.at("since")),
                        .failed_in = saved.at("failed_in"),
                        .rests_until = TimeOf(saved.at("rests_until"))};
  for (const Json& step : saved.at("steps")) {
    const Move move = RestoreMove(logic, step).second;
    if (!move.step) throw Misfit(step.dump() + " is no step of the interlocking");
    detour.steps.push_back(move.gesture());
  }
  return detour;
}

}  // namespace

std::string Tracker::Save(const Station& station) const {
  const Logic& logic = station.logic;
  Json saved = {{"jobs", Json::array()}, {"tasks", Json::array()}};
  for (const auto& [line, queue] : queues_) saved["queues"][station.layout.lines[line].id] = queue;
  for (std::size_t i = 0; i < jobs_.size(); ++i) {
    saved["jobs"].emplace_back(SaveJob(jobs_[i]))["grant"] = SaveGrant(grants_[i]);
  }
  for (const Task& task : tasks_) saved["tasks"].push_back(SaveTask(logic, task));
  for (const auto& [purpose, detour] : detours_)
    saved["detours"][purpose] = SaveDetour(logic, detour);
  for (const auto& [post, time] : omissions_.acted_at)
    saved["acted_at"][logic.posts[post]] = time.count();
  for (const auto& [task, time] : omissions_.withdrawn) {
    saved["withdrawn"].push_back({{"task", SaveTask(logic, task)}, {"time", time.count()}});
  }
  for (const Slip& slip : slips_) {
    saved["slips"].push_back({{"post", logic.posts[slip.post]},
                              {"time", slip.time.count()},
                              {"what", SaveText(slip.what)},
                              {"train", slip.train}});
  }
  if (disturbed_at_) saved["disturbed_at"] = disturbed_at_->count();
  return saved.dump(-1, ' ', false, Json::error_handler_t::replace);
}

tl::expected<void, std::string> Tracker::Restore(const advice::StationNow& station_now,
                                                 std::string_view saved) try {
  const Logic& logic = station_now.station.logic;
  const Json json = Json::parse(saved);
  const auto all = [&](const char* key) { return json.value(key, Json()); };
  for (const Json& job : json.at("jobs")) {
    const Procedure* procedure = FindProcedure(station_now.procedures, job.at("procedure"));
    // Release 1.0.0 had chores for undoing mistakes. What they left undone is searched for.
    if (procedure == nullptr && job.at("train").get<std::string>().empty()) continue;
    jobs_.push_back(RestoreJob(procedure, job));
  }
  if (!json.contains("tasks")) {
    tasks_ = Look(station_now);
    for (Task& task : tasks_) task.since = station_now.now;
    return {};
  }

  const Json queues = all("queues");
  for (const LineId line : station_now.station.layout.lines.ids()) {
    const std::string& id = station_now.station.layout.lines[line].id;
    if (queues.contains(id)) queues_[line] = queues.at(id);
  }
  for (const Json& task : json.at("tasks")) tasks_.push_back(RestoreTask(station_now, task));
  const Json detours = all("detours");
  for (const auto& [purpose, detour] : detours.items())
    detours_[purpose] = RestoreDetour(logic, detour);
  const Json acted_at = all("acted_at");
  for (const auto& [post, time] : acted_at.items())
    omissions_.NoteAction(RestorePost(logic, post), TimeOf(time));
  for (const Json& old : all("withdrawn")) {
    omissions_.withdrawn.push_back(
        {RestoreTask(station_now, old.at("task")), TimeOf(old.at("time"))});
  }
  for (const Json& slip : all("slips")) {
    slips_.push_back({RestorePost(logic, slip.at("post")), TimeOf(slip.at("time")),
                      RestoreText(slip.at("what")), slip.at("train")});
  }
  disturbed_at_ = TimeIfAny(json, "disturbed_at");
  for (const Json& job : json.at("jobs")) grants_.push_back(RestoreGrant(job.at("grant")));
  if (grants_.size() != jobs_.size()) throw Misfit("a chore is not as it was saved");
  return {};
} catch (const Json::exception& error) {
  return tl::make_unexpected(error.what());
} catch (const Misfit& error) {
  return tl::make_unexpected(error.what());
}

}  // namespace seinhuis::tracking
