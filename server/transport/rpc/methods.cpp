#include "server/transport/rpc/methods.h"

#include "seinhuis/v1/audit.pb.h"
#include "seinhuis/v1/class.pb.h"
#include "seinhuis/v1/server.pb.h"

namespace seinhuis::rpc {

std::vector<const google::protobuf::ServiceDescriptor*> Services() {
  std::vector<const google::protobuf::ServiceDescriptor*> services;
  // One message of each file that has a service.
  for (const auto* message :
       {v1::ActRequest::descriptor(), v1::StartRequest::descriptor(), v1::ReadRequest::descriptor(),
        v1::ClientFrame::descriptor(), v1::Room::descriptor(), v1::Course::descriptor()}) {
    for (int i = 0; i < message->file()->service_count(); ++i) {
      services.push_back(message->file()->service(i));
    }
  }
  return services;
}

std::string PathOf(const google::protobuf::MethodDescriptor& method) {
  return "/" + method.service()->full_name() + "/" + method.name();
}

}  // namespace seinhuis::rpc
