#include "client/terminal/session/line_editor.h"

#include <histedit.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cwchar>

#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

std::string Narrow(const wchar_t* from, const wchar_t* to) {
  std::string text;
  for (; from != to; ++from) text += ToUtf8(static_cast<char32_t>(*from));
  return text;
}

// What to put in place of the word that is being typed: all that its completions share.
std::string SharedStart(const std::vector<std::string>& words) {
  if (words.size() == 1) return words.front() + " ";
  std::string shared = words.front();
  for (const std::string& word : words) {
    while (!SameWord(word.substr(0, shared.size()), shared)) shared.pop_back();
  }
  return shared;
}

}  // namespace

class LineEditor::Libedit {
 public:
  explicit Libedit(Host& host)
      : host_(host),
        nowhere_(std::fopen("/dev/null", "we"), &std::fclose),
        history_(history_init(), &history_end),
        editor_(el_init_fd("seinhuis", stdin, nowhere_.get(), nowhere_.get(), STDIN_FILENO,
                           STDOUT_FILENO, STDERR_FILENO),
                &el_end) {
    constexpr int kLinesRemembered = 500;
    HistEvent event;
    history(history_.get(), &event, H_SETSIZE, kLinesRemembered);
    history(history_.get(), &event, H_SETUNIQUE, 1);

    EditLine* editor = editor_.get();
    el_set(editor, EL_CLIENTDATA, this);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_HIST, history, history_.get());
    el_wset(editor, EL_GETCFN, &Libedit::ReadKey);
    Bind(L"\t", L"complete", [](EditLine* e, wint_t) { return Of(e).Complete(); });
    Bind(L"\\e[5~", L"page-up", [](EditLine* e, wint_t) { return Of(e).Scroll(-1); });
    Bind(L"\\e[6~", L"page-down", [](EditLine* e, wint_t) { return Of(e).Scroll(1); });
    Bind(L"^L", L"redraw", [](EditLine* e, wint_t) { return Of(e).Redraw(); });
    el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_set(editor, EL_BIND, "\\e[1~", "ed-move-to-beg", nullptr);
    el_set(editor, EL_BIND, "\\e[4~", "ed-move-to-end", nullptr);
  }

  std::optional<std::string> ReadLine() {
    int length = 0;
    const wchar_t* read = el_wgets(editor_.get(), &length);
    if (read == nullptr || stopped_) return std::nullopt;
    std::string line(Trim(Narrow(read, read + length)));
    HistEvent event;
    if (!line.empty()) history(history_.get(), &event, H_ENTER, line.c_str());
    return line;
  }

 private:
  using Command = unsigned char (*)(EditLine*, wint_t);

  static Libedit& Of(EditLine* editor) {
    void* self = nullptr;
    el_get(editor, EL_CLIENTDATA, &self);
    return *static_cast<Libedit*>(self);
  }

  void Bind(const wchar_t* keys, const wchar_t* name, Command command) {
    el_wset(editor_.get(), EL_ADDFN, name, name, command);
    el_wset(editor_.get(), EL_BIND, keys, name, nullptr);
  }

  // Returns 1 for a key and 0 for the end, as libedit asks.
  static int ReadKey(EditLine* editor, wchar_t* key) {
    Libedit& self = Of(editor);
    const LineInfoW* line = el_wline(editor);
    std::mbstate_t partial{};
    while (true) {
      char byte = 0;
      self.stopped_ = !self.host_.AwaitKey(Narrow(line->buffer, line->cursor),
                                           Narrow(line->cursor, line->lastchar)) ||
                      read(STDIN_FILENO, &byte, 1) != 1;
      if (self.stopped_) return 0;
      const std::size_t size = std::mbrtowc(key, &byte, 1, &partial);
      if (size <= 1) return 1;
      if (size == static_cast<std::size_t>(-1)) partial = {};  // Not UTF-8: drop it.
    }
  }

  unsigned char Complete() {
    const LineInfoW* line = el_wline(editor_.get());
    const std::wstring_view typed(line->buffer, line->cursor);
    const std::vector<std::string> words = host_.Complete(Narrow(line->buffer, line->cursor));
    if (words.empty()) return CC_NORM;
    el_deletestr(editor_.get(), static_cast<int>(typed.size() - (typed.rfind(L' ') + 1)));
    el_insertstr(editor_.get(), SharedStart(words).c_str());
    return CC_REFRESH;
  }

  unsigned char Scroll(int pages) {
    host_.Scroll(pages);
    return CC_NORM;
  }

  unsigned char Redraw() {
    host_.Redraw();
    return CC_NORM;
  }

  Host& host_;
  bool stopped_ = false;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> nowhere_;
  std::unique_ptr<History, decltype(&history_end)> history_;
  std::unique_ptr<EditLine, decltype(&el_end)> editor_;
};

LineEditor::LineEditor(Host& host) : libedit_(std::make_unique<Libedit>(host)) {}
LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::ReadLine() { return libedit_->ReadLine(); }

}  // namespace seinhuis::terminal
