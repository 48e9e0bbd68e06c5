#pragma once

#include <openssl/bio.h>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace seinhuis::web {

// A blocking client on loopback that does only what it is told, so that it can also misbehave.
class RawClient {
 public:
  enum Opcode : std::uint8_t {
    kEnd = 0,
    kText = 1,
    kBinary = 2,
    kClose = 8,
    kPing = 9,
    kPong = 10
  };
  struct Frame {
    Opcode opcode = kEnd;
    std::string payload;

    [[nodiscard]] int close_code() const;
  };

  // With a file to trust, it speaks TLS and checks that the server is localhost.
  explicit RawClient(std::uint16_t port, const std::string& trusted_file = "");

  void Write(std::string_view bytes);
  [[nodiscard]] std::string Read(std::size_t count);  // Fewer at the end of the stream.

  // Returns the response, head and body.
  [[nodiscard]] std::string Get(std::string_view target, std::string_view headers = "");
  [[nodiscard]] std::string ReadHead();
  [[nodiscard]] std::string Upgrade(std::string_view headers = "");

  void Send(std::string_view payload, Opcode opcode = kBinary);
  void SendFrameHeader(std::uint64_t length, Opcode opcode = kBinary);
  [[nodiscard]] Frame ReadFrame();
  [[nodiscard]] Frame Receive();  // Answers pings until something else comes.

 private:
  std::unique_ptr<BIO, void (*)(BIO*)> bio_;
};

}  // namespace seinhuis::web
