#pragma once

#include <condition_variable>
#include <memory>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "tests/durability/audit.h"

namespace seinhuis::durability {

// A terminal client that works one control to and fro, and telephones, as fast as it is answered.
class BusySeat {
 public:
  struct Work {
    std::string post;
    std::string control;  // Such as "handel 1". Nothing else may hold it.
    std::string away;     // Its positions.
    std::string home;
    std::string neighbour;
  };

  BusySeat(std::unique_ptr<support::PipedSeat> seat, Work work);

  // Whether it has further actions accepted, without any help.
  [[nodiscard]] bool GetsOn() const;

  // Stops it, and returns how many actions were acknowledged.
  std::size_t Stop();

  // After `Stop`: the audit has what was acknowledged, once and in order, and nothing else; and
  // every move found the control where the one before had left it.
  void ExpectAgreesWith(const std::vector<AuditLine>& audit) const;

 private:
  void Run(const std::stop_token& stop);
  bool Try(const std::string& action);

  std::unique_ptr<support::PipedSeat> seat_;
  const Work work_;
  mutable std::mutex mutex_;
  mutable std::condition_variable progressed_;
  std::vector<std::string> acknowledged_;
  std::jthread thread_;
};

}  // namespace seinhuis::durability
