#include "server/training/advice/danger.h"

#include "server/core/exercise/bilingual.h"

namespace seinhuis::advice {

Text Describe(const Danger& danger) {
  const auto say = [&](std::string_view en, std::string_view nl) {
    return InBoth(en, nl, danger.train->number, danger.subject);
  };
  switch (danger.type) {
    case Danger::Type::kTrainAhead:
      return say("train {} has a clear signal onto track that holds train {}",
                 "trein {} heeft een veilig sein naar een spoor dat bezet is door trein {}");
    case Danger::Type::kSharedWay:
      return say("trains {} and {} may both run onto the same track",
                 "de treinen {} en {} mogen allebei hetzelfde spoor op");
    case Danger::Type::kPoints:
      return say("train {} may run on, and wissel {} does not lie for it",
                 "trein {} mag doorrijden, en wissel {} ligt niet goed");
    case Danger::Type::kCrossing:
      return say("train {} may run on, and overweg {} is not closed",
                 "trein {} mag doorrijden, en overweg {} is niet gesloten");
    case Danger::Type::kOverrun:
      return say("train {} is too close to sein {} to stop at it",
                 "trein {} is te dicht bij sein {} om ervoor te stoppen");
    case Danger::Type::kPointsMoved:
      return say("train {} is on wissel {}, or on its way to it",
                 "trein {} is op wissel {}, of rijdt erheen");
    case Danger::Type::kCrossingOpened:
      return say("train {} is on overweg {}", "trein {} is op overweg {}");
    case Danger::Type::kLineGivenUp:
      break;
  }
  return say("train {} is on line {}, or has been sent onto it",
             "trein {} is op baan {}, of is daarheen gestuurd");
}

}  // namespace seinhuis::advice
