const OUTLINES = {
  sound: "M4 9v6h4l5 4V5L8 9zM16 9a4 4 0 0 1 0 6M18.5 6a8 8 0 0 1 0 12",
  mute: "M4 9v6h4l5 4V5L8 9zM16.5 9.5l5 5m0-5-5 5",
  coach: "M9 18h6m-5 3h4M8.5 14.5a6 6 0 1 1 7 0L15 15H9z",
  person: "M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8zM4 21a8 6 0 0 1 16 0",
  hand: "M8 13V5.5a1.5 1.5 0 0 1 3 0V11V3.5a1.5 1.5 0 0 1 3 0V11V4.5a1.5 1.5 0 0 1 3 0V12V7.5a1.5 1.5 0 0 1 3 0V15a7 7 0 0 1-12.6 4.2L3.3 13.7a1.5 1.5 0 0 1 2.3-1.9L8 14.5z",
  tick: "M4 13l5 5L20 6",
  robot: "M5 9h14v10H5zM12 9V5m-3 8v2m6-2v2M2 13v3m20-3v3",
  leave: "M10 4H5v16h5M10 12h11m-4-4 4 4-4 4",
  help: "M8.5 9a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.3M12 19v.1",
  book: "M12 6c-2-1.5-5-2-9-1.5v14c4-.5 7 0 9 1.5 2-1.5 5-2 9-1.5v-14c-4-.5-7 0-9 1.5zm0 0v14",
  warning: "M12 3 2 20h20zM12 10v4m0 3v.1",
  lock: "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",
  phone:
    "M5 3h4l2 5-2.5 2a11 11 0 0 0 5.5 5.5L16 13l5 2v4a2 2 0 0 1-2 2A16 16 0 0 1 3 5a2 2 0 0 1 2-2z",
  door: "M3 21h18M6 21V4h12v17M18 4l-7 3v14m2.5-8v.1",
  screen: "M3 4h18v12H3zM12 16v4m-4 0h8",
  message: "M4 5h16v11H10l-4 4v-4H4z",
  rotate: "M20 12a8 8 0 1 1-2.4-5.7L20 8.5M20 3.5v5h-5",
  clock: "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18zM12 7v5l3 2",
  swap: "M4 8h15m-4-4 4 4-4 4M20 16H5m4-4-4 4 4 4",
  play: "M7 4v16l13-8z",
  pause: "M8 5v14m8-14v14",
  ahead: "M3 6v12l8-6zM13 6v12l8-6z",
  flag: "M5 21V4h13l-3 4.5 3 4.5H5",
  cards: "M4 8h12v12H4zM8 8V4h12v12h-4",
  course: "M3 6l2 2 3-4M3 13l2 2 3-4M5 20v.1M12 6h9m-9 7h9m-9 7h9",
  home: "M3 11l9-8 9 8M6 9v11h12V9",
  back: "M15 5l-7 7 7 7",
  forward: "M9 5l7 7-7 7",
  magnifier: "M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13zM15.5 15.5 21 21",
  close: "M6 6l12 12M18 6 6 18",
};

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly onClick: (event: MouseEvent) => void;
  readonly pressed?: boolean;
  /** Whether it stands out, as the thing to do next. */
  readonly primary?: boolean;
  /** Whether the label is written out beside the icon, where there is room. */
  readonly worded?: boolean;
  /** Whether every click counts, the second of a double click too. */
  readonly repeats?: boolean;
}

export function IconButton(props: IconButtonProps) {
  const { icon, label, onClick, pressed, primary, worded, repeats } = props;
  return (
    <button
      type="button"
      class={primary ? "button primary" : "button"}
      aria-label={label}
      aria-pressed={pressed}
      data-repeats={repeats}
      title={label}
      onClick={onClick}
    >
      <Icon name={icon} />
      {worded && <span class="optional">{label}</span>}
    </button>
  );
}
