#include <algorithm>
#include <cstdlib>

#include "proto/common/text/words.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/inputs.h"
#include "server/core/exercise/messages.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/stepping.h"
#include "server/core/exercise/traffic.h"
#include "server/core/interlocking/lookup.h"

namespace seinhuis {
namespace {

// A neighbour has authority over its own half of its own lines.
bool MayOrderPast(const Station& station, const Post& post, const Signal& signal) {
  if (post.role != Post::Role::kNeighbour) return post.role != Post::Role::kKeeper;
  const Place at = signal.places.front();
  const auto is_its_line = [&](const Line& line) {
    return SameWord(line.post, post.name) && (at.track == line.in || at.track == line.out);
  };
  const auto is_nearer = [&](const Post& box) {
    return box.role != Post::Role::kNeighbour &&
           std::abs(box.km - at.km) < std::abs(post.km - at.km);
  };
  return std::ranges::any_of(station.layout.lines, is_its_line) &&
         std::ranges::none_of(station.posts, is_nearer);
}

// Carries out one action of one post. Each case looks up every name before it changes anything.
class OperationRunner {
 public:
  using Done = tl::expected<void, Text>;

  OperationRunner(World& world, std::string_view who, PostRef post)
      : world_(world),
        post_(post),
        station_(world.station(post.station)),
        logic_(station_.logic),
        entry_{.time = world.now,
               .station = post.station,
               .outcome = Entry::Outcome::kAccepted,
               .who = std::string(who),
               .what = Entry::Operation{.post = post.post}} {}

  Done operator()(const language::Set& set) {
    const auto control = Own(set.control.kind, set.control.id);
    if (!control) return tl::unexpected(control.error());
    const Element& element = logic_.elements[*control];
    const auto position = ResolveState(element, set.position);
    if (!position) return tl::unexpected(position.error());
    const auto step = FindAction(logic_, Verb::kSet, *control, *position);
    if (!step) return Mistake("{} cannot be set", "{} kan niet worden omgelegd", NameOf(element));

    operation().action = language::Set{{element.kind, element.id}, element.states[*position]};
    Work(*step);
    return {};
  }

  Done operator()(const language::Push& push) {
    using Gesture = language::Push::Gesture;
    const auto button = Own(Kind::kKnop, push.button);
    if (!button) return tl::unexpected(button.error());

    operation().action = language::Push{push.gesture, logic_.elements[*button].id};
    if (push.gesture != Gesture::kRelease) Work(FindAction(logic_, Verb::kHold, *button).value());
    if (push.gesture != Gesture::kHold && !entry_.refused) {
      Work(FindAction(logic_, Verb::kRelease, *button).value());
    }
    return {};
  }

  Done operator()(const language::Unseal& unseal) {
    const auto sealed = Own(unseal.sealed.kind, unseal.sealed.id);
    if (!sealed) return tl::unexpected(sealed.error());

    operation().action = language::Unseal{{unseal.sealed.kind, logic_.elements[*sealed].id}};
    if (const auto step = FindAction(logic_, Verb::kUnseal, *sealed)) {
      Work(*step);
    } else {
      MarkRefused(world_, {.obstacle = Obstacle::kNoSeal, .subjects = {*sealed}}, entry_);
    }
    return {};
  }

  Done operator()(const language::Block& block) {
    if (block.windows.empty()) return Mistake("name a window", "noem een venster");
    std::vector<ElementId> windows;
    language::Block spelt;
    for (const std::string& id : block.windows) {
      const auto window = Own(Kind::kVenster, id);
      if (!window) return tl::unexpected(window.error());
      windows.push_back(*window);
      spelt.windows.push_back(logic_.elements[*window].id);
    }

    operation().action = std::move(spelt);
    if (const auto step = FindBlock(logic_, windows)) {
      Work(*step);
    } else {
      MarkRefused(world_, {.obstacle = Obstacle::kUncoupled, .subjects = windows}, entry_);
    }
    return {};
  }

  Done operator()(const language::Ring& ring) {
    const auto listener = ResolvePost(*world_.scenario, ring.to, post_.station);
    if (!listener) return tl::unexpected(listener.error());

    operation().action = language::Ring{AddressOf(*listener), ring.code};
    const auto wekker = listener->station == post_.station
                            ? FindElement(logic_, listener->post, Kind::kWekker, AddressOf(post_))
                            : std::nullopt;
    if (!wekker) {
      Decline(InBoth("there is no wekker from {} to {}", "er is geen wekker van {} naar {}",
                     AddressOf(post_), AddressOf(*listener)));
      return {};
    }
    std::vector<ElementId>& rung = world_.running_stations[post_.station].rung;
    if (std::ranges::count(rung, *wekker) == 0) rung.push_back(*wekker);
    Call(PostMessage::Medium::kBell, *listener, ring.code);
    return {};
  }

  Done operator()(const language::Phone& phone) {
    const auto listener = ResolvePost(*world_.scenario, phone.to, post_.station);
    if (!listener) return tl::unexpected(listener.error());

    operation().action = language::Phone{AddressOf(*listener), phone.text};
    if (*listener == post_) {
      Decline(InBoth("a post cannot telephone itself", "een post kan zichzelf niet opbellen"));
    } else {
      Call(PostMessage::Medium::kTelephone, *listener, phone.text);
    }
    return {};
  }

  Done operator()(const language::Order& order) {
    const auto journey = RequireJourney(world_, order.train);
    if (!journey) return tl::unexpected(journey.error());
    const auto signal = OwnSignal(order.signal);
    if (!signal) return tl::unexpected(signal.error());
    const std::string& train = (*journey)->number;
    if (Done here = RequireHere(**journey); !here) return here;

    const Signal& seen = station_.layout.signals[*signal];
    operation().action = language::Order{train, seen.id, order.speed_kmh};
    if (!MayOrderPast(station_, station_.posts[post_.post], seen)) {
      Decline(InBoth("{} gives no orders for sein {}", "{} geeft geen lastgevingen voor sein {}",
                     AddressOf(post_), seen.id));
      return {};
    }
    std::optional<int> kmh = order.speed_kmh;
    if (const auto limit = PrescribedSpeed(*signal); limit && (!kmh || *kmh > *limit)) {
      operation().omits_clause = true;
      kmh = limit;
    }
    // The train does nothing until the clock moves on, so there are no events to deliver.
    const Railway::Result given =
        world_.running_stations[post_.station].railway.Order(train, *signal, kmh);
    if (!given) return tl::unexpected(given.error());
    return {};
  }

  Done operator()(const language::Reverse& reverse) {
    const auto journey = RequireJourney(world_, reverse.train);
    if (!journey) return tl::unexpected(journey.error());
    const std::string& train = (*journey)->number;
    if (Done here = RequireHere(**journey); !here) return here;

    operation().action = language::Reverse{train};
    if (!station_.MayReverseTrains(post_.post)) {
      Decline(InBoth("{} gives no orders to reverse; that is for the dispatcher",
                     "{} geeft geen opdracht om te keren; dat doet de treindienstleider",
                     AddressOf(post_)));
      return {};
    }
    Railway::Result events = world_.running_stations[post_.station].railway.Reverse(train);
    if (!events) return tl::unexpected(events.error());
    train_events_ = std::move(*events);
    return {};
  }

  History Finish() && {
    History history;
    Commit(world_, std::move(entry_), history);
    Deliver(world_, post_.station, train_events_, history);
    return history;
  }

 private:
  Entry::Operation& operation() { return std::get<Entry::Operation>(entry_.what); }

  [[nodiscard]] Named<ElementId> Own(Kind kind, std::string_view id) const {
    return ResolveAtPost(*world_.scenario, post_, kind, id);
  }

  [[nodiscard]] Done RequireHere(const Journey& journey) const {
    if (journey.station == post_.station && !journey.on_link()) return {};
    return Mistake("train {} is not at this station", "trein {} is niet op dit station",
                   journey.number);
  }

  [[nodiscard]] Named<SignalId> OwnSignal(const std::string& id) const {
    const auto found = ResolveThing(*world_.scenario, {Kind::kSein, id}, post_.station);
    if (!found) return tl::unexpected(found.error());
    for (const SignalId signal : station_.wiring.signals.ids()) {
      if (*found == ElementRef{post_.station, station_.wiring.signals[signal]}) return signal;
    }
    return Mistake("sein {} is not at this station", "sein {} staat niet op dit station", id);
  }

  [[nodiscard]] std::string AddressOf(PostRef post) const {
    return post.station == post_.station ? logic_.posts[post.post] : NameOf(*world_.scenario, post);
  }

  [[nodiscard]] std::optional<int> PrescribedSpeed(SignalId signal) const {
    const OrderClause* clause = station_.layout.OrderClauseAt(signal);
    return clause != nullptr ? clause->kmh : std::nullopt;
  }

  void Work(ActionId step) {
    if (!operation().step) operation().step = step;
    ApplyStep(world_, step, entry_);
  }

  void Call(PostMessage::Medium medium, PostRef listener, const std::string& text) {
    Send(world_, PostMessage{.medium = medium, .from = post_, .to = listener, .text = text},
         entry_);
  }

  void Decline(Text reason) {
    entry_.refused = {.refusal = {.obstacle = Obstacle::kNeeds}, .reason = std::move(reason)};
    entry_.outcome = Entry::Outcome::kRefused;
  }

  World& world_;
  PostRef post_;
  const Station& station_;
  const Logic& logic_;
  Entry entry_;
  TrainEvents train_events_;  // What a train does at once on being ordered to.
};

}  // namespace

Exercise::Result Operate(World& world, std::string_view who, PostRef post,
                         const language::Action& action) {
  OperationRunner at_post(world, who, post);
  if (auto done = std::visit(at_post, action); !done) {
    return tl::unexpected(std::move(done.error()));
  }
  return std::move(at_post).Finish();
}

}  // namespace seinhuis
