#pragma once

#include <openssl/pem.h>
#include <openssl/x509v3.h>

#include <memory>

namespace seinhuis::tls {

struct Free {
  void operator()(BIO* bio) const { BIO_free(bio); }
  void operator()(EVP_PKEY* key) const { EVP_PKEY_free(key); }
  void operator()(X509* certificate) const { X509_free(certificate); }
  void operator()(X509_EXTENSION* extension) const { X509_EXTENSION_free(extension); }
};

template <typename T>
using Owned = std::unique_ptr<T, Free>;

}  // namespace seinhuis::tls
