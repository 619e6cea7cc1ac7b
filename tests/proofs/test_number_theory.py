"""Our few lines of number theory agree with sympy, which `sbc certify` then need not load."""

import subprocess
import sys
from itertools import product

import pytest
import sympy
from sympy.polys.galoistools import gf_irreducible_p

from proofs.finite_fields import factors, irreducible


def test_factors():
    for n in [*range(1, 2000), 31607**2, 10**9, 10**9 + 7, 10**30]:
        assert list(factors(n).items()) == sorted(sympy.factorint(n).items())


@pytest.mark.parametrize("p", [2, 3, 5, 7, 11, 13, 47])
def test_the_first_irreducible_polynomial(p):
    for k in (k for k in range(1, 12) if p**k < 2500):
        monic = ([1, *rest] for rest in product(range(p), repeat=k))
        first = next(f for f in monic if gf_irreducible_p(sympy.ZZ.map(f), p, sympy.ZZ))
        assert list(irreducible(p, k)) == first


def test_certify_does_without_sympy(tmp_path):
    code = "import sys; sys.modules['sympy'] = None; import sbc.cli; sys.exit(sbc.cli.main())"
    subprocess.run([sys.executable, "-c", code, "certify", "100", "--out", tmp_path], check=True)
