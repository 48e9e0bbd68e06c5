import type { PostMessage } from "@api/view";
import { useEffect, useState } from "preact/hooks";

import { useTemporary } from "../common/hooks";
import { type Glossary, t, translate } from "../common/language";
import { bellCodeSymbols } from "../common/names";
import { ringCode } from "../sound/sounds";
import { BellDome } from "./indications";
import { Part, type PartProps } from "./part";
import { usePost, useSoundOnce } from "./post_context";

export const BELL_CODES: Glossary = {
  "-.-": ["release me", "ontblok mij"],
  "-": ["train coming", "trein komt"],
  "--": ["train coming", "trein komt"],
  "---": ["rest signal", "rustsein"],
  "----": ["cancel", "herroeping"],
  ".-.": ["come to the telephone", "kom aan de telefoon"],
  ".": ["understood", "begrepen"],
  "..": ["not understood", "niet begrepen"],
};

export function codeInWords(code: string): string {
  if (!code) return t("one ring", "één belsein");
  return code in BELL_CODES
    ? `${bellCodeSymbols(code)} (${translate(BELL_CODES, code)})`
    : bellCodeSymbols(code);
}

const END_OF_CODE_MS = 1300;
const LONGEST_CODE = 8;
const SHAKING_MS = 2500;
const SHOWING_MS = 20_000;

interface BlockBellProps extends PartProps {
  readonly voice: number;
  /** The last ring from that post, if there has been one since this page was opened. */
  readonly rung: PostMessage | undefined;
}

/** The wekker that a neighbour rings, and the keys that ring theirs. A pause ends a code. */
export function BlockBell({ element, voice, rung }: BlockBellProps) {
  const { act } = usePost();
  const [code, setCode] = useState("");
  const [shaking = false, setShaking] = useTemporary<boolean>(SHAKING_MS);
  const [heard, setHeard] = useTemporary<PostMessage>(SHOWING_MS);
  const to = element.id;

  useEffect(() => {
    if (!rung) return;
    setShaking(true);
    setHeard(rung);
  }, [rung, setShaking, setHeard]);
  useSoundOnce(heard, (ring) => ringCode(voice, ring.code));
  useEffect(() => {
    if (!code) return undefined;
    const timer = setTimeout(() => {
      setCode("");
      void act({ case: "ring", value: { to, code } });
    }, END_OF_CODE_MS);
    return () => clearTimeout(timer);
  }, [code, act, to]);

  const tap = (ring: string) => setCode((tapped) => (tapped + ring).slice(0, LONGEST_CODE));
  return (
    <Part element={element}>
      <button
        type="button"
        class="grip"
        aria-label={t(`Ring ${to}`, `Wek ${to}`)}
        onClick={() => void act({ case: "ring", value: { to } })}
      >
        <BellDome ringing={shaking} />
        <span class="caption" data-heard={!code && !!heard}>
          {code
            ? bellCodeSymbols(code)
            : [element.label || to, heard && bellCodeSymbols(heard.code)].join(" ")}
        </span>
      </button>
      <span class="tappers">
        <button
          type="button"
          aria-label={t(`Short ring to ${to}`, `Kort belsein naar ${to}`)}
          onClick={() => tap(".")}
        >
          <i class="short" />
        </button>
        <button
          type="button"
          aria-label={t(`Long ring to ${to}`, `Lang belsein naar ${to}`)}
          onClick={() => tap("-")}
        >
          <i class="long" />
        </button>
      </span>
    </Part>
  );
}
