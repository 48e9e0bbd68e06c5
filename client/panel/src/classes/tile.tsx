import "./tile.css";

import { Crew_Phase as Phase, type Tile, Tile_Link as Link, Tile_Need as Need } from "@api/class";
import type { Mark } from "@api/results";

import { type Place, postTitle } from "../common/crews";
import { Icon, IconButton } from "../common/icon";
import { say, t } from "../common/language";
import type { Connection } from "../link/connection";
import { sentence, verdictOf } from "../results/words";
import { lookInAddress } from "./places";
import { SmallDiagram } from "./small_diagram";
import { findingsInWords, linkInWords, minutesAndSeconds, needInWords } from "./tile_words";

interface TileProps {
  readonly connection: Connection;
  readonly tile: Tile;
  readonly place: Place | undefined;
  /** Set where the trainee has others in their crew. */
  readonly crewNumber: number | undefined;
  readonly onLowerHand: () => void;
  /** Absent while there is no exercise to move to. */
  readonly onMove: (() => void) | undefined;
}

/** Its size does not depend on what it says, so that its neighbours never move. */
export function TraineeTile({ connection, tile, place, crewNumber, ...on }: TileProps) {
  const { name, link, need, rank, mark, notLooking } = tile;
  const present = link === Link.UP && !notLooking;
  const atWork = place && place.crew.phase !== Phase.ENDED;
  return (
    <li
      class="tile"
      aria-label={name}
      data-need={need ? Need[need] : undefined}
      data-first={rank === 1 && need !== Need.FINISHED}
      data-link={notLooking ? "AWAY" : Link[link]}
    >
      <header>
        {rank > 0 && <Rank rank={rank} />}
        <h3>
          {place ? (
            <a
              href={lookInAddress(place)}
              aria-label={t(`Look in on ${name}`, `Meekijken bij ${name}`)}
            >
              {name}
            </a>
          ) : (
            name
          )}
        </h3>
        <span class="tile-state">
          {[needInWords(tile), !present && need !== Need.LINK && linkInWords(link, notLooking)]
            .filter(Boolean)
            .join(" · ")}
        </span>
        {tile.handRaisedMs > 0 && (
          <IconButton
            icon="hand"
            label={t(`Lower the hand of ${name}`, `Hand van ${name} omlaag`)}
            onClick={on.onLowerHand}
          />
        )}
        {on.onMove && (
          <IconButton
            icon="swap"
            label={t(`Change the post of ${name}`, `Post van ${name} wijzigen`)}
            onClick={on.onMove}
          />
        )}
      </header>
      <p class="muted">
        {place ? postInWords(place, crewNumber) : t("Has no post", "Heeft geen post")}
      </p>
      {atWork && (
        <>
          <SmallDiagram
            key={`${place.crew.exercise} ${place.member.post}`}
            connection={connection}
            exercise={place.crew.exercise}
            post={place.member.post}
          />
          <Progress tile={tile} place={place} />
        </>
      )}
      {!atWork && mark && <Verdict mark={mark} passed={tile.passed} />}
      {!atWork && !mark && place && (
        <p class="tile-verdict muted">
          {place.member.looksOn
            ? t("No mark: only looked on", "Geen beoordeling: keek mee")
            : t("No mark: took no part", "Geen beoordeling: deed niet mee")}
        </p>
      )}
    </li>
  );
}

export function Rank({ rank }: { rank: number }) {
  return (
    <span class="rank" title={t(`Number ${rank} to help`, `Nummer ${rank} om te helpen`)}>
      {rank}
    </span>
  );
}

function postInWords({ crew, member }: Place, crewNumber: number | undefined): string {
  return [
    crewNumber && t(`Crew ${crewNumber}`, `Ploeg ${crewNumber}`),
    member.looksOn && t("Looks on", "Kijkt mee"),
    postTitle(crew, member.post),
    crew.examination && t("Examination", "Examen"),
  ]
    .filter(Boolean)
    .join(" · ");
}

function Progress({ tile, place: { crew, member } }: { tile: Tile; place: Place }) {
  const { train, waitedMs, latestFinding } = tile;
  if (crew.phase === Phase.GETTING_READY) {
    return member.looksOn ? null : (
      <p class="readiness" data-ready={member.ready}>
        <Icon name={member.ready ? "tick" : "person"} />
        {member.ready ? t("Ready", "Gereed") : t("Not ready yet", "Nog niet gereed")}
      </p>
    );
  }
  const findings = findingsInWords(tile);
  const inHand = train && t(`Train ${train}`, `Trein ${train}`);
  const step = crew.trainsThrough
    ? t("Every train has run", "Alle treinen zijn gereden")
    : say(tile.step);
  return (
    <>
      <div class="tile-now">
        <p class="tile-step">
          <b>{inHand}</b>
          {/* The coach's words usually begin with the train. */}
          {step.startsWith(inHand) ? step.slice(inHand.length) : ` ${step}`}
        </p>
        {crew.phase === Phase.PAUSED ? (
          <span class="badge">{t("Paused", "Gepauzeerd")}</span>
        ) : (
          waitedMs >= 1000 && (
            <span class="waited">
              <small>{t("has waited", "wacht al")}</small> {minutesAndSeconds(waitedMs)}
            </span>
          )
        )}
      </div>
      <p class="tile-findings muted" data-dangerous={tile.dangerous > 0}>
        {findings ? <b>{findings}</b> : t("No findings", "Geen bevindingen")}
        {findings && latestFinding && `: ${say(latestFinding)}`}
      </p>
    </>
  );
}

function Verdict({ mark, passed }: { mark: Mark; passed: boolean }) {
  // The reasons are those of the mark, so they would contradict a verdict that overrules it.
  const reasons =
    passed === mark.passed
      ? mark.reasons.map(sentence).join("\n")
      : t("You overruled the mark.", "U hebt de beoordeling herzien.");
  return (
    <>
      <p class="tile-verdict" data-passed={passed}>
        <Icon name={passed ? "tick" : "close"} />
        <b>{verdictOf(passed)}</b>
        <span>{t(`Points: ${mark.points}`, `Punten: ${mark.points}`)}</span>
      </p>
      <p class="tile-reasons">{reasons}</p>
      <p class="tile-findings muted" data-dangerous={mark.dangerous > 0}>
        <b>{findingsInWords(mark)}</b>
      </p>
    </>
  );
}
