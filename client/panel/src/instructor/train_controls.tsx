import { ExerciseService } from "@api/exercise";
import type { Station } from "@api/station";
import type { Train } from "@api/view";
import { useState } from "preact/hooks";

import { type Choice, Field, type Fields, Form, Problem, Select } from "../common/forms";
import { say, t } from "../common/language";
import { elementName, lineName } from "../common/names";
import { whereabouts } from "../diagram/link_trains";
import type { Scene } from "../link/scene";
import { type ControlsProps, qualified } from "./controls";
import { download, type ExerciseProps, useAttempts } from "./requests";

export function TrainControls({
  connection,
  exercise,
  scene,
  command,
}: ExerciseProps & ControlsProps) {
  const [attempt, problem] = useAttempts();
  const trains = [
    ...scene.trains.map((train) => ({ train, progress: progressOf(scene, train), onLink: false })),
    ...scene.linkTrains.map((train) => ({
      train,
      progress: whereabouts(scene, train),
      onLink: true,
    })),
  ];
  const exportTimetable = async () => {
    const { name, content } = await connection.call(ExerciseService.method.exportTimetable, {
      exercise,
    });
    download(name || "timetable.csv", [content]);
  };
  const action = (statement: string, text: string, train: { number: string }) => (
    <button
      type="button"
      class="button"
      aria-label={`${text} ${train.number}`}
      onClick={() => void command(`${statement} ${train.number}`)}
    >
      {text}
    </button>
  );
  return (
    <section class="card stack">
      <div class="row middle">
        <h3 class="grow">{t("Trains", "Treinen")}</h3>
        <button type="button" class="button" onClick={() => void attempt(exportTimetable)}>
          {t("Timetable (CSV)", "Dienstregeling (CSV)")}
        </button>
      </div>
      <Problem text={problem} />
      {trains.map(({ train, progress, onLink }) => (
        <div key={train.number} class="row middle">
          <span class="grow">
            <b>{train.number}</b> <span class="muted">{progress}</span>
          </span>
          {train.held
            ? action("free train", t("Release", "Vrijgeven"), train)
            : action("hold train", t("Hold", "Ophouden"), train)}
          {!onLink && action("reverse", t("Reverse", "Keren"), train)}
          {action("remove train", t("Remove", "Weghalen"), train)}
        </div>
      ))}
      <NewTrain scene={scene} command={command} />
    </section>
  );
}

function progressOf({ description }: Scene, { speed, station, atSignal }: Train): string {
  const signal = description.stations
    .find(({ name }) => name === station)
    ?.elements.find(({ kind, id }) => kind === "sein" && id === atSignal);
  if (signal) return t(`at ${elementName(signal)}`, `voor ${elementName(signal)}`);
  return speed > 0
    ? `${Math.round(speed * 3.6)} ${t("km/h", "km/u")}`
    : t("standing", "staat stil");
}

function NewTrain({ scene, command }: ControlsProps) {
  const { stations, links } = scene.description;
  const choice = (station: Station, id: string, name: string): Choice => [
    qualified(scene, station, id),
    stations.length > 1 ? `${name} (${say(station.title)})` : name,
  ];
  const lines = stations.flatMap(
    (station) =>
      station.layout?.lines.map(({ id }) => choice(station, id, lineName(station.layout, id))) ??
      [],
  );
  const sporen = stations.flatMap(
    (station) => station.layout?.sporen.map(({ id }) => choice(station, id, id)) ?? [],
  );
  const starts: Choice[] = [
    ...lines.map(([line, name]): Choice => [`from ${line}`, t(`from ${name}`, `van ${name}`)]),
    ...sporen.map(([spoor, name]): Choice => [
      `on spoor ${spoor}`,
      t(`on track ${name}`, `op spoor ${name}`),
    ]),
  ];
  const [start, setStart] = useState(starts[0]?.[0] ?? "");
  const onTrack = start.startsWith("on ");
  const statement = (field: Fields) => {
    const clauses = ["facing", "length", "via"]
      .filter(field)
      .map((word) => `${word} ${field(word)}`);
    return ["train", field("number"), start, ...clauses].join(" ");
  };
  return (
    <Form
      label={t("Add a train", "Trein toevoegen")}
      onSubmit={(field) => command(statement(field))}
    >
      <Field label={t("New train", "Nieuwe trein")}>
        <input name="number" required pattern="\S+" placeholder={t("number", "nummer")} />
      </Field>
      <Select label={t("Starts", "Begint")} choices={starts} value={start} onChange={setStart} />
      {onTrack && <Select name="facing" label={t("Facing", "Richting")} choices={lines} />}
      <Field label={t("Length (m)", "Lengte (m)")}>
        <input name="length" type="number" min={1} placeholder="100" />
      </Field>
      {links.length > 0 && (
        <Field wide label={t("Onward lines", "Verder via")}>
          <input name="via" />
        </Field>
      )}
      <button class="button">{t("Add", "Toevoegen")}</button>
    </Form>
  );
}
