import { useEffect, useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { type Choice, Problem, Select } from "../common/forms";
import { language, say, t } from "../common/language";
import { distinct, groupBy } from "../common/lists";
import { elementName } from "../common/names";
import { qualified } from "../instructor/controls";
import { useAttempts } from "../instructor/requests";
import type { Connection } from "../link/connection";
import { Feed } from "../link/feed";
import type { Scene } from "../link/scene";
import { type ClassContext, crewName, crewsAtWork, instruct } from "./class_calls";

/** A part that can fail, in one crew's exercise. */
interface Part {
  readonly crew: string;
  /** It is the same in every exercise that has this station. */
  readonly key: string;
  readonly station: string;
  readonly name: string;
  /** How a statement names it in this exercise. */
  readonly operand: string;
  readonly faulty: boolean;
}

function partsOf(crew: string, scene: Scene | undefined): Part[] {
  if (!scene) return [];
  return scene.description.stations.flatMap((station) =>
    station.elements
      .filter(({ fault }) => fault)
      .map((element) => ({
        crew,
        key: element.key,
        station: say(station.title),
        name: elementName(element),
        operand: `${element.kind} ${qualified(scene, station, element.id)}`,
        faulty: scene.states.get(element.fault)?.state !== "sound",
      })),
  );
}

/** Breaks and repairs a part in every exercise that has it, or in one. */
export function FaultDialog({ onClose, ...props }: ClassContext & { onClose: () => void }) {
  const crews = crewsAtWork(props.wall);
  const [target, setTarget] = useState("");
  const [picked, setPicked] = useState("");
  const [attempt, problem] = useAttempts();
  const exercises = crews.map(({ exercise }) => exercise).filter((id) => !target || id === target);
  const scenes = useScenes(props.connection, exercises);
  const parts = exercises.flatMap((exercise) => partsOf(exercise, scenes.get(exercise)));

  const severalStations = distinct(parts.map(({ station }) => station)).length > 1;
  const nameOf = ([part]: readonly Part[]) =>
    part ? (severalStations ? `${part.station}: ` : "") + part.name : "";
  const byKey = (faulty: boolean) =>
    groupBy(
      parts.filter((part) => part.faulty === faulty),
      ({ key }) => key,
    );
  const [sound, faulty] = [byKey(false), byKey(true)];
  // No other part takes the place of one that has failed, or one more click would break it too.
  const chosen = sound.has(picked) ? picked : "";
  const choices = [...sound]
    .map(([key, copies]): Choice => [key, nameOf(copies)])
    .sort(([, a], [, b]) => a.localeCompare(b, language.value, { numeric: true }));
  const loaded = exercises.every((exercise) => scenes.has(exercise));

  const tell = (verb: "fault" | "repair", copies: readonly Part[] = []) =>
    void attempt(() =>
      Promise.all(
        [...groupBy(copies, ({ operand }) => operand)].map(([operand, alike]) =>
          instruct(
            props,
            `${verb} ${operand}`,
            alike.map(({ crew }) => crew),
          ),
        ),
      ),
    );

  return (
    <Dialog title={t("Faults", "Storingen")} onClose={onClose}>
      <fieldset class="stack class-dialog" disabled={!loaded}>
        <Select
          label={t("For", "Voor")}
          value={target}
          onChange={setTarget}
          choices={[
            ["", t("everybody", "iedereen")],
            ...crews.map((crew): Choice => [crew.exercise, crewName(crew)]),
          ]}
        />
        <div class="row">
          <Select
            wide
            label={t("Part", "Onderdeel")}
            value={chosen}
            onChange={setPicked}
            choices={[["", t("Choose…", "Kies…")], ...choices]}
          />
          <button
            type="button"
            class="button primary"
            disabled={!chosen}
            onClick={() => tell("fault", sound.get(chosen))}
          >
            {t("Make faulty", "Storen")}
          </button>
        </div>
        <Problem text={problem} />
        {[...faulty].map(([key, copies]) => (
          <div key={key} class="row middle">
            <span class="grow late">
              {nameOf(copies)}
              {exercises.length > 1 &&
                t(
                  `, in ${copies.length} of ${exercises.length} exercises`,
                  `, in ${copies.length} van ${exercises.length} oefeningen`,
                )}
            </span>
            <button
              type="button"
              class="button"
              aria-label={`${t("Repair", "Herstellen")}: ${nameOf(copies)}`}
              onClick={() => tell("repair", copies)}
            >
              {t("Repair", "Herstellen")}
            </button>
          </div>
        ))}
        {loaded && faulty.size === 0 && (
          <p class="muted">{t("Nothing is out of order.", "Er is niets gestoord.")}</p>
        )}
      </fieldset>
    </Dialog>
  );
}

/** Follows whole exercises, since one post's view has no faults. Trains that move are passed over. */
function useScenes(
  connection: Connection,
  exercises: readonly string[],
): ReadonlyMap<string, Scene> {
  const [scenes, setScenes] = useState<ReadonlyMap<string, Scene>>(new Map());
  const ids = exercises.join(" ");
  useEffect(() => {
    const stops = ids
      .split(" ")
      .filter(Boolean)
      .flatMap((exercise) => {
        const feed = new Feed(connection, exercise);
        const unfollow = feed.state.follow(({ scene }) =>
          setScenes((known) =>
            scene && scene.states !== known.get(exercise)?.states
              ? new Map(known).set(exercise, scene)
              : known,
          ),
        );
        return [unfollow, feed.start()];
      });
    return () => {
      for (const stop of stops) stop();
    };
  }, [connection, ids]);
  return scenes;
}
