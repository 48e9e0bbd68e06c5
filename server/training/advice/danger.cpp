#include "server/training/advice/danger.h"

#include "server/core/exercise/bilingual.h"
#include "server/core/station/wording.h"

namespace seinhuis::advice {

Text Describe(const Station& station, const Danger& danger) {
  const auto say = [&](std::string_view en, std::string_view nl) {
    return InBoth(en, nl, danger.train->number, danger.subject);
  };
  const auto of = [&](Kind kind, std::string_view en, std::string_view nl) {
    return InBoth(en, nl, danger.train->number, PartName(station, kind, danger.subject));
  };
  switch (danger.type) {
    case Danger::Type::kTrainAhead:
      return say("train {} has a clear signal onto track that holds train {}",
                 "trein {} heeft een veilig sein naar een spoor dat bezet is door trein {}");
    case Danger::Type::kSharedWay:
      return say("trains {} and {} may both run onto the same track",
                 "de treinen {} en {} mogen allebei hetzelfde spoor op");
    case Danger::Type::kPoints:
      return of(Kind::kWissel, "train {} may run on, and {} do not lie for it",
                "trein {} mag doorrijden, en {} ligt niet goed");
    case Danger::Type::kCrossing:
      return of(Kind::kOverweg, "train {} may run on, and {} is not closed",
                "trein {} mag doorrijden, en {} is niet gesloten");
    case Danger::Type::kOverrun:
      return of(Kind::kSein, "train {} is too close to {} to stop at it",
                "trein {} is te dicht bij {} om ervoor te stoppen");
    case Danger::Type::kPointsMoved:
      return of(Kind::kWissel, "train {} is on {}, or on its way there",
                "trein {} is op {}, of rijdt erheen");
    case Danger::Type::kCrossingOpened:
      return of(Kind::kOverweg, "train {} is on {}", "trein {} is op {}");
    case Danger::Type::kLineGivenUp:
      break;
  }
  return InBoth("train {} is on {}, or has been sent onto it",
                "trein {} is op {}, of is daarheen gestuurd", danger.train->number,
                LineName(station, danger.subject));
}

}  // namespace seinhuis::advice
