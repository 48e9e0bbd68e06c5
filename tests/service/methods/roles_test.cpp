#include "proto/common/wire/wire.h"
#include "seinhuis/v1/server.pb.h"
#include "server/transport/rpc/methods.h"
#include "tests/service/methods/class_fixture.h"

namespace seinhuis::methods {
namespace {

struct Rule {
  bool seat = false;
  bool observer = false;
  bool room = false;
  bool trainee = false;  // Besides what their seat may.
};

// Written apart from the server's own table, which it checks. The instructor may call everything,
// and a stranger nothing. Connect is no more than the calls that it carries.
const std::map<std::string, Rule> kRules = {
    {"Join", {.seat = true}},
    {"Leave", {.seat = true}},
    {"Attend", {.seat = true}},
    {"Act", {.seat = true}},
    {"GetHint", {.seat = true}},
    {"Explain", {.seat = true, .observer = true}},
    {"SetPace", {.seat = true}},
    {"GetCourse", {.seat = true, .observer = true, .trainee = true}},
    {"Watch", {.seat = true, .observer = true}},
    {"ReadRegister", {.seat = true, .observer = true}},
    {"Identify", {.seat = true, .observer = true, .room = true}},
    {"ExportTimetable", {.observer = true}},
    {"Read", {.observer = true}},
    {"Verify", {.observer = true}},
    {"Report", {.observer = true}},
    {"Replay", {.observer = true}},
    {"GetCatalogue", {}},
    {"Start", {}},
    {"Rewind", {}},
    {"List", {}},
    {"End", {}},
    {"Invite", {}},
    {"Revoke", {}},
    {"Step", {}},
    {"Backup", {}},
    {"Delete", {}},
    {"DeleteOld", {}},
    {"ReadLogbook", {}},
    {"WatchRoom", {.room = true}},
    {"Enrol", {.room = true}},
    {"WatchDesk", {.trainee = true}},
    {"UpdateDesk", {.trainee = true}},
    {"GetResults", {.trainee = true}},
    {"ExportResults", {.trainee = true}},
    {"ReplayAttempt", {.trainee = true}},
    {"CreateClass", {}},
    {"Learn", {}},
    {"ListClasses", {}},
    {"UpdateClass", {}},
    {"DeleteClass", {}},
    {"UpdateTrainee", {}},
    {"Forget", {}},
    {"Assign", {}},
    {"Move", {}},
    {"Rotate", {}},
    {"Instruct", {}},
    {"EndAssignment", {}},
    {"WatchWall", {}},
    {"ReviewAttempt", {}},
};

const std::string kConnect = "/seinhuis.v1.ServerService/Connect";

class RolesTest : public ClassTest {
 protected:
  using Method = google::protobuf::MethodDescriptor;

  static std::vector<const Method*> Methods() {
    std::vector<const Method*> methods;
    for (const auto* service : rpc::Services()) {
      for (int i = 0; i < service->method_count(); ++i) {
        if (rpc::PathOf(*service->method(i)) != kConnect) methods.push_back(service->method(i));
      }
    }
    return methods;
  }

  // It has `id` in that field, if it has one, and nothing else.
  static std::string RequestFor(const Method& method, const std::string& id, const char* name) {
    const std::unique_ptr<google::protobuf::Message> request(
        google::protobuf::MessageFactory::generated_factory()
            ->GetPrototype(method.input_type())
            ->New());
    if (const auto* field = method.input_type()->FindFieldByName(name)) {
      request->GetReflection()->SetString(request.get(), field, id);
    }
    return request->SerializeAsString();
  }

  // The call's status, or kOk for a stream that has begun; the same directly and in frames.
  Code Try(const Method& method, const std::string& secret, const std::string& id,
           const char* field = "exercise") {
    Stream direct(address_, rpc::PathOf(method), secret);
    direct.SendLast(RequestFor(method, id, field));
    const Code code = direct.Receive() ? Code::kOk : direct.Finish().code;
    EXPECT_EQ(
        static_cast<Code>(
            InFrames(rpc::PathOf(method), secret, RequestFor(method, id, field)).end().code()),
        code);
    return code;
  }

  v1::ServerFrame InFrames(const std::string& path, const std::string& secret,
                           const std::string& request) {
    v1::ClientFrame frame;
    frame.mutable_open()->set_method(path);
    frame.mutable_open()->set_secret(secret);
    frame.mutable_open()->set_request(request);
    Stream frames(address_, kConnect, "");
    frames.Send(frame.SerializeAsString());
    v1::ServerFrame answer;
    answer.ParseFromString(frames.Receive().value());
    return answer;
  }
};

TEST_F(RolesTest, EveryMethodKeepsToItsRule) {
  StartExercise("best");
  const std::string other = exercise_;
  for (const Method* method : Methods()) {
    SCOPED_TRACE(method->name());
    ASSERT_TRUE(kRules.contains(method->name()))
        << "a new method needs a rule, here and in routes.cpp";
    const Rule rule = kRules.at(method->name());
    StartExercise("raalte");

    for (const auto& [holder, allowed] :
         {std::pair("raalte.T", rule.seat), {"observer", rule.observer}}) {
      EXPECT_EQ(Try(*method, codes_[holder], exercise_) != Code::kPermissionDenied, allowed)
          << holder;
      if (method->input_type()->FindFieldByName("exercise") != nullptr) {
        EXPECT_EQ(Try(*method, codes_[holder], other), Code::kPermissionDenied) << holder;
      }
    }
    // An exercise that has not ended cannot be deleted.
    const Code done = method->name() == "Delete" ? Code::kFailedPrecondition : Code::kOk;
    EXPECT_THAT(Try(*method, kToken, exercise_), ::testing::AnyOf(done, Code::kInvalidArgument));
  }
}

TEST_F(RolesTest, TheCodesOfAClassKeepToTheirRulesAndToWhatIsTheirOwn) {
  Enrol({"Anna", "Bram", "Cor", "Looks on"});
  ASSERT_TRUE(Assign("all_in_one: true"));
  StartExercise("best");
  for (const Method* method : Methods()) {
    SCOPED_TRACE(method->name());
    const Rule rule = kRules.at(method->name());
    const std::string& personal = trainees_["Anna"].code();
    for (const auto& [code, allowed] :
         {std::pair(room_.code(), rule.room),
          {personal, rule.trainee || rule.seat},
          {trainees_["Looks on"].code(), rule.trainee || (rule.seat && rule.observer)}}) {
      EXPECT_EQ(Try(*method, code, "") != Code::kPermissionDenied, allowed) << code;
      for (const auto& [field, others] : {std::pair("exercise", exercise_),
                                          {"class_id", "another"},
                                          {"trainee", trainees_["Bram"].trainee()}}) {
        if (method->input_type()->FindFieldByName(field) == nullptr) continue;
        EXPECT_EQ(Try(*method, code, others, field), Code::kPermissionDenied) << field;
      }
    }
  }
}

TEST_F(RolesTest, NoMethodLetsAStrangerIn) {
  StartExercise("raalte");
  for (const Method* method : Methods()) {
    Restart();  // So that these guesses are not throttled.
    for (const std::string secret : {"", "0000-0000-0000-0000", "the-instructor"}) {
      EXPECT_EQ(Try(*method, secret, exercise_), Code::kUnauthenticated) << method->name();
    }
  }
}

TEST_F(RolesTest, AGuesserIsSlowedAndTheClassIsNot) {
  StartExercise("raalte");
  const auto identify = [&](const std::string& secret) {
    return CodeOf(
        Call<v1::IdentifyResponse>("ServerService/Identify", v1::IdentifyRequest(), secret));
  };
  while (identify("guess") == Code::kUnauthenticated) {
  }
  EXPECT_THAT(service_->Metrics(), HasSubstr("seinhuis_denied_total{reason=\"throttled\"} 1\n"));
  EXPECT_EQ(identify(codes_["raalte.T"]), Code::kOk);
  EXPECT_EQ(identify(kToken), Code::kOk);
}

TEST_F(RolesTest, MalformedAndOversizedRequestsAreRefused) {
  const std::string act = "/seinhuis.v1.SeatService/Act";
  const auto send = [&](const std::string& path, const std::string& bytes) {
    Stream stream(address_, path, kToken);
    stream.SendLast(bytes);
    return stream.Finish().code;
  };
  EXPECT_EQ(send(act, "\xff\xff\xff"), Code::kInvalidArgument);
  EXPECT_EQ(send(kConnect, "\xff\xff\xff"), Code::kInvalidArgument);
  EXPECT_EQ(send(act, std::string(wire::kMostRequestBytes + 1, 'x')), Code::kResourceExhausted);
  EXPECT_EQ(send(act, std::string(10'000, 'x')), Code::kResourceExhausted);
  EXPECT_EQ(send(act + "Up", ""), Code::kUnimplemented);
  EXPECT_EQ(static_cast<Code>(InFrames(act + "Up", kToken, "").end().code()), Code::kUnimplemented);
}

TEST_F(RolesTest, HealthAndReflectionNeedNoSecret) {
  Stream health(address_, "/grpc.health.v1.Health/Check", "");
  health.SendLast("");
  EXPECT_EQ(health.Receive(), "\x08\x01");  // status: SERVING
  Stream watch(address_, "/grpc.health.v1.Health/Watch", "");
  watch.SendLast("\x0a\x17seinhuis.v1.SeatService");
  EXPECT_EQ(watch.Receive(), "\x08\x01");
  Stream unknown(address_, "/grpc.health.v1.Health/Check", "");
  unknown.SendLast("\x0a\x01?");
  EXPECT_EQ(unknown.Finish().code, Code::kNotFound);

  Stream reflection(address_, "/grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo", "");
  reflection.SendLast("\x3a\x01*");  // list_services: "*"
  const std::string listed = reflection.Receive().value();
  for (const auto* service : rpc::Services()) EXPECT_THAT(listed, HasSubstr(service->full_name()));
}

}  // namespace
}  // namespace seinhuis::methods
