#include "server/main/demo.h"

#include <fmt/format.h>

#include <algorithm>
#include <future>

#include "proto/common/wire/wire.h"
#include "seinhuis/v1/exercise.pb.h"
#include "server/main/installation.h"

namespace seinhuis {
namespace {

constexpr const char* kDemo = "demo";

class LocalCall final : public rpc::Call {
 public:
  void Reply(std::string response) override { answer.set_value(std::move(response)); }
  void Write(rpc::Bytes) override {}
  void Finish(rpc::Status status) override { answer.set_value(tl::unexpected(std::move(status))); }
  [[nodiscard]] std::size_t backlog() const override { return 0; }
  void WhenDropped(std::function<void()>) override {}
  [[nodiscard]] bool is_abandoned() const override { return false; }
  [[nodiscard]] std::string peer() const override { return "this process"; }

  std::promise<rpc::Result<std::string>> answer;
};

// Calls a method of ExerciseService as any instructor would.
template <typename Response>
tl::expected<Response, std::string> Ask(rpc::Handler& handler, const std::string& token,
                                        const std::string& method,
                                        const google::protobuf::Message& request) {
  const auto call = std::make_shared<LocalCall>();
  auto answer = call->answer.get_future();
  handler.Handle({"/seinhuis.v1.ExerciseService/" + method, token, request.SerializeAsString()},
                 call);
  const rpc::Result<std::string> bytes = answer.get();
  if (!bytes) return tl::unexpected(bytes.error().message);
  Response response;
  response.ParseFromString(*bytes);
  return response;
}

std::string ForUrl(std::string_view text) {
  std::string out;
  for (const unsigned char letter : text) {
    const bool plain = std::isalnum(letter) != 0 || letter == '-' || letter == '_';
    out += plain ? std::string(1, static_cast<char>(letter)) : fmt::format("%{:02X}", letter);
  }
  return out;
}

std::string Instructions(const v1::Invitations& demo, const std::string& token,
                         const methods::JoinAddresses& here, const std::string& client_options) {
  const std::string client = ClientCommand();
  const bool usual = here.server == wire::kDefaultServer && here.fingerprint.empty();
  std::string text = fmt::format(
      "\nThe demonstration is running as exercise {}.\n\n"
      "Open this page to learn, to teach a class, or to take any post:\n  {}#token={}\n\n"
      "Or take a post directly, in a browser or in another terminal:\n",
      demo.exercise(), here.panel, ForUrl(token));
  for (const v1::Invitation& seat : demo.seats()) {
    text += fmt::format("  {} ({})\n    {}\n    {} join {}\n", seat.post(), seat.title().en(),
                        seat.link(), client, usual ? seat.code() : seat.invitation());
  }
  return text +
         fmt::format("\nSee what everybody did:\n  {} audit {}{}\n\nCtrl-C stops the server.\n",
                     client, demo.exercise(), usual ? "" : " " + client_options);
}

}  // namespace

tl::expected<std::string, std::string> StartDemo(methods::Service& service,
                                                 const std::string& token,
                                                 const methods::JoinAddresses& here,
                                                 const std::string& client_options) {
  const auto listed = Ask<v1::ListResponse>(service, token, "List", v1::ListRequest());
  if (!listed) return tl::unexpected(listed.error());
  for (const v1::ExerciseSummary& earlier : listed->exercises()) {
    // People who were at work when the server stopped will want their seats back.
    const bool in_use = std::ranges::any_of(earlier.seats(), [](const v1::Seat& seat) {
      return seat.holder() == v1::Seat::HOLDER_PERSON ||
             seat.holder() == v1::Seat::HOLDER_PERSON_AWAY;
    });
    if (earlier.name() != kDemo || in_use) continue;
    v1::EndRequest end;
    end.set_exercise(earlier.exercise());
    const auto ended = Ask<v1::EndResponse>(service, token, "End", end);
    if (!ended) return tl::unexpected(ended.error());
  }
  v1::StartRequest start;
  start.set_name(kDemo);
  return Ask<v1::Invitations>(service, token, "Start", start).map([&](const v1::Invitations& demo) {
    return Instructions(demo, token, here, client_options);
  });
}

}  // namespace seinhuis
