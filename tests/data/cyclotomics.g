# Writes cyclotomics.txt:  gap -q -b cyclotomics.g > cyclotomics.txt
# Each line is a random expression, a tab, and its value as GAP prints it.
SetPrintFormattingStatus("*stdout*", false);
source := RandomSource(IsMersenneTwister, 1);;
orders := Concatenation([1..36], [40, 45, 48, 49, 54, 60, 63, 64, 72, 75, 81, 105]);;
Term := function(n)
    return Concatenation(Random(source, ["+", "-", "+2*", "-3*", "+1/2*", "-2/3*"]),
        "E(", String(n), ")^", String(Random(source, [0..n])));
end;;
Terms := n -> Concatenation(["(0"], List([1..Random(source, [1..3])], k -> Term(n)), [")"]);;
Show := function(parts)
    local text;
    text := Concatenation(parts);
    Print(text, "\t", String(EvalString(text)), "\n");
end;;
for n in orders do
    Show(["E(", String(n), ")"]);
    Show(["Sqrt(", String(n), ")"]);
    Show(["(1+Sqrt(-", String(n), "))/2"]);
    Show(Concatenation(Terms(n), ["+"], Terms(Random(source, DivisorsInt(2 * n)))));
    Show(Concatenation(Terms(n), ["*"], Terms(Random(source, [1..6]))));
    Show(Concatenation(Terms(n), ["^3"]));
    if n <= 16 then
        Show(Concatenation(Terms(n), ["/(10+"], Terms(n), [")"]));
    fi;
od;
QUIT;
