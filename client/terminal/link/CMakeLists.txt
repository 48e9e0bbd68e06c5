find_package(OpenSSL REQUIRED)
find_package(Protobuf REQUIRED)
find_package(gRPC CONFIG REQUIRED)

seinhuis_library(terminal_link
  SOURCES connect.cpp desk_feed.cpp endpoint.cpp feed.cpp scene.cpp server.cpp
  USES seinhuis_language seinhuis_messages seinhuis_wire
  HIDES seinhuis_text gRPC::grpc++ OpenSSL::Crypto)
