#include "server/transport/rpc/checked_call.h"

#include <google/protobuf/stubs/logging.h>
#include <gtest/gtest.h>

#include <vector>

#include "proto/common/text/utf8.h"
#include "seinhuis/v1/exercise.pb.h"

namespace seinhuis::rpc {
namespace {

class RecordedCall final : public Call {
 public:
  void Reply(std::string response) override { sent.push_back(std::move(response)); }
  void Write(Bytes response) override { sent.push_back(*response); }
  void Finish(Status status) override { sent.push_back(std::move(status.message)); }
  [[nodiscard]] std::size_t backlog() const override { return 0; }
  void WhenDropped(std::function<void()>) override {}
  [[nodiscard]] bool is_abandoned() const override { return false; }
  [[nodiscard]] std::string peer() const override { return ""; }

  std::vector<std::string> sent;
};

std::string ListWithTitle(const std::string& title) {
  const google::protobuf::LogSilencer silencer;  // It complains of each bad string that it encodes.
  v1::ListResponse list;
  list.add_exercises()->set_name("before");
  v1::ExerciseSummary& exercise = *list.add_exercises();
  exercise.set_started_ms(-1);
  exercise.mutable_title()->set_en(title);
  exercise.mutable_title()->set_nl("één");
  exercise.add_seats()->set_name(title);
  list.add_exercises()->set_name("after");
  return list.SerializeAsString();
}

// Around 128 bytes, the lengths of the string and of the messages around it grow by a byte.
TEST(MendStringsTest, MendsEveryBadStringAndNothingElse) {
  for (std::size_t size = 90; size < 140; ++size) {
    const std::string padding(size, 'x');
    EXPECT_EQ(MendStrings(ListWithTitle(padding + "\xA0"), *v1::ListResponse::descriptor()),
              ListWithTitle(padding + "\uFFFD"));
  }
}

TEST(MendStringsTest, LeavesSoundTextAndBytesAlone) {
  EXPECT_EQ(MendStrings(ListWithTitle("研修 🚂"), *v1::ListResponse::descriptor()), std::nullopt);
  v1::File file;
  file.set_content("\xFF\xFE");
  EXPECT_EQ(MendStrings(file.SerializeAsString(), *v1::File::descriptor()), std::nullopt);
}

TEST(CheckTextTest, RepliesUpdatesAndErrorsAllPassThroughIt) {
  const auto client = std::make_shared<RecordedCall>();
  const CallPtr call = CheckText("/seinhuis.v1.ExerciseService/List", client);
  call->Reply(ListWithTitle("cut \xC3"));
  call->Write(std::make_shared<const std::string>(ListWithTitle("surrogate \xED\xA0\x80")));
  call->Finish({Code::kNotFound, "caf\xE9\n\x1b"});
  EXPECT_EQ(client->sent, (std::vector<std::string>{ListWithTitle("cut \uFFFD"),
                                                    ListWithTitle("surrogate \uFFFD\uFFFD\uFFFD"),
                                                    "caf\uFFFD\\x0a\\x1b"}));
}

TEST(CheckTextTest, ALongErrorIsCutBetweenCharacters) {
  const auto client = std::make_shared<RecordedCall>();
  std::string message;
  for (int i = 0; i < 1000; ++i) message += "研";
  CheckText("/no/SuchMethod", client)->Finish({Code::kInvalidArgument, message});
  EXPECT_EQ(FromUtf8(client->sent.at(0)), std::u32string(666, U'研'));
}

}  // namespace
}  // namespace seinhuis::rpc
