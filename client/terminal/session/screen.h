#pragma once

#include <termios.h>

#include <string>
#include <vector>

#include "client/terminal/display/styled_text.h"
#include "client/terminal/session/wakeup.h"

namespace seinhuis::terminal {

// The whole terminal, for as long as this lives; what it showed before comes back afterwards.
// There can be one at a time.
class Screen {
 public:
  struct Size {
    int columns = 80;
    int rows = 24;
    bool operator==(const Size&) const = default;
  };

  // Rings `wakeup` when the terminal is resized, and when a signal asks the program to end.
  Screen(const Wakeup& wakeup, Abilities abilities);
  Screen(const Screen&) = delete;
  Screen& operator=(const Screen&) = delete;
  ~Screen();

  [[nodiscard]] static Size size();
  [[nodiscard]] static bool IsToldToEnd();
  static void SoundBell();

  // Rewrites the rows that differ from last time, and leaves the cursor on the last row.
  void Show(const Lines& rows, int cursor_column);
  // Makes the next `Show` rewrite them all.
  void Forget() { shown_.clear(); }

 private:
  Abilities abilities_;
  termios modes_before_{};
  Size size_;
  std::vector<std::string> shown_;
};

}  // namespace seinhuis::terminal
