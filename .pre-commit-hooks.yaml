- id: ktify-lint
  name: ktify lint
  description: Finds the Java accent and likely bugs in Kotlin.
  entry: ktify lint --hook
  language: node
  files: \.kts?$
  require_serial: true

- id: ktify-fix
  name: ktify lint --fix
  description: Applies the safe fixes to Kotlin.
  entry: ktify lint --hook --fix
  language: node
  files: \.kts?$
  require_serial: true

- id: ktify-refuse-java
  name: ktify refuse new Java
  description: Refuses a commit that adds Java files, and shows their Kotlin.
  entry: ktify hook refuse-java
  language: node
  files: \.java$
  pass_filenames: false
