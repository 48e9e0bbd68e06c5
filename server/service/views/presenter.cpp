#include "server/service/views/presenter.h"

#include <fmt/format.h>

#include <utility>

#include "server/core/exercise/post_view.h"
#include "server/core/interlocking/lookup.h"
#include "server/service/views/description.h"

namespace seinhuis::views {
namespace {

// Stops, motors, flags and conditions are the inside of the interlocking.
bool IsShown(Kind kind) { return kind <= Kind::kRoute; }

}  // namespace

Presenter::Presenter(std::shared_ptr<const Scenario> scenario) : scenario_(std::move(scenario)) {
  for (const auto& station : scenario_->stations) {
    Table<ElementId, std::string> keys;
    for (const Element& element : station->logic.elements) {
      const std::string post = element.post ? "." + station->logic.posts[*element.post] : "";
      keys.Add(fmt::format("{}{} {}", station->name, post, NameOf(element)));
    }
    keys_.Add(std::move(keys));
  }
  AddSight(std::nullopt);
  for (const PostRef post : PostsOf(*scenario_)) AddSight(post);
}

void Presenter::AddSight(std::optional<PostRef> post) {
  Viewpoint& viewpoint = viewpoints_[post];
  viewpoint.post = post;
  for (const StationId id : scenario_->stations.ids()) {
    const Station& station = scenario_->station(id);
    Table<ElementId, std::uint8_t> seen(station.logic.elements.size());
    if (!post) {
      for (const ElementId element : seen.ids()) {
        seen[element] = IsShown(station.logic.elements[element].kind) ? 1 : 0;
      }
    } else if (post->station == id) {
      for (const ElementId element : VisibleElements(station, post->post)) seen[element] = 1;
    }
    viewpoint.elements.Add(std::move(seen));
  }
  viewpoint.description = DescriptionOf(*this, viewpoint);
}

}  // namespace seinhuis::views
