#pragma once

#include <gmock/gmock.h>

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "seinhuis/v1/audit.pb.h"
#include "server/service/methods/service.h"
#include "server/transport/rpc/grpc_server.h"
#include "tests/service/methods/screen.h"
#include "tests/support/scratch.h"

namespace seinhuis::methods {

using rpc::Code;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

inline const std::string kToken = "the-instructor's-token";

template <typename T>
Code CodeOf(const rpc::Result<T>& result) {
  return result ? Code::kOk : result.error().code;
}

// A service in this process, behind real gRPC and on a real database.
class ServiceTest : public ::testing::Test {
 public:
  ServiceTest();
  ~ServiceTest() override;

 protected:
  void StartServer();
  void StopServer();
  void Restart();
  // Starts again from what is on disk at this instant, as after a power cut.
  void Crash();

  // `method` is such as "SeatService/Act".
  [[nodiscard]] std::unique_ptr<Stream> Open(const std::string& method, const std::string& secret,
                                             const google::protobuf::Message& request);
  template <typename Response>
  rpc::Result<Response> Call(const std::string& method, const google::protobuf::Message& request,
                             const std::string& secret = kToken) {
    const std::unique_ptr<Stream> stream = Open(method, secret, request);
    Response response;
    response.ParseFromString(stream->Receive().value_or(""));
    const rpc::Status status = stream->Finish();
    if (status.code != Code::kOk) return tl::unexpected(status);
    return response;
  }

  // A request about the current exercise, with further fields in protobuf's text format.
  template <typename Request>
  [[nodiscard]] Request About(const std::string& fields = "") const {
    auto request = Parsed<Request>(fields);
    request.set_exercise(exercise_);
    return request;
  }
  template <typename Message>
  [[nodiscard]] static Message Parsed(const std::string& fields) {
    Message message;
    Parse(fields, message);
    return message;
  }

  // These two make it the current exercise.
  void StartExercise(const std::string& name, const std::string& fields = "");
  void Adopt(const rpc::Result<v1::Invitations>& invitations);

  // Each returns once the screen is up to date.
  [[nodiscard]] Screen Join(const std::string& post, const std::string& name = "Anna");
  void Rejoin(Screen& screen);
  [[nodiscard]] Screen WatchAll();

  rpc::Result<v1::ActResponse> Act(const Screen& seat, const std::string& text,
                                   const std::string& fields = "");
  void Do(const Screen& seat, const std::string& text);  // It must be accepted.
  std::uint64_t Instruct(const std::string& text);       // Likewise; returns its record.

  [[nodiscard]] std::vector<v1::Record> Audit(const std::string& filters = "");
  // As "OPERATOR: ACTION".
  [[nodiscard]] std::vector<std::string> Actions(const std::string& filters = "");

  support::Scratch scratch_;
  Options options_;
  std::unique_ptr<Service> service_;
  std::unique_ptr<rpc::GrpcServer> server_;
  std::string address_;
  std::string exercise_;
  std::map<std::string, std::string> codes_;  // By post, and "observer".

 private:
  static void Parse(const std::string& fields, google::protobuf::Message& message);
};

}  // namespace seinhuis::methods
