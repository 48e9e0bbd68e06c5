#include "client/terminal/link/endpoint.h"

#include <gtest/gtest.h>

namespace seinhuis::terminal {
namespace {

TEST(EndpointTest, ReadsHostPortAndFingerprint) {
  EXPECT_EQ(ParseEndpoint("box.example")->Address(), "box.example:7440");
  EXPECT_EQ(ParseEndpoint("[::1]")->Address(), "[::1]:7440");
  EXPECT_EQ(ParseEndpoint("[::1]:9")->Address(), "[::1]:9");
  EXPECT_EQ(ParseEndpoint("a:1/" + std::string(64, 'F'))->fingerprint, std::string(64, 'f'));
  for (const char* wrong :
       {"", ":1", "a:", "a:0", "a:65536", "::1", "http://a:1", "a:1/", "a:1/ff"}) {
    EXPECT_FALSE(ParseEndpoint(wrong)) << wrong;
  }
}

TEST(EndpointTest, OnlyThisMachineIsLoopback) {
  for (const char* host : {"localhost", "127.0.0.1", "127.8.0.1", "[::1]"}) {
    EXPECT_TRUE(ParseEndpoint(host)->IsLoopback()) << host;
  }
  for (const char* host : {"192.0.2.1", "127.0.0.1.example", "localhost.example"}) {
    EXPECT_FALSE(ParseEndpoint(host)->IsLoopback()) << host;
  }
}

}  // namespace
}  // namespace seinhuis::terminal
