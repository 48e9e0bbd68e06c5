#include "tests/benchmark/classroom.h"

#include <fmt/format.h>

#include "seinhuis/v1/seat.pb.h"
#include "tests/support/programs.h"

namespace seinhuis::bench {
namespace {

// As long as a UUID, and never used before.
std::string FreshCommandId() {
  static std::uint64_t commands = 0;
  return fmt::format("{:036}", ++commands);
}

}  // namespace

Request AsInstructor(const std::string& method, const google::protobuf::MessageLite& request) {
  return {"/seinhuis.v1." + method, std::string(support::TestServer::kToken),
          request.SerializeAsString()};
}

v1::Invitations Start(Loop& loop, ConnectionId instructor, const std::string& name) {
  v1::StartRequest request;
  request.set_name(name);
  return Decode<v1::Invitations>(
      loop.CallAndWait(instructor, AsInstructor("ExerciseService/Start", request)));
}

Request Instruction(const std::string& exercise, const std::string& statement) {
  v1::ActRequest request;
  request.set_exercise(exercise);
  request.set_command_id(FreshCommandId());
  request.set_text(statement);
  return AsInstructor("SeatService/Act", request);
}

std::string CodeOf(const v1::Invitations& exercise, const std::string& post) {
  for (const v1::Invitation& seat : exercise.seats()) {
    if (seat.post() == post) return seat.code();
  }
  throw std::runtime_error("there is no seat " + post);
}

std::uint64_t Accepted(const std::string& answer) {
  const auto response = Decode<v1::ActResponse>(answer);
  if (response.has_refusal()) throw std::runtime_error(response.refusal().text().en());
  return response.seq();
}

Seat::Seat(Loop& loop, const std::string& address, std::string code, OnChange changed)
    : loop_(loop), connection_(loop.Connect(address)), code_(std::move(code)) {
  v1::JoinRequest join;
  join.set_client_id(FreshCommandId());
  loop.Open(connection_, {"/seinhuis.v1.SeatService/Join", code_, join.SerializeAsString()},
            [this, changed = std::move(changed)](const std::string& bytes) {
              const auto update = Decode<v1::Update>(bytes);
              if (update.has_joined()) joined_as_ = update.joined().connection();
              has_snapshot_ |= update.has_snapshot();
              if (update.has_change() && changed) changed(update.seq());
            });
  loop.RunUntil([this] { return has_snapshot_; });
}

void Seat::Act(const std::string& action, OnChange accepted) {
  v1::ActRequest request;
  request.set_connection(joined_as_);
  request.set_command_id(FreshCommandId());
  request.set_text(action);
  loop_.Call(connection_, {"/seinhuis.v1.SeatService/Act", code_, request.SerializeAsString()},
             [accepted = std::move(accepted)](const std::string& answer) { accepted(Accepted(answer)); });
}

}  // namespace seinhuis::bench
