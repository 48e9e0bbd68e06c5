find_package(OpenSSL REQUIRED)

seinhuis_library(access
  SOURCES authenticator.cpp codes.cpp pseudonyms.cpp
  USES seinhuis_runtime
  HIDES seinhuis_text OpenSSL::Crypto)
