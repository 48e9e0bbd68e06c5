import "../course/course.css";
import "./first_page.css";

import { type Class, ClassService } from "@api/class";
import { ExerciseService } from "@api/exercise";
import { useCallback, useState } from "preact/hooks";

import { headCount } from "../classes/room";
import { Field, Form, Problem } from "../common/forms";
import { useTitle } from "../common/hooks";
import { IconButton } from "../common/icon";
import { language, say, t } from "../common/language";
import { Header, LinkLost } from "../common/page";
import { useStore } from "../common/store";
import type { Connection } from "../link/connection";
import { enrolmentIn } from "../link/enrolments";
import { enterAsLearner, LONGEST_NAME, secret } from "../link/session";
import { openCourse } from "../results/position";
import { addressOf } from "./address";
import { useAnswer, useAttempts } from "./requests";

const REFRESH_MS = 2000;
/** Of the classes, and of the exercises. The rest are a click away. */
const MOST_LISTED = 4;

/** What the instructor's token opens on: learning by oneself, or teaching others. */
export function FirstPage({ connection }: { connection: Connection }) {
  const ask = useCallback(async () => {
    const [{ classes }, { exercises }] = await Promise.all([
      connection.call(ClassService.method.listClasses, {}),
      connection.call(ExerciseService.method.list, {}),
    ]);
    return { classes, exercises: exercises.filter(({ classId }) => !classId) };
  }, [connection]);
  const { value, problem } = useAnswer(connection, ask, REFRESH_MS);
  const up = useStore(connection.link).state === "up";
  const { classes = [], exercises = [] } = value ?? {};
  const everything = addressOf({ exercise: "" });
  useTitle("");
  return (
    <>
      <Header title="Seinhuis">
        <IconButton icon="leave" label={t("Sign out", "Afmelden")} onClick={() => secret.set("")} />
      </Header>
      {!up && <LinkLost />}
      <main class="first-page stack">
        <h2>{t("Welcome to the signal box", "Welkom in het seinhuis")}</h2>
        <Problem text={up ? problem : ""} />
        <div class="first-choices">
          <Learn
            connection={connection}
            usable={up && !!(value ?? problem)}
            selfStudy={classes.find(({ selfStudy }) => selfStudy)}
          />
          <section class="card stack">
            <ClassPicture />
            <p class="grow">
              {t(
                "Everybody scans one code. You hand out lessons, see who needs help, and keep the marks.",
                "Iedereen scant één code. U deelt lessen uit, ziet wie hulp nodig heeft, en houdt de resultaten bij.",
              )}
            </p>
            <ul class="first-links" aria-label={t("Your classes", "Uw klassen")}>
              {latest(classes.filter(({ selfStudy }) => !selfStudy)).map(({ room }) => (
                <li key={room?.classId}>
                  <a href={addressOf({ class: room?.classId })}>
                    <b>{room?.name}</b> <span class="muted">{room && headCount(room)}</span>
                  </a>
                </li>
              ))}
            </ul>
            <a class="button primary large" href={everything}>
              {t("Teach a class", "Lesgeven")}
            </a>
          </section>
        </div>
        <ul class="first-links across">
          {latest(exercises).map(({ exercise, title, name }) => (
            <li key={exercise}>
              <a href={addressOf({ exercise })}>
                <span class="muted">{t("Under way", "Loopt nu")}:</span> {say(title) || name}
              </a>
            </li>
          ))}
          <li>
            <a href={everything}>{t("All exercises and classes", "Alle oefeningen en klassen")}</a>
          </li>
        </ul>
      </main>
    </>
  );
}

const latest = <T,>(oldestFirst: readonly T[]): T[] => oldestFirst.slice(-MOST_LISTED).reverse();

interface LearnProps {
  readonly connection: Connection;
  /** False until it is known whom this browser remembers. */
  readonly usable: boolean;
  readonly selfStudy: Class | undefined;
}

function Learn({ connection, usable, selfStudy }: LearnProps) {
  const [attempt, refusal] = useAttempts();
  const [typed, setTyped] = useState<string>();
  const { code: known } = enrolmentIn(selfStudy?.room?.classId ?? "");
  const learner = selfStudy?.trainees.find(({ code }) => code && code === known);
  const learn = (name: string) =>
    void attempt(async () => {
      const request = { name: name || t("Learner", "Leerling"), language: language.value };
      const { classId, code } = await connection.call(ClassService.method.learn, request);
      openCourse();
      enterAsLearner(classId, code);
    });
  return (
    <Form class="card stack" label={t("Learn", "Leren")} onSubmit={(field) => learn(field("name"))}>
      <SignalPicture />
      <p class="grow">
        {t(
          "Never seen a signal box? Short lessons take you from your first lever to working a station by yourself.",
          "Nog nooit een seinhuis gezien? Korte lessen brengen u van uw eerste handel tot het zelfstandig bedienen van een station.",
        )}
      </p>
      <Field label={t("Your name, if you wish", "Uw naam, als u wilt")}>
        <input
          name="name"
          dir="auto"
          maxLength={LONGEST_NAME}
          value={typed ?? learner?.name ?? ""}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </Field>
      <Problem text={refusal} />
      <button class="button primary large" disabled={!usable}>
        {t("Learn", "Leren")}
      </button>
    </Form>
  );
}

function SignalPicture() {
  return (
    <svg class="first-picture" viewBox="0 0 240 100" aria-hidden="true">
      <path d="M10 92h220M196 92V14M26 92V52h62v40M20 52l37-22 37 22M26 72h62M41 52v20m16-20v20m16-20v20" />
      <path d="M118 92 112 58m22 34V56m16 36 12-33" />
      <path class="red" d="M112 58l-2-10M196 34l24-20" />
      <path class="blue" d="M134 56V46m28 13 3-9" />
      <circle cx="223" cy="11" r="6" />
    </svg>
  );
}

function ClassPicture() {
  const pupil = (x: number) => `M${x - 17} 92a17 16 0 0 1 34 0M${x} 70a8 8 0 1 1 .1 0`;
  return (
    <svg class="first-picture" viewBox="0 0 240 100" aria-hidden="true">
      <path d={`M10 92h220M60 6h120v38H60z${[48, 96, 144, 192].map(pupil).join("")}`} />
      <path class="blue" d="M72 32h96M92 32l12-14h32l12 14" />
    </svg>
  );
}
