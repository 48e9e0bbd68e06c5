#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "client/terminal/display/viewing.h"
#include "client/terminal/link/feed.h"
#include "client/terminal/session/reply.h"
#include "client/terminal/session/wakeup.h"

namespace seinhuis::terminal {

// Someone's place in an exercise: what the console and piped input have in common.
class Participant {
 public:
  enum class Role : std::uint8_t { kSeat, kObserver, kInstructor };

  struct Options {
    Role role{};
    std::string exercise;  // For the instructor, and in a class.
    std::string post;      // In a class.
    std::string name;      // For a seat's own code.
    std::string language;  // For a seat: "en" or "nl".
    bool in_class = false;
  };

  // `server` must outlive this.
  [[nodiscard]] static Result<std::unique_ptr<Participant>> Open(Server& server,
                                                                 const Options& options);

  [[nodiscard]] Role role() const { return options_.role; }
  [[nodiscard]] bool in_class() const { return options_.in_class; }
  [[nodiscard]] Feed& feed() { return *feed_; }
  // Rung whenever the feed has changed.
  [[nodiscard]] const Wakeup& wakeup() const { return wakeup_; }

  // These wait for the server, and may be called from any thread.
  [[nodiscard]] Reply Act(v1::ActRequest request, const Speech& say);
  [[nodiscard]] Reply Hint(const std::string& post, const std::string& train, const Speech& say);
  // See desk_words.h.
  [[nodiscard]] Reply TellDesk(std::string_view line, const Speech& say);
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
