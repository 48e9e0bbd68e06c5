import type { Room } from "@api/class";

import { Icon } from "../common/icon";
import { t } from "../common/language";
import { isLocal } from "../common/links";
import { QrCode } from "../common/qr_code";

export function headCount({ enrolled, present }: Room): string {
  return enrolled === 0
    ? t("Nobody is in yet", "Er is nog niemand binnen")
    : t(`${present} of ${enrolled} present`, `${present} van ${enrolled} aanwezig`);
}

/** The ways into a class. Everything in it may be shown to the room. */
export function RoomCode({ room }: { room: Room }) {
  return (
    <section class="room" aria-label={t("The way in", "De ingang")}>
      <QrCode text={room.link} />
      <div class="room-ways">
        <p class="muted">
          {t(
            "Scan the QR code, or type this in a browser:",
            "Scan de QR-code, of typ dit in een browser:",
          )}
        </p>
        <p class="room-address" style={{ "--letters": room.address.length }}>
          {room.address}
        </p>
        <p class="muted">
          {t("The room's code", "Klascode")} <b class="room-code">{room.code}</b>
        </p>
        <p class="room-state" role="status">
          <span>
            <Icon name="person" /> {headCount(room)}
          </span>
          <Door open={room.open} />
        </p>
        <code>{room.link}</code>
        {isLocal(room.link) && (
          <p class="room-note muted">
            {t(
              "This works on this computer only. For phones and other computers, start the server with ",
              "Dit werkt alleen op deze computer. Start de server voor telefoons en andere computers met ",
            )}
            <code>--lan</code>
          </p>
        )}
      </div>
    </section>
  );
}

function Door({ open }: { open: boolean }) {
  return open ? (
    <span>
      <Icon name="door" /> {t("The door is open", "De deur is open")}
    </span>
  ) : (
    <span class="late">
      <Icon name="lock" /> {t("The door is closed", "De deur is dicht")}
    </span>
  );
}
