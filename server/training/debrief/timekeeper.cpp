#include "server/training/debrief/timekeeper.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "server/base/in_both.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"
#include "server/training/debrief/wording.h"

namespace seinhuis::debrief {

Timekeeper::Timekeeper(const tracking::TrackedExercise& tracked, Roster& roster)
    : tracked_(tracked),
      scenario_(tracked.exercise().scenario()),
      roster_(roster),
      now_(tracked.exercise().now()) {
  for (const PostRef post : PostsOf(scenario_)) loads_[post];
}

void Timekeeper::CountUntil(ExerciseTime time) {
  if (time <= now_) return;
  for (auto& [subject, waiting] : waiting_) {
    const bool is_train = subject.type == Subject::Type::kTrain;
    Duration uncharged = time - now_;
    for (const auto& [post, load] : loads_) {
      if (!load.owing_since || subject.station != post.station || !WaitsFor(subject, post.post))
        continue;
      const Roster::Who who = roster_.HolderOf(post);
      waiting.awaited[who] += time - now_;
      const ExerciseTime since =
          std::max(*load.owing_since, roster_.TakenOverAt(post).value_or(*load.owing_since));
      const Duration lost = time - std::max(now_, since + kTimeForAStep);
      if (lost <= Duration::zero()) continue;
      waiting.lost[who] += lost;
      if (is_train) losses_[subject].lost[who] += lost;
      uncharged = std::min(uncharged, time - now_ - lost);
    }
    if (is_train && !losses_.empty()) CountConsequences(subject, waiting, uncharged);
  }
  now_ = time;
}

// A train loses to a slip the time that the mending takes. One that waits for another train loses
// no more by it than that one has lost itself.
void Timekeeper::CountConsequences(const Subject& train, Waiting& waiting, Duration passed) {
  const auto charge = [&](const Roster::Who& who, Duration lost) {
    if (lost <= Duration::zero()) return;
    waiting.lost[who] += lost;
    losses_[train].lost[who] += lost;
    passed -= lost;
  };
  const tracking::Tracker& tracker = tracked_.tracker(train.station);
  const auto own = losses_.find(train);
  if (own != losses_.end() && own->second.slipped &&
      std::ranges::count(tracker.tasks(), train.name, &advice::Task::train) > 0) {
    return charge(*own->second.slipped, passed);
  }
  // So it does to a train that had no business to be where it is, itself or another.
  for (const auto& [stray, loss] : losses_) {
    if (loss.misdirected && stray.station == train.station &&
        IsInTheWayOf(tracked_, train.station, stray.name, train.name)) {
      return charge(*loss.misdirected, passed);
    }
  }
  const std::string* other = AwaitedBy(tracker, train.name);
  const auto theirs =
      other != nullptr ? losses_.find({train.station, train.type, *other}) : losses_.end();
  if (theirs == losses_.end()) return;
  for (const auto& [who, lost] : theirs->second.lost) {
    charge(who, std::min(passed, lost - losses_[train].lost[who]));
  }
}

void Timekeeper::NoteDeparture(const tracking::Lapse& lapse, const Roster::Who& who) {
  last_to_depart_[lapse.post] = who;
  if (!lapse.misdirects) return;
  TrainLoss& loss = losses_[{lapse.post.station, Subject::Type::kTrain, lapse.train}];
  if (!loss.misdirected) loss.misdirected = who;
}

void Timekeeper::NoteMending(StationId station) {
  const tracking::Tracker& tracker = tracked_.tracker(station);
  if (tracker.slips().empty()) return;
  for (const advice::Task& task : tracker.tasks()) {
    if (task.type == advice::Task::Type::kStep || task.train.empty()) continue;
    // A slip that names no train, or another, may still be in the way; unless a fault is.
    auto slip = std::ranges::find(tracker.slips(), task.train, &tracking::Tracker::Slip::train);
    if (slip == tracker.slips().end()) {
      if (advice::StationNow(tracked_.exercise(), station).HasAnyFailed()) continue;
      slip = tracker.slips().begin();
    }
    // After a rewind, the slip may be from before this journal began.
    const auto slipper = last_to_depart_.find({station, slip->post});
    if (slipper == last_to_depart_.end()) continue;
    std::optional<Roster::Who>& slipped =
        losses_[{station, Subject::Type::kTrain, task.train}].slipped;
    if (!slipped) slipped = slipper->second;
  }
}

bool Timekeeper::WaitsFor(const Subject& subject, PostId post) const {
  const Station& station = scenario_.station(subject.station);
  const Workload& workload = loads_.at({subject.station, post}).workload;
  switch (subject.type) {
    case Subject::Type::kRing:
      return post == subject.post &&
             workload.owes_answer_to.contains(*FindPost(station.logic, subject.name));
    case Subject::Type::kBuzzer:
      return post == subject.post;
    case Subject::Type::kRoad:
      return station.posts[post].role != Post::Role::kNeighbour;
    case Subject::Type::kTrain:
      break;
  }
  return workload.holds_up.contains(subject.name);
}

void Timekeeper::Observe(const Entry& entry, Citation record, bool prescribed) {
  if (const std::optional<PostRef> post = entry.post(); post && prescribed) {
    loads_.at(*post).owing_since.reset();
    // Any step counts as answering a buzzer, because most buzzers keep sounding until the train
    // comes.
    for (const std::string& id :
         IdsOf(scenario_.station(entry.station).logic, post->post, Kind::kSchel)) {
      End({entry.station, Subject::Type::kBuzzer, id, post->post});
    }
  }
  ObserveBells(entry, record);
  ObserveRoads(entry, record);
  ObserveTrain(entry, record);
}

void Timekeeper::ObserveBells(const Entry& entry, Citation record) {
  for (const PostMessage& message : entry.messages) {
    if (message.medium != PostMessage::Medium::kBell || message.to.station != entry.station)
      continue;
    Waiting& waiting = waiting_[{entry.station, Subject::Type::kRing,
                                 scenario_.post(*message.from).name, message.to.post}];
    // A reminder does not start the clock again.
    if (waiting.awaited.empty()) waiting.record = record;
  }
  for (const Change& change : entry.changes) {
    const Element& element = scenario_.station(entry.station).logic.elements[change.element];
    if (element.kind != Kind::kSchel) continue;
    const Subject subject{entry.station, Subject::Type::kBuzzer, element.id, *element.post};
    if (change.to == kOn) {
      waiting_[subject].record = record;
    } else {
      End(subject);
    }
  }
}

void Timekeeper::ObserveRoads(const Entry& entry, Citation record) {
  for (const Change& change : entry.changes) {
    const Element& element = scenario_.station(entry.station).logic.elements[change.element];
    if (element.kind != Kind::kOverweg) continue;
    const Subject subject{entry.station, Subject::Type::kRoad, element.id};
    if (change.to == kOff) {
      End(subject);
    } else if (entry.post()) {
      waiting_.try_emplace(subject, Waiting{record, {entry.post(), entry.who}});
    }
  }
}

void Timekeeper::ObserveTrain(const Entry& entry, Citation record) {
  if (const auto* transfer = std::get_if<Entry::Transfer>(&entry.what)) {
    End({entry.station, Subject::Type::kTrain, transfer->train});
    losses_.erase({entry.station, Subject::Type::kTrain, transfer->train});
  }
  const auto* event = std::get_if<TrainEvent>(&entry.what);
  if (event == nullptr) return;
  const Subject subject{entry.station, Subject::Type::kTrain, event->train};
  const auto* stopped = std::get_if<TrainEvent::Stopped>(&event->what);
  if (stopped != nullptr &&
      (stopped->wait == Wait::kAuthority || stopped->wait == Wait::kTrainAhead ||
       stopped->wait == Wait::kOverrun)) {
    waiting_.try_emplace(subject, Waiting{record});
  } else if (stopped != nullptr || std::holds_alternative<TrainEvent::Started>(event->what)) {
    End(subject);
    const auto loss = losses_.find(subject);
    if (stopped == nullptr && loss != losses_.end()) loss->second.slipped.reset();
  }
}

void Timekeeper::LookRound() {
  for (const StationId station : scenario_.stations.ids()) {
    NoteMending(station);
    Table<PostId, Workload> workloads = WorkloadsAt(tracked_, station);
    for (const PostId post : workloads.ids()) {
      PostLoad& load = loads_.at({station, post});
      load.workload = std::move(workloads[post]);
      load.owing_since =
          load.workload.has_step ? std::optional(load.owing_since.value_or(now_)) : std::nullopt;
    }
  }
  std::vector<Subject> answered;
  for (const auto& [subject, waiting] : waiting_) {
    if (subject.type == Subject::Type::kRing && !waiting.awaited.empty() &&
        !WaitsFor(subject, subject.post)) {
      answered.push_back(subject);
    }
  }
  for (const Subject& subject : answered) End(subject);
}

void Timekeeper::Finish() {
  while (!waiting_.empty()) End(Subject(waiting_.begin()->first));
}

void Timekeeper::End(const Subject& subject) {
  const auto ended = waiting_.extract(subject);
  if (ended.empty()) return;
  const Waiting& waiting = ended.mapped();
  Measure(subject, waiting);
  for (const auto& [who, lost] : waiting.lost) {
    if (lost >= kWorthAFinding) roster_.Add(who, FindingOf(subject, waiting, who));
  }
}

void Timekeeper::Measure(const Subject& subject, const Waiting& waiting) {
  if (subject.type == Subject::Type::kRoad) {
    roster_[waiting.closer].road_shut.Add(now_ - waiting.record.time);
  } else if (subject.type == Subject::Type::kTrain) {
    for (const auto& [who, lost] : waiting.lost) roster_[who].delay.Add(lost);
  } else {
    for (const auto& [who, awaited] : waiting.awaited) roster_[who].answers.Add(awaited);
  }
}

Finding Timekeeper::FindingOf(const Subject& subject, const Waiting& waiting,
                              const Roster::Who& who) const {
  const Station& station = scenario_.station(subject.station);
  Text name{subject.name, subject.name};
  if (subject.type == Subject::Type::kBuzzer) {
    name = PartName(station, *FindElement(station.logic, subject.post, Kind::kSchel, subject.name));
  } else if (subject.type == Subject::Type::kRoad) {
    name = PartName(station, Kind::kOverweg, subject.name);
  }
  const auto make = [&](Finding::Type type, const char* english, const char* dutch,
                        Duration whole) {
    const Text total = FormatDuration(whole);
    const Text own = FormatDuration(waiting.lost.at(who));
    const bool is_train = subject.type == Subject::Type::kTrain;
    return Finding{.type = type,
                   .record = waiting.record,
                   .train = is_train ? subject.name : "",
                   .what = InBoth(english, dutch, name, total, own),
                   .rule = {"the trainer's own measure: lose less than a minute",
                            "maatstaf van de trainer: verlies minder dan een minuut"},
                   .loss = Finding::Loss{is_train ? "" : name.en, waiting.lost.at(who)}};
  };
  switch (subject.type) {
    case Subject::Type::kRing:
      return make(Finding::Type::kSlowAnswer, "the ring from {} went unanswered for {}",
                  "het wekkersein van {} bleef {} onbeantwoord", waiting.awaited.at(who));
    case Subject::Type::kBuzzer:
      return make(Finding::Type::kSlowAnswer, "{} went unanswered for {}",
                  "op {} werd {} niet gereageerd", waiting.awaited.at(who));
    case Subject::Type::kRoad:
      return make(Finding::Type::kRoadShut, "{} was shut for {}, of which {} waiting for this post",
                  "{} was {} gesloten, waarvan {} in afwachting van deze post",
                  now_ - waiting.record.time);
    case Subject::Type::kTrain:
      break;
  }
  return make(Finding::Type::kDelay, "train {} stood for {}, of which {} on account of this post",
              "trein {} stond {} stil, waarvan {} door toedoen van deze post",
              now_ - waiting.record.time);
}

}  // namespace seinhuis::debrief
