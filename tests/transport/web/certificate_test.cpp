#include "server/transport/tls/certificate.h"

#include <gmock/gmock.h>

#include <filesystem>

#include "server/transport/tls/self_signed.h"
#include "tests/support/scratch.h"

namespace seinhuis::web {
namespace {

class CertificateTest : public testing::Test {
 protected:
  std::string FaultOf(const std::string& chain, const std::string& key) const {
    const auto loaded = tls::LoadCertificate(folder_.PathOf(chain), folder_.PathOf(key));
    return loaded ? "" : loaded.error().substr(folder_.folder().size() + 1);
  }

  support::Scratch folder_;
};

TEST_F(CertificateTest, IsMadeOnceAndKeptPrivate) {
  const tls::Certificate first = tls::OwnCertificate(folder_.PathOf("new")).value();
  EXPECT_THAT(first.fingerprint, testing::MatchesRegex("[0-9a-f]{64}"));
  EXPECT_EQ(tls::OwnCertificate(folder_.PathOf("new")), first);
  EXPECT_NE(tls::OwnCertificate(folder_.PathOf("other"))->fingerprint, first.fingerprint);
  EXPECT_EQ(std::filesystem::status(folder_.PathOf("new/key.pem")).permissions(),
            std::filesystem::perms::owner_read | std::filesystem::perms::owner_write);
}

TEST_F(CertificateTest, AnExpiredOneIsRefusedOrIfOursReplaced) {
  const tls::SelfSigned expired = tls::MakeSelfSigned(std::chrono::days(-1)).value();
  folder_.Write("certificate.pem", expired.certificate);
  folder_.Write("key.pem", expired.key);
  EXPECT_EQ(FaultOf("certificate.pem", "key.pem"), "certificate.pem: the certificate has expired");
  EXPECT_NE(tls::OwnCertificate(folder_.folder()).value().chain, expired.certificate);
}

TEST_F(CertificateTest, ADamagedOneIsNotReplaced) {
  folder_.Write("certificate.pem", "?");
  EXPECT_FALSE(tls::OwnCertificate(folder_.folder()));
}

TEST_F(CertificateTest, TheWrongFileIsNamed) {
  ASSERT_TRUE(tls::OwnCertificate(folder_.PathOf("a")) && tls::OwnCertificate(folder_.PathOf("b")));
  using testing::StartsWith;
  EXPECT_EQ(FaultOf("a/certificate.pem", "a/key.pem"), "");
  EXPECT_THAT(FaultOf("absent", "a/key.pem"), StartsWith("absent: No such file"));
  EXPECT_THAT(FaultOf("a/key.pem", "a/key.pem"), StartsWith("a/key.pem: holds no certificate"));
  EXPECT_THAT(FaultOf("a/certificate.pem", "b/certificate.pem"),
              StartsWith("b/certificate.pem: holds no private key"));
  EXPECT_THAT(FaultOf("a/certificate.pem", "b/key.pem"), StartsWith("b/key.pem: is not the key"));
}

}  // namespace
}  // namespace seinhuis::web
