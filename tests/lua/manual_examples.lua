-- Runs the examples in the man pages and the README, and compares their output.
dofile("tests/manual/examples.lua").check(false)
