#!/usr/bin/env bash
# Runs every script in examples/. Each asserts what it prints, so it fails by its exit status.
# Under the sanitizers those that classify orders above 31 would take minutes, and are left out.
for script in examples/*.lua; do
    case ${MORITA_SANITIZED:+sanitized}:$script in
    sanitized:*/order-32.lua | sanitized:*/modular-data-fail.lua) continue ;;
    sanitized:*/smallest-twins.lua) continue ;;
    esac
    if output=$("$MORITA" "$script" 2>&1) && [ -n "$output" ]; then
        echo "ok - $script"
    else
        echo "not ok - $script"
        printf '%s\n' "$output" | tail -n 5 | sed 's/^/# /'
    fi
done
