#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "seinhuis/v1/view.pb.h"
#include "tests/service/methods/client.h"

namespace seinhuis::methods {

// What a client makes of a stream of updates.
class Screen {
 public:
  // Follows this stream from now on, keeping what it knows. Null drops the link.
  void Connect(std::unique_ptr<Stream> stream) { stream_ = std::move(stream); }

  // Reads until `holds` does. False if the stream ends first.
  [[nodiscard]] bool Until(const std::function<bool()>& holds);
  [[nodiscard]] bool Shows(const std::string& element, const std::string& state);
  [[nodiscard]] bool ShowsHolder(const std::string& post, v1::Seat::Holder holder);
  [[nodiscard]] bool IsTold(const std::string& kind);
  [[nodiscard]] rpc::Status End() { return stream_->Finish(); }

  void Apply(const v1::Update& update);

  v1::Joined joined;
  v1::Description description;
  v1::Lesson lesson;
  std::map<std::string, std::string> states;
  v1::View view;  // All but the states.
  std::uint64_t seq = 0;
  std::int64_t time_ms = 0;
  int snapshots = 0;
  int heartbeats = 0;

 private:
  std::unique_ptr<Stream> stream_;
};

}  // namespace seinhuis::methods
