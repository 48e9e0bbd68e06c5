#include "server/transport/tls/certificate.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <openssl/err.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <filesystem>

#include "server/transport/tls/openssl.h"
#include "server/transport/tls/self_signed.h"

namespace seinhuis::tls {
namespace {

constexpr std::chrono::days kOwnLifetime{820};  // Apple's systems accept no more than 825.
constexpr std::size_t kMostPemBytes = 1 << 18;

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenFile = std::unique_ptr<std::FILE, CloseFile>;

tl::unexpected<std::string> Fault(const std::string& file, std::string_view cause) {
  ERR_clear_error();
  return tl::unexpected(fmt::format("{}: {}", file, cause));
}

tl::unexpected<std::string> SystemFault(const std::string& file) {
  return Fault(file, std::generic_category().message(errno));
}

tl::expected<std::string, std::string> ReadPem(const std::string& path) {
  const OpenFile file(std::fopen(path.c_str(), "re"));
  if (!file) return SystemFault(path);
  std::string text(kMostPemBytes, '\0');
  text.resize(std::fread(text.data(), 1, text.size(), file.get()));
  if (std::ferror(file.get()) != 0) return SystemFault(path);
  return text;
}

// The file appears whole, and private to the user.
tl::expected<void, std::string> WritePem(const std::string& path, const std::string& text) {
  std::string partial = path + ".partial-XXXXXX";
  const OpenFile file(::fdopen(::mkostemp(partial.data(), O_CLOEXEC), "w"));
  if (file && std::fputs(text.c_str(), file.get()) >= 0 && std::fflush(file.get()) == 0 &&
      ::fsync(::fileno(file.get())) == 0 && std::rename(partial.c_str(), path.c_str()) == 0) {
    return {};
  }
  tl::unexpected<std::string> fault = SystemFault(path);
  std::remove(partial.c_str());
  return fault;
}

template <typename T>
Owned<T> ParsePem(const std::string& pem, T* (*read)(BIO*, T**, pem_password_cb*, void*)) {
  const Owned<BIO> bio(BIO_new_mem_buf(pem.data(), static_cast<int>(pem.size())));
  // Without this, OpenSSL would ask for a passphrase at the terminal.
  const auto no_passphrase = [](char*, int, int, void*) { return -1; };
  return Owned<T>(read(bio.get(), nullptr, no_passphrase, nullptr));
}

bool HasExpired(const X509& certificate) {
  return X509_cmp_current_time(X509_get0_notAfter(&certificate)) <= 0;
}

std::string FingerprintOf(const X509& certificate) {
  std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
  X509_digest(&certificate, EVP_sha256(), digest.data(), nullptr);
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

// One that is merely unreadable is reported instead: a new one would void every invitation.
bool NeedsMaking(const std::string& chain_file) {
  if (::access(chain_file.c_str(), F_OK) != 0) return true;
  const auto certificate = ParsePem(ReadPem(chain_file).value_or(""), PEM_read_bio_X509);
  return certificate && HasExpired(*certificate);
}

}  // namespace

tl::expected<Certificate, std::string> LoadCertificate(const std::string& chain_file,
                                                       const std::string& key_file) {
  const auto chain_pem = ReadPem(chain_file);
  if (!chain_pem) return tl::unexpected(chain_pem.error());
  const auto key_pem = ReadPem(key_file);
  if (!key_pem) return tl::unexpected(key_pem.error());

  const auto certificate = ParsePem(*chain_pem, PEM_read_bio_X509);
  if (!certificate) return Fault(chain_file, "holds no certificate in PEM form");
  if (HasExpired(*certificate)) return Fault(chain_file, "the certificate has expired");
  const auto key = ParsePem(*key_pem, PEM_read_bio_PrivateKey);
  if (!key) return Fault(key_file, "holds no private key in PEM form without a passphrase");
  if (X509_check_private_key(certificate.get(), key.get()) != 1) {
    return Fault(key_file, "is not the key of " + chain_file);
  }
  return Certificate{*chain_pem, *key_pem, FingerprintOf(*certificate)};
}

tl::expected<Certificate, std::string> OwnCertificate(const std::string& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) return Fault(folder, error.message());
  // Two servers that start at once must not each write one of the files.
  const OpenFile lock(std::fopen(folder.c_str(), "re"));
  if (!lock) return SystemFault(folder);
  ::flock(::fileno(lock.get()), LOCK_EX);

  const std::string chain_file = folder + "/certificate.pem";
  const std::string key_file = folder + "/key.pem";
  if (!NeedsMaking(chain_file)) return LoadCertificate(chain_file, key_file);
  const std::optional<SelfSigned> made = MakeSelfSigned(kOwnLifetime);
  if (!made) return Fault(chain_file, "OpenSSL could not make a certificate");
  return WritePem(key_file, made->key)
      .and_then([&] { return WritePem(chain_file, made->certificate); })
      .and_then([&] { return LoadCertificate(chain_file, key_file); });
}

}  // namespace seinhuis::tls
