#pragma once

#include <functional>
#include <map>
#include <memory>
#include <shared_mutex>
#include <string>
#include <vector>

#include "server/service/hosting/host.h"
#include "server/service/hosting/scenario_cache.h"

namespace seinhuis::hosting {

// The exercises that have not ended. Thread-safe.
class Registry {
 public:
  using HostPtr = std::shared_ptr<Host>;

  using Ended = std::function<void(const std::string& id)>;

  // `ended` is told of each exercise that has ended on disk, before whoever ended it is.
  Registry(SharedServices& shared, ScenarioCache& scenarios, Ended ended)
      : shared_(shared), scenarios_(scenarios), ended_(std::move(ended)) {}

  // Brings back, paused, what the journal has. One that cannot be is kept as broken.
  [[nodiscard]] rpc::Result<> ResumeAll();

  // Opens a new exercise from `state`, whose first record says `action`.
  void Open(const PresenterPtr& presenter, RecoverableState state, Text action,
            Host::Opened opened);

  // Null if it has ended, is broken or never was.
  [[nodiscard]] HostPtr Find(const std::string& id) const;
  [[nodiscard]] std::vector<HostPtr> All() const;
  // Why it could not be resumed; empty if it is not broken.
  [[nodiscard]] std::string ProblemOf(const std::string& id) const;
  // What to tell somebody who asked for an exercise that `Find` does not find. It reads the disk.
  [[nodiscard]] rpc::Status WhyAbsent(const std::string& id) const;
  // For an exercise that `Find` does not find. It waits for the disk.
  [[nodiscard]] rpc::Result<> EndAbsent(const std::string& id);

  [[nodiscard]] std::size_t size() const;

  // Pauses every exercise, finishes its calls, and waits until that is done. None opens after this.
  void CloseAll();

 private:
  [[nodiscard]] rpc::Result<HostPtr> Revive(const std::string& id);
  [[nodiscard]] rpc::Result<db::Write> LastWriteOfBroken(const db::ExerciseSummary& exercise);
  [[nodiscard]] HostPtr MakeHost(const std::string& id, const PresenterPtr& presenter,
                                 RecoverableState state, db::Revocations revocations);

  SharedServices& shared_;
  ScenarioCache& scenarios_;
  const Ended ended_;

  mutable std::shared_mutex mutex_;
  std::map<std::string, HostPtr> hosts_;
  std::map<std::string, std::string> broken_;
  bool closed_ = false;
};

}  // namespace seinhuis::hosting
