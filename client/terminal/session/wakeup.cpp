#include "client/terminal/session/wakeup.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <array>

namespace seinhuis::terminal {

Wakeup::Wakeup() : event_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {}

Wakeup::~Wakeup() { close(event_); }

void Wakeup::Ring() const { eventfd_write(event_, 1); }

bool Wakeup::AwaitInput(std::optional<std::chrono::milliseconds> longest) const {
  std::array<pollfd, 2> sources = {
      {{.fd = STDIN_FILENO, .events = POLLIN}, {.fd = event_, .events = POLLIN}}};
  poll(sources.data(), sources.size(), longest ? static_cast<int>(longest->count()) : -1);
  if (sources[1].revents != 0) {
    eventfd_t rings = 0;
    eventfd_read(event_, &rings);
  }
  return sources[0].revents != 0;
}

}  // namespace seinhuis::terminal
