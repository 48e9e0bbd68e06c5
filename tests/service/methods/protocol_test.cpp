#include <fmt/format.h>
#include <gtest/gtest.h>

#include <fstream>
#include <set>

#include "server/transport/rpc/methods.h"

// Clients that we will never see are built from the proto files, so those may only grow.
namespace seinhuis::methods {
namespace {

namespace protobuf = google::protobuf;
using Promises = std::set<std::string>;

constexpr const char* kPromisesFile = "tests/service/methods/promises.txt";

void Collect(const protobuf::EnumDescriptor& type, Promises& promises) {
  for (int i = 0; i < type.value_count(); ++i) {
    promises.insert(fmt::format("{} {} = {}", type.full_name(), type.value(i)->name(),
                                type.value(i)->number()));
  }
}

void Collect(const protobuf::Descriptor& type, Promises& promises) {
  for (int i = 0; i < type.field_count(); ++i) {
    const protobuf::FieldDescriptor& field = *type.field(i);
    const auto* oneof = field.real_containing_oneof();
    const std::string label = field.is_repeated()            ? "repeated "
                              : field.has_optional_keyword() ? "optional "
                              : oneof != nullptr             ? "oneof:" + oneof->name() + " "
                                                             : "";
    const std::string kind = field.message_type() != nullptr ? field.message_type()->full_name()
                             : field.enum_type() != nullptr  ? field.enum_type()->full_name()
                                                             : field.type_name();
    promises.insert(fmt::format("{} = {} {}{}", field.full_name(), field.number(), label, kind));
  }
  for (int i = 0; i < type.nested_type_count(); ++i) Collect(*type.nested_type(i), promises);
  for (int i = 0; i < type.enum_type_count(); ++i) Collect(*type.enum_type(i), promises);
}

void Collect(const protobuf::FileDescriptor& file, Promises& promises) {
  for (int i = 0; i < file.dependency_count(); ++i) Collect(*file.dependency(i), promises);
  for (int i = 0; i < file.message_type_count(); ++i) Collect(*file.message_type(i), promises);
  for (int i = 0; i < file.enum_type_count(); ++i) Collect(*file.enum_type(i), promises);
}

Promises Offered() {
  Promises promises;
  for (const protobuf::ServiceDescriptor* service : rpc::Services()) {
    Collect(*service->file(), promises);
    for (int i = 0; i < service->method_count(); ++i) {
      const protobuf::MethodDescriptor& method = *service->method(i);
      promises.insert(fmt::format(
          "{}({}{}) returns {}{}", method.full_name(), method.client_streaming() ? "stream " : "",
          method.input_type()->full_name(), method.server_streaming() ? "stream " : "",
          method.output_type()->full_name()));
    }
  }
  return promises;
}

Promises Promised() {
  Promises promises;
  std::ifstream file(kPromisesFile);
  for (std::string line; std::getline(file, line);) {
    if (!line.starts_with('#')) promises.insert(line);
  }
  return promises;
}

std::string Missing(const Promises& wanted, const Promises& from) {
  std::string lines;
  for (const std::string& line : wanted) {
    if (!from.contains(line)) lines += line + "\n";
  }
  return lines;
}

TEST(ProtocolTest, NothingThatWasPromisedHasChanged) {
  const std::string broken = Missing(Promised(), Offered());
  EXPECT_TRUE(broken.empty()) << "these were removed, renamed, renumbered or retyped:\n" << broken;
}

TEST(ProtocolTest, AllThatIsOfferedIsPromised) {
  const std::string added = Missing(Offered(), Promised());
  EXPECT_TRUE(added.empty()) << "add these lines to " << kPromisesFile << ":\n" << added;
}

}  // namespace
}  // namespace seinhuis::methods
