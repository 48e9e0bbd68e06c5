#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "server/transport/rpc/gateway.h"
#include "server/transport/web/panel_files.h"

namespace seinhuis::web {

// A header that is absent is empty.
struct HttpRequest {
  std::string_view method;
  std::string_view target;
  std::string_view peer;
  std::string_view host;
  std::string_view origin;
  std::string_view authorization;
  std::string_view accept_encoding;
  std::string_view if_none_match;
  bool asks_for_websocket = false;
};

enum class HttpStatus : std::uint16_t {
  kSwitchToWebSocket = 101,
  kOk = 200,
  kNotModified = 304,
  kTemporaryRedirect = 307,
  kBadRequest = 400,
  kUnauthorized = 401,
  kForbidden = 403,
  kNotFound = 404,
  kMethodNotAllowed = 405,
  kTooLarge = 413,
  kUpgradeRequired = 426,
  kUnavailable = 503,
};

struct Response {
  HttpStatus status = HttpStatus::kOk;
  std::vector<std::pair<std::string_view, std::string>> headers;
  std::string body;
};

[[nodiscard]] Response PlainText(HttpStatus status, std::string_view line);

// For a request in plain text to a port that wants TLS, as when an address is typed by hand.
[[nodiscard]] Response RedirectToTls(const HttpRequest& request);

// Decides the answer to every HTTP request, and knows nothing of sockets.
class Site {
 public:
  enum class Rule : std::uint8_t {
    kAnyone,
    kOwnPages,  // No page of another site. Every call on the WebSocket then shows its own secret.
    kInstructor,
  };

  struct Endpoint {
    std::string_view prefix;  // A whole path, or with a final / everything below it.
    Rule rule;
    Response (Site::*answer)(const HttpRequest&) const;
  };

  // The first that matches is taken.
  [[nodiscard]] static std::span<const Endpoint> Endpoints();

  Site(PanelFiles files, rpc::Gateway& gateway) : files_(std::move(files)), gateway_(gateway) {}

  [[nodiscard]] Response Answer(const HttpRequest& request) const;

 private:
  [[nodiscard]] Response Follow(const Endpoint& endpoint, const HttpRequest& request) const;
  [[nodiscard]] Response AnswerWebSocket(const HttpRequest& request) const;
  [[nodiscard]] Response AnswerMetrics(const HttpRequest& request) const;
  [[nodiscard]] Response AnswerPage(const HttpRequest& request) const;
  [[nodiscard]] Response AnswerFile(const HttpRequest& request) const;

  PanelFiles files_;
  rpc::Gateway& gateway_;
};

}  // namespace seinhuis::web
