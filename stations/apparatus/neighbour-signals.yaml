about: A neighbouring post's exit and entry signal on one line, with their handels.
parameters:
  post: the neighbour
  line: the line
optional:
  suffix: ""                # Ends each id, where the neighbour has several lines.
  signals: lever-signal     # Or replaced-signal.

elements:
  handel uitrij$suffix:
    {purpose: signal, group: $line, about: {en: exit signal onto line $line, nl: uitrijsein naar baanvak $line}}
  handel inrij$suffix:
    {purpose: signal, group: $line, about: {en: entry signal from line $line, nl: inrijsein van baanvak $line}}

apparatus:
  - {kind: $signals, id: $post-uitrij$suffix, control: handel uitrij$suffix}
  - {kind: $signals, id: $post-inrij$suffix, control: handel inrij$suffix}
