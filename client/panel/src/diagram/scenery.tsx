import "./scenery.css";

import type { Post } from "@api/station";

import { shortPost } from "../common/names";
import { BUILDINGS } from "./buildings";
import { BRIDGE_LENGTH, middleOf } from "./features";
import { moveTo } from "./plan";
import type { Site } from "./scenery_sites";
import type { PlanProps } from "./tracks";

interface SceneryProps extends PlanProps {
  readonly sites: readonly Site[];
  readonly own: Post | undefined;
}

/** Platforms, buildings and bridges, in dull colours: they must not be taken for indications. */
export function Scenery({ plan, sites, own }: SceneryProps) {
  const bridges = plan.scenery.filter(({ kind }) => kind === "bridge");
  return (
    <>
      {bridges.map((bridge, index) => (
        <g
          key={index}
          data-scenery="bridge"
          transform={`${moveTo(plan.at({ ...bridge, km: middleOf(bridge) }))} scale(${BRIDGE_LENGTH / 24} 1)`}
        >
          <path class="water" d="M-5-21q5-3 10 0l2 21-2 21q-5 3-10 0l-2-21z" />
          <path class="ripples" d="M-3-16h4m-2 4h4m-6 25h4m-2 4h4" />
          <path class="girders" d="M-12-9l3 3H9l3-3M-12 9l3-3H9l3 3" />
        </g>
      ))}
      {sites.map((site, index) =>
        site.kind === "platform" ? (
          <Platform key={index} site={site} />
        ) : (
          <Building key={index} site={site} own={!!own && site.post === own} />
        ),
      )}
    </>
  );
}

/** It has a white edge along its track, and a ramp at either end. */
function Platform({ site: { left, right, top, bottom, side } }: { site: Site }) {
  const [edge, back] = side > 0 ? [top, bottom] : [bottom, top];
  return (
    <g data-scenery="platform">
      <path class="paving" d={`M${left} ${edge}H${right}L${right - 5} ${back}H${left + 5}z`} />
      <path class="platform-edge" d={`M${left + 1} ${edge + side * 0.6}H${right - 1}`} />
    </g>
  );
}

function Building({
  site: { kind, left, top, bottom, scale, post },
  own,
}: {
  site: Site;
  own: boolean;
}) {
  const building = BUILDINGS[kind];
  if (!building) return null;
  const width = building.width * scale;
  return (
    <g class={post && "box"} data-own={own}>
      <g
        data-scenery={kind}
        transform={`${moveTo({ x: left + width / 2, y: bottom })} scale(${scale})`}
      >
        {building.draw()}
      </g>
      {post && (
        <text x={left + width + 2} y={(top + bottom) / 2} text-anchor="start">
          {shortPost(post.name)}
        </text>
      )}
    </g>
  );
}
