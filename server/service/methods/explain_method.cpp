#include "server/service/hosting/commands.h"
#include "server/service/methods/methods.h"
#include "server/service/views/values.h"
#include "server/training/explain/explanation.h"

namespace seinhuis::methods {
namespace {

std::optional<ElementRef> FindSeenPart(const views::Presenter& presenter,
                                       const views::Viewpoint& viewpoint, std::string_view key) {
  const Scenario& scenario = presenter.scenario();
  for (const StationId station : scenario.stations.ids()) {
    const Logic& logic = scenario.station(station).logic;
    for (const ElementId element : logic.elements.ids()) {
      const ElementRef part{station, element};
      const bool inside = logic.elements[element].kind >= Kind::kSeal;
      if (!inside && viewpoint.Sees(part) && presenter.KeyOf(part) == key) return part;
    }
  }
  return std::nullopt;
}

v1::ExplainResponse ExplanationOf(const hosting::Recorder& recorder,
                                  const views::Viewpoint& viewpoint, ElementRef part) {
  const Station& station = recorder.scenario().station(part.station);
  const std::optional<PostId> reader =
      viewpoint.post ? viewpoint.post->post : station.logic.elements[part.element].post;
  const explain::Explanation explanation = explain::ExplainPart(
      station, recorder.state().crewed.exercise().state(part.station), part.element, reader);

  // With the coach off, a trainee could otherwise try each lock without being refused.
  const bool tells_now = recorder.state().settings.coaching || !viewpoint.post;
  const auto fill = [&](const explain::Explanation::Sentence& sentence,
                        v1::ExplainResponse::Lock& out) {
    views::Fill(out.mutable_text(), sentence.text);
    out.set_applies(sentence.applies && tells_now);
    for (const ElementId element : sentence.parts) {
      const ElementRef other{part.station, element};
      if (viewpoint.Sees(other)) out.add_elements(recorder.presenter().KeyOf(other));
    }
  };
  v1::ExplainResponse response;
  for (const std::string& idea : explanation.ideas) response.add_ideas(idea);
  for (const auto& sentence : explanation.locks) fill(sentence, *response.add_locks());
  for (const auto& sentence : explanation.locked_by) fill(sentence, *response.add_locked_by());
  return response;
}

}  // namespace

// It advises nothing, so it is answered with the coach off and is not counted as a hint.
rpc::Result<> Explain(const CallContext& context, const v1::ExplainRequest& request) {
  if (request.element().empty()) return rpc::Fail(rpc::Code::kInvalidArgument, "name an element");
  return context.Submit(
      request.exercise(), [context, request](hosting::JobContext& hosted) -> rpc::Result<> {
        const auto post = hosting::PostAskedFor(hosted, context.caller, request.post(), "explain");
        if (!post) return tl::unexpected(post.error());
        const views::Presenter& presenter = hosted.recorder.presenter();
        const views::Viewpoint& viewpoint = presenter.ViewpointOf(*post);
        const auto part = FindSeenPart(presenter, viewpoint, request.element());
        if (!part) return rpc::Fail(rpc::Code::kNotFound, "this post sees no such element");
        return ReplyWhenDurable(hosted, context.call,
                                ExplanationOf(hosted.recorder, viewpoint, *part));
      });
}

}  // namespace seinhuis::methods
