#include "server/service/classes/tile.h"

#include <algorithm>
#include <chrono>
#include <tuple>
#include <vector>

#include "server/service/views/values.h"
#include "server/training/marks/mark.h"

namespace seinhuis::classes {
namespace {

constexpr std::chrono::minutes kRecent{2};
constexpr std::chrono::milliseconds kStuckAfter = std::chrono::minutes(1);
constexpr std::ptrdiff_t kManyMistakes = 3;

}  // namespace

void AddFindingsAndNeed(std::span<const debrief::Operator> operators, std::string_view pseudonym,
                        ExerciseTime now, bool trains_through, v1::Tile& tile) {
  using debrief::Finding;
  const marks::Performance did = marks::PerformanceOf(operators, pseudonym);
  tile.set_dangerous(did.dangerous);
  tile.set_faults(did.faults);
  tile.set_untidy(did.untidy);

  std::vector<const Finding*> findings;
  for (const debrief::Operator& one : operators) {
    if (one.name != pseudonym) continue;
    for (const Finding& finding : one.findings) findings.push_back(&finding);
  }
  const auto is_recent = [&](const Finding* one) { return one->record.time + kRecent > now; };
  const auto shown = std::ranges::min_element(findings, {}, [&](const Finding* one) {
    const Finding::Weight weight = is_recent(one) ? WeightOf(*one) : Finding::Weight::kUntidy;
    return std::pair(weight, -one->record.time);
  });
  const bool any = shown != findings.end();
  if (any) views::Fill(tile.mutable_latest_finding(), (*shown)->what);

  const bool in_danger =
      any && is_recent(*shown) && WeightOf(**shown) == Finding::Weight::kDangerous;
  const bool out_of_reach = tile.link() == v1::Tile::LINK_LOST || tile.not_looking();
  tile.set_need(in_danger                                 ? v1::Tile::NEED_DANGER
                : out_of_reach                            ? v1::Tile::NEED_LINK
                : tile.link() == v1::Tile::LINK_ABSENT    ? v1::Tile::NEED_UNSPECIFIED
                : tile.waited_ms() >= kStuckAfter.count() ? v1::Tile::NEED_STUCK
                : std::ranges::count_if(findings, is_recent) >= kManyMistakes
                    ? v1::Tile::NEED_MISTAKES
                : trains_through ? v1::Tile::NEED_FINISHED
                                 : v1::Tile::NEED_UNSPECIFIED);
}

void Rank(v1::Wall& wall) {
  std::vector<v1::Tile*> in_need;
  for (v1::Tile& tile : *wall.mutable_tiles()) {
    if (tile.hand_raised_ms() != 0) tile.set_need(v1::Tile::NEED_HAND);
    if (tile.need() != v1::Tile::NEED_UNSPECIFIED) in_need.push_back(&tile);
  }
  std::ranges::stable_sort(in_need, {}, [](const v1::Tile* tile) {
    return std::tuple(tile->need(), tile->hand_raised_ms(), -tile->waited_ms());
  });
  std::uint32_t rank = 0;
  for (v1::Tile* tile : in_need) tile->set_rank(++rank);
}

}  // namespace seinhuis::classes
