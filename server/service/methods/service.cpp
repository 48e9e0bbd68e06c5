#include "server/service/methods/service.h"

#include <algorithm>
#include <utility>

#include "server/service/methods/methods.h"
#include "server/service/methods/metrics.h"
#include "server/transport/rpc/checked_call.h"
#include "server/transport/rpc/frame_session.h"

namespace seinhuis::methods {
namespace {

using rpc::Code;

constexpr std::chrono::seconds kGuessersWait{1};
constexpr int kMostGuessersWaiting = 1024;

const char* WhatItAllows(const access::Caller& caller) {
  if (caller.role == access::Role::kSeat) return "a seat's code does not allow that";
  if (caller.role == access::Role::kRoom) return "a room's code is only for enrolling";
  if (caller.role == access::Role::kObserver) return "an observer may only look";
  return caller.looks_on ? "a personal code does not allow that, and you are looking on"
                         : "a personal code does not allow that";
}

class CountedSession final : public rpc::Session {
 public:
  CountedSession(std::unique_ptr<rpc::Session> session, std::atomic<std::size_t>& count)
      : session_(std::move(session)), count_(count) {
    ++count_;
  }
  ~CountedSession() override { --count_; }

  bool Receive(std::string_view frame) override { return session_->Receive(frame); }
  void Sent(std::size_t bytes) override { session_->Sent(bytes); }

 private:
  const std::unique_ptr<rpc::Session> session_;
  std::atomic<std::size_t>& count_;
};

class LiveService final : public Service {
 public:
  LiveService(std::unique_ptr<db::Journal> journal, const Options& options)
      : journal_(std::move(journal)),
        catalogue_(options.bundled, options.own),
        authenticator_(options.token, journal_->code_key()),
        shared_{runtime_, *journal_, authenticator_, options.limits},
        context_(shared_, catalogue_, options.database) {}

  ~LiveService() override {
    Stop();
    runtime_.Stop();
    journal_.reset();  // Its last callbacks still need the rest.
  }

  [[nodiscard]] rpc::Result<> Resume() {
    return context_.registry.ResumeAll()
        .and_then([this] { return context_.classes.Start(); })
        .map([this] { context_.housekeeper.Start(); });
  }

  [[nodiscard]] const std::string& loss() const override { return journal_->loss(); }

  void Advertise(JoinAddresses join_addresses) override {
    context_.set_join_addresses(std::move(join_addresses));
  }

  void Stop() override {
    if (context_.stopping.exchange(true)) return;
    context_.housekeeper.Stop();
    context_.classes.Stop();
    context_.registry.CloseAll();
  }

  void Handle(const rpc::Request& request, const rpc::CallPtr& unchecked) override {
    const rpc::CallPtr call =
        rpc::CheckText(request.method, unchecked, [this](std::string_view text, bool dutch) {
          return shared_.pseudonyms.Reveal(text, dutch);
        });
    if (context_.stopping) return call->Finish(kStopping);
    const auto route = std::ranges::find(Routes(), request.method, &MethodRoute::path);
    if (route == Routes().end()) {
      return call->Finish({Code::kUnimplemented, "there is no such method"});
    }

    auto caller = authenticator_.Admit(
        request.secret, [&] { return call->peer(); }, runtime::Clock::now());
    if (!caller) return TurnAway(caller.error(), call);
    if (!route->Allows(*caller)) {
      ++traffic_.wrong_role;
      return call->Finish({Code::kPermissionDenied, WhatItAllows(*caller)});
    }
    ++traffic_.calls[route - Routes().begin()];
    const rpc::Result<> taken = route->run({context_, std::move(*caller), call}, request.body);
    if (!taken) call->Finish(taken.error());
  }

  std::unique_ptr<rpc::Session> Open(std::string peer,
                                     std::shared_ptr<rpc::FrameSink> sink) override {
    if (traffic_.sessions >= shared_.limits.connections) return nullptr;
    return std::make_unique<CountedSession>(
        rpc::OpenFrameSession(*this, std::move(peer), std::move(sink)), traffic_.sessions);
  }

  bool IsInstructor(std::string_view peer, std::string_view secret) override {
    const auto caller = authenticator_.Admit(
        secret, [&] { return std::string(peer); }, runtime::Clock::now());
    return caller && caller->is_instructor();
  }

  std::string Metrics() override { return FormatMetrics(context_, traffic_); }

 private:
  void TurnAway(access::Denial denial, const rpc::CallPtr& call) {
    if (denial == access::Denial::kUnknown) {
      ++traffic_.unknown_secrets;
      return call->Finish({Code::kUnauthenticated,
                           "the code or token is wrong, was revoked, or its exercise has ended"});
    }
    ++traffic_.throttled;
    const rpc::Status status{
        Code::kResourceExhausted,
        "too many wrong codes came from this address; check yours and try again"};
    if (guessers_waiting_ >= kMostGuessersWaiting) return call->Finish(status);
    ++guessers_waiting_;
    runtime_.After(kGuessersWait, [this, call, status] {
      --guessers_waiting_;
      call->Finish(status);
    });
  }

  runtime::Runtime runtime_;  // First, so that it outlives every strand.
  std::unique_ptr<db::Journal> journal_;
  const catalogue::Catalogue catalogue_;
  access::Authenticator authenticator_;
  hosting::SharedServices shared_;
  ServerContext context_;
  Traffic traffic_;
  std::atomic<int> guessers_waiting_ = 0;
};

}  // namespace

tl::expected<std::unique_ptr<Service>, std::string> Service::Start(const Options& options) {
  auto journal = db::Journal::Open(options.database);
  if (!journal) return tl::unexpected(options.database + ": " + journal.error().cause);
  auto service = std::make_unique<LiveService>(std::move(*journal), options);
  if (const rpc::Result<> resumed = service->Resume(); !resumed) {
    return tl::unexpected(options.database + ": " + resumed.error().message);
  }
  return service;
}

}  // namespace seinhuis::methods
