#include "server/core/exercise/names.h"
#include "server/service/methods/methods.h"

namespace seinhuis::methods {
namespace {

// Unlike the other calls of a seat, one that names another's post is not audited. Nothing limits
// how often Attend is called, so it must never add to the journal.
rpc::Result<PostRef> PostAttended(const Scenario& scenario, const access::Caller& caller,
                                  const std::string& named) {
  std::optional<PostRef> own;
  if (caller.has_post()) own = ResolvePost(scenario, caller.seat).value();
  if (named.empty() && own) return *own;
  if (named.empty()) return rpc::Fail(rpc::Code::kInvalidArgument, "name a post");
  const Named<PostRef> post =
      ResolvePost(scenario, named, own ? std::optional(own->station) : std::nullopt);
  if (!post) return rpc::Fail(rpc::Code::kInvalidArgument, post.error().en);
  if (own && own != *post) {
    return rpc::Fail(rpc::Code::kPermissionDenied, "this code is for another post");
  }
  return *post;
}

}  // namespace

rpc::Result<> Attend(const CallContext& context, const v1::AttendRequest& request) {
  return context.SubmitUncounted(
      request.exercise(), [context, request](hosting::JobContext& hosted) {
        return PostAttended(hosted.recorder.scenario(), context.caller, request.post())
            .and_then([&](PostRef post) {
              hosted.seating.Attend(post, request.connection(), request.looking());
              return Reply(context.call, v1::AttendResponse());
            });
      });
}

}  // namespace seinhuis::methods
