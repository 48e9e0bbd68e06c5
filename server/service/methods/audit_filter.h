#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "db/journal/reader.h"
#include "seinhuis/v1/audit.pb.h"
#include "server/core/exercise/scenario.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::methods {

// The filters of a v1::ReadRequest.
class AuditFilter {
 public:
  // A post or an element that `scenario` does not have is an error, and not an empty audit. It may
  // be null if the request names neither.
  [[nodiscard]] static rpc::Result<AuditFilter> Of(const v1::ReadRequest& request,
                                                   const Scenario* scenario);

  // The part that the journal applies itself.
  [[nodiscard]] const db::Query& query() const { return query_; }
  // For a journal in which some records will be shown under another name than they have there.
  void MatchNamesAsShown();
  [[nodiscard]] bool Passes(const v1::Record& record) const;

 private:
  [[nodiscard]] rpc::Result<> SetPost(const Scenario& scenario, const std::string& name);
  [[nodiscard]] rpc::Result<> SetElement(const Scenario& scenario, const std::string& name);
  // `name` is a key, a post or an id that begins with its station.
  [[nodiscard]] bool IsAtTheStation(std::string_view name) const;
  [[nodiscard]] bool Mentions(const v1::Record& record) const;

  db::Query query_;
  std::string operator_name_;       // Empty for any, or if `query_` has it.
  std::vector<std::string> posts_;  // Empty for any.
  std::string kind_;                // Empty for any element. All three are in lower case.
  std::string id_;
  std::string station_;  // Empty for any.
};

}  // namespace seinhuis::methods
