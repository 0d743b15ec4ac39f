#!/bin/sh
# Fuzzes the reader for SECONDS (600 by default), on stable Rust. Building libFuzzer needs a C++ compiler.
set -eu
cd "$(dirname "$0")"
host=$(rustc -vV | sed -n 's/^host: //p')
coverage="-Cpasses=sancov-module"
for option in level=3 inline-8bit-counters pc-table trace-compares; do
  coverage="$coverage -Cllvm-args=-sanitizer-coverage-$option"
done
# Naming the target keeps these flags away from build scripts.
RUSTFLAGS="$coverage --cfg fuzzing" cargo build --release --target "$host"
mkdir -p corpus/read artifacts
exec "target/$host/release/read" corpus/read ../tests/data/inputs ../tests/data/reports ../tests/data/annotations \
  -dict=read.dict -max_len=800 -max_total_time="${1:-600}" -timeout=5 -rss_limit_mb=1024 -artifact_prefix=artifacts/
