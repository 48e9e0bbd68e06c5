#include "server/service/hosting/seating.h"

#include <fmt/format.h>

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/core/exercise/outlook.h"
#include "server/service/hosting/picture.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::hosting {
namespace {

using Hold = Tenancy::Hold;
using rpc::Code;

constexpr std::size_t kLongestName = 64;

const rpc::Status kRevoked{Code::kUnauthenticated, "this code has been revoked"};

rpc::Result<std::string> OperatorName(const access::Caller& caller, std::string_view asked) {
  std::string name(Trim(asked));
  if (name.empty()) return caller.is_instructor() ? kInstructorName : "trainee";
  if (name.size() > kLongestName ||
      std::ranges::any_of(name, [](unsigned char c) { return c < ' ' || c == 0x7f; })) {
    return rpc::Fail(
        Code::kInvalidArgument,
        fmt::format("a name is one line of at most {} bytes, without control characters",
                    kLongestName));
  }
  if (SameWord(name, kRobotName) || SameWord(name, kServerName) ||
      (SameWord(name, kInstructorName) && !caller.is_instructor())) {
    return rpc::Fail(Code::kInvalidArgument,
                     fmt::format("the audit uses the name '{}' itself; choose another", name));
  }
  return name;
}

}  // namespace

Seating::Seating(Proceedings& proceedings, Premises& premises, db::Revocations revocations)
    : proceedings_(proceedings), premises_(premises), revocations_(std::move(revocations)) {}

access::Caller Seating::HolderOf(const std::string& seat) const {
  const auto count = revocations_.find(seat);
  return {.role = seat == access::kObserverSeat ? access::Role::kObserver : access::Role::kSeat,
          .exercise = proceedings_.id(),
          .seat = seat,
          .revocations = count == revocations_.end() ? 0 : count->second};
}

bool Seating::IsRevoked(const access::Caller& caller) const {
  return !caller.is_instructor() && caller != HolderOf(caller.seat);
}

std::vector<access::Caller> Seating::CodeHolders() const {
  const Scenario& scenario = proceedings_.scenario();
  std::vector<access::Caller> holders;
  holders.reserve(scenario.seats.size() + 1);
  for (const PostRef post : scenario.seats) holders.push_back(HolderOf(NameOf(scenario, post)));
  holders.push_back(HolderOf(std::string(access::kObserverSeat)));
  return holders;
}

void Seating::IssueCodes() {
  for (const access::Caller& holder : CodeHolders()) premises_.doorkeeper.Issue(holder);
}

const Tenancy& Seating::TenancyOf(PostRef post) const {
  static const Tenancy never_taken;
  const auto found = proceedings_.standing().seats.find(post);
  return found == proceedings_.standing().seats.end() ? never_taken : found->second;
}

rpc::Result<> Seating::Join(const access::Caller& caller, PostRef post,
                            const v1::JoinRequest& request, const rpc::CallPtr& call) {
  const auto name = OperatorName(caller, request.name());
  if (!name) return tl::unexpected(name.error());
  if (auto room = proceedings_.gallery().HasRoomFor(caller); !room) return room;
  const Tenancy before = TenancyOf(post);
  const std::uint64_t client = request.client_id().empty() ? 0 : Fingerprint(request.client_id());
  const bool same_client = client != 0 && client == before.client;
  if (request.rejoin() && before.connection != 0 && !same_client) {
    return rpc::Fail(Code::kAborted, "the seat was taken over or freed while the link was down");
  }

  const std::string seat = NameOf(proceedings_.scenario(), post);
  Text action = same_client ? Text{"rejoined", "kwam terug"} : Text{"joined", "nam plaats"};
  if (before.hold != Hold::kFree && !same_client) {
    action = {"took the seat over from " + before.name, "nam de plaats over van " + before.name};
    proceedings_.Notify(
        MakeNotice("taken-over", seat,
                   {fmt::format("{} took {} over from {}", *name, seat, before.name),
                    fmt::format("{} nam {} over van {}", *name, seat, before.name)}));
  } else if (before.hold == Hold::kAway) {
    proceedings_.Notify(MakeNotice("link-restored", seat,
                                   {fmt::format("{} is back at {}", *name, seat),
                                    fmt::format("{} is terug op {}", *name, seat)}));
  }
  const db::Seq connection = proceedings_.standing().seq + 1;
  Change(post, {Hold::kPresent, *name, before.name, client, connection},
         {.who = *name, .post = seat, .action = std::move(action)});
  links_[connection] = call;
  ++premises_.counters.seats;

  // Its seq is the client's own, which has seen nothing new yet.
  v1::Update joined = Stamped(request.after_seq(), proceedings_.standing().exercise().now());
  joined.mutable_joined()->set_exercise(proceedings_.id());
  joined.mutable_joined()->set_post(seat);
  joined.mutable_joined()->set_connection(connection);
  joined.mutable_joined()->set_name(*name);
  auto admit = proceedings_.gallery().Admit(proceedings_.standing(), post, request.after_seq(),
                                            caller, call);
  proceedings_.Then([this, caller, call, connection, previous = before.connection,
                     admit = std::move(admit),
                     joined = joined.SerializeAsString()](const Proceedings::Outcome& outcome) {
    if (!outcome) return Unlink(connection, outcome.error());
    Unlink(previous, {Code::kAborted, "the seat has been taken over"});
    if (IsRevoked(caller)) return Unlink(connection, kRevoked);
    if (!links_.contains(connection)) return;  // The client has gone meanwhile.
    call->Write(std::make_shared<const std::string>(joined));
    admit();
  });
  return {};
}

rpc::Result<> Seating::Watch(const access::Caller& caller, std::optional<PostRef> post,
                             db::Seq after, const rpc::CallPtr& call) {
  if (auto room = proceedings_.gallery().HasRoomFor(caller); !room) return room;
  auto admit = proceedings_.gallery().Admit(proceedings_.standing(), post, after, caller, call);
  proceedings_.Then(call, [this, caller, call, admit = std::move(admit)] {
    IsRevoked(caller) ? call->Finish(kRevoked) : admit();
  });
  return {};
}

void Seating::Leave(PostRef post, db::Seq connection) {
  Tenancy tenancy = TenancyOf(post);
  if (tenancy.hold == Hold::kFree || tenancy.connection != connection) return;
  tenancy.hold = Hold::kFree;
  Change(post, tenancy,
         {.who = tenancy.name,
          .post = NameOf(proceedings_.scenario(), post),
          .action = {"left", "vertrok"}});
  proceedings_.Then([this, connection](const Proceedings::Outcome& outcome) {
    if (outcome) Unlink(connection, {});
  });
}

v1::Record Seating::Free(PostRef post, Minute minute) {
  Tenancy tenancy = TenancyOf(post);
  tenancy.hold = Hold::kFree;
  tenancy.client = 0;
  const db::Seq connection = tenancy.connection;
  v1::Record record = Change(post, std::move(tenancy), std::move(minute));
  proceedings_.Then([this, connection](const Proceedings::Outcome& outcome) {
    if (outcome) Unlink(connection, {Code::kAborted, "the instructor has freed the seat"});
  });
  return record;
}

void Seating::Revoke(std::optional<PostRef> post) {
  const access::Caller old =
      HolderOf(post ? NameOf(proceedings_.scenario(), *post) : std::string(access::kObserverSeat));
  Minute minute{
      .who = kInstructorName,
      .action = {"revoked the code of " + old.seat, "trok de code van " + old.seat + " in"}};
  db::Seq connection = 0;
  if (post) {
    Tenancy tenancy = TenancyOf(*post);
    connection = tenancy.connection;
    tenancy.hold = Hold::kFree;
    tenancy.client = 0;
    Change(*post, std::move(tenancy), std::move(minute));
  } else {
    proceedings_.Note(std::move(minute));
  }
  proceedings_.write().revocations[old.seat] = old.revocations + 1;
  proceedings_.Then([this, old, connection](const Proceedings::Outcome& outcome) {
    if (!outcome) return;
    revocations_[old.seat] = old.revocations + 1;
    premises_.doorkeeper.Withdraw(old);
    premises_.doorkeeper.Issue(HolderOf(old.seat));
    Unlink(connection, kRevoked);
    proceedings_.gallery().Dismiss([&](const auto& caller, const auto&) { return caller == old; },
                                   kRevoked);
  });
}

// Whoever had the seat no longer holds its buttons down.
v1::Record Seating::Change(PostRef post, Tenancy tenancy, Minute minute) {
  const bool was_present = TenancyOf(post).hold == Hold::kPresent;
  runtime::LogInfo("seat", {{"exercise", proceedings_.id()},
                            {"post", NameOf(proceedings_.scenario(), post)},
                            {"operator", minute.who},
                            {"action", minute.action.en}});
  away_since_.erase(post);
  minute.amendment.seat.emplace(post, std::move(tenancy));
  v1::Record record = proceedings_.Note(std::move(minute));
  if (!was_present) return record;
  for (std::string& button : HeldButtons(proceedings_.standing().exercise(), post)) {
    const language::Push release{language::Push::Way::kRelease, std::move(button)};
    proceedings_.Note(proceedings_.shift().Act(kServerName, post, release).value_or(History()));
  }
  return record;
}

void Seating::Unlink(db::Seq connection, const rpc::Status& status) {
  const auto link = links_.extract(connection);
  if (!link) return;
  --premises_.counters.seats;
  link.mapped()->Finish(status);
  proceedings_.gallery().Dismiss(
      [&](const auto&, const rpc::Call& call) { return &call == link.mapped().get(); }, status);
}

void Seating::Dropped(const rpc::CallPtr& call) {
  premises_.counters.seats -=
      std::erase_if(links_, [&](const auto& link) { return link.second == call; });
  // It may not have been admitted yet.
  proceedings_.Then([this, call](const Proceedings::Outcome&) {
    proceedings_.gallery().Dismiss(
        [&](const auto&, const rpc::Call& one) { return &one == call.get(); }, {});
  });
}

void Seating::Reconcile() {
  for (const auto& [post, tenancy] : proceedings_.standing().seats) {
    if (tenancy.hold == Hold::kPresent && !links_.contains(tenancy.connection)) LoseLink(post);
    if (tenancy.hold != Hold::kAway) {
      away_since_.erase(post);
      continue;
    }
    const auto now = runtime::Clock::now();
    if (now - away_since_.try_emplace(post, now).first->second < premises_.limits.keep_seat)
      continue;
    Tenancy freed = tenancy;
    freed.hold = Hold::kFree;
    Change(
        post, freed,
        {.who = freed.name,
         .post = NameOf(proceedings_.scenario(), post),
         .action = {"did not come back; the seat is free", "kwam niet terug; de plaats is vrij"}});
  }
}

void Seating::LoseLink(PostRef post) {
  const std::string seat = NameOf(proceedings_.scenario(), post);
  Tenancy tenancy = TenancyOf(post);
  tenancy.hold = Hold::kAway;
  Change(post, tenancy,
         {.who = tenancy.name, .post = seat, .action = {"lost the link", "verloor de verbinding"}});
  proceedings_.Notify(
      MakeNotice("link-lost", seat,
                 {fmt::format("The link with {} at {} is lost", tenancy.name, seat),
                  fmt::format("De verbinding met {} op {} is verbroken", tenancy.name, seat)}));
  ++premises_.counters.links_lost;
}

void Seating::Close(const rpc::Status& status) {
  while (!links_.empty()) Unlink(links_.begin()->first, status);
  proceedings_.gallery().Dismiss([](const auto&, const auto&) { return true; }, status);
  away_since_.clear();
}

void Seating::WithdrawCodes() {
  for (const access::Caller& holder : CodeHolders()) premises_.doorkeeper.Withdraw(holder);
}

}  // namespace seinhuis::hosting
