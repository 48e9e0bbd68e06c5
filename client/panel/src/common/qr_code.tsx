// The ways to pass a link on.
import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";

import { messageOf } from "../link/connection";
import { Problem } from "./forms";
import { t } from "./language";

export function QrCode({ text }: { text: string }) {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { border: 3 });
    return {
      size,
      path: data
        .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")))
        .join(""),
    };
  }, [text]);
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={t("QR code", "QR-code")}>
      <path d={path} />
    </svg>
  );
}

export function CopyButton({ text }: { text: string }) {
  const [copied, setCopied] = useState(false);
  const [problem, setProblem] = useState("");
  const copy = () =>
    void navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      (error: unknown) => setProblem(messageOf(error)),
    );
  return (
    <>
      <button type="button" class="button" onClick={copy}>
        {copied ? t("Copied", "Gekopieerd") : t("Copy the link", "Link kopiëren")}
      </button>
      <Problem text={copied ? "" : problem} />
    </>
  );
}
