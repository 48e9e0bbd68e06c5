// What every page has around it.
import { Clock_Pace as Pace } from "@api/view";
import type { ComponentChildren } from "preact";

import { isRunning, type Scene, timeNow, usualSpeed } from "../link/scene";
import { ManualButton } from "../manual/manual";
import { useTicks } from "./hooks";
import { Icon } from "./icon";
import { language, t } from "./language";
import { timeOfDay } from "./names";

interface HeaderProps {
  readonly title: string;
  readonly subtitle?: string;
  readonly scene?: Scene;
  readonly byClock?: ComponentChildren;
  /** A post has no room for that button, and has it in its help. */
  readonly withoutManual?: boolean;
  readonly children?: ComponentChildren;
}

export function Header({ title, subtitle, scene, byClock, withoutManual, children }: HeaderProps) {
  const other = language.value === "nl" ? "en" : "nl";
  return (
    <header class="header">
      <img src="icon.svg" alt="" width="32" height="32" />
      <h1>
        {title} <small>{subtitle}</small>
      </h1>
      {scene && <Clock scene={scene} />}
      {byClock}
      <div class="tools">
        {children}
        {!withoutManual && <ManualButton />}
        <button
          type="button"
          class="button"
          lang={other}
          aria-label={t("Nederlands", "English")}
          onClick={() => language.set(other)}
        >
          {other.toUpperCase()}
        </button>
      </div>
    </header>
  );
}

export function Clock({ scene }: { scene: Scene }) {
  const ahead = isRunning(scene) && scene.clock?.pace === Pace.AHEAD;
  useTicks(ahead ? 60 : 250, isRunning(scene));
  const now = timeNow(scene);
  const hand = (turnMs: number, length: number) => (
    <path d={`M0 2V${-length}`} transform={`rotate(${(360 * (now % turnMs)) / turnMs})`} />
  );
  const speed = usualSpeed(scene.clock);
  return (
    <div class="clock" role="timer" data-ahead={ahead} aria-label={t("Clock", "Klok")}>
      <svg viewBox="-16 -16 32 32" aria-hidden="true">
        <circle class="face" r="15" />
        <circle class="hours" r="12" pathLength="48" />
        {hand(43_200_000, 7)}
        {hand(3_600_000, 11)}
        {ahead && <path class="racing" d="M0 3V-13" />}
      </svg>
      <time>{timeOfDay(now, "seconds")}</time>
      {scene.clock?.paused ? (
        <span class="badge">{t("Paused", "Gepauzeerd")}</span>
      ) : (
        speed !== 1 && <span class="badge">×{speed}</span>
      )}
    </div>
  );
}

export function LinkLost() {
  return (
    <div class="link-lost" role="alert">
      <Icon name="warning" />
      <p>
        <b>{t("No link to the server", "Geen verbinding met de server")}</b>
        {t(
          "What you see may be out of date, and nothing can be worked. Reconnecting…",
          "Wat u ziet kan verouderd zijn, en u kunt niets bedienen. Opnieuw verbinden…",
        )}
      </p>
    </div>
  );
}

/** A page with one thing to say or ask. */
export function PromptPage({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <>
      <Header title="Seinhuis" />
      <main class="placard card">
        <img src="icon.svg" alt="" width="72" height="72" />
        <h2>{title}</h2>
        {children}
      </main>
    </>
  );
}
