#pragma once

#include "seinhuis/v1/audit.pb.h"
#include "server/service/views/presenter.h"

// These fill the fields called `wording` from the other fields. The journal does not keep those, so
// that what any release wrote is read in today's words.
namespace seinhuis::views {

// With its refusal, messages and incidents.
void AddWording(const Presenter& presenter, v1::Record& record);

void AddWording(const Presenter& presenter, v1::Refusal& refusal);
void AddWording(const Presenter& presenter, v1::PostMessage& message);
void AddWording(const Presenter& presenter, v1::Incident& incident);
// Its messages and incidents.
void AddWording(const Presenter& presenter, v1::View& view);

}  // namespace seinhuis::views
