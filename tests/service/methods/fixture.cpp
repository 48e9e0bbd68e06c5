#include "tests/service/methods/fixture.h"

#include <google/protobuf/text_format.h>

#include <stdexcept>

#include "db/journal/reader.h"

namespace seinhuis::methods {
namespace {

constexpr int kMostSockets = 900;

void Require(bool holds, const std::string& what) {
  if (!holds) throw std::runtime_error(what);
}

template <typename T>
T ValueOf(rpc::Result<T> result) {
  Require(result.has_value(), result ? "" : result.error().message);
  return std::move(*result);
}

}  // namespace

ServiceTest::ServiceTest()
    : options_{.database = scratch_.PathOf("seinhuis.db"), .token = kToken, .bundled = "stations"} {
  StartServer();
}

ServiceTest::~ServiceTest() { StopServer(); }

void ServiceTest::StartServer() {
  auto service = Service::Start(options_);
  Require(service.has_value(), service ? "" : service.error());
  service_ = std::move(*service);
  auto listener = runtime::Listener::Bind({"127.0.0.1", 0}).value();
  address_ = "127.0.0.1:" + std::to_string(listener->port());
  service_->Advertise({.server = address_, .panel = "http://classroom.example/"});
  server_ = rpc::GrpcServer::Start(std::move(listener), {.most_sockets = kMostSockets}, *service_,
                                   *service_)
                .value();
}

void ServiceTest::StopServer() {
  if (service_) service_->Stop();
  server_.reset();
  service_.reset();
}

void ServiceTest::Restart() {
  StopServer();
  StartServer();
}

void ServiceTest::Crash() {
  const std::string image = options_.database + "-crashed";
  Require(db::Reader::Open(options_.database)->Backup(image).has_value(), "no copy");
  options_.database = image;
  Restart();
}

std::unique_ptr<Stream> ServiceTest::Open(const std::string& method, const std::string& secret,
                                          const google::protobuf::Message& request) {
  auto stream = std::make_unique<Stream>(address_, "/seinhuis.v1." + method, secret);
  stream->SendLast(request.SerializeAsString());
  return stream;
}

void ServiceTest::Parse(const std::string& fields, google::protobuf::Message& message) {
  Require(google::protobuf::TextFormat::MergeFromString(fields, &message), fields);
}

void ServiceTest::StartExercise(const std::string& name, const std::string& fields) {
  auto request = Parsed<v1::StartRequest>(fields);
  request.set_name(name);
  Adopt(Call<v1::Invitations>("ExerciseService/Start", request));
}

void ServiceTest::Adopt(const rpc::Result<v1::Invitations>& invitations) {
  const v1::Invitations given = ValueOf(invitations);
  exercise_ = given.exercise();
  codes_ = {{"observer", given.observer().code()}};
  for (const v1::Invitation& seat : given.seats()) codes_[seat.post()] = seat.code();
}

Screen ServiceTest::Join(const std::string& post, const std::string& name) {
  v1::JoinRequest request;
  request.set_name(name);
  request.set_client_id(name + "'s laptop");
  Screen screen;
  screen.Connect(Open("SeatService/Join", codes_.at(post), request));
  if (!screen.Until([&] { return screen.snapshots > 0; })) Require(false, screen.End().message);
  return screen;
}

void ServiceTest::Rejoin(Screen& screen) {
  v1::JoinRequest request;
  request.set_name(screen.joined.name());
  request.set_client_id(screen.joined.name() + "'s laptop");
  request.set_rejoin(true);
  request.set_after_seq(screen.seq);
  const std::uint64_t before = screen.joined.connection();
  screen.view.clear_clock();  // It comes with the update that brings the screen up to date.
  screen.Connect(Open("SeatService/Join", codes_.at(screen.joined.post()), request));
  // A refusal is for the test to find, by `End`.
  (void)screen.Until(
      [&] { return screen.joined.connection() != before && screen.view.has_clock(); });
}

Screen ServiceTest::WatchAll() {
  Screen screen;
  screen.Connect(Open("SeatService/Watch", kToken, About<v1::WatchRequest>()));
  if (!screen.Until([&] { return screen.snapshots > 0; })) Require(false, screen.End().message);
  return screen;
}

rpc::Result<v1::ActResponse> ServiceTest::Act(const Screen& seat, const std::string& text,
                                              const std::string& fields) {
  v1::ActRequest request;
  if (!text.empty()) request.set_text(text);
  request.set_connection(seat.joined.connection());
  Parse(fields, request);
  return Call<v1::ActResponse>("SeatService/Act", request, codes_.at(seat.joined.post()));
}

void ServiceTest::Do(const Screen& seat, const std::string& text) {
  const v1::ActResponse response = ValueOf(Act(seat, text));
  Require(!response.has_refusal(), response.refusal().text().en());
}

std::uint64_t ServiceTest::Instruct(const std::string& text) {
  auto request = About<v1::ActRequest>();
  request.set_text(text);
  const v1::ActResponse response = ValueOf(Call<v1::ActResponse>("SeatService/Act", request));
  Require(!response.has_refusal(), response.refusal().text().en());
  return response.seq();
}

std::vector<v1::Record> ServiceTest::Audit(const std::string& filters) {
  std::vector<v1::Record> records;
  for (auto request = About<v1::ReadRequest>(filters);;) {
    const v1::ReadResponse page = ValueOf(Call<v1::ReadResponse>("AuditService/Read", request));
    records.insert(records.end(), page.records().begin(), page.records().end());
    if (page.last()) return records;
    request.set_after_seq(page.read_through());
  }
}

std::vector<std::string> ServiceTest::Actions(const std::string& filters) {
  std::vector<std::string> actions;
  for (const v1::Record& record : Audit(filters)) {
    actions.push_back(record.operator_name() + ": " + record.action());
  }
  return actions;
}

}  // namespace seinhuis::methods
