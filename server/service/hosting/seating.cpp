#include "server/service/hosting/seating.h"

#include <fmt/format.h>

#include <algorithm>

#include "server/core/exercise/post_view.h"
#include "server/service/access/codes.h"
#include "server/service/hosting/attendance.h"
#include "server/service/hosting/fixed_records.h"
#include "server/service/hosting/operator_name.h"
#include "server/service/hosting/updates.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::hosting {
namespace {

using Hold = Occupant::Hold;
using rpc::Code;

}  // namespace

Seating::Seating(Recorder& recorder, SeatRateLimiter& rate_limiter, SharedServices& shared,
                 db::Revocations revocations)
    : recorder_(recorder),
      rate_limiter_(rate_limiter),
      shared_(shared),
      revocations_(std::move(revocations)) {}

access::Caller Seating::HolderOf(const std::string& seat) const {
  const auto count = revocations_.find(seat);
  return {.role = seat == access::kObserverSeat ? access::Role::kObserver : access::Role::kSeat,
          .exercise = recorder_.id(),
          .seat = seat,
          .revocations = count == revocations_.end() ? 0 : count->second};
}

rpc::Result<> Seating::CheckCode(const access::Caller& caller) const {
  if (caller.is_instructor()) return {};
  if (caller.is_trainee()) {
    if (!shared_.authenticator.IsCurrent(caller)) return tl::unexpected(kMoved);
  } else if (caller.revocations != HolderOf(caller.seat).revocations) {
    return tl::unexpected(kRevoked);
  }
  return {};
}

std::vector<access::Caller> Seating::CodeHolders() const {
  const Scenario& scenario = recorder_.scenario();
  std::vector<access::Caller> holders;
  holders.reserve(scenario.seats.size() + 1);
  for (const PostRef post : scenario.seats) holders.push_back(HolderOf(NameOf(scenario, post)));
  holders.push_back(HolderOf(std::string(access::kObserverSeat)));
  return holders;
}

void Seating::IssueCodes() {
  for (const access::Caller& holder : CodeHolders()) shared_.authenticator.Issue(holder);
}

const Occupant& Seating::OccupantOf(PostRef post) const {
  static const Occupant never_taken;
  const auto found = recorder_.state().seats.find(post);
  return found == recorder_.state().seats.end() ? never_taken : found->second;
}

std::string Seating::NameOfCaller(const access::Caller& caller, PostRef post) const {
  if (caller.is_trainee()) return caller.pseudonym;
  const Occupant& occupant = OccupantOf(post);
  if (occupant.hold != Hold::kFree &&
      caller.acts_as_instructor() == IsInstructorsName(occupant.name)) {
    return occupant.name;
  }
  return caller.acts_as_instructor() ? kInstructorName : "";
}

rpc::Result<> Seating::Join(const access::Caller& caller, PostRef post,
                            const v1::JoinRequest& request, const rpc::CallPtr& call) {
  const auto name = OperatorName(caller, request, OccupantOf(post));
  if (!name) return tl::unexpected(name.error());
  if (auto room = recorder_.broadcaster().HasRoomFor(caller); !room) return room;
  const Occupant before = OccupantOf(post);
  const std::uint64_t client = request.client_id().empty() ? 0 : Fingerprint(request.client_id());
  const bool same_client = client != 0 && client == before.client;
  // Whoever had a trainee's post before them has no claim to it.
  const bool contested = !caller.is_trainee() || before.hold != Hold::kFree;
  if (request.rejoin() && before.connection != 0 && !same_client && contested) {
    return rpc::Fail(Code::kAborted, "the seat was taken over or freed while the link was down");
  }

  const std::string seat = NameOf(recorder_.scenario(), post);
  Text action = same_client ? Text{"rejoined", "kwam terug"} : Text{"joined", "nam plaats"};
  if (same_client && IsFirstName(before.name, *name)) action = kGaveName;
  // A trainee is the same person on any device.
  const bool same_person = same_client || before.name == caller.pseudonym;
  if (before.hold != Hold::kFree && !same_person) {
    action = {"took the seat over from " + before.name, "nam de plaats over van " + before.name};
    recorder_.Notify(MakeNotice("taken-over", seat,
                                {fmt::format("{} took {} over from {}", *name, seat, before.name),
                                 fmt::format("{} nam {} over van {}", *name, seat, before.name)}));
  } else if (before.hold == Hold::kAway) {
    recorder_.Notify(MakeNotice("link-restored", seat,
                                {fmt::format("{} is back at {}", *name, seat),
                                 fmt::format("{} is terug op {}", *name, seat)}));
  }
  const ConnectionId connection = access::RandomNumber();
  Change(post, {Hold::kPresent, *name, client, connection, before.name, before.connection},
         {.who = *name, .post = seat, .action = std::move(action)});
  links_[connection] = call;
  ++shared_.counters.seats;

  // Its seq is the client's own, which has seen nothing new yet.
  v1::Update joined = Stamped(request.after_seq(), recorder_.state().exercise().now());
  joined.mutable_joined()->set_exercise(recorder_.id());
  joined.mutable_joined()->set_post(seat);
  joined.mutable_joined()->set_connection(connection);
  joined.mutable_joined()->set_name(*name);
  auto admit =
      recorder_.broadcaster().Admit(recorder_.state(), post, request.after_seq(), caller, call);
  recorder_.WhenDurable([this, caller, call, connection, previous = before.connection,
                         admit = std::move(admit),
                         joined = joined.SerializeAsString()](const Recorder::Outcome& outcome) {
    if (!outcome) return Unlink(connection, outcome.error());
    Unlink(previous, {Code::kAborted, "the seat has been taken over"});
    if (const auto good = CheckCode(caller); !good) return Unlink(connection, good.error());
    if (!links_.contains(connection)) return;  // The client has gone meanwhile.
    call->Write(std::make_shared<const std::string>(joined));
    admit();
  });
  return {};
}

rpc::Result<> Seating::Watch(const access::Caller& caller, std::optional<PostRef> post,
                             db::Seq after, const rpc::CallPtr& call) {
  if (auto room = recorder_.broadcaster().HasRoomFor(caller); !room) return room;
  auto admit = recorder_.broadcaster().Admit(recorder_.state(), post, after, caller, call);
  recorder_.WhenDurable(call, [this, caller, call, admit = std::move(admit)] {
    const rpc::Result<> good = CheckCode(caller);
    good ? admit() : call->Finish(good.error());
  });
  return {};
}

void Seating::Leave(PostRef post, ConnectionId connection) {
  Occupant occupant = OccupantOf(post);
  if (occupant.hold == Hold::kFree || occupant.connection != connection) return;
  occupant.hold = Hold::kFree;
  Change(post, occupant,
         {.who = occupant.name,
          .post = NameOf(recorder_.scenario(), post),
          .action = {"left", "vertrok"}});
  recorder_.WhenDurable([this, connection](const Recorder::Outcome& outcome) {
    if (outcome) Unlink(connection, {});
  });
}

void Seating::Attend(PostRef post, ConnectionId connection, bool looking) {
  if (OccupantOf(post).connection != connection) return;
  attention_.Hear(post, connection, looking, Attention::Clock::now());
}

void Seating::ShowAttention() {
  for (const auto& [post, occupant] : recorder_.state().seats) {
    recorder_.ShowLooking(post, attention_.IsLooking(post, occupant, Attention::Clock::now()));
  }
}

v1::Record Seating::Free(PostRef post, ServerRecord server_record) {
  Occupant occupant = OccupantOf(post);
  occupant.hold = Hold::kFree;
  occupant.client = 0;
  const ConnectionId connection = occupant.connection;
  v1::Record record = Change(post, std::move(occupant), std::move(server_record));
  recorder_.WhenDurable([this, connection](const Recorder::Outcome& outcome) {
    if (outcome) Unlink(connection, {Code::kAborted, "the instructor has freed the seat"});
  });
  return record;
}

void Seating::SendAway(PostRef post, const std::string& pseudonym) {
  Occupant occupant = OccupantOf(post);
  ConnectionId connection = 0;
  if (occupant.hold != Hold::kFree && occupant.name == pseudonym) {
    connection = occupant.connection;
    occupant.hold = Hold::kFree;
    occupant.client = 0;
    Change(post, std::move(occupant),
           {.who = pseudonym,
            .post = NameOf(recorder_.scenario(), post),
            .action = {"was called away", "werd weggeroepen"}});
  }
  recorder_.WhenDurable([this, connection](const Recorder::Outcome&) {
    Unlink(connection, kMoved);
    recorder_.broadcaster().Dismiss(
        [&](const auto& caller, const auto&) { return caller.is_trainee() && !CheckCode(caller); },
        kMoved);
  });
}

void Seating::Revoke(std::optional<PostRef> post) {
  const access::Caller old =
      HolderOf(post ? NameOf(recorder_.scenario(), *post) : std::string(access::kObserverSeat));
  if (!revoking_.insert(old.seat).second) return;
  ServerRecord server_record{.who = kInstructorName,
                             .action = {std::string(kRevokedTheCodeOf) + old.seat,
                                        "trok de code van " + old.seat + " in"}};
  ConnectionId connection = 0;
  if (post) {
    Occupant occupant = OccupantOf(*post);
    connection = occupant.connection;
    occupant.hold = Hold::kFree;
    occupant.client = 0;
    Change(*post, std::move(occupant), std::move(server_record));
  } else {
    recorder_.Note(std::move(server_record));
  }
  recorder_.write().revocations[old.seat] = old.revocations + 1;
  recorder_.WhenDurable([this, old, connection](const Recorder::Outcome& outcome) {
    revoking_.erase(old.seat);
    if (!outcome) return;
    revocations_[old.seat] = old.revocations + 1;
    rate_limiter_.Reset(old.seat);  // The next holder does not pay for what this one did.
    shared_.authenticator.Withdraw(old);
    shared_.authenticator.Issue(HolderOf(old.seat));
    Unlink(connection, kRevoked);
    recorder_.broadcaster().Dismiss(
        [&](const auto& caller, const auto&) { return !caller.is_trainee() && !CheckCode(caller); },
        kRevoked);
  });
}

// Whoever had the seat no longer holds its buttons down.
v1::Record Seating::Change(PostRef post, Occupant occupant, ServerRecord server_record) {
  const bool was_present = OccupantOf(post).hold == Hold::kPresent;
  runtime::LogInfo("seat", {{"exercise", recorder_.id()},
                            {"post", NameOf(recorder_.scenario(), post)},
                            {"operator", server_record.who},
                            {"action", server_record.action.en}});
  away_since_.erase(post);
  server_record.change.seat.emplace(post, std::move(occupant));
  v1::Record record = recorder_.Note(std::move(server_record));
  if (!was_present) return record;
  for (std::string& button : HeldButtons(recorder_.state().exercise(), post)) {
    const language::Push release{language::Push::Gesture::kRelease, std::move(button)};
    recorder_.Note(recorder_.crewed().Act(kServerName, post, release).value_or(History()));
  }
  return record;
}

void Seating::Unlink(ConnectionId connection, const rpc::Status& status) {
  const auto link = links_.extract(connection);
  if (!link) return;
  --shared_.counters.seats;
  link.mapped()->Finish(status);
  recorder_.broadcaster().Dismiss(
      [&](const auto&, const rpc::Call& call) { return &call == link.mapped().get(); }, status);
}

void Seating::Dropped(const rpc::CallPtr& call) {
  shared_.counters.seats -=
      std::erase_if(links_, [&](const auto& link) { return link.second == call; });
  // It may not have been admitted yet.
  recorder_.WhenDurable([this, call](const Recorder::Outcome&) {
    recorder_.broadcaster().Dismiss(
        [&](const auto&, const rpc::Call& one) { return &one == call.get(); }, {});
  });
}

void Seating::Reconcile() {
  for (const auto& [post, occupant] : recorder_.state().seats) {
    if (occupant.hold == Hold::kPresent && !links_.contains(occupant.connection)) LoseLink(post);
    if (occupant.hold != Hold::kAway) {
      away_since_.erase(post);
      continue;
    }
    const auto now = runtime::Clock::now();
    if (now - away_since_.try_emplace(post, now).first->second < shared_.limits.keep_seat) continue;
    Occupant freed = occupant;
    freed.hold = Hold::kFree;
    Change(
        post, freed,
        {.who = freed.name,
         .post = NameOf(recorder_.scenario(), post),
         .action = {"did not come back; the seat is free", "kwam niet terug; de plaats is vrij"}});
  }
}

void Seating::LoseLink(PostRef post) {
  const std::string seat = NameOf(recorder_.scenario(), post);
  Occupant occupant = OccupantOf(post);
  occupant.hold = Hold::kAway;
  Change(
      post, occupant,
      {.who = occupant.name, .post = seat, .action = {"lost the link", "verloor de verbinding"}});
  recorder_.Notify(
      MakeNotice("link-lost", seat,
                 {fmt::format("The link with {} at {} is lost", occupant.name, seat),
                  fmt::format("De verbinding met {} op {} is verbroken", occupant.name, seat)}));
  ++shared_.counters.links_lost;
}

void Seating::Close(const rpc::Status& status) {
  while (!links_.empty()) Unlink(links_.begin()->first, status);
  recorder_.broadcaster().Dismiss([](const auto&, const auto&) { return true; }, status);
  away_since_.clear();
}

void Seating::WithdrawCodes() {
  for (const access::Caller& holder : CodeHolders()) shared_.authenticator.Withdraw(holder);
}

}  // namespace seinhuis::hosting
