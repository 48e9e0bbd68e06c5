find_package(OpenSSL REQUIRED)

seinhuis_library(access SOURCES codes.cpp authenticator.cpp HIDES OpenSSL::Crypto)
