name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  default-build:
    runs-on: ubuntu-latest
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
