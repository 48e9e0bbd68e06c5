#include "server/transport/web/site.h"

#include <gmock/gmock.h>

#include "tests/support/scratch.h"
#include "tests/transport/web/echo_gateway.h"

namespace seinhuis::web {
namespace {

class SiteTest : public testing::Test {
 protected:
  SiteTest() {
    folder_.Write("index.html", "page");
    folder_.Write("panel.js", "script");
    folder_.Write("panel.js.gz", "packed");
    folder_.Write("notes.db", "private");
  }

  Response Ask(HttpRequest request) {
    if (request.method.empty()) request.method = "GET";
    if (request.host.empty()) request.host = "box:7480";
    return Site(ReadPanelFiles(folder_.folder()), gateway_).Answer(request);
  }

  static std::string HeaderOf(const Response& response, std::string_view wanted) {
    for (const auto& [name, value] : response.headers) {
      if (name == wanted) return value;
    }
    return {};
  }

  support::Scratch folder_;
  EchoGateway gateway_;
};

TEST_F(SiteTest, EveryRouteAdmitsOnlyThoseItShould) {
  struct Admitted {
    bool other_site, own_page, wrong_token, instructor;
  };
  const std::map<std::string_view, Admitted> rules = {
      {"/", {true, true, true, true}},
      {"/ws", {false, true, true, true}},
      {"/metrics", {false, false, false, true}},
  };
  ASSERT_EQ(Site::Endpoints().size(), rules.size());
  for (const Site::Endpoint& endpoint : Site::Endpoints()) {
    SCOPED_TRACE(endpoint.prefix);
    const auto admits = [&](std::string_view origin, std::string_view authorization) {
      const Response response = Ask({.target = endpoint.prefix,
                                     .origin = origin,
                                     .authorization = authorization,
                                     .asks_for_websocket = true});
      EXPECT_THAT(HeaderOf(response, "Content-Security-Policy"),
                  testing::StartsWith("default-src 'self';"));
      return response.status <= HttpStatus::kOk;
    };
    const Admitted rule = rules.at(endpoint.prefix);
    EXPECT_EQ(admits("http://elsewhere.example", ""), rule.other_site);
    EXPECT_EQ(admits("https://box:7480", ""), rule.own_page);
    EXPECT_EQ(admits("", "Bearer guess"), rule.wrong_token);
    EXPECT_EQ(admits("", "Bearer token"), rule.instructor);
    EXPECT_EQ(Ask({.method = "POST", .target = endpoint.prefix}).status,
              HttpStatus::kMethodNotAllowed);
  }
}

TEST_F(SiteTest, AnOriginMustMatchExactly) {
  for (const char* origin : {"null", "http://box", "http://box:7481", "http://box:7480.example"}) {
    EXPECT_EQ(Ask({.target = "/ws", .origin = origin, .asks_for_websocket = true}).status,
              HttpStatus::kForbidden)
        << origin;
  }
}

TEST_F(SiteTest, ServesThePanelAndNothingElse) {
  EXPECT_EQ(Ask({.target = "/?lang=nl"}).body, "page");
  for (const char* path : {"/notes.db", "/../index.html", "/%2e%2e/index.html", "/metrics/"}) {
    EXPECT_EQ(Ask({.target = path}).status, HttpStatus::kNotFound) << path;
  }
  EXPECT_EQ(Ask({.target = "*"}).status, HttpStatus::kBadRequest);
  EXPECT_EQ(Ask({.target = "/ws"}).status, HttpStatus::kUpgradeRequired);
}

TEST_F(SiteTest, AShortAddressLeadsToItsRoomHoweverItIsTyped) {
  for (const char* path : {"/k7m2-9xq4", "/K7M2-9XQ4", "/k7m29xq4", "/k7m2-9xq4?from=a/"}) {
    const Response response = Ask({.target = path});
    EXPECT_EQ(response.status, HttpStatus::kTemporaryRedirect) << path;
    EXPECT_EQ(HeaderOf(response, "Location"), "./#room=k7m2-9xq4") << path;
  }
  EXPECT_EQ(HeaderOf(Ask({.target = "/K7m29xq4/"}), "Location"), "../#room=k7m2-9xq4");
  for (const std::string typed : {"k7m2-9xq", "k7m-29xq4", "k7m2-9xq4-c0fd-3hva"}) {
    const std::string path = "/" + typed;
    EXPECT_EQ(HeaderOf(Ask({.target = path}), "Location"), "./#room=" + typed);
  }
  for (const char* path : {"/k7m29xq", "//k7m2-9xq4", "/k7m2-9xq4//", "/k7m2-9x%4", "/k7m2-9xé"}) {
    EXPECT_EQ(Ask({.target = path}).status, HttpStatus::kNotFound) << path;
  }
}

TEST_F(SiteTest, AShortAddressTypedWithoutHttpsKeepsItsCode) {
  const auto location = [](std::string_view target) {
    return HeaderOf(RedirectToTls({.target = target, .host = "box:7480"}), "Location");
  };
  EXPECT_EQ(location("/K7M29XQ4"), "https://box:7480/k7m2-9xq4");
  EXPECT_EQ(location("/anything/else"), "https://box:7480/");
}

TEST_F(SiteTest, CompressesForThoseWhoAsk) {
  const Response packed = Ask({.target = "/panel.js", .accept_encoding = "br, gzip;q=0.5"});
  EXPECT_EQ(packed.body, "packed");
  EXPECT_EQ(HeaderOf(packed, "Content-Encoding"), "gzip");
  EXPECT_EQ(Ask({.target = "/panel.js"}).body, "script");
  EXPECT_EQ(Ask({.target = "/panel.js", .accept_encoding = "gzip;q=0, br;q=1"}).body, "script");
}

TEST_F(SiteTest, SendsAFileAgainOnlyWhenItHasChanged) {
  const std::string etag = HeaderOf(Ask({.target = "/"}), "ETag");
  EXPECT_EQ(Ask({.target = "/", .if_none_match = etag}).status, HttpStatus::kNotModified);
  folder_.Write("index.html", "newer");
  EXPECT_EQ(Ask({.target = "/", .if_none_match = etag}).body, "newer");
}

TEST_F(SiteTest, AnOddHostIsNotEchoed) {
  const HttpRequest request{.target = "/", .host = "box; script-src *"};
  EXPECT_THAT(HeaderOf(Ask(request), "Content-Security-Policy"),
              testing::Not(testing::HasSubstr("script-src")));
  EXPECT_EQ(RedirectToTls(request).status, HttpStatus::kBadRequest);
}

}  // namespace
}  // namespace seinhuis::web
