#include "server/service/methods/context.h"

#include <utility>

namespace seinhuis::methods {
namespace {

constexpr int kMostSlowCalls = 64;

rpc::Result<> ExplainAbsence(const CallContext& context, const std::string& exercise) {
  return context.InBackground([&registry = context.server.registry, exercise] {
    return tl::unexpected(registry.WhyAbsent(exercise));
  });
}

}  // namespace

ServerContext::ServerContext(hosting::SharedServices& shared, const catalogue::Catalogue& offered,
                             std::string database_path)
    : shared(shared), catalogue(offered), database(std::move(database_path)) {}

rpc::Result<hosting::PresenterPtr> ServerContext::PresenterOf(const std::string& exercise) {
  if (const auto host = registry.Find(exercise)) return host->presenter();
  return scenarios.Of(reader(), exercise);
}

JoinAddresses ServerContext::join_addresses() const {
  const std::scoped_lock lock(mutex_);
  return join_addresses_;
}

void ServerContext::set_join_addresses(JoinAddresses join_addresses) {
  const std::scoped_lock lock(mutex_);
  join_addresses_ = std::move(join_addresses);
}

rpc::Result<> CallContext::Submit(const std::string& exercise, hosting::Host::Job job) const {
  const auto host = server.registry.Find(exercise);
  if (!host) return ExplainAbsence(*this, exercise);
  host->Submit(caller, call, std::move(job));
  return {};
}

rpc::Result<> CallContext::SubmitStream(const std::string& exercise, hosting::Host::Job job) const {
  const auto host = server.registry.Find(exercise);
  if (!host) return ExplainAbsence(*this, exercise);
  host->SubmitStream(caller, call, std::move(job));
  return {};
}

rpc::Result<> CallContext::SubmitAndRetry(const std::string& exercise, hosting::Host::Job job,
                                          hosting::Host::Opened done) const {
  const auto host = server.registry.Find(exercise);
  if (!host) return ExplainAbsence(*this, exercise);
  host->SubmitAndRetry(std::move(job), std::move(done));
  return {};
}

rpc::Result<> CallContext::InBackground(Work work) const {
  server.shared.runtime.InBackground([context = *this, work = std::move(work)] {
    const rpc::Result<> done = context.server.stopping ? tl::unexpected(kStopping) : work();
    if (!done) context.call->Finish(done.error());
  });
  return {};
}

rpc::Result<> CallContext::OnSlowPool(Work work) const {
  if (server.slow_calls >= kMostSlowCalls) {
    call->Finish(
        {rpc::Code::kResourceExhausted, "too many reports, verifications and backups are waiting"});
    return {};
  }
  ++server.slow_calls;
  server.shared.runtime.OnSlowPool([context = *this, work = std::move(work)] {
    const rpc::Result<> done = context.server.stopping ? tl::unexpected(kStopping) : work();
    --context.server.slow_calls;
    if (!done) context.call->Finish(done.error());
  });
  return {};
}

rpc::Result<> Reply(const rpc::CallPtr& call, const google::protobuf::Message& response) {
  call->Reply(response.SerializeAsString());
  return {};
}

rpc::Result<> ReplyWhenDurable(hosting::JobContext& hosted, const rpc::CallPtr& call,
                               const google::protobuf::Message& response) {
  hosted.recorder.WhenDurable(call,
                              [call, bytes = response.SerializeAsString()] { call->Reply(bytes); });
  return {};
}

}  // namespace seinhuis::methods
