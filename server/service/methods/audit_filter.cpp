#include "server/service/methods/audit_filter.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "proto/common/text/words.h"
#include "server/core/exercise/names.h"
#include "server/core/interlocking/lookup.h"

namespace seinhuis::methods {

rpc::Result<AuditFilter> AuditFilter::Of(const v1::ReadRequest& request, const Scenario* scenario) {
  AuditFilter filter;
  db::Query& query = filter.query_;
  query.after = request.after_seq();
  if (request.through_seq() != 0) query.through = request.through_seq();
  if (!request.operator_name().empty()) query.operator_name = request.operator_name();
  if (request.outcome() == v1::OUTCOME_ACCEPTED) query.outcome = db::Outcome::kAccepted;
  if (request.outcome() == v1::OUTCOME_REFUSED) query.outcome = db::Outcome::kRefused;
  if (request.outcome() == v1::OUTCOME_EVENT) query.outcome = db::Outcome::kEvent;
  if (request.has_from_time_ms()) query.from = ExerciseTime(request.from_time_ms());
  if (request.has_until_time_ms()) query.until = ExerciseTime(request.until_time_ms());

  rpc::Result<> set;
  if (!request.post().empty()) set = filter.SetPost(*scenario, request.post());
  if (set && !request.element().empty()) set = filter.SetElement(*scenario, request.element());
  return set.map([&] { return filter; });
}

rpc::Result<> AuditFilter::SetPost(const Scenario& scenario, const std::string& name) {
  for (const PostRef post : PostsOf(scenario)) {
    std::string full = NameOf(scenario, post);
    if (SameWord(name, full) || SameWord(name, scenario.post(post).name)) {
      posts_.push_back(std::move(full));
    }
  }
  if (posts_.empty()) {
    const Named<PostRef> post = ResolvePost(scenario, name);
    if (!post) return rpc::Fail(rpc::Code::kInvalidArgument, post.error().en);
    posts_.push_back(NameOf(scenario, *post));
  }
  if (posts_.size() == 1) query_.post = posts_.front();
  return {};
}

rpc::Result<> AuditFilter::SetElement(const Scenario& scenario, const std::string& name) {
  const std::vector<std::string> words = Split(Lower(name));
  const std::optional<Kind> kind = words.size() == 2 ? language::ParseKind(words[0]) : std::nullopt;
  if (!kind) {
    return rpc::Fail(rpc::Code::kInvalidArgument, "an element is KIND ID, such as 'handel 1'");
  }
  kind_ = NameOf(*kind);
  id_ = words[1];
  for (const auto& station : scenario.stations) {
    if (words[1].starts_with(Lower(station->name) + ".")) station_ = Lower(station->name);
  }
  if (!station_.empty()) id_.erase(0, station_.size() + 1);

  std::vector<std::string> ids;
  for (const auto& station : scenario.stations) {
    if (!station_.empty() && !SameWord(station->name, station_)) continue;
    for (const Element& element : station->logic.elements) {
      if (element.kind != *kind) continue;
      if (SameWord(element.id, id_)) return {};
      ids.push_back(element.id);
    }
  }
  return rpc::Fail(rpc::Code::kInvalidArgument, fmt::format("the exercise has no {} {}{}", kind_,
                                                            words[1], DidYouMean(id_, ids)));
}

void AuditFilter::MatchNamesAsShown() {
  if (const auto name = std::exchange(query_.operator_name, std::nullopt)) operator_name_ = *name;
}

bool AuditFilter::Passes(const v1::Record& record) const {
  return (operator_name_.empty() || SameWord(operator_name_, record.operator_name())) &&
         (posts_.empty() || std::ranges::count(posts_, record.post()) > 0) &&
         (kind_.empty() || Mentions(record));
}

bool AuditFilter::IsAtTheStation(std::string_view name) const {
  return station_.empty() || SameWord(name.substr(0, name.find_first_of(". ")), station_);
}

bool AuditFilter::Mentions(const v1::Record& record) const {
  const std::string ending = " " + kind_ + " " + id_;
  if (std::ranges::any_of(record.changes(), [&](const v1::ElementState& change) {
        return Lower(change.element()).ends_with(ending) && IsAtTheStation(change.element());
      })) {
    return true;
  }
  if (!record.post().empty() && !IsAtTheStation(record.post())) return false;
  const std::vector<std::string> words = Split(Lower(record.action()));
  if (words.empty() || words[0] == "phone" || words[0] == "message") return false;
  if (words[0] == "block") {
    return kind_ == NameOf(Kind::kVenster) && std::ranges::count(words, id_) > 0;
  }
  return std::ranges::adjacent_find(words, [&](const std::string& kind, const std::string& id) {
           return kind == kind_ && (id == id_ || (id.ends_with("." + id_) && IsAtTheStation(id)));
         }) != words.end();
}

}  // namespace seinhuis::methods
