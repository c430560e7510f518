# The Ising theory, with the anyons 1, sigma and psi.
S := [[1, Sqrt(2), 1], [Sqrt(2), 0, -Sqrt(2)], [1, -Sqrt(2), 1]];
T := [[1, 0, 0], [0, E(16), 0], [0, 0, -1]];
