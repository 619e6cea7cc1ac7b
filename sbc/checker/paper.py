"""What Dukes and Niezen print, so that nothing else can be credited to them.

Each digest is the hash of a sorted list; docs/format.md says which. A wrong digest could only
mislabel a certificate: the sums and the pairs are checked whatever the source.
"""

TABLES = {
    (
        "K(2,2,2)",
        "introduction",
    ): "4ffeab00b46296d2231a479b35a6a2e78bfd33ad307c67240caa9ad61fcba86f",
    ("K(3,3,3)", "appendix"): "e63b063809434a61c091299b8b1881e45983fa169b6cb0968ea40bf974455207",
    ("K(5,5,5)", "appendix"): "32c6481c752d6971d65dd0bea9dde15f84968529b4e2a9817317b2eea981cee6",
    ("K3xK4", "appendix"): "8c1f2650f0783c9cbe156d56ab49f7e8324f9cb3c9a1a435ce105e5e53aa34bd",
    ("K3xK5", "appendix"): "9c6c2a58113d9c79a4e3c33bcf3e2c8a5ff0536cb0b358d383b75b3414c984e6",
    ("K3xK6", "appendix"): "96fc37e9c737b9de0d39dd4462418d1397b781369051a0321c9aa9c1b844c1b2",
    ("J3", "appendix"): "ff72b7fd814c176d850e3b72a887bb022f055032793dd87823c088f09eb7112a",
    ("J4", "appendix"): "cf54c844bc1feaaddd1090cd1dcfc9e419ec3d0179995ddcd19c3d3d2949b4ba",
    ("K5", "printed"): "3b424ce9f73c57c0908c0ad8a8aad4288f99c5c652474a0e85a19b157a7dd5c8",
}

DESIGNS = {
    7: "5b7e69ea977322edd045ccc1ed8871de51784961917494385ea5c4d07915852d",
    9: "83f4df204d8d332b5e963e385d628245f83043d6bf5c2b9665e63da0932d9a16",
    11: "3e4eee1de2ef5c6240c4bacd1d579426361fd04828477333eb9635ad1f154437",
    13: "83a40b92015c8c7b6ed609cb1d630fa72e1eac5954f20f84351b01c350e95b72",
    17: "ed1c4a6f3fab80568f451d35b3884bd6688cc016a6b2d6a7489dc10b0786d23c",
}

# Lemma 2.2: these orders, and all from the threshold on.
BLOCK_SIZES = {4, 5, 6}
SPORADIC = [4, 5, 6, 13, 16, 17, 20, 21, 22]
THRESHOLD = 24

# The proof of Theorem 4.1.
EXCEPTIONS = [7, 8, 9, 10, 11, 13, 14, 17, 18, 22]

# The errata that bear on an order.
ERRATA = {4: (3,), 6: (2,), 11: (1,)}
