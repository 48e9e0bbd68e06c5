#include "server/service/hosting/message_json.h"

#include <gmock/gmock.h>
#include <google/protobuf/descriptor.pb.h>
#include <google/protobuf/text_format.h>
#include <google/protobuf/wrappers.pb.h>

#include <nlohmann/json.hpp>

namespace seinhuis::hosting {
namespace {

template <typename Message>
void ExpectKeptAs(const std::string& fields, const std::string& stored) {
  Message message;
  ASSERT_TRUE(google::protobuf::TextFormat::ParseFromString(fields, &message));
  EXPECT_EQ(ToJson(message).dump(), stored);
  Message loaded;
  FromJson(nlohmann::json::parse(stored), loaded);
  EXPECT_EQ(loaded.DebugString(), message.DebugString());
}

TEST(MessageJsonTest, KeepsAFieldOfEveryType) {
  namespace pb = google::protobuf;
  ExpectKeptAs<pb::BoolValue>("value: true", R"({"value":true})");
  ExpectKeptAs<pb::Int32Value>("value: -7", R"({"value":-7})");
  ExpectKeptAs<pb::Int64Value>("value: -5000000000", R"({"value":-5000000000})");
  ExpectKeptAs<pb::UInt32Value>("value: 4000000000", R"({"value":4000000000})");
  ExpectKeptAs<pb::UInt64Value>("value: 18446744073709551615", R"({"value":18446744073709551615})");
  ExpectKeptAs<pb::FloatValue>("value: 0.5", R"({"value":0.5})");
  ExpectKeptAs<pb::DoubleValue>("value: 0.1", R"({"value":0.1})");
  ExpectKeptAs<pb::FileOptions>("optimize_for: SPEED", R"({"optimize_for":"SPEED"})");
  ExpectKeptAs<pb::SourceCodeInfo>(
      "location { path: [3, 4] leading_detached_comments: ['a'] }",
      R"({"location":[{"leading_detached_comments":["a"],"path":[3,4]}]})");
}

}  // namespace
}  // namespace seinhuis::hosting
