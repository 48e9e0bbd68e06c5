import { ExerciseService, type Invitation } from "@api/exercise";
import { type Seat, Seat_Holder as Holder } from "@api/view";
import { useCallback, useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Problem } from "../common/forms";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { isLocal } from "../common/links";
import { headingOf } from "../common/names";
import { CopyButton, QrCode } from "../common/qr_code";
import { type Box, findBox, isTaken, type Scene } from "../link/scene";
import { linkTo } from "../link/session";
import { isAway } from "./away";
import type { RunStatement } from "./controls";
import { type ExerciseProps, useAnswer, useAttempts } from "./requests";

const linkOf = ({ link, code }: Invitation) => link || new URL(linkTo(code), location.href).href;

/** A card for each seat: who has it, and the ways in. */
export function Seats({
  connection,
  exercise,
  scene,
  command,
}: ExerciseProps & { scene: Scene; command: RunStatement }) {
  const [attempt, refusal] = useAttempts();
  const ask = useCallback(
    () => connection.call(ExerciseService.method.invite, { exercise }),
    [connection, exercise],
  );
  const { value: invitations, problem, askAgain } = useAnswer(connection, ask);
  const revoke = (post: string) =>
    void attempt(async () => {
      await connection.call(ExerciseService.method.revoke, { exercise, post });
      askAgain();
    });
  const all = invitations
    ? [...invitations.seats, ...(invitations.observer ? [invitations.observer] : [])]
    : [];
  return (
    <div class="sheet stack">
      <div class="row middle">
        <p class="grow">{say(scene.description.about)}</p>
        <button type="button" class="button" onClick={() => print()}>
          {t("Print the cards", "Kaartjes afdrukken")}
        </button>
      </div>
      <Problem text={refusal || problem} />
      {all.map(linkOf).some(isLocal) && (
        <p class="muted">
          {t(
            "These links and QR codes work on this computer only. For phones and other computers, start the server with ",
            "Deze links en QR-codes werken alleen op deze computer. Start de server voor telefoons en andere computers met ",
          )}
          <code>--lan</code>
        </p>
      )}
      <ul class="cards seats">
        {all.map((invitation) => (
          <SeatCard
            key={invitation.post}
            invitation={invitation}
            heading={say(scene.description.title) || scene.description.name}
            box={findBox(scene.description, invitation.post)}
            seat={scene.seats.find(({ post }) => post === invitation.post)}
            onFree={() => void command(`free seat ${invitation.post}`)}
            onRevoke={() => revoke(invitation.post)}
          />
        ))}
      </ul>
    </div>
  );
}

interface SeatCardProps {
  readonly invitation: Invitation;
  /** The exercise's title, which a card needs once it is cut out. */
  readonly heading: string;
  /** The observer's code has neither. */
  readonly box: Box | undefined;
  readonly seat: Seat | undefined;
  readonly onFree: () => void;
  readonly onRevoke: () => void;
}

function SeatCard({ invitation, heading, box, seat, onFree, onRevoke }: SeatCardProps) {
  const [dialog, setDialog] = useState<"share" | "revoke">();
  const { title, subtitle } = box ? headingOf(box) : { title: say(invitation.title), subtitle: "" };
  const link = linkOf(invitation);
  const manned = !!seat && isTaken(seat);
  const close = () => setDialog(undefined);
  return (
    <li class="card seat" aria-label={invitation.post}>
      <p class="on-paper">{heading}</p>
      <div class="stack">
        <h3>
          {title} <small>{subtitle}</small>
        </h3>
        {seat ? (
          <Occupant seat={seat} />
        ) : (
          <p class="muted">{t("Sees everything, works nothing.", "Ziet alles, bedient niets.")}</p>
        )}
        <code>{invitation.code}</code>
      </div>
      <button
        type="button"
        aria-label={t("Show the link and QR code", "Toon de link en de QR-code")}
        onClick={() => setDialog("share")}
      >
        <QrCode text={link} />
      </button>
      <p class="on-paper">
        {t("Scan this, or type the code at ", "Scan dit, of typ de code op ")}
        <b>{link.replace(/\/?#.*/, "")}</b>
      </p>
      <div class="row">
        <a
          class="button primary"
          href={linkTo(invitation.instructorCode || invitation.code)}
          target="_blank"
          rel="noopener"
        >
          {seat ? t("Take this post", "Post innemen") : t("Observe", "Toekijken")}
        </a>
        <button type="button" class="button" onClick={() => setDialog("share")}>
          Link
        </button>
        {manned && (
          <button type="button" class="button" onClick={onFree}>
            {t("Free", "Vrijmaken")}
          </button>
        )}
        <button type="button" class="button" onClick={() => setDialog("revoke")}>
          {t("New code", "Nieuwe code")}
        </button>
      </div>
      {dialog === "share" && (
        <Dialog title={`${title} ${subtitle}`} onClose={close}>
          <div class="stack share">
            <QrCode text={link} />
            <code>{link}</code>
            {isSecureContext && <CopyButton text={link} />}
            <span class="muted">{t("In a terminal:", "In een terminal:")}</span>
            <code>seinhuis join {invitation.invitation}</code>
          </div>
        </Dialog>
      )}
      {dialog === "revoke" && (
        <Dialog
          title={t("Replace the code?", "De code vervangen?")}
          action={t("Replace", "Vervangen")}
          onConfirm={onRevoke}
          onClose={close}
        >
          {t(
            "The old code and link stop working, and whoever came in by them is put out.",
            "De oude code en link vervallen, en wie ermee binnenkwam moet de post verlaten.",
          )}
        </Dialog>
      )}
    </li>
  );
}

function Occupant({ seat: { holder, name, waitingFor, notLooking } }: { seat: Seat }) {
  const words: Partial<Record<Holder, string>> = {
    [Holder.PERSON]: notLooking ? isAway(name) : t(`${name} is connected`, `${name} is verbonden`),
    [Holder.PERSON_AWAY]: t(`${name} has lost the link`, `${name} is de verbinding kwijt`),
    [Holder.ROBOT]: ["Robot", say(waitingFor)].filter(Boolean).join(": "),
  };
  return (
    <p class="occupant" role="status" data-holder={Holder[holder]} data-away={notLooking}>
      <Icon
        name={
          holder === Holder.ROBOT
            ? "robot"
            : holder === Holder.PERSON_AWAY || notLooking
              ? "warning"
              : "person"
        }
      />
      <span>{words[holder] ?? t("Nobody", "Niemand")}</span>
    </p>
  );
}
