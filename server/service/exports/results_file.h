#pragma once

#include <string_view>

#include "seinhuis/v1/class.pb.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::exports {

// A class's results as a file that is named after the class. `language` is "nl", or else English;
// an error is in that language too. Any thread may call this.
[[nodiscard]] rpc::Result<v1::File> RenderResults(const v1::Results& results,
                                                  v1::ExportResultsRequest::Format format,
                                                  std::string_view language);

}  // namespace seinhuis::exports
