#include "server/transport/rpc/health.h"

#include <google/protobuf/wrappers.pb.h>

#include <algorithm>

#include "server/transport/rpc/methods.h"

namespace seinhuis::rpc {
namespace {

// Each is one field numbered 1, and so is encoded as these are.
using HealthCheckRequest = google::protobuf::StringValue;
using HealthCheckResponse = google::protobuf::UInt32Value;
constexpr std::uint32_t kServing = 1;
constexpr std::uint32_t kServiceUnknown = 3;

// The empty name stands for the whole server.
bool IsServed(const std::string& name) {
  return name.empty() || std::ranges::any_of(Services(), [&](const auto* service) {
           return service->full_name() == name;
         });
}

}  // namespace

void Health::Handle(const Request& request, const CallPtr& call) {
  HealthCheckRequest asked;
  if (!asked.ParseFromArray(request.body.data(), static_cast<int>(request.body.size()))) {
    return call->Finish({Code::kInvalidArgument, "the request is malformed"});
  }
  HealthCheckResponse status;
  status.set_value(IsServed(asked.value()) ? kServing : kServiceUnknown);
  if (request.method == kWatch) {
    // The status never changes; the stream ends with the server.
    call->Write(std::make_shared<const std::string>(status.SerializeAsString()));
  } else if (status.value() == kServing) {
    call->Reply(status.SerializeAsString());
  } else {
    call->Finish({Code::kNotFound, "there is no such service"});
  }
}

}  // namespace seinhuis::rpc
