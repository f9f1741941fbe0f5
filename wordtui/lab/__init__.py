"""Long word searches on Numba kernels."""
