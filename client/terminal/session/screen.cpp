#include "client/terminal/session/screen.h"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>

namespace seinhuis::terminal {
namespace {

constexpr std::string_view kEnterFullScreen = "\x1b[?1049h\x1b[?7l";  // Also: do not wrap.
constexpr std::string_view kLeaveFullScreen = "\x1b[?7h\x1b[?1049l";
constexpr std::string_view kHideCursor = "\x1b[?25l";
constexpr std::string_view kShowCursor = "\x1b[?25h";
constexpr std::string_view kClearRow = "\x1b[2K";

constexpr std::array kCaughtSignals = {SIGWINCH, SIGINT, SIGTERM, SIGHUP, SIGQUIT};

std::atomic<const Wakeup*> signal_wakeup = nullptr;
std::atomic<bool> told_to_end = false;

void OnSignal(int signal) {
  if (signal != SIGWINCH) told_to_end = true;
  if (const Wakeup* wakeup = signal_wakeup) wakeup->Ring();
}

void Emit(std::string_view bytes) {
  std::fwrite(bytes.data(), 1, bytes.size(), stdout);
  std::fflush(stdout);
}

std::string MoveTo(std::size_t row, int column) {
  return fmt::format("\x1b[{};{}H", row + 1, column + 1);
}

}  // namespace

Screen::Screen(const Wakeup& wakeup, Abilities abilities) : abilities_(abilities) {
  signal_wakeup = &wakeup;
  for (const int signal : kCaughtSignals) std::signal(signal, OnSignal);
  std::signal(SIGTSTP, SIG_IGN);  // A suspended operator would hold a seat and hear no bell.

  // The line editor sees to this only while it reads; an echo in between would scroll the screen.
  tcgetattr(STDIN_FILENO, &modes_before_);
  termios quiet = modes_before_;
  quiet.c_lflag &= ~(ECHO | ICANON);
  tcsetattr(STDIN_FILENO, TCSANOW, &quiet);
  Emit(kEnterFullScreen);
}

Screen::~Screen() {
  Emit(kLeaveFullScreen);
  tcsetattr(STDIN_FILENO, TCSANOW, &modes_before_);
  for (const int signal : kCaughtSignals) std::signal(signal, SIG_DFL);
  std::signal(SIGTSTP, SIG_DFL);
  signal_wakeup = nullptr;
}

Screen::Size Screen::size() {
  constexpr Size kSmallest{20, 6};
  winsize window{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) != 0 || window.ws_col == 0) return {};
  return {std::max<int>(window.ws_col, kSmallest.columns),
          std::max<int>(window.ws_row, kSmallest.rows)};
}

bool Screen::IsToldToEnd() { return told_to_end; }

void Screen::SoundBell() { Emit("\a"); }

void Screen::Show(const Lines& rows, int cursor_column) {
  if (const Size now = size(); now != size_) {
    size_ = now;
    Forget();
  }
  const std::size_t known = shown_.size();
  shown_.resize(rows.size());
  std::string bytes(kHideCursor);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::string row = rows[i].Part(0, size_.columns).Render(abilities_);
    if (i < known && row == shown_[i]) continue;
    bytes.append(MoveTo(i, 0)).append(kClearRow).append(row);
    shown_[i] = std::move(row);
  }
  Emit(bytes.append(MoveTo(rows.size() - 1, cursor_column)).append(kShowCursor));
}

}  // namespace seinhuis::terminal
