# Writes names.txt:  gap -q -b --quitonbreak names.g > names.txt
# Each family of names, and groups of matrices, from GAP's own constructors or from the defining
# matrices. The numbers are those of the Small Groups Library of Besche, Eick and O'Brien.

SetPrintFormattingStatus("*stdout*", false);

Describe := function(text, group)
    local G, number;
    G := group;
    if IsMatrixGroup(G) then
        G := Action(G, Set(Concatenation(List(One(G), v -> Orbit(G, v, OnRight)))), OnRight);
    fi;
    number := 0;
    if Size(G) <= 255 then
        number := IdGroup(G)[2];
    fi;
    Print(JoinStringsWithSeparator([Size(G), number, NrConjugacyClasses(G), Size(Center(G)),
        Size(DerivedSubgroup(G)), Sum(ConjugacyClasses(G), c -> Size(c) * Order(Representative(c))),
        Concatenation(List(text, String))], " "), "\n");
end;

DescribeMatrices := function(matrices)
    Describe([Filtered(JoinStringsWithSeparator(List(matrices, String), ","), c -> c <> ' ')],
        Group(matrices));
end;

Unitriangular := function(entries)
    return Group(Concatenation(List(entries, c ->
        [[[1, 0, 0], [0, 1, 0], [0, 0, 1]] * c^0 + [[0, 1, 0], [0, 0, 0], [0, 0, 0]] * c,
         [[1, 0, 0], [0, 1, 0], [0, 0, 1]] * c^0 + [[0, 0, 0], [0, 0, 1], [0, 0, 0]] * c])));
end;

Pauli := function(qubits)
    local matrices, k, M;
    matrices := [];
    for k in [1 .. qubits] do
        for M in [[[0, 1], [1, 0]], [[0, -E(4)], [E(4), 0]], [[1, 0], [0, -1]]] do
            Add(matrices, KroneckerProduct(KroneckerProduct(IdentityMat(2^(k - 1)), M),
                IdentityMat(2^(qubits - k))));
        od;
    od;
    return matrices;
end;

Delta3 := n -> [[[0, 1, 0], [0, 0, 1], [1, 0, 0]], DiagonalMat([E(n), E(n)^-1, 1])];
Delta6 := n -> Concatenation(Delta3(n), [-[[0, 0, 1], [0, 1, 0], [1, 0, 0]]]);

# The unit quaternion a + bi + cj + dk.
Quaternion := {a, b, c, d} -> [[a + b * E(4), c + d * E(4)], [-c + d * E(4), a - b * E(4)]];
golden := (1 + Sqrt(5)) / 2;;
binary := [["2T", [Quaternion(1, 1, 1, 1) / 2, Quaternion(0, 1, 0, 0)]],
           ["2O", [Quaternion(1, 1, 1, 1) / 2, Quaternion(1, 1, 0, 0) / Sqrt(2)]],
           ["2I", [Quaternion(1, 1, 1, 1) / 2, Quaternion(golden, 1 / golden, 1, 0) / 2]]];;

Regular := G -> Action(G, AsList(G), OnRight);

Print("# order, number (0 past order 255), conjugacy classes, |Z|, |G'|, sum of element orders, name\n");
for n in Concatenation([1 .. 12], [63, 100]) do
    Describe(["Dih(", n, ")"], DihedralGroup(2 * n));
    Describe(["Dic", n], DicyclicGroup(4 * n));
od;
for pair in binary do
    Describe([pair[1]], Group(pair[2]));
    DescribeMatrices(pair[2]);
od;
for n in Concatenation([1 .. 10], [12, 18]) do
    Describe(["Delta(", 3 * n^2, ")"], Group(Delta3(n)));
    Describe(["Delta(", 6 * n^2, ")"], Group(Delta6(n)));
od;
for p in [2, 3, 5, 7, 11] do
    Describe(["He", p], Unitriangular([One(GF(p))]));
od;
for n in [4, 6, 8, 9] do
    Describe(["He(Z/", n, ")"], Unitriangular([One(ZmodnZ(n))]));
od;
for q in [4, 8, 9] do
    Describe(["He(F", q, ")"], Unitriangular(AsList(Basis(GF(q)))));
od;
Describe(["Pauli"], Group(Pauli(1)));
for n in [1 .. 4] do
    Describe(["Pauli(", n, ")"], Group(Pauli(n)));
od;
for pair in [[2, 2], [2, 4], [2, 6], [2, 8], [3, 2], [3, 4], [5, 2], [7, 2]] do
    order := pair[1]^(1 + pair[2]);
    for type in ["+", "-"] do
        Describe([pair[1], "^{1+", pair[2], "}_", type], ExtraspecialGroup(order, type));
        Describe(["ExtraspecialGroup(", order, ",\"", type, "\")"], ExtraspecialGroup(order, type));
    od;
od;
for exponent in [3, 9] do
    Describe(["ExtraspecialGroup(243,", exponent, ")"], ExtraspecialGroup(243, exponent));
od;
Describe(["SG(32,43)"], SmallGroup(32, 43));
for q in [2, 3, 4, 5, 7] do
    Describe(["SL2(F", q, ")"], SL(2, q));
    Describe(["PSL(2,GF(", q, "))"], PSL(2, q));
od;
Describe(["GL_3(F_2)"], GL(3, 2));
for orders in [[], [6], [2, 2], [4, 6, 3], [2, 1, 2]] do
    Describe(["AbelianGroup(", orders, ")"], AbelianGroup(orders));
od;
Describe(["ElementaryAbelianGroup(81)"], ElementaryAbelianGroup(81));
bases := [["C2", CyclicGroup(2)], ["C3", CyclicGroup(3)], ["C4", CyclicGroup(4)],
          ["V4", AbelianGroup([2, 2])], ["S3", SymmetricGroup(3)], ["Q8", SmallGroup(8, 4)],
          ["(C2 wr C2)", DihedralGroup(8)]];;
tops := [["C2", Regular(CyclicGroup(2))], ["C3", Regular(CyclicGroup(3))],
         ["C4", Regular(CyclicGroup(4))], ["C2^2", Regular(AbelianGroup([2, 2]))],
         ["S3", SymmetricGroup(3)], ["A4", AlternatingGroup(4)], ["S4", SymmetricGroup(4)]];;
for base in bases do
    for top in tops do
        if Size(base[2])^NrMovedPoints(top[2]) * Size(top[2]) <= 1000 then
            Describe([base[1], " wr ", top[1]], WreathProduct(Regular(base[2]), top[2]));
        fi;
    od;
od;
for matrices in [[[[0, 1], [1, 0]], [[1, 0], [0, -1]]], [[[E(12)]]], Pauli(2), Delta6(4),
                 [[[1, 1], [1, -1]] / Sqrt(2), [[1, 0], [0, E(4)]]],
                 [[[0, -1], [1, 1]], [[0, 1], [1, 0]]],
                 List(Delta3(3), M -> M^[[1, 2, E(5)], [0, 1 / 3, 1], [1, 0, 7]]),
                 List([(1, 2, 3, 4, 5), (1, 2)], g -> PermutationMat(g, 5))] do
    DescribeMatrices(matrices);
od;
QUIT;
