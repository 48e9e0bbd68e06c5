#include "server/transport/web/web_server.h"

#include <gmock/gmock.h>

#include "proto/common/wire/wire.h"
#include "tests/support/scratch.h"
#include "tests/transport/web/echo_gateway.h"
#include "tests/transport/web/raw_client.h"

namespace seinhuis::web {
namespace {

using namespace std::chrono_literals;
using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

// Every test runs in plain text and over TLS.
class WebServerTest : public testing::TestWithParam<bool> {
 protected:
  WebServerTest() {
    folder_.Write("index.html", "page");
    if (GetParam()) options_.certificate = tls::OwnCertificate(folder_.folder()).value();
  }

  RawClient Connect() {
    if (!server_) server_ = WebServer::Start(options_, gateway_).value();
    return RawClient(server_->port(), GetParam() ? folder_.PathOf("certificate.pem") : "");
  }

  RawClient OpenWebSocket() {
    RawClient client = Connect();
    EXPECT_THAT(client.Upgrade(), StartsWith("HTTP/1.1 101"));
    return client;
  }

  static std::string Echo(RawClient& client, std::string_view frame) {
    client.Send(frame);
    return client.Receive().payload;
  }

  support::Scratch folder_;
  EchoGateway gateway_;
  WebOptions options_{.host = "127.0.0.1", .panel_folder = folder_.folder(), .silence = 1min};
  std::unique_ptr<WebServer> server_;
};

INSTANTIATE_TEST_SUITE_P(Links, WebServerTest, testing::Bool(),
                         [](const auto& test) { return test.param ? "Tls" : "Plain"; });

TEST_P(WebServerTest, AnswersRequestAfterRequest) {
  RawClient client = Connect();
  EXPECT_THAT(client.Get("/"), EndsWith("\r\n\r\npage"));
  client.Write("HEAD / HTTP/1.1\r\n\r\n");
  EXPECT_THAT(client.ReadHead(), HasSubstr("Content-Length: 4"));
  EXPECT_THAT(client.Get("/metrics"), StartsWith("HTTP/1.1 401"));
  EXPECT_THAT(client.Get("/metrics", "Authorization: Bearer token\r\n"), EndsWith("up 1\n"));
  EXPECT_THAT(client.Upgrade("Origin: http://elsewhere.example\r\n"), StartsWith("HTTP/1.1 403"));
}

TEST_P(WebServerTest, PlainTextToATlsPortIsRedirected) {
  const RawClient starts_server = Connect();
  EXPECT_THAT(RawClient(server_->port()).Upgrade(),
              HasSubstr(GetParam() ? "Location: https://localhost/" : "HTTP/1.1 101"));
}

TEST_P(WebServerTest, RefusesMalformedAndOversizedRequests) {
  EXPECT_THAT(Connect().Get("/ what"), StartsWith("HTTP/1.1 400"));
  EXPECT_THAT(Connect().Get("/" + std::string(100'000, 'x')), StartsWith("HTTP/1.1 413"));
}

TEST_P(WebServerTest, ASecondServerOnThePortIsRefused) {
  const RawClient starts_server = Connect();
  options_.port = server_->port();
  EXPECT_THAT(WebServer::Start(options_, gateway_).error(), HasSubstr("already in use"));
}

TEST_P(WebServerTest, CarriesFramesUpToTheLimit) {
  RawClient client = OpenWebSocket();
  const std::string largest(wire::kMostRequestBytes, 'x');
  EXPECT_TRUE(Echo(client, largest) == largest);
  EXPECT_EQ(Echo(client, "small"), "small");
  client.SendFrameHeader(2 * largest.size());
  EXPECT_EQ(client.Receive().close_code(), 1009);
  EXPECT_EQ(gateway_.bytes_sent, largest.size() + 5);
}

TEST_P(WebServerTest, LargeFramesShareABudgetThatSmallOnesIgnore) {
  options_.most_bytes_arriving = 0;
  RawClient client = OpenWebSocket();
  EXPECT_EQ(Echo(client, std::string(8000, 'x')).size(), 8000);
  client.Send(std::string(100'000, 'x'));
  EXPECT_EQ(client.Receive().close_code(), 1013);
}

TEST_P(WebServerTest, TextFramesAreRefused) {
  RawClient client = OpenWebSocket();
  client.Send("hello", RawClient::kText);
  EXPECT_EQ(client.Receive().close_code(), 1003);
}

TEST_P(WebServerTest, TheSessionsLastFrameArrivesBeforeTheClose) {
  RawClient client = OpenWebSocket();
  EXPECT_EQ(Echo(client, "bye"), "bye");
  EXPECT_EQ(client.Receive().close_code(), 1000);
}

TEST_P(WebServerTest, AClientThatIsMadeToWaitIsNotTakenForDead) {
  options_.silence = 1s;
  RawClient client = OpenWebSocket();
  EXPECT_EQ(Echo(client, "wait"), "wait");
  client.Send("next");
  for (int ping = 0; ping < 12; ++ping) ASSERT_EQ(client.ReadFrame().opcode, RawClient::kPing);
  EXPECT_EQ(gateway_.received, 1);
  gateway_.last_sink()->ResumeReading();
  EXPECT_EQ(client.Receive().payload, "next");
}

TEST_P(WebServerTest, ASilentClientLosesItsSession) {
  options_.silence = 500ms;
  RawClient client = OpenWebSocket();
  while (client.ReadFrame().opcode == RawClient::kPing) continue;
  EXPECT_EQ(gateway_.ended, 1);
}

TEST_P(WebServerTest, AClientThatNeverReadsHoldsUpNobody) {
  RawClient deaf = OpenWebSocket();
  ASSERT_EQ(Echo(deaf, "hello"), "hello");
  gateway_.last_sink()->Send(std::string(32 << 20, 'x'));
  RawClient other = OpenWebSocket();
  EXPECT_EQ(Echo(other, "hello"), "hello");
}

TEST_P(WebServerTest, ClientsPastTheLimitsAreToldSo) {
  options_.most_connections_per_peer = 2;
  gateway_.full = true;
  RawClient first = Connect();
  EXPECT_THAT(first.Get("/"), StartsWith("HTTP/1.1 200"));
  RawClient second = Connect();
  EXPECT_THAT(second.Get("/"), StartsWith("HTTP/1.1 200"));
  EXPECT_THAT(Connect().Get("/"), StartsWith("HTTP/1.1 503"));
  EXPECT_THAT(second.Upgrade(), StartsWith("HTTP/1.1 101"));
  EXPECT_EQ(second.Receive().close_code(), 1013);
}

TEST_P(WebServerTest, ASessionEndsWhenItsClientVanishes) {
  std::ignore = OpenWebSocket();
  gateway_.ended.wait(0);
  EXPECT_EQ(gateway_.ended, 1);
}

TEST_P(WebServerTest, StoppingEndsSessionsAndTheirSinksStaySafe) {
  RawClient client = OpenWebSocket();
  ASSERT_EQ(Echo(client, "wait"), "wait");
  server_.reset();
  EXPECT_EQ(gateway_.ended, 1);
  gateway_.last_sink()->Send("late");
  EXPECT_EQ(client.Receive().opcode, RawClient::kEnd);
}

}  // namespace
}  // namespace seinhuis::web
