#pragma once

#include "server/core/exercise/world.h"

namespace seinhuis {

// Adds the message to the entry, and to what the posts can look back on.
void Send(World& world, PostMessage message, Entry& entry);

// The same for a message that a step of the entry's interlocking sends to another post.
void Send(World& world, const Message& message, Entry& entry);

}  // namespace seinhuis
