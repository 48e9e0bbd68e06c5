#include "server/service/methods/context.h"

#include <utility>

namespace seinhuis::methods {
namespace {

constexpr std::size_t kMostQuickReadsWaiting = 4096;
constexpr std::size_t kMostSlowReadsWaiting = 64;

runtime::Task TaskOf(const CallContext& context, CallContext::Work work) {
  return [context, work = std::move(work)] {
    if (context.server.stopping) return context.call->Finish(kStopping);
    if (context.call->is_abandoned()) return context.call->Finish(kBrokenOff);
    if (const rpc::Result<> done = work(); !done) context.call->Finish(done.error());
  };
}

rpc::Result<> ExplainAbsence(const CallContext& context, const std::string& exercise) {
  return context.InBackground([&registry = context.server.registry, exercise] {
    return tl::unexpected(registry.WhyAbsent(exercise));
  });
}

}  // namespace

ServerContext::ServerContext(hosting::SharedServices& shared, const catalogue::Catalogue& offered,
                             std::string database_path)
    : shared(shared),
      catalogue(offered),
      database(std::move(database_path)),
      quick_reads(std::bind_front(&runtime::Runtime::InBackground, &shared.runtime),
                  runtime::Runtime::BackgroundThreads(), kMostQuickReadsWaiting),
      slow_reads(std::bind_front(&runtime::Runtime::OnSlowPool, &shared.runtime),
                 runtime::Runtime::SlowThreads(), kMostSlowReadsWaiting) {}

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

rpc::Result<> CallContext::SubmitUncounted(const std::string& exercise,
                                           hosting::Host::Job job) const {
  const auto host = server.registry.Find(exercise);
  if (!host) return ExplainAbsence(*this, exercise);
  host->SubmitUncounted(caller, call, std::move(job));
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
  server.quick_reads.Add(caller, call, TaskOf(*this, std::move(work)));
  return {};
}

rpc::Result<> CallContext::OnSlowPool(Work work) const {
  server.slow_reads.Add(caller, call, TaskOf(*this, std::move(work)));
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
