find_package(OpenSSL 3 REQUIRED)
seinhuis_library(tls SOURCES addresses.cpp certificate.cpp self_signed.cpp HIDES OpenSSL::Crypto)
