#pragma once

#include <cstddef>
#include <string_view>

#include "server/core/station/procedure.h"

// Which of the course's ideas gives the reason for a step. See docs/procedures.md.
namespace seinhuis {

// The names of those in stations/course/ideas/steps.yaml that a rule can choose.
namespace reason {
inline constexpr std::string_view kAskLine = "step-ask-line", kRelease = "step-release",
                                  kCheckLine = "step-check-line", kAnnounce = "step-announce",
                                  kWake = "step-wake", kBlockBehind = "step-block-behind",
                                  kReportBack = "step-report-back";
inline constexpr std::string_view kTakeDirection = "step-take-direction",
                                  kReturnDirection = "step-return-direction",
                                  kAskConsent = "step-ask-consent",
                                  kGiveConsent = "step-give-consent", kCommand = "step-command",
                                  kReturnCommand = "step-return-command";
inline constexpr std::string_view kPoints = "step-points", kBolt = "step-bolt",
                                  kCloseBarriers = "step-close-barriers",
                                  kHoldButton = "step-hold-button", kSelect = "step-select",
                                  kLockRoute = "step-lock-route",
                                  kClearSignal = "step-clear-signal", kDistant = "step-distant";
inline constexpr std::string_view kAwaitTail = "step-await-tail", kDeclareIn = "step-declare-in",
                                  kSignalBack = "step-signal-back", kLiftLock = "step-lift-lock",
                                  kResetLock = "step-reset-lock",
                                  kRestoreRoute = "step-restore-route", kRestore = "step-restore",
                                  kOpenBarriers = "step-open-barriers";
inline constexpr std::string_view kUnseal = "step-unseal", kOrder = "step-order",
                                  kReverse = "step-reverse", kProtect = "step-protect",
                                  kMend = "step-mend", kTidy = "step-tidy",
                                  kAwaitTrain = "step-await-train",
                                  kAwaitOther = "step-await-other";
// For a step of which nothing more can be told.
inline constexpr std::string_view kWork = "step-work";
}  // namespace reason

// As far as the move itself tells: by the message that it sends, or its control's purpose.
[[nodiscard]] std::string_view ReasonFor(const Station& station, const Move& move);

// By the step's place in its procedure too. The steps must have been linked.
[[nodiscard]] std::string_view ReasonFor(const Station& station, const Procedure& procedure,
                                         std::size_t index);

}  // namespace seinhuis
