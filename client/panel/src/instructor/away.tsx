import { t } from "../common/language";
import { boxName } from "../common/names";
import { findBox, type Scene } from "../link/scene";

export const isAway = (who: string): string =>
  t(`${who} is away: the page is not in view`, `${who} is even weg: de pagina is niet in beeld`);

/** Those who have a seat, but whose page is hidden or frozen. */
export function WhoIsAway({ scene }: { scene: Scene }) {
  return scene.seats
    .filter(({ notLooking }) => notLooking)
    .map(({ post, name }) => {
      const box = findBox(scene.description, post);
      return (
        <p key={post} class="problem" role="status">
          {isAway(box ? `${name} (${boxName(box)})` : name)}
        </p>
      );
    });
}
