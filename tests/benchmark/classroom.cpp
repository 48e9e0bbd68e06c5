#include "tests/benchmark/classroom.h"

#include <fmt/format.h>

#include "seinhuis/v1/seat.pb.h"
#include "seinhuis/v1/server.pb.h"
#include "tests/support/programs.h"

namespace seinhuis::bench {
namespace {

constexpr std::uint32_t kJoinCall = 1;
constexpr std::uint32_t kActCall = 2;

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

std::string FrameOf(std::uint32_t call, const Request& request) {
  v1::ClientFrame frame;
  frame.set_call(call);
  frame.mutable_open()->set_method(request.method);
  frame.mutable_open()->set_secret(request.secret);
  frame.mutable_open()->set_request(request.message);
  return frame.SerializeAsString();
}

std::pair<std::uint32_t, std::string> Unframe(const std::string& frame) {
  const auto decoded = Decode<v1::ServerFrame>(frame);
  if (!decoded.has_response()) throw std::runtime_error(decoded.end().message());
  return {decoded.call(), decoded.response()};
}

Seat::Seat(Loop& loop, const std::string& address, std::string code, OnChange changed, Calls calls)
    : loop_(loop),
      connection_(loop.Connect(address)),
      code_(std::move(code)),
      changed_(std::move(changed)) {
  v1::JoinRequest request;
  request.set_client_id(FreshCommandId());
  const Request join{"/seinhuis.v1.SeatService/Join", code_, request.SerializeAsString()};
  if (calls == Calls::kUnary) {
    loop.Open(connection_, join, [this](const std::string& update) { Updated(update); });
  } else {
    frames_ = loop.Open(connection_, {kConnect, "", FrameOf(kJoinCall, join)},
                        [this](const std::string& frame) {
                          const auto [call, response] = Unframe(frame);
                          if (call == kJoinCall) return Updated(response);
                          std::exchange(awaited_, nullptr)(Accepted(response));
                        });
  }
  loop.RunUntil([this] { return has_snapshot_; });
}

void Seat::Updated(const std::string& bytes) {
  const auto update = Decode<v1::Update>(bytes);
  if (update.has_joined()) joined_as_ = update.joined().connection();
  has_snapshot_ |= update.has_snapshot();
  if (update.has_change() && changed_) changed_(update.seq());
}

void Seat::Act(const std::string& action, OnChange accepted) {
  v1::ActRequest request;
  request.set_connection(joined_as_);
  request.set_command_id(FreshCommandId());
  request.set_text(action);
  const Request act{"/seinhuis.v1.SeatService/Act", code_, request.SerializeAsString()};
  if (frames_) {
    awaited_ = std::move(accepted);
    return loop_.Write(*frames_, FrameOf(kActCall, act));
  }
  loop_.Call(connection_, act, [accepted = std::move(accepted)](const std::string& answer) {
    accepted(Accepted(answer));
  });
}

}  // namespace seinhuis::bench
