#pragma once

#include <span>

#include "seinhuis/v1/course.pb.h"
#include "server/core/exercise/lesson.h"
#include "server/service/views/presenter.h"

namespace seinhuis::views {

// These require that the scenario is a lesson. A summary has no cards.
[[nodiscard]] v1::Lesson SummaryOfLesson(const Scenario& scenario);
// With only the cards for after the end, which then have no parts to point at.
[[nodiscard]] v1::Lesson LessonForDesk(const Scenario& scenario);
[[nodiscard]] v1::Lesson WholeLesson(const Presenter& presenter);

void AddCards(const Presenter& presenter, std::span<const Card> cards,
              google::protobuf::RepeatedPtrField<v1::Card>& out);

}  // namespace seinhuis::views
