#include "server/service/hosting/message_json.h"

#include <nlohmann/json.hpp>
#include <optional>
#include <vector>

namespace seinhuis::hosting {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;
using google::protobuf::Reflection;
using nlohmann::json;

// The field's value, or with an index one item of a repeated field.
json ReadValue(const Message& message, const FieldDescriptor* field, std::optional<int> index) {
  const Reflection& reflection = *message.GetReflection();
  const auto read = [&](auto get, auto get_item) -> json {
    return index ? (reflection.*get_item)(message, field, *index)
                 : (reflection.*get)(message, field);
  };
  switch (field->cpp_type()) {
    case FieldDescriptor::CPPTYPE_BOOL:
      return read(&Reflection::GetBool, &Reflection::GetRepeatedBool);
    case FieldDescriptor::CPPTYPE_INT32:
      return read(&Reflection::GetInt32, &Reflection::GetRepeatedInt32);
    case FieldDescriptor::CPPTYPE_INT64:
      return read(&Reflection::GetInt64, &Reflection::GetRepeatedInt64);
    case FieldDescriptor::CPPTYPE_UINT32:
      return read(&Reflection::GetUInt32, &Reflection::GetRepeatedUInt32);
    case FieldDescriptor::CPPTYPE_UINT64:
      return read(&Reflection::GetUInt64, &Reflection::GetRepeatedUInt64);
    case FieldDescriptor::CPPTYPE_FLOAT:
      return read(&Reflection::GetFloat, &Reflection::GetRepeatedFloat);
    case FieldDescriptor::CPPTYPE_DOUBLE:
      return read(&Reflection::GetDouble, &Reflection::GetRepeatedDouble);
    case FieldDescriptor::CPPTYPE_STRING:
      return read(&Reflection::GetString, &Reflection::GetRepeatedString);
    case FieldDescriptor::CPPTYPE_ENUM:
      return (index ? reflection.GetRepeatedEnum(message, field, *index)
                    : reflection.GetEnum(message, field))
          ->name();
    case FieldDescriptor::CPPTYPE_MESSAGE:
      break;
  }
  return ToJson(index ? reflection.GetRepeatedMessage(message, field, *index)
                      : reflection.GetMessage(message, field));
}

// Sets the field, or adds one item to a repeated field.
void WriteValue(const json& value, Message& message, const FieldDescriptor* field) {
  const Reflection& reflection = *message.GetReflection();
  const auto write = [&](auto set, auto add, auto typed) {
    (reflection.*(field->is_repeated() ? add : set))(&message, field, std::move(typed));
  };
  switch (field->cpp_type()) {
    case FieldDescriptor::CPPTYPE_BOOL:
      return write(&Reflection::SetBool, &Reflection::AddBool, value.get<bool>());
    case FieldDescriptor::CPPTYPE_INT32:
      return write(&Reflection::SetInt32, &Reflection::AddInt32, value.get<std::int32_t>());
    case FieldDescriptor::CPPTYPE_INT64:
      return write(&Reflection::SetInt64, &Reflection::AddInt64, value.get<std::int64_t>());
    case FieldDescriptor::CPPTYPE_UINT32:
      return write(&Reflection::SetUInt32, &Reflection::AddUInt32, value.get<std::uint32_t>());
    case FieldDescriptor::CPPTYPE_UINT64:
      return write(&Reflection::SetUInt64, &Reflection::AddUInt64, value.get<std::uint64_t>());
    case FieldDescriptor::CPPTYPE_FLOAT:
      return write(&Reflection::SetFloat, &Reflection::AddFloat, value.get<float>());
    case FieldDescriptor::CPPTYPE_DOUBLE:
      return write(&Reflection::SetDouble, &Reflection::AddDouble, value.get<double>());
    case FieldDescriptor::CPPTYPE_STRING:
      return write(&Reflection::SetString, &Reflection::AddString, value.get<std::string>());
    case FieldDescriptor::CPPTYPE_ENUM:
      if (const auto* word = field->enum_type()->FindValueByName(value.get<std::string>())) {
        write(&Reflection::SetEnum, &Reflection::AddEnum, word);
      }
      return;
    case FieldDescriptor::CPPTYPE_MESSAGE:
      return FromJson(value, field->is_repeated() ? *reflection.AddMessage(&message, field)
                                                  : *reflection.MutableMessage(&message, field));
  }
}

}  // namespace

json ToJson(const Message& message) {
  const Reflection& reflection = *message.GetReflection();
  std::vector<const FieldDescriptor*> fields;
  reflection.ListFields(message, &fields);
  json out = json::object();
  for (const FieldDescriptor* field : fields) {
    json& value = out[field->name()];
    if (!field->is_repeated()) {
      value = ReadValue(message, field, std::nullopt);
      continue;
    }
    for (int i = 0; i < reflection.FieldSize(message, field); ++i) {
      value.push_back(ReadValue(message, field, i));
    }
  }
  return out;
}

void FromJson(const json& in, Message& message) {
  for (const auto& [name, value] : in.get_ref<const json::object_t&>()) {
    const FieldDescriptor* field = message.GetDescriptor()->FindFieldByName(name);
    if (field == nullptr) continue;
    if (!field->is_repeated()) {
      WriteValue(value, message, field);
      continue;
    }
    for (const json& item : value) WriteValue(item, message, field);
  }
}

}  // namespace seinhuis::hosting
