#include "server/service/hosting/attendance.h"

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <optional>

#include "server/service/hosting/fixed_records.h"
#include "server/service/hosting/recorder.h"

namespace seinhuis::hosting {
namespace {

// The client that takes a seat in this record, if one does. A damaged record seats nobody.
std::optional<std::uint64_t> ClientSeatedBy(const db::Record& record) try {
  if (record.post.empty()) return std::nullopt;
  const nlohmann::json payload = nlohmann::json::parse(record.payload);
  const auto seat = payload.find("seat");
  if (seat == payload.end() || seat->at("hold") != "present") return std::nullopt;
  return seat->at("client").get<std::uint64_t>();
} catch (const nlohmann::json::exception&) {
  return std::nullopt;
}

}  // namespace

bool IsFirstName(std::string_view before, std::string_view after) {
  return after != before &&
         before == (IsInstructorsName(after) ? kInstructorName : kUnnamedTrainee);
}

db::Result<> Attendance::ReadOn(const db::Reader& reader, std::string_view exercise,
                                db::Seq through) {
  if (through <= read_through_) return {};
  const db::Query query{.after = read_through_,
                        .through = through,
                        .has_operator = true,
                        .outcome = db::Outcome::kEvent};
  const auto add = [this](const db::Record& record) {
    Add(record);
    read_through_ = record.seq;
    return true;
  };
  return reader.ForEach(exercise, query, add).map([&] { read_through_ = through; });
}

void Attendance::Add(const db::Record& record) {
  const std::optional<std::uint64_t> client = ClientSeatedBy(record);
  if (!client) return;
  const std::string& name = record.operator_name;
  std::vector<Shift>& shifts = shifts_[record.post];
  if (record.action == kGaveName.en) {
    has_late_names_ = true;
    for (Shift& shift : shifts) {
      if (shift.client == *client && IsFirstName(shift.name, name)) shift.name = name;
    }
  }
  if (shifts.empty() || shifts.back().client != *client || shifts.back().recorded_name != name) {
    shifts.push_back({.from = record.seq, .client = *client, .recorded_name = name, .name = name});
  }
}

std::string Attendance::NameOf(std::string_view post, db::Seq seq, std::string recorded) const {
  const auto found = shifts_.find(post);
  if (found == shifts_.end()) return recorded;
  const auto next = std::ranges::upper_bound(found->second, seq, {}, &Shift::from);
  if (next == found->second.begin() || std::prev(next)->recorded_name != recorded) return recorded;
  return std::prev(next)->name;
}

std::vector<std::string> Attendance::Participants() const {
  std::map<db::Seq, std::string_view> by_arrival;
  for (const auto& [post, shifts] : shifts_) {
    for (const Shift& shift : shifts) by_arrival.emplace(shift.from, shift.name);
  }
  std::vector<std::string> names;
  for (const auto& [from, name] : by_arrival) {
    if (names.size() == kMostParticipants) break;
    if (std::ranges::count(names, name) == 0) names.emplace_back(name);
  }
  return names;
}

}  // namespace seinhuis::hosting
