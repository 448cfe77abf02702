version: "2"
run:
  build-tags: [long, browser]
linters:
  enable: [bodyclose, copyloopvar, depguard, errorlint, gocritic, intrange, lll, misspell, nilerr, revive, unconvert, usestdlibvars, wastedassign]
  settings:
    depguard:
      # A layer imports only the layers below it, and the library only core.
      rules:
        web:
          files: ["**/internal/web/**"]
          deny:
            - { pkg: example.com/josephus/internal/cli, desc: it lies above web }
            - { pkg: example.com/josephus$, desc: the library lies above every layer }
        picture:
          files: ["**/internal/picture/**"]
          deny:
            - { pkg: example.com/josephus/internal/cli, desc: it lies above picture }
            - { pkg: example.com/josephus/internal/web, desc: it lies above picture }
            - { pkg: example.com/josephus$, desc: the library lies above every layer }
        report:
          files: ["**/internal/report/**"]
          deny:
            - { pkg: example.com/josephus/internal/cli, desc: it lies above report }
            - { pkg: example.com/josephus/internal/web, desc: it lies above report }
            - { pkg: example.com/josephus/internal/picture, desc: it lies above report }
            - { pkg: example.com/josephus$, desc: the library lies above every layer }
        input:
          files: ["**/internal/input/**"]
          deny:
            - { pkg: example.com/josephus/internal/cli, desc: it lies above input }
            - { pkg: example.com/josephus/internal/web, desc: it lies above input }
            - { pkg: example.com/josephus/internal/picture, desc: it lies above input }
            - { pkg: example.com/josephus/internal/report, desc: it lies above input }
            - { pkg: example.com/josephus$, desc: the library lies above every layer }
        output:
          files: ["**/internal/output/**"]
          deny:
            - { pkg: example.com/josephus/internal/cli, desc: it lies above output }
            - { pkg: example.com/josephus/internal/web, desc: it lies above output }
            - { pkg: example.com/josephus/internal/picture, desc: it lies above output }
            - { pkg: example.com/josephus/internal/report, desc: it lies above output }
            - { pkg: example.com/josephus/internal/input, desc: it lies above output }
            - { pkg: example.com/josephus$, desc: the library lies above every layer }
        routes:
          files: ["**/internal/web/routes/**"]
          deny:
            - { pkg: net/http, desc: the routes know nothing of HTTP }
        core:
          files: ["**/internal/core/**", "!$test", "!**/solvetest/**"]
          list-mode: strict
          allow: [$gostd, example.com/josephus/internal/core]
        core-tests:
          files: ["**/internal/core/**"]
          list-mode: strict
          allow: [$gostd, example.com/josephus/internal/core, pgregory.net/rapid]
        library:
          files: ["${base-path}/*.go", "!$test"]
          list-mode: strict
          allow: [$gostd, example.com/josephus/internal/core]
    errcheck:
      # Closing what was only read, and removing scratch files, cannot lose anything.
      exclude-functions: [(*os.File).Close, (net.Listener).Close, (io.Closer).Close, os.Remove, os.RemoveAll]
    lll: { line-length: 120, tab-width: 4 }
    misspell:
      mode: restricted
    revive:
      rules:
        - name: package-comments
        - name: context-as-argument
          arguments: [{ allowTypesBefore: "*testing.T" }]
        - name: error-return
        - name: error-strings
        - name: redefines-builtin-id
        - name: unreachable-code
        - name: unused-parameter
        - name: var-naming
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
