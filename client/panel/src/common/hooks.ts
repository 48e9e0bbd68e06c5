import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";

import { printable } from "./printable";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The size of an element's content box; zero until it has been laid out. */
export function useSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = () => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

/** Draws the component again at this interval, while `running`. */
export function useTicks(intervalMs: number, running: boolean): void {
  const [, setTick] = useState(0);
  useEffect(() => {
    if (!running) return undefined;
    const timer = setInterval(() => setTick((tick) => tick + 1), intervalMs);
    return () => clearInterval(timer);
  }, [intervalMs, running]);
}

/** A value that falls back to undefined a moment after it was set. */
export function useTemporary<T>(ms: number): [T | undefined, (value: T | undefined) => void] {
  const [held, setHeld] = useState<{ value: T | undefined }>();
  useEffect(() => {
    if (!held) return undefined;
    const timer = setTimeout(() => setHeld(undefined), ms);
    return () => clearTimeout(timer);
  }, [held, ms]);
  const [set] = useState(() => (value: T | undefined) => setHeld({ value }));
  return [held?.value, set];
}

/** `latest`, for a while after it has changed. */
export function useRecent<T>(latest: T | undefined, ms: number): T | undefined {
  const [recent, setRecent] = useTemporary<T>(ms);
  useEffect(() => setRecent(latest), [latest, setRecent]);
  return recent;
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = title ? `${printable(title)} · Seinhuis` : "Seinhuis";
  }, [title]);
}
