# Writes tests/data/homology.txt:   gap -q -b tests/data/homology.g </dev/null >tests/data/homology.txt
# One line for each group and degree k: order, number, k, the rank of H_k(G, Z) and its invariants.
LoadPackage("hap", false);;
SetPrintFormattingStatus("*stdout*", false);
Print("# Computed with GAP and HAP (G. Ellis) by homology.g.\n");
for n in Concatenation([2 .. 32], [36, 48, 54, 60]) do
    top := 3;
    if n <= 16 then top := 6; fi;
    for i in [1 .. NrSmallGroups(n)] do
        T := TensorWithIntegers(ResolutionFiniteGroup(SmallGroup(n, i), top + 1));
        for k in [1 .. top] do
            orders := Homology(T, k);
            if orders <> [] then
                orders := Filtered(ElementaryDivisorsMat(DiagonalMat(orders)), d -> d > 1);
            fi;
            Print(JoinStringsWithSeparator(Concatenation([n, i, k, Length(orders)], orders), " "), "\n");
        od;
    od;
od;
QUIT;
