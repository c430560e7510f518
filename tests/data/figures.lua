-- Figures from Mignard and Schauenburg, arXiv:1708.06538, with its misprints corrected.
return {
    -- For the orders 2 to 31.
    orbits = { 2, 3, 8, 3, 12, 3, 47, 10, 12, 3, 60, 3, 12, 9, 328,
        3, 58, 3, 58, 12, 12, 3, 474, 10, 12, 61, 54, 3, 72, 3 },
    classes = { 2, 3, 7, 3, 12, 3, 38, 9, 12, 3, 54, 3, 12, 9, 230,
        3, 54, 3, 52, 12, 12, 3, 393, 9, 12, 47, 48, 3, 72, 3 },
    total = 1126,
    orbits_per_group = {
        [8] = { 8, 9, 12, 8, 10 },
        [16] = { 12, 12, 30, 24, 18, 16, 24, 16, 12, 34, 57, 18, 32, 23 },
        [27] = { 7, 16, 15, 9, 14 },
    },
    -- The numbers of classes with 1, 2, 3, ... members.
    class_sizes = { [8] = { 30, 7, 1 }, [16] = { 160, 52, 12, 3, 2, 1 }, [27] = { 34, 12, 1 } },
    pairs_of_order_16 = 17312,
}
