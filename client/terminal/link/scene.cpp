#include "client/terminal/link/scene.h"

#include <utility>

#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

constexpr std::size_t kMostNews = 200;

template <typename Wanted>
const v1::Element* FirstElement(const v1::Description& description, const Wanted& wanted) {
  for (const v1::Station& station : description.stations()) {
    for (const v1::Element& element : station.elements()) {
      if (wanted(station, element)) return &element;
    }
  }
  return nullptr;
}

}  // namespace

void Scene::Apply(const v1::Update& update) {
  time_ms_ = update.time_ms();
  if (update.has_snapshot()) {
    const bool first = description_.stations().empty();
    description_ = update.snapshot().description();
    view_.Clear();
    states_.clear();
    ApplyView(update.snapshot().view(), /*snapshot=*/true, /*fresh=*/!first);
  } else if (update.has_change()) {
    ApplyView(update.change(), /*snapshot=*/false, /*fresh=*/true);
  } else if (!update.has_heartbeat()) {
    return;  // It shows nothing, so it is no place to resume from.
  }
  seq_ = update.seq();
}

template <typename Entries>
void Scene::AddUntold(const Entries& entries, Bookmark& told, bool snapshot, bool fresh) {
  Bookmark repeated = snapshot ? told : Bookmark();
  for (const auto& entry : entries) {
    const std::int64_t time_ms = entry.time_ms();
    if (time_ms < repeated.time_ms || (time_ms == repeated.time_ms && repeated.count-- > 0))
      continue;
    told = {time_ms, time_ms == told.time_ms ? told.count + 1 : 1};
    Add({time_ms, entry, fresh});
  }
}

void Scene::ApplyView(const v1::View& view, bool snapshot, bool fresh) {
  for (const v1::ElementState& change : view.states()) {
    const v1::ElementState was = std::exchange(states_[change.element()], change);
    if (change.state() != "ringing" || was.state() == change.state()) continue;
    if (const v1::Element* bell = FindElement(change.element())) Tell(BellNews{*bell});
  }
  if (view.has_clock()) *view_.mutable_clock() = view.clock();
  if (view.has_trains()) *view_.mutable_trains() = view.trains();
  if (view.has_next_trains()) *view_.mutable_next_trains() = view.next_trains();
  if (view.has_seats()) *view_.mutable_seats() = view.seats();

  AddUntold(view.messages(), messages_told_, snapshot, fresh);
  AddUntold(view.incidents(), incidents_told_, snapshot, fresh);
  for (const v1::Notice& notice : view.notices()) Tell(notice);
}

void Scene::Tell(decltype(News::what) what) { Add({time_ms_, std::move(what)}); }

void Scene::Add(News news) {
  if (news_.size() == kMostNews) news_.pop_front();
  news_.push_back(std::move(news));
}

std::deque<News> Scene::TakeNews() { return std::exchange(news_, {}); }

std::string_view Scene::StateOf(std::string_view key) const {
  const auto found = states_.find(key);
  return found == states_.end() ? std::string_view() : found->second.state();
}

std::string_view Scene::ColourOf(std::string_view key) const {
  const auto found = states_.find(key);
  return found == states_.end() ? std::string_view() : found->second.colour();
}

const v1::Post* Scene::FindPost(std::string_view name) const {
  std::vector<const v1::Post*> found;
  for (const v1::Station& station : description_.stations()) {
    for (const v1::Post& post : station.posts()) {
      if (SameWord(post.name(), name) || SameWord(ShortName(post.name()), name)) {
        found.push_back(&post);
      }
    }
  }
  return found.size() == 1 ? found.front() : nullptr;
}

std::vector<std::string> Scene::PostNames() const {
  std::vector<std::string> names;
  for (const v1::Station& station : description_.stations()) {
    for (const v1::Post& post : station.posts()) {
      names.emplace_back(description_.stations_size() == 1 ? ShortName(post.name()) : post.name());
    }
  }
  return names;
}

const v1::Station* Scene::FindStation(std::string_view name) const {
  for (const v1::Station& station : description_.stations()) {
    if (SameWord(station.name(), name.substr(0, name.find('.')))) return &station;
  }
  return nullptr;
}

const v1::Element* Scene::FindElement(std::string_view key) const {
  return FirstElement(description_, [&](const v1::Station&, const v1::Element& element) {
    return element.key() == key;
  });
}

const v1::Element* Scene::FindElement(std::string_view post, const language::Thing& thing) const {
  const v1::Station* here = description_.stations_size() == 1 ? &description_.stations(0)  //
                                                              : FindStation(post);
  return FirstElement(description_, [&](const v1::Station& station, const v1::Element& element) {
    if (element.kind() != NameOf(thing.kind)) return false;
    if (BelongsToPost(thing.kind)) {
      return element.post() == post && SameWord(element.id(), thing.id);
    }
    return SameWord(station.name() + "." + element.id(), thing.id) ||
           (&station == here && SameWord(element.id(), thing.id));
  });
}

language::Vocabulary Scene::VocabularyAt(const std::string& post) const {
  language::Vocabulary vocabulary{.own_post = post, .posts = PostNames()};
  for (const v1::Station& station : description_.stations()) {
    const std::string prefix = description_.stations_size() == 1 ? "" : station.name() + ".";
    for (const v1::Element& element : station.elements()) {
      const auto kind = language::ParseKind(element.kind());
      if (!kind) continue;
      vocabulary.things.push_back({element.post(),
                                   {*kind, (BelongsToPost(*kind) ? "" : prefix) + element.id()},
                                   {element.states().begin(), element.states().end()}});
    }
    for (const auto& line : station.layout().lines()) {
      vocabulary.lines.push_back(prefix + line.id());
    }
    for (const auto& spoor : station.layout().sporen()) {
      vocabulary.tracks.push_back(prefix + spoor.id());
    }
  }
  for (const v1::Train& train : trains()) vocabulary.trains.push_back(train.number());
  for (const v1::LinkTrain& train : link_trains()) vocabulary.trains.push_back(train.number());
  return vocabulary;
}

std::string_view ShortName(std::string_view post) { return post.substr(post.find('.') + 1); }

}  // namespace seinhuis::terminal
