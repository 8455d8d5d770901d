packages:
  - packages/*
  - apps/*
  - test
onlyBuiltDependencies:
  - esbuild
confirmModulesPurge: false
updateNotifier: false
