#pragma once

#include "server/loading/station/draft.h"

// The passes over a station's definition, in the order in which they run. All that exists is
// declared before any condition is read, so that the order of a file never matters.
namespace seinhuis::loading {

// What exists.
void ReadTrack(Draft& draft);       // Tracks, sections, points, sporen and lines.
void ReadLineside(Draft& draft);    // Joints, signals, stops and crossings.
void ReadElements(Draft& draft);    // Controls and indications, and the windows worked together.
void DeclareDerived(Draft& draft);  // Flags, conditions, motors and routes.

// What follows from what.
void ReadMotion(Draft& draft);   // How points, barriers and motors follow their controls.
void ReadDerived(Draft& draft);  // Flags, conditions, routes, what is shown, and authorities.
void OrderAndSettle(Draft& draft);

// What may be done, and what that does.
void ReadLocks(Draft& draft);
void ReadRules(Draft& draft);

}  // namespace seinhuis::loading
