#!/usr/bin/env bash
# Runs every script in examples/. Each asserts what it prints, so it fails by its exit status.
for script in examples/*.lua; do
    if output=$("$MORITA" "$script" 2>&1) && [ -n "$output" ]; then
        echo "ok - $script"
    else
        echo "not ok - $script"
        printf '%s\n' "$output" | tail -n 5 | sed 's/^/# /'
    fi
done
