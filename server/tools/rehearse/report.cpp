#include "server/tools/rehearse/report.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::rehearse {
namespace {

std::size_t FailedAs(const StationResult& result, Count count) {
  const auto found = result.failed.find(count);
  return found != result.failed.end() ? found->second : 0;
}

StationResult TotalOf(std::span<const StationResult> results) {
  StationResult total{.station = "total"};
  for (const StationResult& result : results) {
    total.cases += result.cases;
    total.runs += result.runs;
    for (const auto& [count, runs] : result.failed) total.failed[count] += runs;
  }
  return total;
}

nlohmann::ordered_json CountsOf(const StationResult& result) {
  nlohmann::ordered_json json = {{"cases", result.cases}, {"runs", result.runs}};
  for (const Count count : kCounts) json[std::string(NameOf(count))] = FailedAs(result, count);
  return json;
}

}  // namespace

void StationResult::Add(const Verdict& verdict) {
  ++runs;
  for (const auto& [count, reason] : verdict) ++failed[count];
}

void PrintTable(std::span<const StationResult> results, std::ostream& out) {
  std::size_t width = std::string_view("station").size();
  for (const StationResult& result : results) width = std::max(width, result.station.size());
  const auto row = [&](std::string_view name, const auto& cases, const auto& runs, auto cell) {
    out << fmt::format("{:<{}} {:>6} {:>8}", Printable(name), width, cases, runs);
    for (const Count count : kCounts) out << fmt::format(" {:>10}", cell(count));
    out << '\n';
  };
  const auto row_of = [&](const StationResult& result) {
    row(result.station, result.cases, result.runs,
        [&](Count count) { return FailedAs(result, count); });
  };
  row("station", "cases", "runs", [](Count count) { return NameOf(count); });
  std::ranges::for_each(results, row_of);
  if (results.size() > 1) row_of(TotalOf(results));
  for (const StationResult& result : results) {
    if (result.unused_routes.empty()) continue;
    out << Printable(result.station + ": no case used " + Join(result.unused_routes, ", ")) << '\n';
  }
}

void PrintJson(std::span<const StationResult> results, std::ostream& out) {
  nlohmann::ordered_json json = CountsOf(TotalOf(results));
  json["stations"] = nlohmann::ordered_json::array();
  for (const StationResult& result : results) {
    nlohmann::ordered_json one = {{"station", result.station}};
    one.update(CountsOf(result));
    one["routes_unused"] = result.unused_routes;
    json["stations"].push_back(std::move(one));
  }
  out << json.dump(-1, ' ', /*ensure_ascii=*/true, nlohmann::json::error_handler_t::replace)
      << '\n';
}

}  // namespace seinhuis::rehearse
