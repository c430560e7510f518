# Writes groups.txt:  gap -q -b --quitonbreak groups.g > groups.txt
# Every group of order up to 64 and a sample above, from the Small Groups Library of Besche, Eick
# and O'Brien.

SetPrintFormattingStatus("*stdout*", false);

Describe := function(order, number)
    local G, classes;
    G := SmallGroup(order, number);
    classes := ConjugacyClassesSubgroups(G);
    Print(JoinStringsWithSeparator([order, number, NumberSmallGroups(order), NrConjugacyClasses(G),
        Size(Center(G)), Size(DerivedSubgroup(G)), Sum(AsList(G), Order),
        Size(AutomorphismGroup(G)), Length(classes), Sum(classes, Size),
        Number(classes, c -> Size(c) = 1 and IsAbelian(Representative(c)))], " "), "\n");
end;

Print("# order, number, groups of that order, conjugacy classes, |Z|, |G'|, sum of element orders,\n",
      "# |Aut|, classes of subgroups, subgroups, abelian normal subgroups\n");
for order in [1 .. 255] do
    for number in [1 .. NumberSmallGroups(order)] do
        if order <= 64 or number mod 60 = Minimum(5, NumberSmallGroups(order)) then
            Describe(order, number);
        fi;
    od;
od;
QUIT;
