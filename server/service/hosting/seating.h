#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "seinhuis/v1/seat.pb.h"
#include "server/service/hosting/attention.h"
#include "server/service/hosting/recorder.h"
#include "server/service/hosting/seat_rate_limiter.h"

namespace seinhuis::hosting {

inline const rpc::Status kRevoked{rpc::Code::kUnauthenticated, "this code has been revoked"};
inline const rpc::Status kMoved{rpc::Code::kAborted, "this is no longer your place"};

// Who may come into one exercise, and who is there. Not thread-safe. A method that takes a call
// answers it, unless it returns an error.
class Seating {
 public:
  Seating(Recorder& recorder, SeatRateLimiter& rate_limiter, SharedServices& shared,
          db::Revocations revocations);

  // The holder of each seat's code, and last the observer.
  [[nodiscard]] std::vector<access::Caller> CodeHolders() const;
  void IssueCodes();
  void WithdrawCodes();

  [[nodiscard]] rpc::Result<> Join(const access::Caller& caller, PostRef post,
                                   const v1::JoinRequest& request, const rpc::CallPtr& call);
  [[nodiscard]] rpc::Result<> Watch(const access::Caller& caller, std::optional<PostRef> post,
                                    db::Seq after, const rpc::CallPtr& call);
  void Leave(PostRef post, ConnectionId connection);

  // A join that has been superseded is not heard.
  void Attend(PostRef post, ConnectionId connection, bool looking);
  // Once a tick, which bounds the updates that a client can cause. A seat's own stream keeps the
  // ticks coming, so silence needs no timer.
  void ShowAttention();

  // Puts out whoever has the seat, and journals that as `server_record`.
  v1::Record Free(PostRef post, ServerRecord server_record);
  // Puts out a trainee who no longer has this post, or has another code.
  void SendAway(PostRef post, const std::string& pseudonym);
  // Without a post, the observer's code. One that is on its way to the disk is not revoked twice.
  void Revoke(std::optional<PostRef> post);

  // The client of a stream has gone.
  void Dropped(const rpc::CallPtr& call);

  // Records what the links have done since the last turn: one that is down makes its seat wait,
  // and a seat that has waited too long is freed. It works from how things stand, so what a failed
  // write undid is simply done again.
  void Reconcile();
  [[nodiscard]] bool needs_ticks() const { return !away_since_.empty(); }

  // Finishes every stream.
  void Close(const rpc::Status& status);

  [[nodiscard]] const Occupant& OccupantOf(PostRef post) const;
  // For a call with a seat's code that names no connection: whoever is there now. It is never the
  // seat's former occupant, and never confuses the instructor with a trainee.
  [[nodiscard]] std::string NameOfCaller(const access::Caller& caller, PostRef post) const;
  // Fails if the code was revoked, or its trainee moved, after the call was let in.
  [[nodiscard]] rpc::Result<> CheckCode(const access::Caller& caller) const;

 private:
  [[nodiscard]] access::Caller HolderOf(const std::string& seat) const;
  v1::Record Change(PostRef post, Occupant occupant, ServerRecord server_record);
  void Unlink(ConnectionId connection, const rpc::Status& status);
  void LoseLink(PostRef post);

  Recorder& recorder_;
  SeatRateLimiter& rate_limiter_;
  SharedServices& shared_;
  db::Revocations revocations_;
  std::set<std::string> revoking_;              // The seats whose revocation is not yet durable.
  std::map<ConnectionId, rpc::CallPtr> links_;  // The streams that hold a seat, by connection.
  std::map<PostRef, runtime::Clock::time_point> away_since_;
  Attention attention_{shared_.limits.silent_after};
};

}  // namespace seinhuis::hosting
