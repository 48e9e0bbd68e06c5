#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "seinhuis/v1/exercise.pb.h"
#include "tests/benchmark/loop.h"

// Seinhuis's own calls, as a client makes them.
namespace seinhuis::bench {

struct Turn {
  int side;  // 0 is Raalte's T, and 1 is Nijverdal.
  const char* action;
};

// Nijverdal is released, sends a train that is not there, and gets the line back.
inline constexpr std::array kBlockExchange = {Turn{0, "block 8"},
                                              Turn{1, "set handel uitrij reversed"},
                                              Turn{1, "set handel uitrij normal"},
                                              Turn{1, "block blok enkelspoor"},
                                              Turn{0, "unseal venster 6b"},
                                              Turn{0, "block 6 6b"}};

// `method` is such as "AuditService/Verify".
[[nodiscard]] Request AsInstructor(const std::string& method,
                                   const google::protobuf::MessageLite& request);

[[nodiscard]] v1::Invitations Start(Loop& loop, ConnectionId instructor, const std::string& name);
[[nodiscard]] Request Instruction(const std::string& exercise, const std::string& statement);
[[nodiscard]] std::string CodeOf(const v1::Invitations& exercise, const std::string& post);

// The sequence number of an action's record. Throws if it was refused.
std::uint64_t Accepted(const std::string& answer);

// The request as call number `call` of ServerService.Connect, and back.
[[nodiscard]] std::string FrameOf(std::uint32_t call, const Request& request);
[[nodiscard]] std::pair<std::uint32_t, std::string> Unframe(const std::string& frame);
inline constexpr const char* kConnect = "/seinhuis.v1.ServerService/Connect";

enum class Calls : std::uint8_t { kUnary, kOverOneStream };

// A seat on a connection of its own. It must not move while its loop runs.
class Seat {
 public:
  using OnChange = std::function<void(std::uint64_t seq)>;

  // Returns once it has its snapshot.
  Seat(Loop& loop, const std::string& address, std::string code, OnChange changed = {},
       Calls calls = Calls::kUnary);
  Seat(const Seat&) = delete;
  Seat& operator=(const Seat&) = delete;

  void Act(const std::string& action, OnChange accepted);

 private:
  void Updated(const std::string& bytes);

  Loop& loop_;
  ConnectionId connection_;
  std::string code_;
  OnChange changed_;
  std::optional<StreamId> frames_;
  OnChange awaited_;  // Over one stream, a seat has one action under way at a time.
  std::uint64_t joined_as_ = 0;
  bool has_snapshot_ = false;
};

}  // namespace seinhuis::bench
