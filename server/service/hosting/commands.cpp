#include "server/service/hosting/commands.h"

#include <fmt/format.h>

#include "proto/language/format.h"
#include "server/core/exercise/lesson.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/own_pace.h"
#include "server/service/hosting/restore.h"
#include "server/service/hosting/updates.h"
#include "server/service/views/panel_wording.h"
#include "server/service/views/values.h"

namespace seinhuis::hosting {
namespace {

using language::Overloaded;
using rpc::Code;

constexpr int kFastestPercent = 100'000;

v1::Refusal ServersRefusal(std::string obstacle, const Text& text) {
  v1::Refusal refusal;
  refusal.set_obstacle(std::move(obstacle));
  views::Fill(refusal.mutable_text(), text);
  return refusal;
}

v1::Refusal NotYourPost(const std::string& own, const std::string& other) {
  return ServersRefusal(
      "not-permitted", {fmt::format("this seat is {}, and has no access to {}", own, other),
                        fmt::format("deze plaats is {} en heeft geen toegang tot {}", own, other)});
}

std::string AnswerOf(const views::Presenter& presenter, const v1::Record& record, bool repeated) {
  v1::ActResponse response;
  response.set_seq(record.seq());
  if (record.has_refusal()) {
    *response.mutable_refusal() = record.refusal();
    views::AddWording(presenter, *response.mutable_refusal());
  }
  response.set_action(record.action());
  response.set_repeated(repeated);
  return response.SerializeAsString();
}

// Carries out one command: finds who gives it and where, then whether it may be, then does it.
class CommandRunner {
 public:
  CommandRunner(JobContext& hosted, const Command& command)
      : hosted_(hosted), recorder_(hosted.recorder), command_(command) {}

  rpc::Result<> Run(const rpc::CallPtr& call) {
    if (auto found = FindSeat().and_then([&] { return FindTarget(); }); !found) return found;
    // A seat's commands are recorded at its own post, even those meant for another.
    const std::optional<PostRef> at = command_.caller.is_instructor() ? target_ : seat_;
    if (at) post_ = NameOf(recorder_.scenario(), *at);
    if (const auto seq = recorder_.state().commands.Find(post_, command_.id)) {
      Repeat(*seq, call);
      return {};
    }

    if (const auto* pause = OwnPause()) return PauseOwnLesson(*pause, call);

    std::optional<v1::Refusal> refusal = CheckPermission();
    if (!refusal) refusal = CheckFreshness();
    const rpc::Result<v1::Record> record = refusal ? Refuse(std::move(*refusal)) : Do();
    if (!record) return tl::unexpected(record.error());
    Counters& counters = hosted_.shared.counters;
    recorder_.WhenDurable(call,
                          [call, answer = AnswerOf(recorder_.presenter(), *record, false),
                           &count = record->has_refusal() ? counters.refused : counters.accepted] {
                            ++count;
                            call->Reply(answer);
                          });
    return {};
  }

  rpc::Result<v1::Record> RunForInstructor() {
    return FindTarget().and_then([&] { return Do(); });
  }

 private:
  [[nodiscard]] tl::unexpected<rpc::Status> Invalid(const Text& why) const {
    return rpc::Fail(Code::kInvalidArgument, command_.dutch && !why.nl.empty() ? why.nl : why.en);
  }

  rpc::Result<> FindSeat() {
    if (command_.caller.is_instructor()) {
      for (const auto& [post, occupant] : recorder_.state().seats) {
        if (command_.connection != 0 && occupant.connection == command_.connection) seat_ = post;
      }
    } else if (command_.connection == 0) {
      return rpc::Fail(Code::kFailedPrecondition, "join the seat first, and pass its connection");
    } else {
      seat_ = ResolvePost(recorder_.scenario(), command_.caller.seat).value();
    }
    if (!seat_) return {};
    const std::string name = hosted_.seating.OccupantOf(*seat_).NameOf(command_.connection);
    // The instructor may pass a trainee's connection, and still acts in no trainee's name.
    if (!command_.caller.acts_as_instructor() || IsInstructorsName(name)) who_ = name;
    return {};
  }

  rpc::Result<> FindTarget() {
    const auto* action = std::get_if<language::PostAction>(&command_.statement);
    if (action == nullptr) return {};
    const std::string& named = action->post.empty() ? command_.post : action->post;
    if (named.empty() || named == command_.caller.seat) {
      target_ = seat_;
      if (target_) return {};
      return Invalid({"say at which post: 'POST: ACTION'", "noem de post: 'POST: HANDELING'"});
    }
    const Named<PostRef> post = ResolvePost(recorder_.scenario(), named,
                                            seat_ ? std::optional(seat_->station) : std::nullopt);
    if (!post) return Invalid(post.error());
    target_ = *post;
    return {};
  }

  // Outside a lesson a seat's `pause` is refused, as programs know it to be.
  [[nodiscard]] const language::Pause* OwnPause() const {
    if (command_.caller.is_instructor() || !recorder_.scenario().lesson) return nullptr;
    return std::get_if<language::Pause>(std::get_if<language::Steering>(&command_.statement));
  }

  rpc::Result<> PauseOwnLesson(const language::Pause& pause, const rpc::CallPtr& call) {
    const auto done = SetOwnPace(recorder_, *seat_, command_.connection, {.paused = pause.paused});
    if (!done) return tl::unexpected(done.error().In(command_.dutch ? "nl" : "en"));
    v1::ActResponse response;
    response.set_seq(recorder_.state().seq);
    response.set_action(language::FormatStatement(command_.statement));
    recorder_.WhenDurable(call,
                          [call, answer = response.SerializeAsString()] { call->Reply(answer); });
    return {};
  }

  [[nodiscard]] std::optional<v1::Refusal> CheckPermission() const {
    if (command_.caller.is_instructor() || target_ == seat_) return std::nullopt;
    if (target_) return NotYourPost(post_, NameOf(recorder_.scenario(), *target_));
    return ServersRefusal("not-permitted",
                          {"only the instructor may do that", "dat mag alleen de instructeur"});
  }

  [[nodiscard]] std::optional<v1::Refusal> CheckFreshness() const {
    if (command_.connection != 0) {
      const Occupant* occupant = seat_ ? &hosted_.seating.OccupantOf(*seat_) : nullptr;
      if (occupant == nullptr || occupant->hold != Occupant::Hold::kPresent ||
          occupant->connection != command_.connection) {
        return ServersRefusal(
            "stale", {"the command is stale: its connection no longer has the seat",
                      "de opdracht is verouderd: haar verbinding heeft de plaats niet meer"});
      }
    }
    if (command_.sent_ms != 0 &&
        command_.sent_ms < ServerTimeMs() - hosted_.shared.limits.stale_after.count()) {
      return ServersRefusal("stale", {"the command is stale: it took too long to arrive",
                                      "de opdracht is verouderd: ze was te lang onderweg"});
    }
    return std::nullopt;
  }

  [[nodiscard]] ServerRecord ServerRecordOf(std::string action, v1::Outcome outcome) const {
    return {who_, post_, {std::move(action)}, outcome, command_.id};
  }

  v1::Record Refuse(v1::Refusal refusal) {
    std::string text = language::FormatStatement(command_.statement);
    if (const auto* action = std::get_if<language::PostAction>(&command_.statement)) {
      const std::string target = NameOf(recorder_.scenario(), *target_);
      text = language::Format(language::PostAction{target == post_ ? "" : target, action->action});
    }
    ServerRecord server_record = ServerRecordOf(std::move(text), v1::OUTCOME_REFUSED);
    server_record.refusal = std::move(refusal);
    return recorder_.Note(std::move(server_record));
  }

  rpc::Result<v1::Record> Do() {
    const language::Statement& statement = command_.statement;
    if (const auto* steering = std::get_if<language::Steering>(&statement)) return Steer(*steering);
    const Exercise::Result result =
        target_ ? recorder_.crewed().Act(who_, *target_,
                                         std::get<language::PostAction>(statement).action)
                : recorder_.crewed().Intervene(who_, std::get<language::Intervention>(statement));
    if (!result) return Invalid(result.error());
    return recorder_.Note(*result, command_.id);
  }

  rpc::Result<v1::Record> Steer(const language::Steering& steering) {
    ServerRecord server_record = ServerRecordOf(language::Format(steering), v1::OUTCOME_ACCEPTED);
    if (const auto* free = std::get_if<language::FreeSeat>(&steering)) {
      const Named<PostRef> post = ResolvePost(recorder_.scenario(), free->post);
      if (!post) return Invalid(post.error());
      return hosted_.seating.Free(*post, std::move(server_record));
    }
    InstructorSettings settings = recorder_.state().settings;
    std::visit(
        Overloaded{[&](const language::Pause& pause) {
                     settings.paused = pause.paused;
                     settings.seat_may_resume = false;
                   },
                   [&](const language::Speed& speed) { settings.speed_percent = speed.percent; },
                   [&](const language::Coaching& coaching) { settings.coaching = coaching.on; },
                   [](const language::FreeSeat&) {}},
        steering);
    if (settings.speed_percent > kFastestPercent) {
      return Invalid({fmt::format("the highest speed is {}", kFastestPercent / 100),
                      fmt::format("de hoogste snelheid is {}", kFastestPercent / 100)});
    }
    if (const Lesson* lesson = recorder_.scenario().lesson.get();
        lesson != nullptr && !lesson->steps.empty() && !settings.coaching) {
      return Invalid(
          {"this lesson cannot be taken without the coach", "deze les gaat niet zonder de coach"});
    }
    server_record.change.settings = settings;
    return recorder_.Note(std::move(server_record));
  }

  // The first answer is in the journal, or on its way there.
  void Repeat(db::Seq seq, const rpc::CallPtr& call) {
    SharedServices& shared = hosted_.shared;
    ++shared.counters.repeated;
    recorder_.WhenDurable(call, [&shared, exercise = recorder_.id(),
                                 presenter = recorder_.shared_presenter(), seq, call] {
      shared.runtime.InBackground([&shared, exercise, presenter, seq, call] {
        const auto record = shared.journal.reader().ReadOne(exercise, seq);
        if (!record) return call->Finish(Failed(record.error()).value());
        if (!*record) return call->Finish({Code::kDataLoss, "its record is missing"});
        call->Reply(AnswerOf(*presenter, LoadRecord(**record), true));
      });
    });
  }

  JobContext& hosted_;
  Recorder& recorder_;
  const Command& command_;
  std::optional<PostRef> seat_;    // The one that the command comes from.
  std::optional<PostRef> target_;  // Of an operator's action.
  std::string post_;
  std::string who_{kInstructorName};
};

}  // namespace

rpc::Result<> RunCommand(JobContext& hosted, const Command& command, const rpc::CallPtr& call) {
  const language::Statement& statement = command.statement;
  if (!std::holds_alternative<language::PostAction>(statement) &&
      !std::holds_alternative<language::Intervention>(statement) &&
      !std::holds_alternative<language::Steering>(statement)) {
    return rpc::Fail(Code::kInvalidArgument, command.dutch ? "dat kan alleen in een drill"
                                                           : "that statement is for drills only");
  }
  return CommandRunner(hosted, command).Run(call);
}

rpc::Result<v1::Record> Instruct(JobContext& hosted, const language::Statement& statement,
                                 bool dutch) {
  const Command command{
      .caller = {.role = access::Role::kInstructor}, .dutch = dutch, .statement = statement};
  return CommandRunner(hosted, command).RunForInstructor();
}

rpc::Result<std::optional<PostRef>> PostAskedFor(JobContext& hosted, const access::Caller& caller,
                                                 const std::string& named,
                                                 std::string_view attempt) {
  const Scenario& scenario = hosted.recorder.scenario();
  std::optional<PostRef> own;
  if (caller.has_post()) own = ResolvePost(scenario, caller.seat).value();
  if (named.empty()) return own;
  const Named<PostRef> post =
      ResolvePost(scenario, named, own ? std::optional(own->station) : std::nullopt);
  if (!post) return rpc::Fail(Code::kInvalidArgument, post.error().en);
  if (!own || own == *post) return *post;

  const std::string other = NameOf(scenario, *post);
  const v1::Record record = hosted.recorder.Note(ServerRecord{
      .who = hosted.seating.NameOfCaller(caller, *own),
      .post = caller.seat,
      .action = {fmt::format("{} {}", attempt, other)},
      .outcome = v1::OUTCOME_REFUSED,
      .refusal = NotYourPost(caller.seat, other),
  });
  return rpc::Fail(Code::kPermissionDenied, record.reason());
}

rpc::Result<PostRef> OnePost(JobContext& hosted, const access::Caller& caller,
                             const std::string& named, std::string_view attempt) {
  const auto post = PostAskedFor(hosted, caller, named, attempt);
  if (!post) return tl::unexpected(post.error());
  if (!*post) return rpc::Fail(Code::kInvalidArgument, "name a post");
  return **post;
}

}  // namespace seinhuis::hosting
