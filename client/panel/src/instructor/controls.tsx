// The instructor's live controls. Each is a statement of the operator language.
import type { Element, Station } from "@api/station";

import { type Choice, Field, Form, Select } from "../common/forms";
import { IconButton } from "../common/icon";
import { say, t } from "../common/language";
import { distinct, sortBy } from "../common/lists";
import { boxName, elementName, shortPost } from "../common/names";
import { boxesOf, type Scene, usualSpeed } from "../link/scene";

/** Resolves to whether the statement was accepted. The page tells why not. */
export type RunStatement = (statement: string) => Promise<boolean>;

export interface ControlsProps {
  readonly scene: Scene;
  readonly command: RunStatement;
}

/** How a statement names a part of the railway: with its station, if there are several. */
export function qualified({ description }: Scene, station: Station, id: string): string {
  return description.stations.length > 1 ? `${station.name}.${id}` : id;
}

export const SPEEDS = [0.5, 1, 2, 4, 10, 30];

interface ClockControlsProps extends ControlsProps {
  /** An examination has no coach to allow. */
  readonly examination: boolean;
}

export function ClockControls({ scene: { clock }, command, examination }: ClockControlsProps) {
  const speed = usualSpeed(clock);
  return (
    <>
      {clock?.paused ? (
        <IconButton
          icon="play"
          worded
          primary
          label={t("Resume", "Hervatten")}
          onClick={() => void command("resume")}
        />
      ) : (
        <IconButton
          icon="pause"
          worded
          label={t("Pause", "Pauzeren")}
          onClick={() => void command("pause")}
        />
      )}
      <select
        aria-label={t("Clock speed", "Kloksnelheid")}
        value={speed}
        onChange={(event) => void command(`speed ${event.currentTarget.value}`)}
      >
        {sortBy(distinct([...SPEEDS, speed]), Number).map((factor) => (
          <option key={factor} value={factor}>
            ×{factor}
          </option>
        ))}
      </select>
      {!examination && (
        <IconButton
          icon="coach"
          worded
          label={t("Coach allowed", "Coach toegestaan")}
          pressed={clock?.coaching}
          onClick={() => void command(`coach ${clock?.coaching ? "off" : "on"}`)}
        />
      )}
    </>
  );
}

export function FaultControls({ scene, command }: ControlsProps) {
  const elements = scene.description.stations.flatMap((station) =>
    station.elements.map((element) => ({ station, element })),
  );
  const named = (station: Station, element: Element): Choice => {
    const place = scene.description.stations.length > 1 ? `${say(station.title)}: ` : "";
    return [
      `${element.kind} ${qualified(scene, station, element.id)}`,
      place + elementName(element),
    ];
  };
  const inState = (state: string) =>
    elements
      .filter(({ element }) => scene.states.get(element.fault)?.state === state)
      .map(({ station, element }) => named(station, element));
  const unsealed = elements
    .filter(({ element }) => scene.states.get(element.seal)?.state === "broken")
    .map(({ element }) => element);

  const mend = (statement: string, what: string, action: string) => (
    <div key={statement} class="row middle">
      <span class="grow late">{what}</span>
      <button
        type="button"
        class="button"
        aria-label={`${action}: ${what}`}
        onClick={() => void command(statement)}
      >
        {action}
      </button>
    </div>
  );
  return (
    <section class="card stack">
      <h3>{t("Faults and seals", "Storingen en zegels")}</h3>
      <Form
        label={t("Set a fault", "Storing instellen")}
        onSubmit={(field) => command(`fault ${field("part")}`)}
      >
        <Select name="part" label={t("Part", "Onderdeel")} choices={inState("sound")} />
        <button class="button">{t("Make faulty", "Storen")}</button>
      </Form>
      {inState("faulty").map(([part, name]) =>
        mend(`repair ${part}`, name, t("Repair", "Herstellen")),
      )}
      {unsealed.map((element) =>
        mend(
          `reseal ${element.post} ${element.kind} ${element.id}`,
          `${shortPost(element.post)}: ${elementName(element)}`,
          t("Reseal", "Verzegelen"),
        ),
      )}
    </section>
  );
}

export function MessageControls({ scene, command }: ControlsProps) {
  const posts = boxesOf(scene.description).map((box): Choice => [box.post.name, boxName(box)]);
  return (
    <>
      <Form
        label={t("Send a message", "Bericht sturen")}
        onSubmit={(field) => command(`message ${field("to")} ${field("text")}`)}
      >
        <Select
          name="to"
          label={t("To", "Aan")}
          choices={[["all", t("everyone", "iedereen")], ...posts]}
        />
        <Field wide label={t("Message", "Bericht")}>
          <input name="text" required maxLength={200} />
        </Field>
        <button class="button">{t("Send", "Sturen")}</button>
      </Form>
      <Form
        label={t("Give a command", "Opdracht geven")}
        onSubmit={(field) => command(field("statement"))}
      >
        <Field
          wide
          label={t("Any statement of the operator language", "Een opdracht in de bedieningstaal")}
        >
          <input name="statement" required autocapitalize="off" spellcheck={false} />
        </Field>
        <button class="button">{t("Do", "Uitvoeren")}</button>
      </Form>
    </>
  );
}
