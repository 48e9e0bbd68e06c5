#pragma once

#include <google/protobuf/message.h>

#include <nlohmann/json_fwd.hpp>

// Refusals, messages and incidents are kept under the names that the protocol gives their fields,
// which never change. Protobuf's own JSON printer takes longer than all the rest of a command.
namespace seinhuis::hosting {

[[nodiscard]] nlohmann::json ToJson(const google::protobuf::Message& message);

// Passes over unknown fields and enumerators. Throws `json::exception` for a value of a wrong type.
void FromJson(const nlohmann::json& in, google::protobuf::Message& message);

}  // namespace seinhuis::hosting
