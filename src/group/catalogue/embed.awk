# Turns groups.txt into the C arrays of catalogue.c. An entry's text is its code, a space and its name.
/^#/ { next }
{
    groups[$1]++
    entry = $0
    sub(/^[^ ]+ [^ ]+ [^ ]+ /, "", entry)
    count++
    fingerprint[count] = $3
    text[count] = entry
}
END {
    printf "enum { GROUP_COUNT = %d };\nstatic const int first_of_order[] = {0,\n", count
    for (order = 1; order <= 255; order++) {
        printf "%d,\n", first
        first += groups[order]
    }
    print "GROUP_COUNT};\nstatic const uint32_t fingerprints[] = {"
    for (i = 1; i <= count; i++)
        print "0x" fingerprint[i] ","
    print "};\nstatic const uint32_t offsets[] = {"
    for (i = 1; i <= count; i++) {
        printf "%d,\n", offset
        offset += length(text[i]) + 1
    }
    print "};\nstatic const char text[] ="
    for (i = 1; i <= count; i++)
        print "\"" text[i] "\\0\""
    print ";"
}
