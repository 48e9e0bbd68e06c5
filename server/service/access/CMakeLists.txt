find_package(OpenSSL REQUIRED)

seinhuis_library(access SOURCES codes.cpp doorkeeper.cpp HIDES OpenSSL::Crypto)
