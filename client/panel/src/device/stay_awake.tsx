import "./device.css";

import { useEffect } from "preact/hooks";

import { useTemporary } from "../common/hooks";
import { t } from "../common/language";
import { pageVisible } from "../common/visibility";
import { keepScreenOn, wakeLockGranted } from "./wake_lock";

const ADVICE_MS = 12_000;

/** Keeps the screen on while it is rendered. Where that may have failed, it says what to do. */
export function StayAwake() {
  const [advising, setAdvising] = useTemporary<boolean>(ADVICE_MS);
  useEffect(keepScreenOn, []);
  useEffect(() => {
    let wasHidden = false;
    return pageVisible.follow((visible) => {
      const handheld = matchMedia("(pointer: coarse)").matches;
      if (visible && wasHidden && handheld && !wakeLockGranted.value) setAdvising(true);
      wasHidden = !visible;
    });
  }, [setAdvising]);
  return advising ? (
    <p class="device-advice" role="status">
      {t(
        "Did the screen go dark? Set Auto-Lock or Screen timeout to its longest in your settings.",
        "Ging het scherm uit? Zet Automatisch slot of Time-out scherm in uw instellingen op het langst.",
      )}
    </p>
  ) : null;
}
