# Writes tests/data/coefficients.txt:
#     gap -q -b tests/data/coefficients.g </dev/null | grep -v '^#I' >tests/data/coefficients.txt
# One line for each group of order at most 32, action and kind of coefficients:
#     order number unitary coefficients invariants-in-degree-1 ... invariants-in-degree-4
# `unitary` is 0 for the trivial action. Otherwise it is the small-group number of the subgroup of
# index 2 outside which the elements act by inversion; each such subgroup has its own lines.
# The coefficients are Z or Z/m for cohomology, and H for integral homology, the dual of cohomology
# with coefficients C^x.
LoadPackage("hap", false);;
SetPrintFormattingStatus("*stdout*", false);

Invariants := function(orders)
    if orders <> [] then
        orders := Filtered(ElementaryDivisorsMat(DiagonalMat(orders)), d -> d <> 1);
    fi;
    return Concatenation("[", JoinStringsWithSeparator(orders, ","), "]");
end;;

Line := function(start, coefficients, functor, complex)
    local columns;
    columns := List([1 .. 4], k -> Invariants(functor(complex, k)));
    Print(JoinStringsWithSeparator(Concatenation(start, [coefficients], columns), " "), "\n");
end;;

# Z/m, on which the elements outside N act by inversion.
Residues := function(G, N, m)
    local A;
    A := GOuterGroup();
    SetActingGroup(A, G);
    SetActedGroup(A, AbelianGroup([m]));
    SetOuterAction(A, function(g, a) if g in N then return a; else return a^-1; fi; end);
    return A;
end;;

Untwisted := function(G, R)
    local start, p;
    start := Concatenation(IdGroup(G), [0]);
    Line(start, "H", Homology, TensorWithIntegers(R));
    Line(start, "Z", Cohomology, HomToIntegers(R));
    for p in [2, 3] do
        Line(start, Concatenation("Z/", String(p)),
            {C, k} -> ListWithIdenticalEntries(Cohomology(C, k), p), HomToIntegersModP(R, p));
    od;
    Line(start, "Z/4", Cohomology, HomToGModule(R, Residues(G, G, 4)));
end;;

Twisted := function(G, R, N)
    local start, sign;
    start := Concatenation(IdGroup(G), [IdGroup(N)[2]]);
    sign := GroupHomomorphismByFunction(G, Group([[-1]]),
        function(g) if g in N then return [[1]]; else return [[-1]]; fi; end);
    Line(start, "H", Homology, TensorWithIntegralModule(R, sign));
    Line(start, "Z", Cohomology, HomToIntegralModule(R, sign));
    # HAP is slow with such modules, so they are taken for the smaller groups alone.
    if Size(G) <= 18 then
        Line(start, "Z/12", Cohomology, HomToGModule(R, Residues(G, N, 12)));
    fi;
end;;

Print("# Computed with GAP and HAP (G. Ellis) by coefficients.g.\n");
for n in [2 .. 32] do
    for G in AllSmallGroups(n) do
        R := ResolutionFiniteGroup(G, 5);
        Untwisted(G, R);
        for N in Filtered(MaximalSubgroups(G), N -> Index(G, N) = 2) do
            Twisted(G, R, N);
        od;
    od;
od;
QUIT;
