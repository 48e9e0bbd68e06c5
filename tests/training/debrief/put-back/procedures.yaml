# An invented station, with a switch that one part of a procedure sets and a later part puts back.
procedures:
  down:
    from: West
    to: East
    uses: down
    by: T
    offer: [{by: N, do: set lever 1 reversed, clears: N1}]
    behind:
      - {by: N, do: set lever 1 normal, train: tail signal N1}
      - {do: set switch on-line reversed}
    set: [{do: set lever 1 reversed, clears: 1}]
    restore: [{do: set lever 1 normal, train: tail signal 1}]
    report: [{do: ring N ..-.}, {do: set switch on-line normal}]
