#include "server/service/methods/checklists.h"

#include <array>

#include "server/service/views/values.h"
#include "server/training/robots/checklist.h"

namespace seinhuis::methods {
namespace {

// By `Checklist::Step::Status`.
constexpr std::array kStepStates{v1::Checklist::Step::STATE_UNSPECIFIED,
                                 v1::Checklist::Step::STATE_DONE,
                                 v1::Checklist::Step::STATE_PRESENT};

void FillStep(const views::Presenter& presenter, StationId station,
              const robots::Checklist::Step& step, v1::Checklist::Step& out) {
  out.set_state(kStepStates.at(static_cast<std::size_t>(step.status)));
  out.set_post(NameOf(presenter.scenario(), PostRef{station, step.post}));
  views::Fill(out.mutable_purpose(), step.purpose);
  views::Fill(out.mutable_how(), step.how);
  out.set_idea(step.idea);
  views::Fill(out.mutable_citation(), step.source);
  for (const ElementId part : step.elements) out.add_elements(presenter.KeyOf({station, part}));
}

}  // namespace

void AddChecklists(const hosting::Recorder& recorder, PostRef post, const robots::Hint& hint,
                   v1::GetHintResponse& response) {
  const robots::CrewedExercise& crewed = recorder.state().crewed;
  for (const robots::Checklist& list :
       robots::ChecklistsFor({crewed.exercise(), post.station},
                             crewed.tracked().tracker(post.station), post.post, hint)) {
    v1::Checklist& out = *response.add_checklists();
    out.set_train(list.train);
    views::Fill(out.mutable_title(), list.title);
    for (const robots::Checklist::Step& step : list.steps) {
      FillStep(recorder.presenter(), post.station, step, *out.add_steps());
    }
  }
}

}  // namespace seinhuis::methods
