#pragma once

#include "server/loading/station/station_draft.h"

// The passes over a station's definition, in the order in which they run. All that exists is
// declared before any condition is read, so that the order of a file never matters.
namespace seinhuis::station {

// What exists.
void ReadTrack(StationDraft& draft);       // Tracks, sections, points, sporen and lines.
void ReadLineside(StationDraft& draft);    // Joints, signals, stops, crossings and scenery.
void ReadElements(StationDraft& draft);    // Controls, indications and coupled windows.
void DeclareDerived(StationDraft& draft);  // Flags, conditions, motors and routes.

// What follows from what.
void ReadMotion(StationDraft& draft);   // How points, barriers and motors follow their controls.
void ReadDerived(StationDraft& draft);  // Flags, conditions, routes, what shows, and authorities.
void OrderAndSettle(StationDraft& draft);

// What may be done, and what that does.
void ReadLocks(StationDraft& draft);
void ReadRules(StationDraft& draft);

}  // namespace seinhuis::station
