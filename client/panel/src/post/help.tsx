import type { Description } from "@api/station";

import { BELL_CODES, codeInWords } from "../apparatus/block_bell";
import { Dialog } from "../common/dialog";
import { say, t } from "../common/language";

const topics = (): (readonly [string, string])[] => [
  [
    t("Levers, slides, keys", "Handels, trekkers, sleutels"),
    t(
      "Click to reverse or restore. Blue works points, black bolts, green routes, red signals.",
      "Klik om om te leggen of normaal te leggen. Blauw is voor wissels, zwart voor grendels, groen voor wisselstraten, rood voor seinen.",
    ),
  ],
  [
    t("Cranks and knobs", "Krukjes en stelknoppen"),
    t(
      "Click the left or right half, or use the arrow keys, to turn one notch. K white: the knob may go on to 90°. S blue: it is locked.",
      "Klik op de linker- of rechterhelft, of gebruik de pijltoetsen, om één stand te draaien. K wit: de knop kan door naar 90°. S blauw: hij is gesperd.",
    ),
  ],
  [
    t("Block windows", "Blokvensters"),
    t(
      "Put down the plunger of each window to be worked, then turn the inductor.",
      "Druk de knop in van elk venster dat u wilt bedienen, en draai dan de inductor.",
    ),
  ],
  [
    t("Buttons", "Knoppen"),
    t(
      "A long press, or Shift with a click or Enter, leaves a button held down until you click it again.",
      "Na lang drukken, of Shift met een klik of Enter, blijft een knop ingedrukt tot u er weer op klikt.",
    ),
  ],
  [
    t("Block bells", "Wekkers"),
    `${t("Click the bell for one ring, or tap out a code with the two keys:", "Klik op de bel voor één belsein, of tik een code met de twee toetsen:")} ${Object.keys(BELL_CODES).map(codeInWords).join(", ")}`,
  ],
];

export function Help({ description, onClose }: { description: Description; onClose: () => void }) {
  return (
    <Dialog title={say(description.title) || description.name} onClose={onClose}>
      <div class="stack">
        <p>{say(description.about)}</p>
        {topics().map(([title, text]) => (
          <p key={title}>
            <b>{title}.</b> <span class="muted">{text}</span>
          </p>
        ))}
      </div>
    </Dialog>
  );
}
