#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace seinhuis::exports {

using TypedRows = std::vector<std::vector<std::string>>;

// The sheets by name, as openpyxl reads them. Each cell is its type and value: "str:Anna", "int:3",
// "formula:=A1". An empty one is "".
[[nodiscard]] std::map<std::string, TypedRows> ReadWorkbook(std::string_view bytes);

}  // namespace seinhuis::exports
