import type { Element } from "@api/station";
import { useEffect, useState } from "preact/hooks";

import { useTemporary } from "../common/hooks";
import { t } from "../common/language";
import { elementName, fullName, stateName } from "../common/names";
import { soundInductor, soundRefusal, soundWindow } from "../sound/mechanisms";
import { RoundWindow } from "./indications";
import { useFormer } from "./movement";
import { Part, type PartProps, Plate } from "./part";
import { usePost } from "./post_context";

const CRANKING_MS = 800;

/**
 * Block windows are worked as on the real instrument: put down the plunger of each, then turn the
 * inductor. A plunger stays down by itself, so that coupled windows need only one hand.
 */
export function BlockInstrument({ windows }: { windows: readonly Element[] }) {
  const { act, remark, markOf, hinted } = usePost();
  const [down, setDown] = useState<readonly string[]>([]);
  const [cranking, setCranking] = useTemporary<readonly string[]>(CRANKING_MS);
  // These plungers stay down until the inductor stops.
  const [blocking, setBlocking] = useTemporary<readonly string[]>(CRANKING_MS);

  const toggle = (id: string) => {
    const lifting = down.includes(id);
    setDown(lifting ? down.filter((other) => other !== id) : [...down, id]);
    if (lifting) return;
    remark(
      t(
        "Put down the plunger of any window that is coupled to it, then turn the inductor.",
        "Druk ook de knop van een gekoppeld venster in, en draai dan de inductor.",
      ),
    );
  };
  const crank = async () => {
    if (down.length === 0) {
      remark(
        t("First put down the plunger above a window.", "Druk eerst de knop boven een venster in."),
      );
      return;
    }
    setDown([]);
    setBlocking(down);
    if (await act({ case: "block", value: { windows: [...down] } })) {
      setCranking(down);
      soundInductor(CRANKING_MS / 1000);
    } else {
      setBlocking([]);
      soundRefusal();
    }
  };
  const advised =
    hinted?.case === "block" ? windows.filter(({ key }) => markOf(key) === "hint") : [];
  const crankAdvised = advised.length > 0 && advised.every(({ id }) => down.includes(id));

  return (
    <>
      {windows.map((window) => (
        <BlockWindow
          key={window.key}
          element={window}
          down={down.includes(window.id)}
          blocking={!!blocking?.includes(window.id)}
          onPush={() => toggle(window.id)}
        />
      ))}
      <div
        class="part inductor"
        data-element="inductor"
        data-ready={down.length > 0}
        data-mark={crankAdvised ? "hint" : markOf("inductor")}
      >
        <button
          type="button"
          class="grip"
          aria-label={t("Turn the inductor", "Draai de inductor")}
          onClick={() => void crank()}
        >
          <svg viewBox="-30 -30 60 60">
            <circle class="orbit" r="21" />
            <circle class="brass" r="11" />
            <g key={cranking?.join()} class={cranking ? "arm cranking" : "arm"}>
              <rect class="steel" x="-3.5" y="-4" width="7" height="27" rx="3.5" />
              <circle class="wood" cy="21" r="7.5" />
              <circle class="glass" cy="21" r="7.5" />
            </g>
            <circle class="bakelite" r="2.5" />
          </svg>
          <span class="caption">{t("Inductor", "Inductor")}</span>
        </button>
      </div>
    </>
  );
}

interface BlockWindowProps extends PartProps {
  readonly down: boolean;
  readonly blocking: boolean;
  readonly onPush: () => void;
}

function BlockWindow({ element, down, blocking, onPush }: BlockWindowProps) {
  const { stateOf, colourOf, audible } = usePost();
  const state = stateOf(element.key);
  const colour = colourOf(element.key);
  const former = useFormer(state);
  // A window is heard when a neighbour or a train frees it, too.
  useEffect(() => {
    if (former && audible) soundWindow();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A link that comes back moves no window.
  }, [former]);
  const name = elementName(element);
  return (
    <Part element={element}>
      <button
        type="button"
        class="grip"
        aria-label={t(`Plunger of ${name}`, `Knop van ${name}`)}
        aria-pressed={down}
        onClick={onPush}
      >
        <svg class="plunger" data-down={down || blocking} viewBox="-16 0 32 20">
          <g class="swings">
            <rect class="steel" x="-2.5" y="5" width="5" height="15" />
            <rect class="brass" x="-12" y="0.5" width="24" height="7" rx="3.5" />
          </g>
          <rect class="brass" x="-7" y="17" width="14" height="3" />
        </svg>
        <RoundWindow
          colour={colour}
          label={`${fullName(element)}: ${stateName(state)}, ${stateName(colour)}`}
        />
        <span class="reading">{stateName(state)}</span>
        <Plate element={element} />
      </button>
      <span
        class="unseen"
        role="status"
      >{`${fullName(element)}: ${stateName(state)}, ${stateName(colour)}`}</span>
    </Part>
  );
}
