find_package(OpenSSL REQUIRED)

seinhuis_library(access
  SOURCES authenticator.cpp codes.cpp
  USES seinhuis_runtime
  HIDES OpenSSL::Crypto)
