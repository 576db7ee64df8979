name: Bake

on:
  workflow_dispatch:
  schedule:
    # Daily: a free key needs several runs, and GitHub drops a cache that goes unused for a week.
    - cron: "17 3 * * *"

permissions:
  contents: read

concurrency: bake

jobs:
  bake:
    runs-on: ubuntu-latest
    timeout-minutes: 330
    strategy:
      fail-fast: false
      # One key has one rate limit, and each version reuses the uploads of the one before.
      max-parallel: 1
      matrix:
        minecraft: ["1.21.4", "1.21.11", "26.1", "26.2"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - uses: actions/cache/restore@v4
        with:
          path: cache/uploads
          key: uploads-${{ github.run_id }}-${{ github.run_attempt }}-${{ matrix.minecraft }}
          restore-keys: uploads-
      # A step of its own, so that Maven never sees the key.
      - name: Build the baker
        run: scripts/tessera --version
      - name: Bake and upload
        env:
          MINESKIN_API_KEY: ${{ secrets.MINESKIN_API_KEY }}
          MINECRAFT: ${{ matrix.minecraft }}
        run: scripts/ci-bake --minecraft "$MINECRAFT" -- --max-time 5h
      # Also after a failure or a cancellation: every line in the journal is an upload saved.
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: cache/uploads
          key: uploads-${{ github.run_id }}-${{ github.run_attempt }}-${{ matrix.minecraft }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: heads-${{ matrix.minecraft }}
          overwrite: true
          path: |
            out/heads.json
            out/summary.json
