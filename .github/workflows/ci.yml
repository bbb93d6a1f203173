name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  default-build:
    # Its python3-sep is SEP 1.2, which the published method follows; later releases have 1.4.
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - run: bash .ci/run

  fiji-build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      - run: sudo apt-get update && sudo apt-get install -y xvfb
      - run: mvn --batch-mode -Pfiji verify
      - uses: actions/upload-artifact@v4
        with:
          name: jars
          path: target/fiji/*.jar
