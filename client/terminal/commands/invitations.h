#pragma once

#include "client/terminal/commands/commands.h"
#include "seinhuis/v1/exercise.pb.h"

namespace seinhuis::terminal {

// How to join each post: as a table, or as JSON.
Result<Exit> PrintInvitations(const Result<v1::Invitations>& invitations, const Settings& settings,
                              bool json);

}  // namespace seinhuis::terminal
