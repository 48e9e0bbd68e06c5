#include "client/terminal/link/connect.h"

#include <fmt/format.h>
#include <grpc/support/log.h>
#include <grpcpp/create_channel.h>
#include <grpcpp/security/credentials.h>
#include <grpcpp/security/tls_credentials_options.h>
#include <openssl/pem.h>
#include <openssl/sha.h>

#include <array>
#include <atomic>
#include <cstdlib>

#include "proto/common/wire/wire.h"

namespace seinhuis::terminal {
namespace {

namespace tls = grpc::experimental;
using Credentials = std::shared_ptr<grpc::ChannelCredentials>;
using Flag = std::shared_ptr<std::atomic<bool>>;

std::string FingerprintOf(const grpc::string_ref& pem) {
  const std::unique_ptr<BIO, decltype(&BIO_free)> input(
      BIO_new_mem_buf(pem.data(), static_cast<int>(pem.size())), BIO_free);
  const std::unique_ptr<X509, decltype(&X509_free)> certificate(
      PEM_read_bio_X509(input.get(), nullptr, nullptr, nullptr), X509_free);
  std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
  if (!certificate || X509_digest(certificate.get(), EVP_sha256(), digest.data(), nullptr) != 1) {
    return "";
  }
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

// Accepts the one certificate with this fingerprint, whatever its names, dates and signer; or any
// certificate, if the fingerprint is empty.
class PinVerifier : public tls::ExternalCertificateVerifier {
 public:
  PinVerifier(std::string fingerprint, Flag mismatch)
      : fingerprint_(std::move(fingerprint)), mismatch_(std::move(mismatch)) {}

  bool Verify(tls::TlsCustomVerificationCheckRequest* request,
              std::function<void(grpc::Status)> /*callback*/, grpc::Status* verdict) override {
    if (!fingerprint_.empty() && FingerprintOf(request->peer_cert()) != fingerprint_) {
      *mismatch_ = true;
      *verdict = grpc::Status(grpc::StatusCode::UNAUTHENTICATED, "not the pinned certificate");
    }
    return true;  // The verdict is in.
  }

  void Cancel(tls::TlsCustomVerificationCheckRequest* /*request*/) override {}

 private:
  std::string fingerprint_;
  Flag mismatch_;
};

// A certificate that has signed nothing, and whose key is gone.
std::string UselessAuthority() {
  const std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)> key(
      EVP_PKEY_Q_keygen(nullptr, nullptr, "ED25519"), EVP_PKEY_free);
  const std::unique_ptr<X509, decltype(&X509_free)> certificate(X509_new(), X509_free);
  X509_gmtime_adj(X509_getm_notBefore(certificate.get()), 0);
  X509_gmtime_adj(X509_getm_notAfter(certificate.get()), 0);
  X509_set_pubkey(certificate.get(), key.get());
  X509_sign(certificate.get(), key.get(), nullptr);

  const std::unique_ptr<BIO, decltype(&BIO_free)> output(BIO_new(BIO_s_mem()), BIO_free);
  PEM_write_bio_X509(output.get(), certificate.get());
  std::string pem(BIO_ctrl_pending(output.get()), '\0');
  BIO_read(output.get(), pem.data(), static_cast<int>(pem.size()));
  return pem;
}

Credentials Pinned(const std::string& fingerprint, const Flag& mismatch) {
  tls::TlsChannelCredentialsOptions options;
  // Given no authority, gRPC loads all of the system's, which is slow and fails where it has none.
  options.set_certificate_provider(
      std::make_shared<tls::StaticDataCertificateProvider>(UselessAuthority()));
  options.watch_root_certs();
  options.set_verify_server_certs(false);
  options.set_check_call_host(false);
  options.set_certificate_verifier(
      tls::ExternalCertificateVerifier::Create<PinVerifier>(fingerprint, mismatch));
  return tls::TlsCredentials(options);
}

// Null if the connection fails, takes too long, or is no longer wanted.
std::shared_ptr<grpc::Channel> Connect(const Endpoint& endpoint, const Credentials& credentials,
                                       std::chrono::steady_clock::time_point deadline,
                                       const std::stop_token& stop) {
  constexpr std::chrono::milliseconds kGlance{100};
  grpc::ChannelArguments arguments;
  arguments.SetMaxReceiveMessageSize(wire::kMostResponseBytes);
  arguments.SetInt(GRPC_ARG_USE_LOCAL_SUBCHANNEL_POOL, 1);  // Or a dead connection is reused.
  arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
  arguments.SetInt(GRPC_ARG_ENABLE_RETRIES, 0);
  if (endpoint.pings) {
    arguments.SetInt(GRPC_ARG_KEEPALIVE_TIME_MS, static_cast<int>(wire::kSilence.count()));
    arguments.SetInt(GRPC_ARG_KEEPALIVE_TIMEOUT_MS, static_cast<int>(wire::kSilence.count()));
    arguments.SetInt(GRPC_ARG_HTTP2_MAX_PINGS_WITHOUT_DATA, 0);
  }
  auto channel = grpc::CreateCustomChannel("dns:///" + endpoint.Address(), credentials, arguments);

  while (!stop.stop_requested() && std::chrono::steady_clock::now() < deadline) {
    const grpc_connectivity_state state = channel->GetState(/*try_to_connect=*/true);
    if (state == GRPC_CHANNEL_READY) return channel;
    if (state == GRPC_CHANNEL_TRANSIENT_FAILURE || state == GRPC_CHANNEL_SHUTDOWN) break;
    channel->WaitForStateChange(state, std::chrono::system_clock::now() + kGlance);
  }
  return nullptr;
}

// gRPC would write over the screen what we explain better ourselves.
void SilenceGrpc() {
  if (std::getenv("GRPC_VERBOSITY") == nullptr) gpr_set_log_function([](gpr_log_func_args*) {});
}

}  // namespace

Result<std::shared_ptr<grpc::Channel>> OpenChannel(const Endpoint& endpoint,
                                                   const std::stop_token& stop) {
  SilenceGrpc();
  const auto deadline = std::chrono::steady_clock::now() + wire::kSilence;
  const auto connect = [&](const Credentials& with) {
    return Connect(endpoint, with, deadline, stop);
  };
  const auto unreachable = [&](std::string_view why) {
    return Fail(Failure::Kind::kUnreachable, fmt::format(fmt::runtime(why), endpoint.Address()));
  };
  const Flag mismatch = std::make_shared<std::atomic<bool>>(false);
  const bool pinned = !endpoint.fingerprint.empty();
  const bool plain = !pinned && endpoint.authorities_pem.empty() &&
                     (endpoint.IsLoopback() || endpoint.allow_plain_text);

  const Credentials wanted =
      pinned  ? Pinned(endpoint.fingerprint, mismatch)
      : plain ? grpc::InsecureChannelCredentials()
              : grpc::SslCredentials({.pem_root_certs = endpoint.authorities_pem});
  if (auto channel = connect(wanted)) return channel;
  if (*mismatch) {
    return unreachable(
        "the server at {} has another certificate than the one in the invitation, so nothing was "
        "sent to it; ask for a new invitation");
  }

  // Find out what is there instead. Connecting sends no secret.
  if (auto channel = pinned ? nullptr : connect(Pinned("", mismatch))) {
    // Where plain text would have been safe, any certificate is.
    if (plain && endpoint.IsLoopback()) return channel;
    return unreachable(
        "the server at {} has a certificate that is not trusted for that name; use the whole "
        "invitation, or --server HOST:PORT/FINGERPRINT as the server prints it");
  }
  if (!plain && connect(grpc::InsecureChannelCredentials())) {
    return unreachable(
        "the server at {} does not use TLS; ask for a new invitation, or give only its address and "
        "--allow-plain-text");
  }
  return unreachable("no server answers at {}; start one, or name it with --server HOST:PORT");
}

}  // namespace seinhuis::terminal
