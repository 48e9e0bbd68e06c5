#include "server/service/methods.h"

namespace seinhuis::service {

rpc::Result<> Report(const Errand&, const v1::ReportRequest&) {
  return rpc::Fail(rpc::Code::kUnimplemented, "this build has no debrief");
}

}  // namespace seinhuis::service
