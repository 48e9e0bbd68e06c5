#include "tests/transport/web/raw_client.h"

#include <fmt/format.h>
#include <openssl/ssl.h>

#include <csignal>

namespace seinhuis::web {
namespace {

std::uint64_t BigEndian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (const unsigned char byte : bytes) number = number << 8 | byte;
  return number;
}

BIO* Connect(std::uint16_t port, const std::string& trusted_file) {
  std::signal(SIGPIPE, SIG_IGN);
  BIO* tcp = BIO_new_connect(fmt::format("127.0.0.1:{}", port).c_str());
  BIO_do_connect(tcp);
  if (trusted_file.empty()) return tcp;
  const std::unique_ptr<SSL_CTX, void (*)(SSL_CTX*)> context(SSL_CTX_new(TLS_client_method()),
                                                             SSL_CTX_free);
  SSL_CTX_load_verify_file(context.get(), trusted_file.c_str());
  SSL_CTX_set_verify(context.get(), SSL_VERIFY_PEER, nullptr);
  X509_VERIFY_PARAM_set1_host(SSL_CTX_get0_param(context.get()), "localhost", 0);
  return BIO_push(BIO_new_ssl(context.get(), 1), tcp);
}

}  // namespace

int RawClient::Frame::close_code() const {
  return opcode == kClose ? static_cast<int>(BigEndian(payload.substr(0, 2))) : 0;
}

RawClient::RawClient(std::uint16_t port, const std::string& trusted_file)
    : bio_(Connect(port, trusted_file), BIO_free_all) {}

void RawClient::Write(std::string_view bytes) {
  std::size_t count = 0;
  while (!bytes.empty() && BIO_write_ex(bio_.get(), bytes.data(), bytes.size(), &count) == 1) {
    bytes.remove_prefix(count);
  }
}

std::string RawClient::Read(std::size_t count) {
  std::string bytes(count, '\0');
  std::size_t have = 0;
  std::size_t more = 0;
  while (have < count && BIO_read_ex(bio_.get(), &bytes[have], count - have, &more) == 1) {
    have += more;
  }
  bytes.resize(have);
  return bytes;
}

std::string RawClient::ReadHead() {
  std::string head;
  while (!head.ends_with("\r\n\r\n")) {
    const std::string byte = Read(1);
    if (byte.empty()) break;
    head += byte;
  }
  return head;
}

std::string RawClient::Get(std::string_view target, std::string_view headers) {
  constexpr std::string_view kLength = "Content-Length: ";
  Write(fmt::format("GET {} HTTP/1.1\r\nHost: localhost\r\n{}\r\n", target, headers));
  std::string head = ReadHead();
  const std::size_t length = head.find(kLength);
  if (length == std::string::npos) return head;
  return head + Read(std::stoul(head.substr(length + kLength.size())));
}

std::string RawClient::Upgrade(std::string_view headers) {
  return Get("/ws", fmt::format("Connection: Upgrade\r\nUpgrade: websocket\r\n"
                                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n"
                                "Sec-WebSocket-Version: 13\r\n{}",
                                headers));
}

void RawClient::SendFrameHeader(std::uint64_t length, Opcode opcode) {
  const int extra_bytes = length < 126 ? 0 : length < 65536 ? 2 : 8;
  const std::uint64_t first = extra_bytes == 0 ? length : extra_bytes == 2 ? 126 : 127;
  std::string header{static_cast<char>(0x80 | opcode), static_cast<char>(0x80 | first)};
  for (int i = extra_bytes - 1; i >= 0; --i) header += static_cast<char>(length >> (8 * i));
  Write(header + std::string(4, '\0'));  // A mask that changes nothing.
}

void RawClient::Send(std::string_view payload, Opcode opcode) {
  SendFrameHeader(payload.size(), opcode);
  Write(payload);
}

RawClient::Frame RawClient::ReadFrame() {
  const std::string header = Read(2);
  if (header.size() < 2) return {};
  std::uint64_t length = header[1] & 0x7F;
  if (length >= 126) length = BigEndian(Read(length == 126 ? 2 : 8));
  return {static_cast<Opcode>(header[0] & 0x0F), Read(length)};
}

RawClient::Frame RawClient::Receive() {
  while (true) {
    Frame frame = ReadFrame();
    if (frame.opcode != kPing) return frame;
    Send(frame.payload, kPong);
  }
}

}  // namespace seinhuis::web
