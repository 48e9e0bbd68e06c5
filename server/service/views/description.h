#pragma once

#include "server/service/views/presenter.h"

namespace seinhuis::views {

// Needs the presenter's keys, and the viewpoint's post and elements.
[[nodiscard]] v1::Description DescriptionOf(const Presenter& presenter, const Viewpoint& viewpoint);

}  // namespace seinhuis::views
