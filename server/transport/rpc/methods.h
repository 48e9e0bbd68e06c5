#pragma once

#include <google/protobuf/descriptor.h>

#include <string>
#include <vector>

namespace seinhuis::rpc {

// The services of package seinhuis.v1.
[[nodiscard]] std::vector<const google::protobuf::ServiceDescriptor*> Services();

// "/seinhuis.v1.SeatService/Act"
[[nodiscard]] std::string PathOf(const google::protobuf::MethodDescriptor& method);

}  // namespace seinhuis::rpc
