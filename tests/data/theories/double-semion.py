# The double semion, with the anyons 1, s, its mirror image, and their product.
S = np.array([[0.5, 0.5, 0.5, 0.5], [0.5, -0.5, 0.5, -0.5],
              [0.5, 0.5, -0.5, -0.5], [0.5, -0.5, -0.5, 0.5]])
spins = [0, 0.25, -0.25, 0]
