find_package(OpenSSL REQUIRED)

seinhuis_library(access
  SOURCES authenticator.cpp codes.cpp HIDES OpenSSL::Crypto)
