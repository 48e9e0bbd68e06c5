#include "client/terminal/display/window.h"

#include <algorithm>

#include "client/terminal/display/overview.h"

namespace seinhuis::terminal {
namespace {

constexpr int kTimeColumns = 9;
constexpr std::size_t kLongestLog = 500;

}  // namespace

void Window::Log(const std::string& time, const StyledText& entry) {
  if (log_.size() == kLongestLog) log_.pop_front();
  log_.push_back(StyledText(time, Style::kDim).PadTo(kTimeColumns).Add(entry));
}

void Window::Open(Page page) {
  page_ = std::move(page);
  scrolled_ = 0;
}

void Window::ClosePage() { Open(nullptr); }

void Window::TurnPage() {
  if (page_ && page_goes_on_) return Scroll(1);
  ClosePage();
}

void Window::Scroll(int pages) {
  scrolled_ = std::max(0, scrolled_ + (page_ ? pages : -pages) * page_rows_);
}

Lines Window::Draw(const Viewing& viewing, int rows) {
  // A bell must be seen to ring behind a page too.
  const int least_log = page_ ? 1 : std::max(rows / 4, 2);
  const int room = std::max(1, rows - 1 - least_log);
  Lines lines = page_ ? DrawPage(viewing, room) : DrawOverview(viewing, room);
  Append(lines, DrawRule(viewing));
  if (std::ssize(lines) >= rows) lines.erase(lines.begin(), lines.end() - rows);
  Append(lines, DrawLog(viewing.width, rows - RowsOf(lines)));
  return lines;
}

Lines Window::DrawPage(const Viewing& viewing, int rows) {
  const Lines page = page_(viewing);
  page_rows_ = rows;
  scrolled_ = std::clamp(scrolled_, 0, std::max(0, RowsOf(page) - rows));
  page_goes_on_ = scrolled_ + rows < RowsOf(page);
  return {page.begin() + scrolled_, page_goes_on_ ? page.begin() + scrolled_ + rows : page.end()};
}

Lines Window::DrawRule(const Viewing& viewing) const {
  const Speech& say = viewing.say;
  if (!completions_.empty()) {
    constexpr std::size_t kMostRows = 4;
    Lines words;
    for (const std::string& word : completions_) words.emplace_back(word, Style::kBar);
    Lines rows = Flow(StyledText("", Style::kBar), words, viewing.width, 1, 2);
    rows.resize(std::min(rows.size(), kMostRows));
    return rows;
  }
  std::string keys = viewing.scene.clock().coaching() ? "help · hint · " : "help · ";
  keys += say("show · Tab completes", "show · Tab vult aan");
  if (page_) {
    keys = page_goes_on_ ? say("Enter: more", "Enter: verder") : say("Enter: back", "Enter: terug");
  } else if (scrolled_ > 0) {
    keys = say("Page Down: later", "Page Down: later");
  }
  StyledText rule;
  const StyledText end =
      StyledText(" " + keys + " ", page_ ? Style::kBold : Style::kDim).Add("──", Style::kDim);
  for (int i = end.width(); i < viewing.width; ++i) rule.Add("─", Style::kDim);
  return {rule.Add(end)};
}

Lines Window::DrawLog(int width, int rows) {
  const int back = page_ ? 0 : scrolled_;
  Lines lines;
  for (auto entry = log_.rbegin(); entry != log_.rend() && RowsOf(lines) < back + rows; ++entry) {
    const Lines wrapped = entry->Wrapped(width, kTimeColumns);
    lines.insert(lines.end(), wrapped.rbegin(), wrapped.rend());
  }
  if (!page_) {
    page_rows_ = std::max(1, rows - 1);
    scrolled_ = std::clamp(back, 0, std::max(0, RowsOf(lines) - rows));
    lines.erase(lines.begin(), lines.begin() + scrolled_);
  }
  lines.resize(rows);
  std::ranges::reverse(lines);
  return lines;
}

}  // namespace seinhuis::terminal
