import "./classes.css";

import { type Class, ClassService } from "@api/class";
import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";

import { Field, Form, Problem } from "../common/forms";
import { dateAndTime, language, t } from "../common/language";
import { addressOf, goTo } from "../instructor/address";
import { useAnswer, useAttempts } from "../instructor/requests";
import type { Connection } from "../link/connection";
import { LONGEST_NAME } from "../link/session";
import { headCount } from "./room";

const REFRESH_MS = 2000;

/** The classes on this server, newest first, and a way to begin one. */
export function ClassList({ connection }: { connection: Connection }) {
  const ask = useCallback(() => connection.call(ClassService.method.listClasses, {}), [connection]);
  const { value, problem } = useAnswer(connection, ask, REFRESH_MS);
  const [attempt, refusal] = useAttempts();
  const [typed, setTyped] = useState<string>();
  const [creating, setCreating] = useState(false);
  const classes = value?.classes.toReversed() ?? [];

  // Whoever comes here without a class most likely wants to name one.
  const nameField = useRef<HTMLInputElement>(null);
  const hasNone = value?.classes.every(({ selfStudy }) => selfStudy);
  useLayoutEffect(() => {
    if (!hasNone || document.activeElement !== document.body) return;
    nameField.current?.focus({ preventScroll: true });
    nameField.current?.select();
  }, [hasNone]);

  const create = (name: string) => {
    setCreating(true); // Another click meanwhile would otherwise be told that the name is taken.
    void attempt(async () => {
      const request = { name, language: language.value };
      const { room } = await connection.call(ClassService.method.createClass, request);
      goTo({ class: room?.classId });
    }).then(setCreating);
    return undefined;
  };

  return (
    <>
      <h2>{t("Classes", "Klassen")}</h2>
      <ul class="cards class-list">
        {classes.map(({ room, createdMs }) => (
          <li key={room?.classId}>
            <a class="card choice" href={addressOf({ class: room?.classId })}>
              <h3>{room?.name}</h3>
              <span>{room && headCount(room)}</span>
              <span class="muted">
                {t("Since", "Sinds")} {dateAndTime(createdMs)}
              </span>
            </a>
          </li>
        ))}
        <li class="card stack new-class">
          <Form label={t("New class", "Nieuwe klas")} onSubmit={(field) => create(field("name"))}>
            <Field wide label={t("Name of a new class", "Naam van een nieuwe klas")}>
              <input
                ref={nameField}
                name="name"
                required
                dir="auto"
                maxLength={LONGEST_NAME}
                value={typed ?? unusedName(classes)}
                onInput={(event) => setTyped(event.currentTarget.value)}
              />
            </Field>
            <button class="button primary" disabled={creating || !value}>
              {t("Create class", "Klas maken")}
            </button>
          </Form>
          <p class="muted">
            {t(
              "One code for the whole room, and marks from week to week.",
              "Eén code voor het hele lokaal, en resultaten van week tot week.",
            )}
          </p>
        </li>
      </ul>
      <Problem text={refusal || problem} />
    </>
  );
}

/** A class goes on for weeks, so it is named after its month: "Class of May 2026". */
function unusedName(classes: readonly Class[]): string {
  const month = new Date().toLocaleDateString(t("en-GB", "nl"), { month: "long", year: "numeric" });
  const first = t(`Class of ${month}`, `Klas van ${month}`);
  const taken = new Set(classes.map(({ room }) => room?.name.toLowerCase()));
  let name = first;
  for (let number = 2; taken.has(name.toLowerCase()); ++number) name = `${first} (${number})`;
  return name;
}
