#include "server/core/exercise/scenario.h"

#include <algorithm>

namespace seinhuis {

std::vector<PostRef> PostsOf(const Scenario& scenario) {
  std::vector<PostRef> posts;
  for (const StationId station : scenario.stations.ids()) {
    for (const PostId post : scenario.station(station).posts.ids())
      posts.push_back({station, post});
  }
  return posts;
}

std::optional<LinkAhead> LinkBeyond(const Scenario& scenario, LineRef line) {
  const auto has_line = [&](const Link::End& end) {
    return end.station == line.station && std::ranges::count(end.lines, line.line) > 0;
  };
  for (const Link& link : scenario.links) {
    if (has_line(link.one)) return LinkAhead{&link, &link.other};
    if (has_line(link.other)) return LinkAhead{&link, &link.one};
  }
  return std::nullopt;
}

}  // namespace seinhuis
