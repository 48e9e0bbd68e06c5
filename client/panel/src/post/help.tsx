import type { Description, Element } from "@api/station";

import { BELL_CODES, codeInWords } from "../apparatus/block_bell";
import { Dialog } from "../common/dialog";
import { say, t } from "../common/language";
import { ManualLink } from "../manual/manual";

interface Topic {
  /** It is shown at a post that has any of these; at every post, without them. */
  readonly kinds?: readonly string[];
  readonly title: string;
  readonly text: string;
}

const topics = (): Topic[] => [
  {
    title: t("Explain", "Wat is dit"),
    text: t(
      "A tap on a control works it. To read about a part instead, first switch on “Explain” at the top: nothing can be worked while it is on.",
      "Met een tik op een onderdeel bedient u het. Wilt u erover lezen, zet dan eerst bovenaan “Wat is dit” aan: zolang dat aanstaat, wordt niets bediend.",
    ),
  },
  {
    title: t("Rings", "Ringen"),
    text: t(
      "Dashed, with an arrow: the coach's next step. Dotted: what you are waiting for. Solid, with “!”: what prevents your move. Pale yellow: the signal or points of the lever that you point at, or the other way round.",
      "Gestreept, met een pijl: de volgende stap van de coach. Gestippeld: waarop u wacht. Doorgetrokken, met “!”: wat uw handeling belet. Lichtgeel: het sein of wissel van het handel dat u aanwijst, of andersom.",
    ),
  },
  {
    title: t("Track diagram", "Sporenplan"),
    text: t(
      "Points have a gap in the leg for which they do not lie. The track beyond a clear signal is green and dashed.",
      "Een wissel is onderbroken in de tak waarvoor het niet ligt. Het spoor achter een veilig sein is groen en gestreept.",
    ),
  },
  {
    kinds: ["handel", "trekker"],
    title: t("Levers and slides", "Handels en trekkers"),
    text: t(
      "Click to reverse or restore; a reversed one has a dark plate. Blue works points, black bolts, green routes, red signals.",
      "Klik om om te leggen of normaal te leggen; omgelegd is het plaatje donker. Blauw is voor wissels, zwart voor grendels, groen voor wisselstraten, rood voor seinen.",
    ),
  },
  {
    kinds: ["krukje", "stelknop"],
    title: t("Cranks and knobs", "Krukjes en stelknoppen"),
    text: t(
      "Click the left or right half to turn one notch that way. The plate “a › 1 | 3” means: from a, left for track 1, right for track 3.",
      "Klik op de linker- of rechterhelft om één stand die kant op te draaien. Het plaatje “a › 1 | 3” betekent: van a, links voor spoor 1, rechts voor spoor 3.",
    ),
  },
  {
    kinds: ["koppelstroom", "sper"],
    title: t("K (current window) and S (lock window)", "K (koppelstroom) en S (sper)"),
    text: t(
      "K white: the knob may go on to 90°. S blue: it is locked.",
      "K wit: de knop kan door naar 90°. S blauw: hij is gesperd.",
    ),
  },
  {
    kinds: ["venster"],
    title: t("Block windows", "Blokvensters"),
    text: t(
      "Put down the plunger of each window to be worked, then turn the inductor.",
      "Druk de knop in van elk venster dat u wilt bedienen, en draai dan de inductor.",
    ),
  },
  {
    kinds: ["knop"],
    title: t("Buttons", "Knoppen"),
    text: t(
      "A long press, or Shift with a click or Enter, leaves a button held down until you click it again.",
      "Na lang drukken, of Shift met een klik of Enter, blijft een knop ingedrukt tot u er weer op klikt.",
    ),
  },
  {
    kinds: ["wekker"],
    title: t("Block bells", "Wekkers"),
    text:
      t(
        "Click the bell for one ring, or tap out a code with the two keys: ",
        "Klik op de bel voor één belsein, of tik een code met de twee toetsen: ",
      ) + Object.keys(BELL_CODES).map(codeInWords).join(", "),
  },
  {
    title: t("Keyboard", "Toetsenbord"),
    text: t(
      "Tab goes along a row, and ↑ and ↓ to another. Enter works a control; ← and → turn it.",
      "Tab gaat langs een rij, en ↑ en ↓ naar een andere. Enter bedient; ← en → draaien.",
    ),
  },
];

interface HelpProps {
  readonly description: Description;
  /** All of one post's. */
  readonly elements: readonly Element[];
  readonly onClose: () => void;
}

export function Help({ description, elements, onClose }: HelpProps) {
  const applies = ({ kinds }: Topic) => !kinds || elements.some(({ kind }) => kinds.includes(kind));
  return (
    <Dialog title={say(description.title) || description.name} onClose={onClose}>
      <div class="stack">
        <p>{say(description.about)}</p>
        <ManualLink />
        {topics()
          .filter(applies)
          .map(({ title, text }) => (
            <p key={title}>
              <b>{title}.</b> <span class="muted">{text}</span>
            </p>
          ))}
      </div>
    </Dialog>
  );
}
