#pragma once

#include <functional>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "seinhuis/v1/class.pb.h"
#include "seinhuis/v1/server.pb.h"
#include "tests/service/methods/fixture.h"

namespace seinhuis::methods {

// A stream that sends its whole message again at each change.
template <typename Message>
class Latest {
 public:
  explicit Latest(std::unique_ptr<Stream> stream) : stream_(std::move(stream)) { Read(); }

  // Throws if the stream ends first.
  const Message& Until(const std::function<bool(const Message&)>& holds) {
    while (!holds(message_)) Read();
    return message_;
  }
  [[nodiscard]] const Message* operator->() const { return &message_; }
  [[nodiscard]] rpc::Status End() { return stream_->Finish(); }

 private:
  void Read() {
    const std::optional<std::string> bytes = stream_->Receive();
    if (!bytes) throw std::runtime_error("the stream ended: " + End().message);
    message_.ParseFromString(*bytes);
  }

  std::unique_ptr<Stream> stream_;
  Message message_;
};

// A service with one class. Trainees are known by their names here.
class ClassTest : public ServiceTest {
 protected:
  ClassTest();

  // Calls ClassService about this class, with further fields in protobuf's text format.
  template <typename Response, typename Request>
  rpc::Result<Response> Ask(const std::string& method, const std::string& fields = "",
                            const std::string& secret = kToken) {
    auto request = Parsed<Request>(fields);
    if (secret == kToken) request.set_class_id(room_.class_id());
    return Call<Response>("ClassService/" + method, request, secret);
  }

  rpc::Result<v1::Trainee> TryToEnrol(const std::string& name, const std::string& fields = "");
  void Enrol(const std::vector<std::string>& names);
  rpc::Result<v1::Class> UpdateClass(const std::string& fields);
  rpc::Result<v1::Trainee> UpdateTrainee(const std::string& name, const std::string& fields);
  rpc::Result<v1::UpdateDeskResponse> UpdateDesk(const std::string& name,
                                                 const std::string& fields);

  // Without a `start` among the fields, it is Raalte's first lesson.
  rpc::Result<v1::AssignResponse> Assign(const std::string& fields = "");
  v1::InstructResponse TellAll(const std::string& statement);
  void EndAll();

  [[nodiscard]] v1::IdentifyResponse PlaceOf(const std::string& name);
  [[nodiscard]] Latest<v1::Desk> DeskOf(const std::string& name);
  [[nodiscard]] Latest<v1::Wall> Wall();
  [[nodiscard]] static const v1::Tile& TileOf(const v1::Wall& wall, const std::string& name);
  [[nodiscard]] v1::Results Results(const std::string& secret = kToken);
  [[nodiscard]] v1::Attempt LastAttemptOf(const std::string& name);

  // Takes their seat, and makes it the current exercise and that post's code.
  [[nodiscard]] Screen Sit(const std::string& name);
  // Lets the clock of the current exercise run for a moment, so that an attempt counts.
  void RunBriefly(const Screen& seat);
  // Does as the coach says, until every train has run.
  void ObeyTheCoach(Screen& seat, const std::string& name);

  v1::Room room_;
  std::map<std::string, v1::Trainee> trainees_;
};

}  // namespace seinhuis::methods
