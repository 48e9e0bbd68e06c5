#include "server/transport/web/site.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <optional>

#include "proto/common/wire/wire.h"

namespace seinhuis::web {
namespace {

std::string_view PathOf(const HttpRequest& request) {
  return request.target.substr(0, request.target.find('?'));
}

bool Matches(const Site::Endpoint& endpoint, std::string_view path) {
  return endpoint.prefix.ends_with('/') ? path.starts_with(endpoint.prefix)
                                        : path == endpoint.prefix;
}

// A class's short address is its room's code. Whether there is such a room is not looked up here,
// so that the answer is of no use for guessing. A code with a slip in it goes to the panel too,
// which says so in the reader's language.
std::optional<std::string> RoomCodeIn(std::string_view path) {
  constexpr std::size_t kHalf = 4;
  constexpr std::size_t kLongest = 24;
  if (!path.starts_with('/')) return std::nullopt;
  std::string code(path.substr(1));
  if (code.ends_with('/')) code.pop_back();
  for (char& c : code) {
    if (c != '-' && std::isalnum(static_cast<unsigned char>(c)) == 0) return std::nullopt;
    c = static_cast<char>(std::tolower(c));
  }
  if (code.find('-') != std::string::npos)
    return code.size() <= kLongest ? std::optional(code) : std::nullopt;
  return code.size() == 2 * kHalf ? std::optional(code.insert(kHalf, "-")) : std::nullopt;
}

// The Host header is echoed in other headers, so it may hold nothing but a host and a port.
bool IsPlainHost(std::string_view host) {
  return !host.empty() && std::ranges::all_of(host, [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view(".-_:[]").find(static_cast<char>(c)) != std::string_view::npos;
  });
}

// Browsers always name the page that opens a WebSocket; other programs have no page to name. Either
// scheme will do, since a proxy in front may be the one that speaks TLS.
bool IsFromOwnPage(const HttpRequest& request) {
  return request.origin.empty() || request.origin == fmt::format("http://{}", request.host) ||
         request.origin == fmt::format("https://{}", request.host);
}

bool AcceptsGzip(std::string_view encodings) {
  const std::size_t start = encodings.find("gzip");
  if (start == std::string_view::npos) return false;
  const std::string_view entry = encodings.substr(start, encodings.find(',', start) - start);
  const bool weighted = entry.find("q=") != std::string_view::npos;
  return !weighted || entry.find_first_of("123456789") != std::string_view::npos;
}

// Older Safari does not count the page's own WebSocket as 'self'.
std::string SecurityPolicy(std::string_view host) {
  return fmt::format(
      "default-src 'self'; img-src 'self' data: blob:; connect-src 'self'{}; object-src 'none'; "
      "base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
      IsPlainHost(host) && !host.starts_with('[') ? fmt::format(" ws://{0} wss://{0}", host) : "");
}

Response WithHeader(Response response, std::string_view name, std::string value) {
  response.headers.emplace_back(name, std::move(value));
  return response;
}

}  // namespace

Response PlainText(HttpStatus status, std::string_view line) {
  return {status, {{"Content-Type", "text/plain; charset=utf-8"}}, fmt::format("{}\n", line)};
}

Response RedirectToTls(const HttpRequest& request) {
  if (!IsPlainHost(request.host)) return PlainText(HttpStatus::kBadRequest, "Use https://.");
  const std::string code = RoomCodeIn(PathOf(request)).value_or("");
  return WithHeader(PlainText(HttpStatus::kTemporaryRedirect, "Use https://."), "Location",
                    fmt::format("https://{}/{}", request.host, code));
}

std::span<const Site::Endpoint> Site::Endpoints() {
  static constexpr Endpoint kEndpoints[] = {
      {"/ws", Rule::kOwnPages, &Site::AnswerWebSocket},
      {"/metrics", Rule::kInstructor, &Site::AnswerMetrics},
      {"/", Rule::kAnyone, &Site::AnswerPage},
  };
  return kEndpoints;
}

Response Site::Answer(const HttpRequest& request) const {
  const std::span routes = Endpoints();
  const auto endpoint = std::ranges::find_if(
      routes, [&](const Endpoint& it) { return Matches(it, PathOf(request)); });
  Response response = endpoint == routes.end()
                          ? PlainText(HttpStatus::kBadRequest, "That is no path.")
                          : Follow(*endpoint, request);
  response.headers.emplace_back("Content-Security-Policy", SecurityPolicy(request.host));
  response.headers.emplace_back("X-Content-Type-Options", "nosniff");
  response.headers.emplace_back("Referrer-Policy", "no-referrer");
  response.headers.emplace_back("Cache-Control", "no-cache");
  return response;
}

Response Site::Follow(const Endpoint& endpoint, const HttpRequest& request) const {
  if (request.method != "GET" && request.method != "HEAD") {
    return WithHeader(PlainText(HttpStatus::kMethodNotAllowed, "Only GET and HEAD are served."),
                      "Allow", "GET, HEAD");
  }
  switch (endpoint.rule) {
    case Rule::kAnyone:
      break;
    case Rule::kOwnPages:
      if (IsFromOwnPage(request)) break;
      return PlainText(HttpStatus::kForbidden, "Only this server's own pages may connect.");
    case Rule::kInstructor:
      if (request.authorization.starts_with(wire::kSecretPrefix) &&
          gateway_.IsInstructor(request.peer,
                                request.authorization.substr(wire::kSecretPrefix.size()))) {
        break;
      }
      return WithHeader(PlainText(HttpStatus::kUnauthorized,
                                  "Send the instructor's token: Authorization: Bearer TOKEN"),
                        "WWW-Authenticate", "Bearer");
  }
  return (this->*endpoint.answer)(request);
}

Response Site::AnswerWebSocket(const HttpRequest& request) const {
  if (request.asks_for_websocket) return {HttpStatus::kSwitchToWebSocket};
  return WithHeader(PlainText(HttpStatus::kUpgradeRequired, "This is a WebSocket."), "Upgrade",
                    "websocket");
}

Response Site::AnswerMetrics(const HttpRequest&) const {
  return {HttpStatus::kOk, {{"Content-Type", "text/plain; version=0.0.4"}}, gateway_.Metrics()};
}

Response Site::AnswerPage(const HttpRequest& request) const {
  const std::string_view path = PathOf(request);
  const std::optional<std::string> code = RoomCodeIn(path);
  if (!code) return AnswerFile(request);
  // It is relative, since a proxy may serve the panel below a path of its own.
  return WithHeader(PlainText(HttpStatus::kTemporaryRedirect, "The panel opens the room."),
                    "Location",
                    fmt::format("{}#room={}", path.ends_with('/') ? "../" : "./", *code));
}

Response Site::AnswerFile(const HttpRequest& request) const {
  if (files_.empty()) return PlainText(HttpStatus::kUnavailable, "The panel is not installed.");
  const std::string_view path = PathOf(request);
  const auto found = files_.find(path == "/" ? "/index.html" : path);
  if (found == files_.end()) return PlainText(HttpStatus::kNotFound, "There is no such page.");

  const PanelFile& file = found->second;
  Response response{.headers = {{"Content-Type", std::string(file.media_type)},
                                {"ETag", file.etag},
                                {"Vary", "Accept-Encoding"}}};
  if (request.if_none_match == file.etag) {
    response.status = HttpStatus::kNotModified;
  } else if (!file.gzipped.empty() && AcceptsGzip(request.accept_encoding)) {
    response.headers.emplace_back("Content-Encoding", "gzip");
    response.body = file.gzipped;
  } else {
    response.body = file.bytes;
  }
  return response;
}

}  // namespace seinhuis::web
