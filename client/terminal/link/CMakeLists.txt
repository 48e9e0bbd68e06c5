find_package(OpenSSL REQUIRED)

seinhuis_library(terminal_link
  SOURCES connect.cpp endpoint.cpp feed.cpp scene.cpp server.cpp
  USES seinhuis_language seinhuis_messages
  HIDES seinhuis_stubs seinhuis_text seinhuis_wire OpenSSL::Crypto)
