#pragma once

#include <deque>
#include <functional>
#include <string>
#include <vector>

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"

namespace seinhuis::terminal {

// The console between its heading and its prompt: the overview or a page, a rule, and the log.
class Window {
 public:
  using Page = std::function<Lines(const Viewing&)>;

  // An entry without a time continues the one before.
  void Log(const std::string& time, const StyledText& entry);

  // A page stays up to date for as long as it is open.
  void Open(Page page);
  void ClosePage();
  // Shows the rest of the page, and closes it after the last of that.
  void TurnPage();
  // Of the page if one is open, and else of the log.
  void Scroll(int pages);

  // Shown in place of the rule, until they are replaced by none.
  void Offer(std::vector<std::string> completions) { completions_ = std::move(completions); }

  // Exactly `rows` lines.
  [[nodiscard]] Lines Draw(const Viewing& viewing, int rows);

 private:
  [[nodiscard]] Lines DrawPage(const Viewing& viewing, int rows);
  [[nodiscard]] Lines DrawRule(const Viewing& viewing) const;
  [[nodiscard]] Lines DrawLog(int width, int rows);

  std::deque<StyledText> log_;
  Page page_;
  std::vector<std::string> completions_;
  int scrolled_ = 0;   // Rows down the page, or back up the log.
  int page_rows_ = 1;  // How many of either were last shown.
  bool page_goes_on_ = false;
};

}  // namespace seinhuis::terminal
