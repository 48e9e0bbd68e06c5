#pragma once

#include <span>
#include <string>

#include "server/service/exports/sheet.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::exports {

// The bytes of a workbook. The headings and the first column of each sheet stay in view. Text that
// is too long for a cell is cut short. No file is left behind. Any thread may call this.
[[nodiscard]] rpc::Result<std::string> WriteXlsx(std::span<const Sheet> sheets);

}  // namespace seinhuis::exports
