#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace seinhuis::terminal {

// Editing keys, history and completion, by libedit. It draws nothing: its host shows the line
// among everything else.
class LineEditor {
 public:
  class Host {
   public:
    virtual ~Host() = default;

    // Shows the line, and returns once a key can be read; false to stop reading.
    virtual bool AwaitKey(const std::string& before_cursor, const std::string& after_cursor) = 0;
    // The words that could complete the last one of `line`.
    virtual std::vector<std::string> Complete(const std::string& line) = 0;
    // Page Up is -1, Page Down 1.
    virtual void Scroll(int pages) = 0;
    // Ctrl-L.
    virtual void Redraw() = 0;
  };

  explicit LineEditor(Host& host);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor();

  // Nothing at the end of the input, or when the host stops it.
  [[nodiscard]] std::optional<std::string> ReadLine();

 private:
  class Libedit;
  std::unique_ptr<Libedit> libedit_;
};

}  // namespace seinhuis::terminal
