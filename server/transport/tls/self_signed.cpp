#include "server/transport/tls/self_signed.h"

#include <fmt/format.h>
#include <openssl/rand.h>

#include "server/transport/tls/addresses.h"
#include "server/transport/tls/openssl.h"

namespace seinhuis::tls {
namespace {

std::string NamesOfThisMachine() {
  std::string names = "DNS:localhost,IP:127.0.0.1,IP:::1";
  if (const std::string host = HostName(); !host.empty()) {
    names += fmt::format(",DNS:{0},DNS:{0}.local", host);
  }
  for (const std::string& address : LanAddresses()) names += ",IP:" + address;
  return names;
}

bool AddExtension(X509* certificate, int kind, const std::string& value) {
  const Owned<X509_EXTENSION> extension(X509V3_EXT_conf_nid(nullptr, nullptr, kind, value.c_str()));
  return extension && X509_add_ext(certificate, extension.get(), -1) == 1;
}

// Browsers reject a second certificate with the same issuer and serial number.
bool SetRandomSerial(X509* certificate) {
  std::uint64_t serial = 0;
  return RAND_bytes(reinterpret_cast<unsigned char*>(&serial), sizeof serial) == 1 &&
         ASN1_INTEGER_set_uint64(X509_get_serialNumber(certificate), serial | 1) == 1;
}

bool SetName(X509* certificate) {
  X509_NAME* name = X509_get_subject_name(certificate);
  const auto* text = reinterpret_cast<const unsigned char*>("Seinhuis");
  return X509_NAME_add_entry_by_NID(name, NID_commonName, MBSTRING_ASC, text, -1, -1, 0) == 1 &&
         X509_set_issuer_name(certificate, name) == 1;
}

// It starts a day back, for clients whose clock is behind.
bool SetValidity(X509* certificate, std::chrono::days lifetime) {
  const int days = static_cast<int>(lifetime.count());
  return X509_time_adj_ex(X509_getm_notBefore(certificate), -1, 0, nullptr) != nullptr &&
         X509_time_adj_ex(X509_getm_notAfter(certificate), days, 0, nullptr) != nullptr;
}

std::string TextOf(BIO* bio) {
  char* text = nullptr;
  const auto length = static_cast<std::size_t>(BIO_get_mem_data(bio, &text));
  return {text, length};
}

}  // namespace

std::optional<SelfSigned> MakeSelfSigned(std::chrono::days lifetime) {
  const Owned<EVP_PKEY> key(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"));
  const Owned<X509> owner(X509_new());
  const Owned<BIO> certificate_pem(BIO_new(BIO_s_mem()));
  const Owned<BIO> key_pem(BIO_new(BIO_s_mem()));
  X509* certificate = owner.get();
  const bool made =
      key && owner && certificate_pem && key_pem &&
      X509_set_version(certificate, X509_VERSION_3) == 1 && SetRandomSerial(certificate) &&
      SetName(certificate) && SetValidity(certificate, lifetime) &&
      AddExtension(certificate, NID_subject_alt_name, NamesOfThisMachine()) &&
      AddExtension(certificate, NID_basic_constraints, "critical,CA:FALSE") &&
      AddExtension(certificate, NID_ext_key_usage, "serverAuth") &&
      X509_set_pubkey(certificate, key.get()) == 1 &&
      X509_sign(certificate, key.get(), EVP_sha256()) > 0 &&
      PEM_write_bio_X509(certificate_pem.get(), certificate) == 1 &&
      PEM_write_bio_PrivateKey(key_pem.get(), key.get(), nullptr, nullptr, 0, nullptr, nullptr) ==
          1;
  if (!made) return std::nullopt;
  return SelfSigned{TextOf(certificate_pem.get()), TextOf(key_pem.get())};
}

}  // namespace seinhuis::tls
