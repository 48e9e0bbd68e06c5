type Stops = readonly (readonly [offset: number, colour: string])[];

const stops = (list: Stops) =>
  list.map(([offset, colour]) => <stop key={offset} offset={offset} stop-color={colour} />);

/** The gradients that the style sheets refer to, as in `fill: url(#brass)`, and a window's edge. */
export function Gradients() {
  return (
    <svg class="materials" aria-hidden="true">
      <clipPath id="aperture">
        <circle r="12" />
      </clipPath>
      <linearGradient id="brass" x2="1" y2="1">
        {stops([
          [0, "#f7e3a1"],
          [0.45, "#d0a548"],
          [1, "#80601f"],
        ])}
      </linearGradient>
      <linearGradient id="steel" x2="1" y2="1">
        {stops([
          [0, "#f4f7f8"],
          [0.5, "#aeb8bc"],
          [1, "#626c70"],
        ])}
      </linearGradient>
      <linearGradient id="gloss" x2="0" y2="1">
        {stops([
          [0, "#ffffff66"],
          [0.45, "#ffffff00"],
          [1, "#00000055"],
        ])}
      </linearGradient>
      <radialGradient id="glass" cx="0.35" cy="0.3" r="0.8">
        {stops([
          [0, "#ffffff70"],
          [0.35, "#ffffff00"],
          [1, "#00000048"],
        ])}
      </radialGradient>
      <radialGradient id="recess" cy="0.62" r="0.62">
        {stops([
          [0.72, "#00000000"],
          [1, "#00000090"],
        ])}
      </radialGradient>
    </svg>
  );
}
