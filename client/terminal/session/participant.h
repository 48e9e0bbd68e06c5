#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "client/terminal/display/viewing.h"
#include "client/terminal/link/feed.h"
#include "client/terminal/session/wakeup.h"

namespace seinhuis::terminal {

// The answer to one line of input.
struct Reply {
  enum class Outcome : std::uint8_t { kOk, kRefused, kError };
  Outcome outcome{};
  std::string text;
  std::vector<std::string> details;  // What has to change first; for people.
  std::vector<std::string> marked;   // The keys of the elements that it points at.
  bool unreachable = false;          // It is an error because the server gave no answer.

  [[nodiscard]] static Reply Ok(std::string text) { return {Outcome::kOk, std::move(text)}; }
  [[nodiscard]] static Reply Error(std::string text) { return {Outcome::kError, std::move(text)}; }
  [[nodiscard]] static Reply Of(const Failure& failure);
  [[nodiscard]] static Reply Of(const v1::ActResponse& response, const Speech& say);

  // "ok ...", "refused: ..." or "error: ...", as one printable line.
  [[nodiscard]] std::string ForPrograms() const;
};

// Whether a line is a statement that a running exercise takes; if not, why.
[[nodiscard]] tl::expected<void, std::string> CheckLive(std::string_view line, const Speech& say);

// Someone's place in an exercise: what the console and piped input have in common.
class Participant {
 public:
  enum class Role : std::uint8_t { kSeat, kObserver, kInstructor };

  struct Options {
    Role role{};
    std::string exercise;  // For the instructor.
    std::string name;      // For a seat.
    std::string language;  // Likewise: "en" or "nl".
  };

  // `server` must outlive this.
  [[nodiscard]] static Result<std::unique_ptr<Participant>> Open(Server& server,
                                                                 const Options& options);

  [[nodiscard]] Role role() const { return options_.role; }
  [[nodiscard]] Feed& feed() { return *feed_; }
  // Rung whenever the feed has changed.
  [[nodiscard]] const Wakeup& wakeup() const { return wakeup_; }

  // These wait for the server, and may be called from any thread.
  [[nodiscard]] Reply Act(v1::ActRequest request, const Speech& say);
  [[nodiscard]] Reply Hint(const std::string& post, const std::string& train, const Speech& say);
  // The latest entries, oldest first.
  [[nodiscard]] Result<std::vector<v1::PostMessage>> ReadRegister(const std::string& post);
  // Everything as it is now, even if its updates are still on their way.
  [[nodiscard]] Result<Scene> LookAfresh();

 private:
  Participant(Server& server, Options options) : server_(server), options_(std::move(options)) {}

  Server& server_;
  const Options options_;
  Wakeup wakeup_;
  std::unique_ptr<Feed> feed_;
};

}  // namespace seinhuis::terminal
