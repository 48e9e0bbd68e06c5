#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>

namespace seinhuis::runtime {

// A ping waits behind all that was sent before it, in buffers that the server cannot see. This
// works out until when large messages may keep a slow link busy, so that silence means nothing yet.
class SlowLink {
 public:
  using Clock = std::chrono::steady_clock;

  static constexpr std::size_t kLargeMessageBytes = std::size_t{16} << 10;

  void Sending(std::size_t bytes, Clock::time_point now) {
    if (bytes < kLargeMessageBytes) return;
    clear_at_ = std::min(std::max(clear_at_, now) + TimeFor(bytes),
                         now + TimeFor(std::max(bytes, kMostBufferedBytes)));
  }

  // The ordinary patience covers a snapshot, so a seat's dead link is noticed as soon as ever.
  [[nodiscard]] Clock::time_point busy_until() const { return clear_at_ - TimeFor(kSnapshotBytes); }

 private:
  static constexpr std::size_t kBytesPerMillisecond = 32;  // 256 kbit/s.
  static constexpr std::size_t kMostBufferedBytes = std::size_t{16} << 20;
  static constexpr std::size_t kSnapshotBytes = std::size_t{128} << 10;

  static Clock::duration TimeFor(std::size_t bytes) {
    return std::chrono::milliseconds(bytes / kBytesPerMillisecond);
  }

  Clock::time_point clear_at_;
};

}  // namespace seinhuis::runtime
