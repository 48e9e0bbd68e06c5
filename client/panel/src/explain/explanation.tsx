import "./explain.css";

import type { ExplainResponse, ExplainResponse_Lock } from "@api/seat";
import type { Element, Station } from "@api/station";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";

import type { Mark } from "../apparatus/post_context";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { elementName, lettering } from "../common/names";
import { Paragraphs } from "../common/paragraphs";
import { CourseFailure } from "../course/course_failure";
import { ideaNamed, useCourse } from "../course/store";
import { type Choice, explaining } from "./explain_mode";
import { spellOut } from "./plate";
import { partnersOf } from "./pointing";

interface ExplanationProps {
  readonly station: Station;
  readonly choice: Choice | undefined;
  readonly locking: ExplainResponse | undefined;
}

/** How each part stands out while one is being explained. */
export function marksOf({ station, choice, locking }: ExplanationProps): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  for (const key of locking?.locks.flatMap(({ elements }) => elements) ?? [])
    marks.set(key, "locks");
  for (const key of locking?.lockedBy.flatMap(({ elements }) => elements) ?? [])
    marks.set(key, marks.has(key) && marks.get(key) !== "locked-by" ? "interlocked" : "locked-by");
  for (const key of partnersOf(station, choice?.key)) marks.set(key, "lit");
  if (choice) marks.set(choice.key, "chosen");
  return marks;
}

/** The sheet under the post. Its height is fixed, so that no part moves between two taps. */
export function Explanation({ station, choice, locking }: ExplanationProps) {
  const { course } = useCourse();
  const element = station.elements.find(({ key }) => key === choice?.key);
  const names = choice?.seal ? ["seal"] : (locking?.ideas ?? [element?.kind ?? choice?.key ?? ""]);
  const ideas = names.flatMap((name) => ideaNamed(course, name) ?? []);
  useEffect(bringIntoView, [choice]);

  return (
    <aside class="explanation" aria-label={t("Explanation", "Toelichting")}>
      <div class="explanation-head">
        <Icon name="magnifier" />
        <p>{t("Explain is on: nothing can be worked.", "U kijkt alleen: niets wordt bediend.")}</p>
        <button type="button" class="button" onClick={() => explaining.set(false)}>
          {t("Back to work", "Weer bedienen")}
        </button>
      </div>
      <div key={choice?.key} class="explanation-page" tabIndex={0} aria-live="polite">
        {!choice && (
          <p class="invitation">
            {t(
              "Tap any part of the apparatus, or a signal, points or crossing on the diagram, to read what it is and what it locks.",
              "Tik op een onderdeel van het toestel, of op een sein, wissel of overweg op het sporenplan, om te lezen wat het is en wat het vastlegt.",
            )}
          </p>
        )}
        {element && <Identity element={element} station={station} />}
        {choice && <CourseFailure />}
        {ideas.length > 0 && (
          <section class="ideas">
            {ideas.map((idea) => (
              <div key={idea.name}>
                <h4>{say(idea.title)}</h4>
                <Paragraphs text={idea.text} />
              </div>
            ))}
          </section>
        )}
        {locking && locking.locks.length + locking.lockedBy.length > 0 && (
          <section class="locking">
            <Locks mark="locked-by" locks={locking.lockedBy}>
              {t("What it depends on", "Waarvan het afhangt")}
            </Locks>
            <Locks mark="locks" locks={locking.locks}>
              {t("What it locks or frees", "Wat het vastlegt of vrijmaakt")}
            </Locks>
          </section>
        )}
      </div>
    </aside>
  );
}

/** A diagram that is wider than the screen is scrolled to what has just been lit on it. */
function bringIntoView(): void {
  const diagram = document.querySelector(".post .diagram");
  const lit = diagram?.querySelector("[data-mark=lit]")?.getBoundingClientRect();
  if (!diagram || !lit) return;
  const { left, right } = diagram.getBoundingClientRect();
  if (lit.left < left || lit.right > right)
    diagram.scrollBy({ left: (lit.left + lit.right - left - right) / 2, behavior: "smooth" });
}

function Identity({ element, station }: { element: Element; station: Station }) {
  const plate = element.label || (element.post && lettering(element.id));
  const words = spellOut(plate, useCourse().course?.abbreviations ?? [], station);
  const partners = partnersOf(station, element.key);
  const others = station.elements.filter(({ key }) => partners.includes(key));
  const controls = others.filter((other) => (element.post ? element : other).purpose);
  const indications = others.filter((other) => !controls.includes(other));
  const line = (lead: string, parts: readonly Element[]) =>
    parts.length > 0 && (
      <p>
        <i class="swatch" data-swatch="lit" />
        <b>{lead}</b> {parts.map(elementName).join(", ")}
      </p>
    );
  return (
    <section class="identity">
      <h3>{elementName(element)}</h3>
      {element.about && <p class="about">{say(element.about)}</p>}
      {line(element.post ? t("Works", "Bedient") : t("Worked by", "Bediend met"), controls)}
      {line(element.post ? t("Shows", "Toont") : t("Shown by", "Te zien aan"), indications)}
      {words.length > 0 && (
        <>
          <h4>
            {t("Its plate", "Het opschrift")} <span class="lettering">{plate}</span>
          </h4>
          <dl>
            {words.map(({ word, meaning }) => (
              <div key={word}>
                <dt>{word === "(" ? "( )" : word}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </>
      )}
    </section>
  );
}

interface LocksProps {
  readonly mark: Mark;
  readonly locks: readonly ExplainResponse_Lock[];
  readonly children: ComponentChildren;
}

function Locks({ mark, locks, children }: LocksProps) {
  if (locks.length === 0) return null;
  return (
    <div>
      <h4>
        <i class="swatch" data-swatch={mark} />
        {children}
      </h4>
      <ul>
        {locks.map(({ text, applies }, index) => (
          <li key={index} data-applies={applies}>
            {applies && <b class="now">{t("now", "nu")}</b>} {say(text)}.
          </li>
        ))}
      </ul>
    </div>
  );
}
