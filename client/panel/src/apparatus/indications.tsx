import { useEffect } from "preact/hooks";

import { fullName, stateName } from "../common/names";
import { startBell } from "../sound/sounds";
import { useFormer } from "./movement";
import { Caption, Part, type PartProps } from "./part";
import { usePost } from "./post_context";

/** A round window. Red has a bar across it and blue an upright, for those who see no colour. */
export function RoundWindow({ colour, label }: { colour: string; label: string }) {
  const former = useFormer(colour);
  return (
    <svg
      class="aperture"
      viewBox="-16 -16 32 32"
      data-colour={colour}
      role="img"
      aria-label={label}
    >
      <circle class="brass" r="15.5" />
      <g clip-path="url(#aperture)">
        {former && <Disc colour={former} />}
        <g key={colour} class={former && "shutter"}>
          <Disc colour={colour} />
        </g>
      </g>
      <circle class="recess" r="12" stroke="#0009" />
    </svg>
  );
}

function Disc({ colour }: { colour: string }) {
  return (
    <>
      <rect class={`window-disc ${colour}`} x="-13" y="-13" width="26" height="26" />
      {colour === "red" && <path class="sign" d="M-8 0h16" />}
      {colour === "blue" && <path class="sign" d="M0-8v16" />}
    </>
  );
}

export function Repeater({ element }: PartProps) {
  const colour = usePost().stateOf(element.key);
  return (
    <Part element={element}>
      <RoundWindow colour={colour} label={`${fullName(element)}: ${stateName(colour)}`} />
      <Caption element={element} />
    </Part>
  );
}

export function Lamp({ element }: PartProps) {
  const state = usePost().stateOf(element.key);
  return (
    <Part element={element}>
      <svg
        class="lamp"
        viewBox="-16 -16 32 32"
        data-colour={element.colour}
        role="img"
        aria-label={`${fullName(element)}: ${stateName(state)}`}
      >
        {state === "lit" && <circle class="rays" r="14.3" pathLength="48" />}
        <circle class="steel" r="11" />
        <circle class="bulb" r="9" />
        <circle class="glass" r="9" />
      </svg>
      <Caption element={element} />
    </Part>
  );
}

/** The dome of a bell, which shakes and gives off waves while it rings. */
export function BellDome({ ringing }: { ringing: boolean }) {
  return (
    <svg class="gong" viewBox="-24 -16 48 32" data-ringing={ringing} aria-hidden="true">
      {ringing && (
        <path class="waves" d="M-16-8q-4 8 0 16M-20-12q-6 12 0 24M16-8q4 8 0 16M20-12q6 12 0 24" />
      )}
      <g class="dome">
        <circle class="steel" cy="11" r="3" />
        <path class="brass" d="M-13 9q3-3 3-10a10 10 0 0 1 20 0q0 7 3 10z" />
        <circle class="brass" cy="-12.5" r="2.2" />
      </g>
    </svg>
  );
}

/** `voice` sets it apart from the post's other bells. */
export function Bell({ element, voice }: PartProps & { voice: number }) {
  const { stateOf, audible } = usePost();
  const state = stateOf(element.key);
  const ringing = state === "ringing";
  const buzzer = /zoemer|buzzer/i.test(`${element.id} ${element.label}`);
  useEffect(
    () => (ringing && audible ? startBell(voice, buzzer) : undefined),
    [ringing, audible, voice, buzzer],
  );
  return (
    <Part element={element}>
      <span role="img" aria-label={`${fullName(element)}: ${stateName(state)}`}>
        <BellDome ringing={ringing} />
      </span>
      <Caption element={element} />
      <span class="unseen" role="status">
        {ringing && `${fullName(element)}: ${stateName(state)}`}
      </span>
    </Part>
  );
}
