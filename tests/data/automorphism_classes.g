# Writes automorphism_classes.txt:  gap -q -b --quitonbreak automorphism_classes.g > FILE
# The conjugacy classes of Aut(G), for the groups whose automorphisms the tests do not list. A group
# is a line "ORDER NUMBER GENERATORS CLASSES", then for each generator the product of every element
# with it, then for each class its size and the images of the generators. Elements count from 0.

SetPrintFormattingStatus("*stdout*", false);

Line := function(numbers)
    Print(JoinStringsWithSeparator(numbers, " "), "\n");
end;

# Pairs of the size of a class and the images of the generators.
Classes := function(G, generators)
    local elements, action;
    if IsElementaryAbelian(G) then
        return List(ConjugacyClasses(GL(Length(generators), PrimePGroup(G))), c -> [Size(c),
            List(Representative(c), row -> Product([1 .. Length(row)],
                                                   j -> generators[j] ^ IntFFE(row[j])))]);
    fi;
    elements := AsSSortedList(G);
    action := Group(List(GeneratorsOfGroup(AutomorphismGroup(G)), a -> Permutation(a, elements)));
    return List(ConjugacyClasses(action), c -> [Size(c),
        List(generators, g -> elements[Position(elements, g) ^ Representative(c)])]);
end;

Export := function(order, number)
    local G, elements, generators, classes, place, g, c;
    G := SmallGroup(order, number);
    if Size(AutomorphismGroup(G)) <= 25000 then
        return;
    fi;
    elements := AsSSortedList(G);
    place := x -> PositionSorted(elements, x) - 1;
    generators := MinimalGeneratingSet(G);
    classes := Classes(G, generators);
    Line([order, number, Length(generators), Length(classes)]);
    for g in generators do
        Line(List(elements, x -> place(x * g)));
    od;
    for c in classes do
        Line(Concatenation([c[1]], List(c[2], place)));
    od;
end;

for order in [1 .. 100] do
    for number in [1 .. NumberSmallGroups(order)] do
        Export(order, number);
    od;
od;
Export(125, 5);
# Above order 100, the groups with more than 2^21 outer automorphisms.
for id in [[128, 997], [128, 2150], [128, 2151], [128, 2152], [128, 2301], [128, 2319], [128, 2320],
           [128, 2321], [128, 2322], [128, 2328], [160, 238], [162, 54], [162, 55], [192, 1528],
           [192, 1530], [192, 1542], [192, 1543], [224, 197], [243, 61], [243, 67]] do
    Export(id[1], id[2]);
od;
QUIT;
