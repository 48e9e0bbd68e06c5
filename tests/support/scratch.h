#pragma once

#include <string>
#include <string_view>

namespace seinhuis::support {

// A new folder that is removed again, with all in it.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] const std::string& folder() const { return folder_; }
  [[nodiscard]] std::string PathOf(std::string_view name) const;

  // Makes the folders that `name` needs, and returns the file's path.
  std::string Write(std::string_view name, std::string_view bytes) const;
  // Empty if there is no such file.
  [[nodiscard]] std::string Read(std::string_view name) const;

 private:
  std::string folder_;
};

}  // namespace seinhuis::support
