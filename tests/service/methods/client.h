#pragma once

#include <memory>
#include <optional>
#include <string>

#include "server/transport/rpc/call.h"

namespace seinhuis::methods {

// One call over real gRPC, of any shape. Destroying it drops the call.
class Stream {
 public:
  // `method` is such as "/seinhuis.v1.SeatService/Act".
  Stream(const std::string& address, const std::string& method, const std::string& secret);
  ~Stream();

  void Send(const std::string& bytes);
  void SendLast(const std::string& bytes);
  // Nothing at the end of the call.
  [[nodiscard]] std::optional<std::string> Receive();
  // Passes over the responses that are left.
  [[nodiscard]] rpc::Status Finish();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace seinhuis::methods
