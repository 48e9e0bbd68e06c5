import type { Description, Link } from "@api/station";
import { Fragment } from "preact";

import { readOnlyPost, PostContext } from "../apparatus/post_context";
import { useRecent } from "../common/hooks";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { boxName, timeOfDay, wordingOf } from "../common/names";
import { Diagram } from "../diagram/diagram";
import { LinkStrip } from "../diagram/link_strip";
import { boxesOf, findBox, type Scene } from "../link/scene";
import { MessageList } from "../post/messages";
import { PostView } from "../post/post_view";
import { WhoIsAway } from "./away";
import { type RunStatement, FaultControls, MessageControls } from "./controls";
import type { ExerciseProps } from "./requests";
import { TrainControls } from "./train_controls";

/** Every station live, and below it what can be done to the railway; nothing, without `command`. */
export function Overview({
  scene,
  command,
  ...ids
}: ExerciseProps & { scene: Scene; command?: RunStatement }) {
  return (
    <div class="line-page">
      <Diagrams scene={scene} />
      <div class="stack">
        <WhoIsAway scene={scene} />
        {scene.incidents.length > 0 && (
          <section class="problem" role="log">
            <h3>{t("Incidents", "Incidenten")}</h3>
            {scene.incidents.toReversed().map(({ timeMs, text }, index) => (
              <p key={index}>
                {timeOfDay(timeMs, "seconds")} {say(text)}
              </p>
            ))}
          </section>
        )}
        {command && <TrainControls {...ids} scene={scene} command={command} />}
        {command && <FaultControls scene={scene} command={command} />}
        <section class="card stack">
          <h3>{t("Messages", "Berichten")}</h3>
          {command && <MessageControls scene={scene} command={command} />}
          {scene.notices.slice(-3).map(({ text }, index) => (
            <p key={index} class="late" role="status">
              {say(text)}
            </p>
          ))}
          <MessageList
            messages={scene.messages.slice(-30)}
            empty={t("There are none yet.", "Er zijn er nog geen.")}
          />
        </section>
      </div>
    </div>
  );
}

const INCIDENT_MS = 30_000;

/** On every tab, since the list of incidents is on one only. */
export function LatestIncident({ scene }: { scene: Scene }) {
  const latest = scene.incidents.findLast(({ seq }) => seq > scene.snapshotSeq);
  const incident = useRecent(latest, INCIDENT_MS);
  return incident ? (
    <p class="incident" role="alert">
      <Icon name="warning" /> {timeOfDay(incident.timeMs, "seconds")} {wordingOf(incident)}
    </p>
  ) : null;
}

/** What is faulty is ringed. */
export function Diagrams({ scene }: { scene: Scene }) {
  const { stations, links } = scene.description;
  const firstStationOf = ({ a, b }: Link) =>
    stations.find(({ name }) => name === a?.station || name === b?.station);
  const faulty = stations.flatMap(({ elements }) =>
    elements.filter(({ fault }) => scene.states.get(fault)?.state === "faulty"),
  );
  const markOf = (key: string) =>
    faulty.some((element) => element.key === key) ? "cause" : undefined;
  return (
    <PostContext.Provider value={{ ...readOnlyPost(scene.states), markOf }}>
      <div class="stack diagrams">
        {stations.map((station) => (
          <Fragment key={station.name}>
            <section>
              <h3>{say(station.title)}</h3>
              {station.layout && (
                <Diagram scene={scene} station={station} layout={station.layout} />
              )}
            </section>
            {links
              .filter((link) => firstStationOf(link) === station)
              .map((link, index) => (
                <LinkStrip key={index} scene={scene} link={link} />
              ))}
          </Fragment>
        ))}
      </div>
    </PostContext.Provider>
  );
}

/** The inside of one post, or of the first, to look at. */
export function ReadOnlyPostView({ scene, post }: { scene: Scene; post: string }) {
  const box = findBox(scene.description, post) ?? boxesOf(scene.description)[0];
  return box ? <PostView key={box.post.name} scene={scene} box={box} /> : null;
}

interface PostChoiceProps {
  readonly description: Description;
  readonly post: string;
  readonly onChoose: (post: string) => void;
  /** If given, the text of a first choice whose value is empty. */
  readonly none?: string;
}

export function PostChoice({ description, post, onChoose, none }: PostChoiceProps) {
  return (
    <select aria-label="Post" onChange={(event) => onChoose(event.currentTarget.value)}>
      {none && <option value="">{none}</option>}
      {boxesOf(description).map((box) => (
        <option key={box.post.name} value={box.post.name} selected={box.post.name === post}>
          {boxName(box)}
        </option>
      ))}
    </select>
  );
}
