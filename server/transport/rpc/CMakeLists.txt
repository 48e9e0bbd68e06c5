find_package(Protobuf REQUIRED)
find_package(gRPC CONFIG REQUIRED)

seinhuis_library(rpc SOURCES checked_call.cpp frame_session.cpp health.cpp methods.cpp
  USES seinhuis_messages
  HIDES seinhuis_text)

seinhuis_library(grpc
  SOURCES grpc_call.cpp grpc_queue.cpp grpc_server.cpp grpc_stream.cpp grpc_unary.cpp
          link_watchdog.cpp
  USES seinhuis_rpc seinhuis_runtime
  HIDES seinhuis_text seinhuis_wire gRPC::grpc++ gRPC::grpc++_reflection)
