# Nothing is assumed and nothing excepted. See docs/proof.md.

# A free blokvenster is already a permission to send, before any signal shows it.
permissions:
  Hno: {station: T venster 17 free, neighbour: Hno venster blok free}
  Nvd: {station: T venster 9 free, neighbour: Nvd venster blok free}
