// Road vehicles of about 1960. Each is described from the side, going right, with its front at the
// origin and the road at y = 0.
import type { ComponentChildren } from "preact";

import { pathOf } from "../diagram/plan";
import { project, sideways } from "./projection";
import type { VehicleKind } from "./traffic";

/** A corner of an outline. The edge that starts at it may be a window. */
type Corner = readonly [x: number, y: number, window?: "window"];

interface WayProps {
  readonly way: number;
}

interface SolidProps extends WayProps {
  /** From the bottom at the back, over the top, to the bottom at the front. */
  readonly outline: readonly Corner[];
  readonly width: number;
  readonly paint?: string;
  /** What is on its side. */
  readonly children?: ComponentChildren;
}

/** An outline with a width: the faces that the keeper can see, the furthest first. */
function Solid({ way, outline, width, paint, children }: SolidProps) {
  const at = ([x, y]: Corner, side: number) => project(way * x, (side * width) / 2, -y);
  const faces = outline.flatMap((from, index) => {
    const to = outline[index + 1];
    if (!to || way * (at(to, 1).y - at(from, 1).y) >= 0) return [];
    const level = Math.abs(to[0] - from[0]) > Math.abs(to[1] - from[1]);
    const d = `${pathOf([at(from, -1), at(from, 1), at(to, 1), at(to, -1)])}z`;
    return <path key={index} class={from[2] ? "car-glass" : level ? "top" : "end"} d={d} />;
  });
  return (
    <g class="solid" style={paint && { "--paint": paint }}>
      {way > 0 ? faces.toReversed() : faces}
      <g transform={sideways(way, width / 2)}>
        <path class="side" d={`M${outline.map(([x, y]) => `${x} ${y}`).join(" ")}z`} />
        {children}
      </g>
    </g>
  );
}

const tyres = (radius: number, ...at: number[]) =>
  at.map((x) => <circle key={x} class="tyre" cx={x} cy={-radius} r={radius - 1.3} />);

/** The shadow, the tyres of the far side, and what stands on them. */
function Chassis({
  way,
  length,
  width,
  children,
}: WayProps & { length: number; width: number; children: ComponentChildren }) {
  const corners = [
    project(0, -width / 2),
    project(0, width / 2 + 3),
    project(-way * length, width / 2 + 3),
    project(-way * length, -width / 2),
  ];
  return (
    <>
      <path class="road-shadow" d={pathOf(corners)} />
      <g transform={sideways(way, 2 - width / 2)}>{tyres(4.5, -8, 8 - length)}</g>
      {children}
    </>
  );
}

/** The lamps of the end that the keeper sees. */
function Lamps({
  way,
  length,
  width,
  height,
}: WayProps & { length: number; width: number; height: number }) {
  const lamps = [-1, 1].map((side) =>
    project(way > 0 ? -length : 0, side * (width / 2 - 3.5), height),
  );
  return (
    <path
      class={way > 0 ? "rear-lamps" : "front-lamps"}
      d={lamps.map(({ x, y }) => `M${x} ${y}h0`).join("")}
    />
  );
}

// prettier-ignore
const OUTLINES = {
  car: [[-50, -4], [-50, -12], [-40, -13.5, "window"], [-36, -20.5], [-34, -21.5], [-22, -21.5], [-20, -20.5, "window"], [-15, -13.5], [-1, -12], [0, -4]],
  beetle: [[-44, -3.5], [-42, -9], [-36, -16, "window"], [-31, -20], [-25, -22], [-18, -21, "window"], [-14, -14.5], [-6, -12.5], [-1, -8], [0, -3.5]],
  cab: [[-26, -5], [-26, -27], [-17, -27], [-15, -25.5, "window"], [-13, -17], [-1, -15.5], [0, -5]],
  hood: [[-66, -9], [-66, -30], [-64, -32], [-29, -32], [-27, -30], [-27, -9]],
  cart: [[-72, -9], [-72, -15], [-38, -15], [-38, -9]],
  hay: [[-72, -15], [-73, -23], [-68, -29], [-52, -29], [-47, -23], [-47, -15]],
} satisfies Record<string, Corner[]>;

function Car({ way, kind }: WayProps & { kind: "car" | "beetle" }) {
  const size = { way, length: kind === "car" ? 50 : 44, width: kind === "car" ? 23 : 21 };
  return (
    <Chassis {...size}>
      <Solid {...size} outline={OUTLINES[kind]}>
        <path
          class="car-glass"
          d={
            kind === "car"
              ? "M-37-14l3-6h5v6zM-27.5-14v-6h6l4 6z"
              : "M-34-14.5l4-4 4-1.5v5.5zM-24.5-14.5V-20l5.5.5 3 5z"
          }
        />
        <path class="chrome" d={`M-2-10.5H${3 - size.length}`} />
        {tyres(4.8, -9, 10 - size.length)}
      </Solid>
      <Lamps {...size} height={8} />
    </Chassis>
  );
}

function Lorry({ way }: WayProps) {
  const size = { way, length: 66, width: 26 };
  const cab = (
    <Solid key="cab" way={way} width={23} outline={OUTLINES.cab}>
      <path class="car-glass" d="M-24-18v-7h7l2 7z" />
      {tyres(5.8, -8)}
    </Solid>
  );
  const load = (
    <Solid key="load" way={way} width={26} outline={OUTLINES.hood} paint="#8d8a6c">
      <path class="tailboard" d="M-66-8h39v-8h-39z" />
      <path class="ropes" d="M-56-16v-16m10 16v-16m10 16v-16" />
      {tyres(5.8, -53)}
    </Solid>
  );
  return (
    <Chassis {...size}>
      {way > 0 ? [cab, load] : [load, cab]}
      <Lamps {...size} height={10} />
    </Chassis>
  );
}

const HORSE =
  "M-33 0l-.5-9-1.5-7q0-6 6-6h12l7-8 2-3 1 3 6 7-2 2-5-3-4 8-2 4 1 12h-2.5l-2-11-2 11h-2.5l.5-12h-7l-1 5 1 7h-2.5l-1.5-8-.5 8z";

function HorseAndCart({ way }: WayProps) {
  const wheel = (x: number, r: number) => (
    <g class="cartwheel" transform={`translate(${x} ${-r}) scale(${r / 8})`}>
      <circle r="8" />
      <path d="M-8 0H8M0-8V8M-5.6-5.6 5.6 5.6M5.6-5.6-5.6 5.6" />
    </g>
  );
  const horse = [-4, -2, 0, 2].map((across) => (
    <g key={across} transform={sideways(way, across)}>
      <path class={across < 2 ? "horse shaded" : "horse"} d={HORSE} />
      {across === 2 && <path class="harness" d="M-9-30l-8 8M-16-23l4 7h-27M-34-20q-4 3-3 11" />}
    </g>
  ));
  const hay = <Solid key="hay" way={way} width={24} outline={OUTLINES.hay} paint="#c2a24e" />;
  const driver = (
    <g key="driver" transform={sideways(way, 2)}>
      <path class="rider" d="M-43-26v9h5" />
      <circle class="rider-head" cx="-42.5" cy="-31" r="2.8" />
      <path class="hat" d="M-45.5-32a3 3 0 0 1 6-.5h2v1z" />
    </g>
  );
  const cart = (
    <g key="cart">
      <g transform={sideways(way, -10)}>{wheel(-63, 8)}</g>
      <Solid way={way} width={22} outline={OUTLINES.cart} paint="#3f6a5a" />
      {way > 0 ? [driver, hay] : [hay, driver]}
      <g transform={sideways(way, 12)}>
        {wheel(-63, 8)}
        {wheel(-44, 6)}
      </g>
    </g>
  );
  return <>{way > 0 ? [horse, cart] : [cart, horse]}</>;
}

function Cyclist({ way }: WayProps) {
  return (
    <g transform={sideways(way, 0)}>
      <g class="bicycle">
        <circle cx="-5" cy="-5" r="4.8" />
        <circle cx="-20" cy="-5" r="4.8" />
        <path d="M-20-5l4-8h8.5L-14-5zM-5-5l-3-11h-2.5" />
      </g>
      <path class="legs" d="M-16-15l4.5 4-2 6.5" />
      <path class="rider" d="M-16-16l1.5-7" />
      <path class="rider sleeve" d="M-14.5-23l5 6" />
      <circle class="rider-head" cx="-13.3" cy="-28" r="2.8" />
      <path class="hat" d="M-16.3-29a3 3 0 0 1 6-.5h2v1z" />
    </g>
  );
}

const PAINTS = ["#7fa6b8", "#a8433a", "#d9d0b0", "#4f7d62", "#5a6f9c"];

/** `variety` chooses its colour. */
export function RoadVehicle({
  kind,
  way,
  variety,
}: WayProps & { kind: VehicleKind; variety: number }) {
  return (
    <g style={{ "--paint": PAINTS[variety % PAINTS.length] }}>
      {kind === "cyclist" ? (
        <Cyclist way={way} />
      ) : kind === "lorry" ? (
        <Lorry way={way} />
      ) : kind === "cart" ? (
        <HorseAndCart way={way} />
      ) : (
        <Car way={way} kind={kind} />
      )}
    </g>
  );
}
