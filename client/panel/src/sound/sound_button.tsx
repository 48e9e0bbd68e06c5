import "./sound.css";

import { useEffect } from "preact/hooks";

import { Icon, IconButton } from "../common/icon";
import { t } from "../common/language";
import { useStore } from "../common/store";
import { hasBeenClicked } from "../device/vibrate";
import { allowSound, openSound, sound, soundAllowed, soundNeedsClick } from "./output";

/** Mutes the bells. While it is rendered, any click or key lets them be heard. */
export function SoundButton() {
  const on = useStore(sound) === "on";
  const allowed = useStore(soundAllowed);
  const needsClick = useStore(soundNeedsClick);
  useEffect(() => {
    if (hasBeenClicked()) openSound();
    const events = ["click", "keyup"];
    for (const event of events) addEventListener(event, allowSound);
    return () => events.forEach((event) => removeEventListener(event, allowSound));
  }, []);
  const heard = on && allowed;
  const label = heard ? t("Mute the bells", "Geluid uit") : t("Sound on", "Geluid aan");
  return (
    <>
      <IconButton
        icon={heard ? "sound" : "mute"}
        label={label}
        onClick={() => sound.set(heard ? "off" : "on")}
      />
      {on && needsClick && (
        <p class="sound-needs-click" aria-live="polite">
          <Icon name="mute" />
          {matchMedia("(pointer: coarse)").matches
            ? t("Tap here to hear the bells", "Tik hier om de bellen te horen")
            : t("Click here to hear the bells", "Klik hier om de bellen te horen")}
        </p>
      )}
    </>
  );
}
