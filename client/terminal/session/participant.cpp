#include "client/terminal/session/participant.h"

#include "client/terminal/session/desk_words.h"

namespace seinhuis::terminal {

Result<std::unique_ptr<Participant>> Participant::Open(Server& server, const Options& options) {
  std::unique_ptr<Participant> participant(new Participant(server, options));
  auto feed = Feed::Begin(server, {.take_seat = options.role == Role::kSeat,
                                   .exercise = options.exercise,
                                   .post = options.post,
                                   .name = options.name,
                                   .language = options.language,
                                   .changed = [&bell = participant->wakeup_] { bell.Ring(); }});
  if (!feed) return tl::unexpected(feed.error());
  participant->feed_ = std::move(*feed);
  return participant;
}

Reply Participant::Act(v1::ActRequest request, const Speech& say) {
  request.set_language(say("en", "nl"));
  const Result<v1::ActResponse> response = feed_->Act(std::move(request));
  return response ? Reply::Of(*response, say) : Reply::Of(response.error());
}

Reply Participant::Hint(const std::string& post, const std::string& train, const Speech& say) {
  v1::GetHintRequest request;
  request.set_exercise(options_.exercise);
  request.set_post(post);
  request.set_train(train);
  const Result<v1::GetHintResponse> hint = server_.Call(request);
  if (!hint) {
    bool coaching = false;
    feed_->Look([&](const auto& state) { coaching = state.scene.clock().coaching(); });
    if (coaching || role() != Role::kSeat) return Reply::Of(hint.error());
    return Reply::Error(say("the coach is off; the instructor can turn it on",
                            "de aanwijzingen staan uit; de instructeur kan ze aanzetten"));
  }

  Reply reply = Reply::Ok("hint: " + say(hint->text()));
  const auto lacks = [&](const std::string& part) {
    return !part.empty() && reply.text.find(part) == std::string::npos;
  };
  if (lacks(hint->source())) reply.text += " (" + hint->source() + ")";
  if (lacks(hint->action())) reply.text += say(" Type: ", " Typ: ") + hint->action();
  reply.marked.assign(hint->elements().begin(), hint->elements().end());
  return reply;
}

Reply Participant::TellDesk(std::string_view line, const Speech& say) {
  return TellTheDesk(server_, options_.exercise, line, say);
}

Result<std::vector<v1::PostMessage>> Participant::ReadRegister(const std::string& post) {
  constexpr std::ptrdiff_t kMostEntries = 1000;
  v1::ReadRegisterRequest request;
  request.set_exercise(options_.exercise);
  request.set_post(post);
  std::vector<v1::PostMessage> entries;
  while (true) {
    const Result<v1::ReadRegisterResponse> page = server_.Call(request);
    if (!page) return tl::unexpected(page.error());
    entries.insert(entries.end(), page->messages().begin(), page->messages().end());
    entries.erase(entries.begin(), entries.end() - std::min(std::ssize(entries), kMostEntries));
    if (page->last()) return entries;
    request.set_after_seq(page->read_through());
  }
}

Result<Scene> Participant::LookAfresh() {
  v1::WatchRequest request;
  request.set_exercise(options_.exercise);
  request.set_post(options_.post);
  const std::unique_ptr<UpdateStream> stream = server_.Open(request);
  Scene scene;
  while (scene.description().stations().empty()) {
    const Result<v1::Update> update = stream->Next({});
    if (!update) return tl::unexpected(update.error());
    scene.Apply(*update);
  }
  return scene;
}

}  // namespace seinhuis::terminal
