- id: waybill
  name: Waybill
  description: Checks Archbase, Geogram, INT, TLF Suite and WEFT manifests.
  language: node
  entry: waybill check
  # Any file may be one that a manifest names, and some rules compare packages, so it checks the whole repository.
  pass_filenames: false
  always_run: true
