# Prints GAP's small groups of the orders in the list `orders`, one to a line, for compile.c:
#
#     ORDER NUMBER COUNT ACTION... NAME
#
# COUNT is the least number of generators. For each of them, ACTION lists the product of every
# element with it; elements are numbered from 0, in GAP's order. The Small Groups Library is the
# work of Hans Ulrich Besche, Bettina Eick and Eamonn O'Brien.

SetPrintFormattingStatus("*stdout*", false);

# The two extraspecial groups of order 128 have too many normal subgroups for StructureDescription.
# The one of plus type has 71 involutions.
Description := function(G)
    if Size(G) <> 128 or Size(Center(G)) <> 2 or Size(FrattiniSubgroup(G)) <> 2 then
        return StructureDescription(G);
    elif Number(AsList(G), x -> Order(x) = 2) = 71 then
        return "C2^4 : C2^3";
    fi;
    return "(C2^2 x Q8) : C2^2";
end;

# GAP's name, with repeated cyclic factors as powers: "(C2 x C2) : C9" becomes "C2^2 : C9".
ShortName := function(G)
    local words, short, i, j, bare, open, close;
    words := SplitString(Description(G), " ");
    bare := word -> Filtered(word, c -> not c in "()");
    short := [];
    i := 1;
    while i <= Length(words) do
        j := i;
        while bare(words[i])[1] = 'C' and j + 2 <= Length(words) and words[j + 1] = "x"
              and not ')' in words[j] and not '(' in words[j + 2]
              and bare(words[j + 2]) = bare(words[i]) do
            j := j + 2;
        od;
        if j = i then
            Add(short, words[i]);
        else
            open := Filtered(words[i], c -> c = '(');
            close := Filtered(words[j], c -> c = ')');
            if open <> "" and close <> "" then
                Remove(open);
                Remove(close);
            fi;
            Add(short, Concatenation(open, bare(words[i]), "^", String((j - i) / 2 + 1), close));
        fi;
        i := j + 1;
    od;
    return JoinStringsWithSeparator(short, " ");
end;

# In this range, two elements generate each group that is not solvable.
FewestGenerators := function(G)
    if IsSolvableGroup(G) then
        return MinimalGeneratingSet(G);
    fi;
    return First(Combinations(AsSSortedList(G), 2), pair -> Size(Group(pair)) = Size(G));
end;

ExportGroup := function(order, number)
    local G, elements, generators, action;
    G := SmallGroup(order, number);
    elements := AsSSortedList(G);
    generators := FewestGenerators(G);
    action := List(generators, g -> List(elements, x -> PositionSorted(elements, x * g) - 1));
    Reset(GlobalMersenneTwister, 1);    # no name depends on the groups before it
    Print(JoinStringsWithSeparator(Flat([order, number, Length(generators), action]), " "), " ",
          ShortName(SmallGroup(order, number)), "\n");
end;

for order in orders do
    for number in [1 .. NumberSmallGroups(order)] do
        ExportGroup(order, number);
    od;
od;
QUIT;
