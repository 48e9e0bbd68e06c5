#include "server/service/methods/context.h"

#include <utility>

namespace seinhuis::service {
namespace {

constexpr int kMostAtLeisure = 64;

rpc::Result<> ExplainAbsence(const Errand& errand, const std::string& exercise) {
  return errand.InBackground([&registry = errand.context.registry, exercise] {
    return tl::unexpected(registry.WhyAbsent(exercise));
  });
}

}  // namespace

Context::Context(hosting::Premises& shared, const Catalogue& offered, std::string database_path)
    : premises(shared), catalogue(offered), database(std::move(database_path)) {}

rpc::Result<hosting::PresenterPtr> Context::PresenterOf(const std::string& exercise) {
  if (const auto host = registry.Find(exercise)) return host->presenter();
  return repertoire.Of(reader(), exercise);
}

Whereabouts Context::whereabouts() const {
  const std::scoped_lock lock(mutex_);
  return whereabouts_;
}

void Context::set_whereabouts(Whereabouts whereabouts) {
  const std::scoped_lock lock(mutex_);
  whereabouts_ = std::move(whereabouts);
}

rpc::Result<> Errand::Submit(const std::string& exercise, hosting::Host::Job job) const {
  const auto host = context.registry.Find(exercise);
  if (!host) return ExplainAbsence(*this, exercise);
  host->Submit(caller, call, std::move(job));
  return {};
}

rpc::Result<> Errand::SubmitStream(const std::string& exercise, hosting::Host::Job job) const {
  const auto host = context.registry.Find(exercise);
  if (!host) return ExplainAbsence(*this, exercise);
  host->SubmitStream(caller, call, std::move(job));
  return {};
}

rpc::Result<> Errand::InBackground(Work work) const {
  context.premises.runtime.InBackground([errand = *this, work = std::move(work)] {
    const rpc::Result<> done = errand.context.stopping ? tl::unexpected(kStopping) : work();
    if (!done) errand.call->Finish(done.error());
  });
  return {};
}

rpc::Result<> Errand::AtLeisure(Work work) const {
  if (context.at_leisure >= kMostAtLeisure) {
    call->Finish(
        {rpc::Code::kResourceExhausted, "too many reports, verifications and backups are waiting"});
    return {};
  }
  ++context.at_leisure;
  context.premises.runtime.AtLeisure([errand = *this, work = std::move(work)] {
    const rpc::Result<> done = errand.context.stopping ? tl::unexpected(kStopping) : work();
    --errand.context.at_leisure;
    if (!done) errand.call->Finish(done.error());
  });
  return {};
}

rpc::Result<> Reply(const rpc::CallPtr& call, const google::protobuf::Message& response) {
  call->Reply(response.SerializeAsString());
  return {};
}

rpc::Result<> ReplyWhenDurable(hosting::Desk& desk, const rpc::CallPtr& call,
                               const google::protobuf::Message& response) {
  desk.proceedings.Then(call, [call, bytes = response.SerializeAsString()] { call->Reply(bytes); });
  return {};
}

}  // namespace seinhuis::service
