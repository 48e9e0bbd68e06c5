import "./apparatus.css";
import "./parts.css";
import "./motion.css";

import type { Element } from "@api/station";
import type { PostMessage } from "@api/view";

import { type Glossary, translate } from "../common/language";
import { shortPost } from "../common/names";
import { BlockBell } from "./block_bell";
import { BlockInstrument } from "./block_instrument";
import { arrange, type Cabinet, isKnobWindow } from "./cabinets";
import { Bell, Lamp, Repeater } from "./indications";
import type { PartProps } from "./part";
import { PushButton } from "./push_button";
import { Crank, Knob } from "./rotary";
import { Key, Lever, Slide, Switch, Winch } from "./two_way";

const CABINET_NAMES: Glossary = {
  shelf: ["Indications and buttons", "Meldingen en knoppen"],
  bells: ["Block bells", "Wekkers"],
  block: ["Block instrument", "Bloktoestel"],
  routes: ["Route locks", "Wisselstraten"],
  knobs: ["Knob frame", "Stelknoppen"],
  levers: ["Lever frame", "Handelinrichting"],
  ground: ["Keys and barriers", "Sleutels en bomen"],
};

interface ApparatusProps {
  /** All of one post's. */
  readonly elements: readonly Element[];
  /** The rings at this post since the page was opened. */
  readonly rings: readonly PostMessage[];
}

/** A post's controls and indications, laid out from their kinds, groups and fields alone. */
export function Apparatus(props: ApparatusProps) {
  const { shelves, frames } = arrange(props.elements);
  const draw = ({ kind, title, elements }: Cabinet) => (
    <section
      key={elements[0]?.key}
      class={`cabinet ${kind}`}
      aria-label={title || translate(CABINET_NAMES, kind)}
    >
      {title && <h3>{title}</h3>}
      {kind === "block" ? (
        <BlockInstrument windows={elements} />
      ) : (
        elements.map((element) => <AnyPart key={element.key} element={element} {...props} />)
      )}
    </section>
  );
  return (
    <>
      <div class="shelves">{shelves.map(draw)}</div>
      <div class="frames">{frames.map(draw)}</div>
    </>
  );
}

function AnyPart({ element, elements, rings }: PartProps & ApparatusProps) {
  const voice = () => elements.filter(({ kind }) => kind === element.kind).indexOf(element);
  switch (element.kind) {
    case "handel":
      return <Lever element={element} />;
    case "trekker":
      return <Slide element={element} />;
    case "krukje":
      return <Crank element={element} />;
    case "stelknop":
      return (
        <Knob
          element={element}
          windows={elements.filter((other) => isKnobWindow(other) && other.id === element.id)}
        />
      );
    case "schakelaar":
      return <Switch element={element} />;
    case "sleutel":
      return <Key element={element} />;
    case "bomen":
      return <Winch element={element} />;
    case "knop":
      return <PushButton element={element} />;
    case "lampje":
      return <Lamp element={element} />;
    case "schel":
      return <Bell element={element} voice={voice()} />;
    case "wekker":
      return (
        <BlockBell
          element={element}
          voice={voice()}
          rung={rings.findLast(({ from }) => shortPost(from) === element.id)}
        />
      );
    default:
      return <Repeater element={element} />;
  }
}
