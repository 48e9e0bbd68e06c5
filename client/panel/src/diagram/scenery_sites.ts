// Where platforms and buildings go. They give way to all else: each takes the largest free place
// near its kilometres, and one that finds none is left out.
import type { Post } from "@api/station";

import { sortBy } from "../common/lists";
import { shortPost } from "../common/names";
import { BUILDINGS } from "./buildings";
import { opposite, type Side, type Stretch, textWidth } from "./features";
import { BEARINGS_HEIGHT, cornersOf, type Plan } from "./plan";
import { laneBelow } from "./spacing";

interface Area {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Site extends Area {
  readonly kind: string;
  readonly side: Side;
  /** Of a building, against its drawing. */
  readonly scale: number;
  /** Whose box it is. Its name is written to the right of it. */
  readonly post?: Post;
}

interface Wish extends Stretch {
  readonly kind: string;
  readonly side: Side;
  readonly post?: Post;
}

/** A train passes within this of the middle of its track. */
const LOADING_GAUGE = 8.5;
const PLATFORM = { depth: 7, leastLength: 24 };
const SCALES = [1.15, 1, 0.85, 0.7, 0.6];
const SHIFTS = [0, 6, -6, 12, -12, 18, -18, 26, -26, 34, -34, 44, -44];
const CLEARANCE = 2;

export function findSites(plan: Plan, posts: readonly Post[]): Site[] {
  const taken = areasInUse(plan);
  const sites: Site[] = [];
  const build = (wish: Wish) => {
    const site = (wish.kind === "platform" ? platformSite : buildingSite)(plan, wish, taken);
    if (site) sites.push(site);
    if (site) taken.push(site);
    return !!site;
  };
  const inView = posts.filter(({ km }) => km >= plan.fromKm && km <= plan.toKm);
  const wishes = plan.scenery.map((wish) => ({
    ...wish,
    post: inView.find(({ km }) => isBox(wish) && wish.fromKm <= km && km <= wish.toKm),
  }));
  const platformsFirst = sortBy(wishes, (wish) =>
    wish.kind === "platform" ? 0 : isBox(wish) ? 1 : 2,
  );
  platformsFirst.forEach(build);
  for (const post of inView) {
    if (!sites.some((site) => site.post === post)) besideTheLine(plan, post).some(build);
  }
  return sites;
}

const isBox = ({ kind }: { kind: string }) => kind === "box" || kind === "hut";

/** A post that the scenery does not house stands above or below the tracks: a neighbour, its own. */
function besideTheLine({ layout, levelOf }: Plan, post: Post): Wish[] {
  const { km, role } = post;
  const there = layout.tracks.flatMap(({ fromKm, toKm, row }, track) =>
    row !== undefined && fromKm <= km && km <= toKm ? [track] : [],
  );
  const own = layout.lines.flatMap((line) =>
    line.post === post.name ? [line.inTrack, line.outTrack] : [],
  );
  const beside = there.filter((track) => own.length === 0 || own.includes(track));
  const kind = role === "keeper" ? "hut" : "box";
  return ([-1, 1] as const).flatMap((side) =>
    sortBy(beside, (track) => opposite(side) * levelOf(track))
      .slice(0, 1)
      .map((track) => ({ kind, track, fromKm: km, toKm: km, side, post })),
  );
}

function areasInUse(plan: Plan): Area[] {
  const tracks = plan.layout.tracks.flatMap((extent, track) =>
    cornersOf(plan, { ...extent, track }).flatMap((end, index, corners) => {
      const start = corners[index - 1] ?? end;
      return {
        left: start.x - CLEARANCE,
        right: end.x + CLEARANCE,
        top: Math.min(start.y, end.y) - LOADING_GAUGE,
        bottom: Math.max(start.y, end.y) + LOADING_GAUGE,
      };
    }),
  );
  const lanes = Array.from({ length: plan.rows + 1 }, (_, index) => index - 1);
  const lettering = lanes.flatMap((row) =>
    plan.spaces
      .filter(({ lane, spare }) => lane === laneBelow(row) && !spare)
      .map(({ km, before, after }) => ({
        left: plan.x(km) - before - CLEARANCE,
        right: plan.x(km) + after + CLEARANCE,
        top: row < 0 ? 0 : plan.rowY(row),
        bottom: row === plan.rows - 1 ? plan.height : plan.rowY(row + 1),
      })),
  );
  return [...tracks, ...lettering];
}

// Areas that only touch do not overlap, even after rounding.
const level = (a: Area, b: Area) => a.top < b.bottom - 0.1 && b.top < a.bottom - 0.1;
const overlap = (a: Area, b: Area) => level(a, b) && a.left < b.right && b.left < a.right;

function band(trackY: number, side: Side, off: number, depth: number) {
  const top = side > 0 ? trackY + off : trackY - off - depth;
  return { top, bottom: top + depth };
}

/** The longest free part of its stretch. */
function platformSite(plan: Plan, wish: Wish, taken: readonly Area[]): Site | undefined {
  const { kind, track, side } = wish;
  const [left, right] = [plan.x(wish.fromKm), plan.x(wish.toKm)];
  const y = plan.y(track, (left + right) / 2);
  const whole = { left, right, ...band(y, side, LOADING_GAUGE, PLATFORM.depth) };
  const inTheWay = taken.filter((area) => overlap(area, whole));
  const parts = [left, ...inTheWay.map((area) => area.right)].map((start) => ({
    left: start,
    right: Math.min(
      right,
      ...inTheWay.filter((area) => area.right > start).map((area) => area.left),
    ),
  }));
  const [longest] = sortBy(parts, (part) => part.left - part.right);
  return longest && longest.right - longest.left >= PLATFORM.leastLength
    ? { ...whole, ...longest, kind, side, scale: 1 }
    : undefined;
}

function buildingSite(plan: Plan, wish: Wish, taken: readonly Area[]): Site | undefined {
  const { kind, track, side, post } = wish;
  const building = BUILDINGS[kind];
  if (!building) return undefined;
  const middle = (plan.x(wish.fromKm) + plan.x(wish.toKm)) / 2;
  const y = plan.y(track, middle);
  const lettering = post ? textWidth(shortPost(post.name)) + 2 : 0;
  const candidates = SCALES.flatMap((scale) =>
    SHIFTS.flatMap((shift) =>
      [LOADING_GAUGE, LOADING_GAUGE + PLATFORM.depth].map((off) => {
        const [width, height] = [building.width * scale, building.height * scale];
        const left = middle + shift - width / 2;
        const area = { left, right: left + width + lettering, ...band(y, side, off, height) };
        return { ...area, kind, side, scale, post };
      }),
    ),
  );
  return candidates.find(
    (site) =>
      site.left >= CLEARANCE &&
      site.right <= plan.width - CLEARANCE &&
      site.top >= BEARINGS_HEIGHT &&
      site.bottom <= plan.height - CLEARANCE &&
      !taken.some((area) => overlap(area, site)),
  );
}
