#pragma once

#include <string>

#include "seinhuis/v1/audit.pb.h"
#include "seinhuis/v1/class.pb.h"
#include "seinhuis/v1/server.pb.h"

// The program's JSON, which users' scripts rely on. Each is one line of plain ASCII.
namespace seinhuis::terminal {

[[nodiscard]] std::string ToJson(const v1::Invitations& invitations);
[[nodiscard]] std::string ToJson(const v1::ListResponse& list);
[[nodiscard]] std::string ToJson(const v1::GetCatalogueResponse& catalogue);
[[nodiscard]] std::string ToJson(const v1::Course& course);
[[nodiscard]] std::string ToJson(const v1::Record& record);
[[nodiscard]] std::string ToJson(const v1::Update& replayed);
[[nodiscard]] std::string ToJson(const v1::LogbookEntry& entry);

[[nodiscard]] std::string ToJson(const v1::Class& one);
[[nodiscard]] std::string ToJson(const v1::ListClassesResponse& list);
[[nodiscard]] std::string ToJson(const v1::Trainee& trainee);
[[nodiscard]] std::string ToJson(const v1::AssignResponse& assigned);
[[nodiscard]] std::string ToJson(const v1::Wall& wall);

}  // namespace seinhuis::terminal
