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

# The sums that the appendix prints in bold, and the underlined points of three designs.
SUMS = {
    "K(3,3,3)": "01f598e4114e05e006b21c2b982b9c1defebb17404f082e8110dbb724558a9a2",
    "K(5,5,5)": "3b02ddbfc881a1b95c5187202178bf8feb1f14b7716adebebd59be24ef2efb43",
    "K3xK4": "7b52b2765922c978ae27fe035a13a17659c284b933c2541346b34b92146e6317",
    "K3xK5": "5dd6e42edd70d83039ab1231ab11fa8806ce491b46c907333130ccad9f3baccc",
    "K3xK6": "ec06823b1606834fd933270ecf017979ebcb1db89e3226fba7d21778ff1304af",
    "J3": "7e48e42213d7da3a00cc09c5d78c7a7a213a6b2a281c1b4bde8c0cea02c3a302",
    "J4": "1a8821e2a048ca31d9847f0a0679b4bef5d4cf23aff05a729fddcb1c4c99ebe7",
}
MARKS = {
    7: "74dca21a2f711b31f12bcc884e652873051727002707033924ae35715d7cdddc",
    13: "867357cd761377a745c28a2f86f463099200f4a7a773e17e575ab716949a41f7",
    17: "2c083e0a730c79cd0c06f5b1e4ecf2b51b19fef1a50415c57172a299879520f9",
}

# Lemma 2.2: these orders, and all from the threshold on.
BLOCK_SIZES = {4, 5, 6}
SPORADIC = [4, 5, 6, 13, 16, 17, 20, 21, 22]
THRESHOLD = 24

# The proof of Theorem 4.1.
EXCEPTIONS = [7, 8, 9, 10, 11, 13, 14, 17, 18, 22]

# The errata that bear on an order.
ERRATA = {4: (3,), 6: (2,), 11: (1,)}
