-- Runs the pages of the manual that have an example marked as slow.
dofile("tests/manual/examples.lua").check(true)
