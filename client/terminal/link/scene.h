#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "proto/language/complete.h"
#include "seinhuis/v1/view.pb.h"

namespace seinhuis::terminal {

// A bell has started to ring.
struct BellNews {
  v1::Element bell;
};

// Our own link to the server has gone or come back.
struct LinkNews {
  bool up = false;
};

// Something that happened, as against how things stand.
struct News {
  std::int64_t time_ms = 0;
  std::variant<v1::PostMessage, v1::Incident, v1::Notice, BellNews, LinkNews> what;
  bool fresh = true;  // Not from before we came.
};

// What the server has shown of an exercise so far. Pointers into it last until the next `Apply`.
class Scene {
 public:
  void Apply(const v1::Update& update);

  void Tell(decltype(News::what) what);
  [[nodiscard]] bool has_news() const { return !news_.empty(); }
  // The latest news since the last call, oldest first.
  [[nodiscard]] std::deque<News> TakeNews();

  [[nodiscard]] std::uint64_t seq() const { return seq_; }
  [[nodiscard]] std::int64_t time_ms() const { return time_ms_; }
  [[nodiscard]] const v1::Description& description() const { return description_; }
  [[nodiscard]] const v1::Clock& clock() const { return view_.clock(); }
  [[nodiscard]] const auto& trains() const { return view_.trains().trains(); }
  [[nodiscard]] const auto& link_trains() const { return view_.trains().on_links(); }
  [[nodiscard]] const auto& next_trains() const { return view_.next_trains().trains(); }
  [[nodiscard]] const auto& seats() const { return view_.seats().seats(); }

  // By the key of an element, seal or fault; empty if it has not been shown.
  [[nodiscard]] std::string_view StateOf(std::string_view key) const;
  // What a block window shows, by its key; empty for anything else.
  [[nodiscard]] std::string_view ColourOf(std::string_view key) const;

  // A post by its full name, or by a short one that only it has.
  [[nodiscard]] const v1::Post* FindPost(std::string_view name) const;
  [[nodiscard]] std::vector<std::string> PostNames() const;
  // By its own name or the full name of one of its posts.
  [[nodiscard]] const v1::Station* FindStation(std::string_view name) const;
  [[nodiscard]] const v1::Element* FindElement(std::string_view key) const;
  // At `post`, a full name, or on the railway, where the id may begin with "station.".
  [[nodiscard]] const v1::Element* FindElement(std::string_view post,
                                               const language::Thing& thing) const;

  // The names that can be typed at `post`, which may be empty.
  [[nodiscard]] language::Vocabulary VocabularyAt(const std::string& post) const;

 private:
  // How far a list that only grows has been told. A snapshot repeats its end, without numbers.
  struct Bookmark {
    std::int64_t time_ms = -1;
    int count = 0;  // Of the entries at that time.
  };

  void ApplyView(const v1::View& view, bool snapshot, bool fresh);
  template <typename Entries>
  void AddUntold(const Entries& entries, Bookmark& told, bool snapshot, bool fresh);
  void Add(News news);

  std::uint64_t seq_ = 0;
  std::int64_t time_ms_ = 0;
  v1::Description description_;
  v1::View view_;  // Only the parts that are sent whole.
  std::map<std::string, v1::ElementState, std::less<>> states_;
  std::deque<News> news_;
  Bookmark messages_told_;
  Bookmark incidents_told_;
};

// "T" of "north.T".
[[nodiscard]] std::string_view ShortName(std::string_view post);

}  // namespace seinhuis::terminal
