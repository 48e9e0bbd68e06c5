#include <algorithm>

#include "proto/language/format.h"
#include "proto/language/grammar.h"
#include "proto/language/parse.h"
#include "server/service/classes/class_rules.h"
#include "server/service/hosting/commands.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/restore.h"
#include "server/service/methods/checklists.h"
#include "server/service/methods/methods.h"
#include "server/service/methods/typists_names.h"
#include "server/service/views/action.h"
#include "server/service/views/lesson.h"
#include "server/service/views/panel_wording.h"
#include "server/service/views/values.h"

namespace seinhuis::methods {
namespace {

using hosting::JobContext;

constexpr std::size_t kLongestCommandId = 64;

// An action as data is read by way of its text, so that both forms obey one grammar and all that is
// journalled can be read back. Nothing if a field that should be one word is not.
std::optional<std::string> TextOf(const v1::Action& action) {
  bool sound = true;
  const auto word = [&](const std::string& text) {
    sound = sound && !text.empty() && text.find_first_of(" \t\r\n#") == std::string::npos;
    return " " + text;
  };
  std::string text;
  switch (action.verb_case()) {
    case v1::Action::kSet:
      text = "set" + word(action.set().kind()) + word(action.set().id()) +
             word(action.set().position());
      break;
    case v1::Action::kPress:
      text = "press knop" + word(action.press().id());
      break;
    case v1::Action::kHold:
      text = "hold knop" + word(action.hold().id());
      break;
    case v1::Action::kRelease:
      text = "release knop" + word(action.release().id());
      break;
    case v1::Action::kUnseal:
      text = "unseal" + word(action.unseal().kind()) + word(action.unseal().id());
      break;
    case v1::Action::kBlock:
      text = "block";
      for (const std::string& window : action.block().windows()) text += word(window);
      break;
    case v1::Action::kRing:
      text = "ring" + word(action.ring().to());
      if (!action.ring().code().empty()) text += word(action.ring().code());
      break;
    case v1::Action::kPhone:
      text = "phone" + word(action.phone().to()) + " " +
             language::EscapeMessage(action.phone().text());
      break;
    case v1::Action::kOrder:
      text = "order" + word(action.order().train()) + " pass sein" + word(action.order().signal());
      if (action.order().has_speed_kmh())
        text += " speed " + std::to_string(action.order().speed_kmh());
      break;
    case v1::Action::kReverse:
      text = "order" + word(action.reverse().train()) + " reverse";
      break;
    case v1::Action::VERB_NOT_SET:
      return std::nullopt;
  }
  return sound ? std::optional(text) : std::nullopt;
}

rpc::Result<hosting::Command> CommandOf(const CallContext& context, const v1::ActRequest& request) {
  const std::string& id = request.command_id();
  if (id.size() > kLongestCommandId ||
      std::ranges::any_of(id, [](char letter) { return letter < ' ' || letter > '~'; })) {
    return rpc::Fail(rpc::Code::kInvalidArgument, "a command_id is at most 64 ASCII characters");
  }
  const auto text = request.has_text() ? request.text() : TextOf(request.action());
  if (!text) return rpc::Fail(rpc::Code::kInvalidArgument, "the action is empty or malformed");

  const bool dutch = request.language() == "nl";
  auto statement = language::ParseBilingual(*text);
  if (!statement) {
    return rpc::Fail(rpc::Code::kInvalidArgument,
                     dutch ? statement.error().nl : statement.error().en);
  }
  auto fit = classes::ByClassRules(context.server.classes.index(), context.server.shared.pseudonyms,
                                   request.exercise(), std::move(*statement));
  if (!fit) return tl::unexpected(fit.error().In(request.language()));
  return hosting::Command{context.caller,    request.post(), request.connection(), id,
                          request.sent_ms(), dutch,          std::move(*fit)};
}

v1::GetHintResponse ResponseOf(const views::Presenter& presenter, PostRef post,
                               const robots::Hint& hint) {
  v1::GetHintResponse response;
  const Station& station = presenter.scenario().station(post.station);
  views::Fill(response.mutable_text(),
              hint.from_lesson ? hint.text : WithTypistsNames(station, hint.text));
  views::Fill(response.mutable_instruction(), hint.instruction);
  if (hint.action) {
    response.set_action(language::Format(*hint.action));
    *response.mutable_step() = views::ToWire(*hint.action);
  }
  for (const ElementId element : hint.elements) {
    response.add_elements(presenter.KeyOf({post.station, element}));
  }
  response.set_idea(hint.idea);
  response.set_train(hint.train);
  response.set_source(hint.source.en);
  views::Fill(response.mutable_citation(), hint.source);
  response.set_from_lesson(hint.from_lesson);
  return response;
}

void AddLessonCards(const hosting::Recorder& recorder, PostRef post,
                    v1::GetHintResponse& response) {
  const Lesson* const lesson = recorder.scenario().lesson.get();
  const std::size_t over = recorder.state().crewed.tracked().lesson_steps();
  if (lesson == nullptr || lesson->post != post || over == 0) return;
  response.set_lesson_steps(over);
  views::AddCards(recorder.presenter(), lesson->steps.at(over - 1).then, *response.mutable_cards());
}

rpc::Result<> ReplyWithRegister(const CallContext& context, const v1::ReadRegisterRequest& request,
                                const std::string& post) {
  const auto page =
      context.server.reader().Read(request.exercise(), {.after = request.after_seq()});
  if (!page) return hosting::Failed(page.error());
  v1::ReadRegisterResponse response;
  for (const db::Record& stored : page->records) {
    const v1::Record record = hosting::LoadRecord(stored);
    for (const v1::PostMessage& message : record.messages()) {
      if (message.from() == post || message.to() == post) *response.add_messages() = message;
    }
  }
  // The register can be read even if the exercise's files no longer load.
  if (const auto presenter = context.server.PresenterOf(request.exercise())) {
    for (v1::PostMessage& message : *response.mutable_messages())
      views::AddWording(**presenter, message);
  }
  response.set_read_through(page->read_through);
  response.set_last(page->last);
  return Reply(context.call, response);
}

}  // namespace

rpc::Result<> Join(const CallContext& context, const v1::JoinRequest& request) {
  return context.SubmitStream(request.exercise(), [context, request](JobContext& hosted) {
    return OnePost(hosted, context.caller, request.post(), "join").and_then([&](PostRef post) {
      return hosted.seating.Join(context.caller, post, request, context.call);
    });
  });
}

rpc::Result<> Watch(const CallContext& context, const v1::WatchRequest& request) {
  return context.SubmitStream(request.exercise(), [context, request](JobContext& hosted) {
    return hosting::PostAskedFor(hosted, context.caller, request.post(), "watch")
        .and_then([&](std::optional<PostRef> post) {
          return hosted.seating.Watch(context.caller, post, request.after_seq(), context.call);
        });
  });
}

rpc::Result<> Leave(const CallContext& context, const v1::LeaveRequest& request) {
  return context.Submit(request.exercise(), [context, request](JobContext& hosted) {
    return OnePost(hosted, context.caller, request.post(), "leave").and_then([&](PostRef post) {
      hosted.seating.Leave(post, request.connection());
      return ReplyWhenDurable(hosted, context.call, v1::LeaveResponse());
    });
  });
}

rpc::Result<> Act(const CallContext& context, const v1::ActRequest& request) {
  auto command = CommandOf(context, request);
  if (!command) return tl::unexpected(command.error());
  return context.Submit(request.exercise(),
                        [command = std::move(*command), call = context.call](JobContext& hosted) {
                          return hosting::RunCommand(hosted, command, call);
                        });
}

rpc::Result<> GetHint(const CallContext& context, const v1::GetHintRequest& request) {
  return context.Submit(
      request.exercise(), [context, request](JobContext& hosted) -> rpc::Result<> {
        const auto post = OnePost(hosted, context.caller, request.post(), "hint");
        if (!post) return tl::unexpected(post.error());
        const hosting::RecoverableState& state = hosted.recorder.state();
        if (!state.settings.coaching && !context.caller.is_instructor()) {
          return rpc::Fail(rpc::Code::kFailedPrecondition,
                           "the instructor has turned the coach off");
        }
        if (!context.caller.acts_as_instructor()) {
          hosted.hints.Note(*post, hosted.seating.NameOfCaller(context.caller, *post));
        }
        const robots::Hint hint = state.crewed.Coach(*post, request.train());
        v1::GetHintResponse response = ResponseOf(hosted.recorder.presenter(), *post, hint);
        AddLessonCards(hosted.recorder, *post, response);
        if (request.with_checklist()) AddChecklists(hosted.recorder, *post, hint, response);
        return ReplyWhenDurable(hosted, context.call, response);
      });
}

rpc::Result<> ReadRegister(const CallContext& context, const v1::ReadRegisterRequest& request) {
  if (!context.caller.has_post()) {
    // The exercise may have ended.
    return context.InBackground([context, request]() -> rpc::Result<> {
      const auto presenter = context.server.PresenterOf(request.exercise());
      if (!presenter) return tl::unexpected(presenter.error());
      const Named<PostRef> post = ResolvePost((*presenter)->scenario(), request.post());
      if (!post) return rpc::Fail(rpc::Code::kInvalidArgument, post.error().en);
      return ReplyWithRegister(context, request, NameOf((*presenter)->scenario(), *post));
    });
  }
  return context.Submit(request.exercise(), [context, request](JobContext& hosted) {
    return OnePost(hosted, context.caller, request.post(), "register").and_then([&](PostRef) {
      return context.InBackground(
          [context, request] { return ReplyWithRegister(context, request, context.caller.seat); });
    });
  });
}

}  // namespace seinhuis::methods
