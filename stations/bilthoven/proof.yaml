# Nothing is assumed and nothing excepted. See docs/proof.md.

# A free blokvenster is already a permission to send, before any signal shows it.
permissions:
  Dld-midden: {station: T venster 9 free, neighbour: Dld venster blok-midden free}
