- id: waybill
  name: Waybill
  description: Checks app manifests against their hosts and their packages.
  language: node
  entry: waybill check --tracked
  # Any file may be one that a manifest names, and some rules compare packages, so it checks the whole repository.
  pass_filenames: false
  always_run: true
