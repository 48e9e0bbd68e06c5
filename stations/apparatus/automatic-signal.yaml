about: A signal of the automatic block.
parameters:
  id: the signal
  protects: the sections of its block
optional:
  while: []     # What else it needs, such as the line's direction.

shows:
  sein $id proceed: [sectie $protects clear, $while]
